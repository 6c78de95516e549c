//! The dots of each character, and the character that some dots spell.
//!
//! The ROMs' true dots are not reproduced: these shapes are our own approximations. Each is seven
//! rows high and stands on the seventh.

mod japanese;
mod rom_only;
mod symbols;

use std::collections::HashMap;
use std::sync::LazyLock;

use vfd_common::{Glyph, font};

/// Blocks of one to five columns from the left, and of one to four from the right.
const BARS: [(char, std::ops::Range<usize>); 9] = [
    ('▎', 0..1),
    ('▍', 0..2),
    ('▋', 0..3),
    ('▊', 0..4),
    ('█', 0..5),
    ('\u{1FB87}', 4..5),
    ('\u{1FB88}', 3..5),
    ('\u{1FB89}', 2..5),
    ('\u{1FB8A}', 1..5),
];

static SHAPES: LazyLock<HashMap<char, Glyph>> =
    LazyLock::new(|| rom_only::ROM_ONLY.iter().copied().chain(all()).collect());

/// Of the twins Ð and Đ the later wins, which is the one that no ROM has.
static CHARACTERS: LazyLock<HashMap<Glyph, char>> = LazyLock::new(|| {
    let digits = font::BOLD_DIGITS.iter().chain(font::SEGMENT_DIGITS);
    let shapes = all().chain(bars(0xFF)).chain(digits.copied());
    shapes
        .map(|(character, glyph)| (glyph, character))
        .collect()
});

fn all() -> impl Iterator<Item = (char, Glyph)> {
    let tables = [
        font::ASCII,
        font::EUROPEAN,
        symbols::SYMBOLS,
        japanese::JAPANESE,
    ];
    tables.into_iter().flatten().copied().chain(bars(0x7F))
}

fn bars(column: u8) -> impl Iterator<Item = (char, Glyph)> {
    BARS.into_iter().map(move |(character, lit)| {
        let columns = std::array::from_fn(|x| if lit.contains(&x) { column } else { 0 });
        (character, Glyph::from_columns(columns))
    })
}

pub(super) fn shape(character: char) -> Option<Glyph> {
    SHAPES.get(&character).copied()
}

/// Moves a glyph down one row.
pub(super) fn lower(glyph: Glyph) -> Glyph {
    Glyph::from_columns(glyph.columns().map(|column| column << 1))
}

/// The character with these dots at either baseline; the lower is tried first if `lowered`.
pub(super) fn recognise(glyph: Glyph, lowered: bool) -> Option<char> {
    let raised = Glyph::from_columns(glyph.columns().map(|column| column >> 1));
    let on_upper = CHARACTERS.get(&glyph);
    let on_lower = CHARACTERS.get(&raised).filter(|_| lower(raised) == glyph);
    let (first, second) = if lowered {
        (on_lower, on_upper)
    } else {
        (on_upper, on_lower)
    };
    first.or(second).copied()
}
