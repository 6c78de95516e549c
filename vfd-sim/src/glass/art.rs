//! The glass as ASCII art.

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

/// Each digit is five characters wide, and then one for its point and colon.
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
    let [point, colon] =
        [digit.point, digit.colon].map(|mark| if mark == Some(true) { 'o' } else { ' ' });
    let centre = if digit.lit & CENTRE == 0 {
        on(G, '-')
    } else {
        '+'
    };
    [
        [' ', on(A1, '-'), on(A, '-'), on(A2, '-'), ' ', ' '],
        [
            on(F, '|'),
            on(UL, '\\'),
            on(UV, '|'),
            on(UR, '/'),
            on(B, '|'),
            colon,
        ],
        [' ', on(G1, '-'), centre, on(G2, '-'), ' ', ' '],
        [
            on(E, '|'),
            on(LL, '/'),
            on(LV, '|'),
            on(LR, '\\'),
            on(C, '|'),
            colon,
        ],
        [' ', on(D1, '-'), on(D, '-'), on(D2, '-'), ' ', point],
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
