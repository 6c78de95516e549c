//! The characters that widgets draw themselves.

use crate::Glyph;

/// A cell of a bar graph, by the number of dot columns lit.
pub(super) const BAR_CELLS: [char; 6] = [' ', '▎', '▍', '▋', '▊', '█'];

pub(super) static BAR_GLYPHS: [Glyph; 6] = {
    const LIT: u8 = 0x7F;
    [
        Glyph::BLANK,
        Glyph::from_columns([LIT, 0, 0, 0, 0]),
        Glyph::from_columns([LIT, LIT, 0, 0, 0]),
        Glyph::from_columns([LIT, LIT, LIT, 0, 0]),
        Glyph::from_columns([LIT, LIT, LIT, LIT, 0]),
        Glyph::from_columns([LIT; 5]),
    ]
};

/// A character that brings its own glyph.
#[derive(Debug)]
pub(super) struct Shape {
    /// What it reads back as.
    pub(super) character: char,
    pub(super) glyph: Glyph,
    /// The ASCII that shows when it gets no slot.
    pub(super) stand_in: u8,
    pub(super) style: Style,
}

/// How a shape stands in its cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    /// It has to line up with others.
    Piece,
    /// It stands among text: it moves down a row where the ROM's text does, and gives way to the
    /// ROM's own version of the character.
    Sign,
}

impl Shape {
    pub(super) const fn new(character: char, glyph: Glyph, stand_in: char) -> Self {
        Self {
            character,
            glyph,
            stand_in: stand_in as u8,
            style: Style::Piece,
        }
    }

    pub(super) const fn on_baseline(mut self) -> Self {
        self.style = Style::Sign;
        self
    }
}
