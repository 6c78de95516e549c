//! Which characters need a glyph loaded, how badly, and what shows when none can be.

use crate::display::layout::GLYPH_SLOTS;
use crate::font::dots::Dots;
use crate::font::search::Font;
use crate::text::unicode::{has_close_stand_in, is_look_alike, simpler};
use crate::{Charset, Glyph, Layout};

/// A cell of a bar graph, by the number of dot columns lit.
pub(super) const BAR_CELLS: [char; 6] = [' ', '▎', '▍', '▋', '▊', '█'];

static BAR_GLYPHS: [Glyph; 6] = {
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

/// A character that a widget draws itself.
#[derive(Debug)]
pub(super) struct Shape {
    character: char,
    glyph: Glyph,
    stand_in: u8,
    is_on_baseline: bool,
}

impl Shape {
    /// Shows as the ROM's `character`, or else as `glyph`, or with no slot as the ASCII `stand_in`.
    pub(super) const fn new(character: char, glyph: Glyph, stand_in: char) -> Self {
        Self {
            character,
            glyph,
            stand_in: stand_in as u8,
            is_on_baseline: false,
        }
    }

    /// Moves down a row where the ROM's text does.
    pub(super) const fn on_baseline(mut self) -> Self {
        self.is_on_baseline = true;
        self
    }

    pub(super) const fn character(&self) -> char {
        self.character
    }
}

/// What a cell needs of the glyph slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Need {
    /// It has not been looked up.
    Unknown,
    /// Its code is as good as it gets.
    Nothing,
    /// Its code is a reserved slot.
    Reserved,
    /// A bar, a shape, or a character that would show as the replacement.
    Essential,
    /// Its stand-in only hints at it, as `W` does at `Ш`.
    Important,
    /// Its stand-in reads well, as `e` does for `ę`.
    Optional,
}

impl Need {
    /// The order in which slots are given out.
    pub(super) const BY_URGENCY: [Self; 3] = [Self::Essential, Self::Important, Self::Optional];
}

/// How a cell is shown.
#[derive(Clone, Copy, Debug)]
pub(super) struct Look {
    pub(super) need: Need,
    /// The code to show when the cell gets no slot. Until a shape is looked up, its stand-in.
    pub(super) code: u8,
    glyph: Option<&'static Glyph>,
    is_shape: bool,
    is_on_baseline: bool,
}

impl Look {
    pub(super) const UNKNOWN: Self = Self::plain(Need::Unknown, 0);

    const fn plain(need: Need, code: u8) -> Self {
        Self {
            need,
            code,
            glyph: None,
            is_shape: false,
            is_on_baseline: false,
        }
    }

    pub(super) fn of_shape(shape: &'static Shape) -> Self {
        Self {
            glyph: Some(&shape.glyph),
            is_shape: true,
            is_on_baseline: shape.is_on_baseline,
            ..Self::plain(Need::Unknown, shape.stand_in)
        }
    }

    pub(super) fn is_known(&self) -> bool {
        self.need != Need::Unknown
    }

    pub(super) fn is_shape(&self) -> bool {
        self.is_shape
    }

    /// The dots to load, fitted to the display's cells.
    pub(super) fn dots(&self, layout: &Layout) -> Option<Dots> {
        let dots = Dots::of(self.glyph?);
        Some(if layout.dot_rows() < 8 {
            dots.without_last_row()
        } else if self.is_on_baseline && layout.charset.lowered {
            dots.lowered()
        } else {
            dots
        })
    }
}

/// Finds a character's glyph in the fonts, and how much it is needed.
type SearchFonts = fn(&Charset, char) -> Option<(&'static Glyph, Need)>;

/// All that a screen can show: the ROM, the bar graph, and the fonts that it was given.
#[derive(Clone, Debug)]
pub(super) struct Repertoire {
    pub(super) charset: Charset,
    // A function, so that a screen with no font links no Unicode table.
    search_fonts: Option<SearchFonts>,
    has_changed: bool,
}

impl Repertoire {
    pub(super) const fn new(charset: &Charset) -> Self {
        Self {
            charset: *charset,
            search_fonts: None,
            has_changed: false,
        }
    }

    pub(super) const fn set_font(&mut self, font: &'static [(char, Glyph)]) {
        self.charset.fonts.general = Font::new(font);
        self.use_fonts();
    }

    pub(super) const fn set_own_glyphs(&mut self, glyphs: &'static [(char, Glyph)]) {
        self.charset.fonts.own = Font::new(glyphs);
        self.use_fonts();
    }

    const fn use_fonts(&mut self) {
        self.charset.use_fonts();
        self.search_fonts = Some(search_fonts);
        self.has_changed = true;
    }

    /// Whether the fonts have changed since the last call.
    pub(super) fn take_change(&mut self) -> bool {
        core::mem::take(&mut self.has_changed)
    }

    /// Works out the look of a cell, given the one that it has so far.
    pub(super) fn look(&self, character: char, so_far: Look) -> Look {
        let charset = &self.charset;
        if u32::from(character) < GLYPH_SLOTS as u32 {
            return Look::plain(Need::Reserved, character as u8);
        }
        if let Some(code) = (charset.rom)(character) {
            return Look::plain(Need::Nothing, code);
        }
        if so_far.is_shape {
            let code = match so_far.need {
                Need::Unknown => charset.encode(so_far.code.into()),
                _ => so_far.code,
            };
            let need = Need::Essential;
            return Look {
                need,
                code,
                ..so_far
            };
        }

        let mut found = self
            .search_fonts
            .and_then(|search| search(charset, character));
        let mut code = charset.code(character);
        if let Some(lit) = BAR_CELLS.iter().position(|&cell| cell == character) {
            found = found.or(BAR_GLYPHS.get(lit).map(|glyph| (glyph, Need::Essential)));
        }
        let (glyph, need) = match (found, code) {
            (None, _) => (None, Need::Nothing),
            (Some((glyph, _)), None) => (Some(glyph), Need::Essential),
            (Some((glyph, need)), Some(_)) => (Some(glyph), need),
        };
        code = code.or_else(|| self.whole_bar_cell(character));
        Look {
            glyph,
            is_on_baseline: true,
            ..Look::plain(need, code.unwrap_or(charset.replacement))
        }
    }

    fn whole_bar_cell(&self, character: char) -> Option<u8> {
        match BAR_CELLS.iter().position(|&cell| cell == character)? {
            ..3 => Some(self.charset.blank()),
            _ => self.charset.code('#'),
        }
    }
}

/// The nearest glyph to a character that the ROM lacks, unless the ROM has something as near.
fn search_fonts(charset: &Charset, mut character: char) -> Option<(&'static Glyph, Need)> {
    let in_rom = |character| (charset.rom)(character).is_some();
    let glyph = loop {
        if let Some(glyph) = charset.fonts.find(character) {
            break glyph;
        }
        character = simpler(character).filter(|&next| !in_rom(next))?;
    };
    if is_look_alike(character) && simpler(character).is_some_and(in_rom) {
        None
    } else if has_close_stand_in(character) {
        Some((glyph, Need::Optional))
    } else {
        Some((glyph, Need::Important))
    }
}
