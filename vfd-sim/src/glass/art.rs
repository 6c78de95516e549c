//! The glass as ASCII art.

use ht16511::Mark;

use super::dots::{Cell, Dot, DotFace};
use super::segments::*;

/// Lines of art that a digit takes.
const DIGIT_LINES: usize = 5;

pub(super) fn dots(face: &DotFace) -> Vec<String> {
    let dot_row = |cells: &[Cell], y: usize| {
        let cell = |cell: &Cell| (0..5).map(|x| symbol(cell.dot(x, y))).collect::<String>();
        cells.iter().map(cell).collect::<Vec<_>>().join(" ")
    };
    let rows = face
        .rows
        .iter()
        .map(|cells| (0..face.dot_rows).map(|y| dot_row(cells, y)).collect());
    let mut lines = rows.collect::<Vec<Vec<String>>>().join(&String::new());
    if face.shows_symbols() {
        let pairs = face.symbols.iter().map(|pair| {
            let [first, second] = pair.map(symbol);
            format!("{first}{first} {second}{second}")
        });
        lines.extend([String::new(), pairs.collect::<Vec<_>>().join(" ")]);
    }
    lines
}

fn symbol(dot: Dot) -> char {
    match dot {
        Dot::Dark => '.',
        Dot::Lit => '#',
        Dot::Blinking => '+',
        Dot::Unknown => '?',
    }
}

pub(super) fn segments(face: &SegmentFace) -> Vec<String> {
    let mut lines = digits(&face.digits);
    lines.extend(icons_and_meters(face));
    lines
}

/// Each digit is five characters wide, and then one for its marks.
pub(super) fn digits(digits: &[Digit]) -> Vec<String> {
    let drawn: Vec<_> = digits.iter().map(digit).collect();
    let line = |y: usize| drawn.iter().flat_map(|digit| digit[y]).collect();
    (0..DIGIT_LINES).map(line).collect()
}

fn digit(digit: &Digit) -> [[char; 6]; DIGIT_LINES] {
    let on = |strokes: Strokes, ink: char| {
        if digit.lit & strokes == strokes {
            ink
        } else {
            ' '
        }
    };
    // A dot is drawn over the strokes that meet in it.
    let joint = |dot: Strokes, under: char| if digit.lit & dot == 0 { under } else { '+' };
    let [upper_dot, lower_dot] = digit
        .halves(Mark::Colon)
        .map(|lit| if lit { 'o' } else { ' ' });
    let foot = match (
        digit.halves(Mark::Point) != [false; 2],
        digit.halves(Mark::Comma),
    ) {
        (true, [_, true]) => ';',
        (false, [_, true]) => ',',
        (true, _) | (_, [true, _]) => 'o',
        _ => ' ',
    };
    [
        [
            joint(TOP_LEFT, ' '),
            on(A1, '-'),
            joint(TOP_CENTRE, on(A, '-')),
            on(A2, '-'),
            joint(TOP_RIGHT, ' '),
            ' ',
        ],
        [
            on(F, '|'),
            on(UL, '\\'),
            on(UV, '|'),
            on(UR, '/'),
            on(B, '|'),
            upper_dot,
        ],
        [
            ' ',
            on(G1, '-'),
            joint(CENTRE, on(G, '-')),
            on(G2, '-'),
            ' ',
            ' ',
        ],
        [
            on(E, '|'),
            on(LL, '/'),
            on(LV, '|'),
            on(LR, '\\'),
            on(C, '|'),
            lower_dot,
        ],
        [
            joint(BOTTOM_LEFT, ' '),
            on(D1, '-'),
            joint(BOTTOM_CENTRE, on(D, '-')),
            on(D2, '-'),
            joint(BOTTOM_RIGHT, ' '),
            foot,
        ],
    ]
}

/// A line of the lit icons, if there are any, and a line for each meter that shows something.
pub(super) fn icons_and_meters(face: &SegmentFace) -> Vec<String> {
    let name = |icon: &Sign| match (icon.level(), icon.parts.len()) {
        (lit, all) if lit < all => format!("{} ({lit} of {all})", icon.name),
        _ => icon.name.to_owned(),
    };
    let icons: Vec<String> = face.lit_icons().map(name).collect();
    let icons = (!icons.is_empty()).then(|| format!("icons: {}", icons.join(", ")));
    let meters = face
        .meters
        .iter()
        .filter(|meter| meter.level() > 0)
        .map(|meter| {
            let steps = meter.parts.iter().map(|&lit| if lit { '#' } else { '.' });
            format!("{}: {}", meter.name, steps.collect::<String>())
        });
    icons.into_iter().chain(meters).collect()
}
