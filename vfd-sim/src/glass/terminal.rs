//! The glass drawn with Unicode characters, for a terminal.

use super::art;
use super::dots::{Dot, DotFace};
use super::segments::{Digit, SegmentFace};
use super::table::Table;

const RESET: &str = "\x1b[0m";
/// Colours of the 256-colour palette, which more terminals have than true colour.
const GLOWS: [u8; 4] = [30, 37, 43, 86];
const UNLIT: u8 = 235;
const BACKGROUND: u8 = 232;

/// A character of the drawing, and whether it glows.
type Ink = (char, bool);

pub(super) struct Drawing {
    lines: Vec<Vec<Ink>>,
}

impl Drawing {
    /// Braille patterns hold 2x4 dots, so a cell and the gap after it take three characters.
    pub(super) fn of_dots(face: &DotFace) -> Self {
        let lit = |row: usize, x: usize, y: usize| {
            let (column, x) = (x / 6, x % 6);
            let dot = match (face.rows[row].get(column), face.symbols.get(column)) {
                (Some(cell), _) if x < 5 && y < face.dot_rows => cell.dot(x, y),
                (_, Some(pair)) if y == 8 && x % 3 < 2 => pair[x / 3],
                _ => Dot::Dark,
            };
            match dot {
                Dot::Dark => false,
                Dot::Lit | Dot::Blinking => true,
                Dot::Unknown => (x + y) % 2 == 0,
            }
        };
        // A third line parts two rows of text, or holds the symbols.
        let height = (3 * face.rows.len()).saturating_sub(usize::from(!face.shows_symbols()));
        let line = |line: usize| {
            let (row, top) = (line / 3, line % 3 * 4);
            let pattern = |index: usize| (braille(|x, y| lit(row, 2 * index + x, top + y)), true);
            (0..3 * face.columns()).map(pattern).collect()
        };
        Self {
            lines: (0..height).map(line).collect(),
        }
    }

    pub(super) fn of_segments(face: &SegmentFace) -> Self {
        let everything: Vec<Digit> = face.digits.iter().map(Digit::all_lit).collect();
        let ink = |(lit, present): (char, char)| match lit {
            ' ' => (stroke(present), false),
            _ => (stroke(lit), true),
        };
        let lines = art::digits(&face.digits)
            .into_iter()
            .zip(art::digits(&everything));
        let lines = lines.map(|(lit, present)| lit.chars().zip(present.chars()).map(ink).collect());
        Self {
            lines: lines.collect(),
        }
    }

    pub(super) fn of_table(table: &Table) -> Self {
        let ink = |art: char| match art {
            '#' => ('█', true),
            '.' => ('·', true),
            heading => (heading, true),
        };
        let art = table.art();
        Self {
            lines: art
                .iter()
                .map(|line| line.chars().map(ink).collect())
                .collect(),
        }
    }

    /// The drawing in a frame. With a `duty` it is in colour, and unlit segments show faintly.
    pub(super) fn framed(&self, duty: Option<f32>) -> String {
        let rule = "─".repeat(self.lines.first().map_or(0, Vec::len) + 2);
        let mut drawing = format!("╭{rule}╮\n");
        for line in &self.lines {
            let inside = duty.map_or_else(|| plain(line), |duty| coloured(line, duty));
            drawing += &format!("│{inside}│\n");
        }
        drawing + &format!("╰{rule}╯\n")
    }
}

fn plain(line: &[Ink]) -> String {
    let lit = line
        .iter()
        .map(|&(character, lit)| if lit { character } else { ' ' });
    format!(" {} ", lit.collect::<String>())
}

fn coloured(line: &[Ink], duty: f32) -> String {
    let glow = GLOWS[((duty * 4.0).ceil() as usize).clamp(1, GLOWS.len()) - 1];
    let mut text = format!("\x1b[48;5;{BACKGROUND}m ");
    for run in line.chunk_by(|left, right| left.1 == right.1) {
        text += &format!("\x1b[38;5;{}m", if run[0].1 { glow } else { UNLIT });
        text.extend(run.iter().map(|ink| ink.0));
    }
    text + " " + RESET
}

fn braille(lit: impl Fn(usize, usize) -> bool) -> char {
    /// The dot of each bit, in Unicode's order.
    const DOTS: [(usize, usize); 8] = [
        (0, 0),
        (0, 1),
        (0, 2),
        (1, 0),
        (1, 1),
        (1, 2),
        (0, 3),
        (1, 3),
    ];
    let bits = DOTS
        .iter()
        .rev()
        .fold(0, |bits, &(x, y)| bits << 1 | u32::from(lit(x, y)));
    char::from_u32(0x2800 + bits)
        .filter(|_| bits != 0)
        .unwrap_or(' ')
}

fn stroke(art: char) -> char {
    match art {
        '-' => '━',
        '|' => '┃',
        '/' => '╱',
        '\\' => '╲',
        '+' => '╋',
        'o' => '•',
        other => other,
    }
}
