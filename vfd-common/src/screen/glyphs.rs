//! Which characters need a glyph loaded, and what shows when none can be.

use crate::text::unicode::{look_alike, simpler};
use crate::{Charset, Glyph};

/// A cell of a bar graph, by the number of dot columns lit.
pub(super) const BAR_CELLS: [char; 6] = [' ', '▎', '▍', '▋', '▊', '█'];

/// All that a screen can show: the ROM, the bar graph, and the fonts that it was given.
#[derive(Clone, Debug)]
pub(super) struct Repertoire {
    pub(super) charset: Charset,
    own_glyphs: &'static [(char, Glyph)],
    font: &'static [(char, Glyph)],
    // A function, so that a screen with no font links no Unicode table.
    search_fonts: fn(&Self, char) -> Option<Glyph>,
}

impl Repertoire {
    pub(super) fn new(charset: Charset) -> Self {
        Self {
            charset,
            own_glyphs: &[],
            font: &[],
            search_fonts: |_, _| None,
        }
    }

    pub(super) fn set_font(&mut self, font: &'static [(char, Glyph)]) {
        self.font = font;
        self.use_fonts();
    }

    pub(super) fn set_own_glyphs(&mut self, glyphs: &'static [(char, Glyph)]) {
        self.own_glyphs = glyphs;
        self.use_fonts();
    }

    fn use_fonts(&mut self) {
        self.charset = self.charset.with_all_tables();
        self.search_fonts = Self::nearest_in_fonts;
    }

    /// The glyph to load for `character`, on the ROM's baseline, if the ROM has nothing as good.
    pub(super) fn missing_glyph(&self, character: char) -> Option<Glyph> {
        if character < ' ' || self.in_rom(character) {
            return None;
        }
        let glyph = (self.search_fonts)(self, character).or_else(|| bar_glyph(character))?;
        let columns = glyph.columns();
        let has_room = columns.iter().all(|column| column & 0x80 == 0);
        let drop = u8::from(self.charset.lowered && has_room);
        Some(Glyph::from_columns(columns.map(|column| column << drop)))
    }

    /// The code for `character` when it has no slot.
    pub(super) fn rom_code(&self, character: char) -> u8 {
        let whole_bar_cell = || match bar_columns(character)? {
            ..3 => Some(self.charset.blank()),
            _ => self.charset.code('#'),
        };
        self.charset
            .code(character)
            .or_else(whole_bar_cell)
            .unwrap_or(self.charset.replacement)
    }

    fn in_rom(&self, character: char) -> bool {
        (self.charset.rom)(character).is_some()
    }

    fn nearest_in_fonts(&self, mut character: char) -> Option<Glyph> {
        while !self.in_rom(character)
            && !look_alike(character).is_some_and(|twin| self.in_rom(twin))
        {
            let mut glyphs = self.own_glyphs.iter().chain(self.font);
            if let Some((_, glyph)) = glyphs.find(|(drawn, _)| *drawn == character) {
                return Some(*glyph);
            }
            character = simpler(character)?;
        }
        None
    }
}

fn bar_columns(character: char) -> Option<usize> {
    BAR_CELLS.iter().position(|&cell| cell == character)
}

fn bar_glyph(character: char) -> Option<Glyph> {
    let lit = bar_columns(character)?;
    Some(Glyph::from_columns(core::array::from_fn(|column| {
        if column < lit { 0x7F } else { 0 }
    })))
}
