//! Which characters need a glyph loaded, how badly, and what shows when none can be.

use super::slots::NO_TICKET;
use crate::display::layout::GLYPH_SLOTS;
use crate::font::dots::Dots;
use crate::font::search::{Font, Fonts};
use crate::text::reader::Text;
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
    style: Style,
}

impl Shape {
    /// Reads back as `character`, and shows as `glyph`, or with no slot as the ASCII `stand_in`.
    pub(super) const fn new(character: char, glyph: Glyph, stand_in: char) -> Self {
        Self {
            character,
            glyph,
            stand_in: stand_in as u8,
            style: Style::Piece,
        }
    }

    /// Makes it a sign among text: it moves down a row where the ROM's text does, and gives way to
    /// the ROM's own version of the character.
    pub(super) const fn on_baseline(mut self) -> Self {
        self.style = Style::Sign;
        self
    }

    pub(super) const fn character(&self) -> char {
        self.character
    }
}

/// Where a cell's glyph comes from, and how it stands in the cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Style {
    Text,
    /// A shape that stands among text.
    Sign,
    /// A shape that has to line up with others.
    Piece,
}

/// What a cell needs of the glyph slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Need {
    /// It has not been looked up.
    Unknown,
    /// The ROM will do, or it has a reserved slot.
    Nothing,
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

    /// Its place in a set of needs.
    pub(super) const fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// How a cell is shown.
#[derive(Clone, Copy, Debug)]
pub(super) struct Look {
    pub(super) need: Need,
    /// The code to show when the cell gets no slot. Until a shape is looked up, its stand-in.
    pub(super) code: u8,
    /// What [`Slots`](super::slots::Slots) knows its glyph by, or [`NO_TICKET`].
    pub(super) ticket: u8,
    glyph: Option<&'static Glyph>,
    style: Style,
}

impl Look {
    pub(super) const UNKNOWN: Self = Self {
        need: Need::Unknown,
        code: 0,
        ticket: 0,
        glyph: None,
        style: Style::Text,
    };

    pub(super) fn of_shape(shape: &'static Shape) -> Self {
        Self {
            code: shape.stand_in,
            glyph: Some(&shape.glyph),
            style: shape.style,
            ..Self::UNKNOWN
        }
    }

    pub(super) fn is_known(&self) -> bool {
        self.need != Need::Unknown
    }

    pub(super) fn is_shape(&self) -> bool {
        self.style != Style::Text
    }

    /// The dots to load, fitted to the display's cells.
    pub(super) fn dots(&self, layout: &Layout) -> Option<Dots> {
        let dots = Dots::of(self.glyph?);
        Some(if layout.dot_rows() < 8 {
            dots.without_last_row()
        } else if self.style != Style::Piece && layout.charset.lowered {
            dots.lowered()
        } else {
            dots
        })
    }
}

/// For a character that the ROM lacks, finds its stand-in, and sets the glyph and need of its look.
type SearchFonts = fn(&Repertoire, char, &mut Look) -> Option<u8>;

/// All that a screen can show: the ROM, the bar graph, and the fonts that it was given.
#[derive(Clone, Debug)]
pub(super) struct Repertoire {
    pub(super) charset: Charset,
    fonts: Fonts,
    // A function, so that a screen with no font links no code for fonts.
    search_fonts: Option<SearchFonts>,
    has_slots: bool,
    has_changed: bool,
}

impl Repertoire {
    pub(super) const fn new(layout: &Layout) -> Self {
        Self {
            charset: *layout.charset,
            fonts: Fonts::NONE,
            has_slots: layout.glyph_slots() > 0,
            search_fonts: None,
            has_changed: false,
        }
    }

    pub(super) const fn set_font(&mut self, font: &'static [(char, Glyph)]) {
        self.fonts.general = self.usable(font);
        self.use_fonts();
    }

    pub(super) const fn set_own_glyphs(&mut self, glyphs: &'static [(char, Glyph)]) {
        self.fonts.own = self.usable(glyphs);
        self.use_fonts();
    }

    /// With no slots a font counts as empty, so that `…` is spelled out although the font has it.
    const fn usable(&self, font: &'static [(char, Glyph)]) -> Font {
        Font::new(if self.has_slots { font } else { &[] })
    }

    const fn use_fonts(&mut self) {
        self.charset.use_fonts();
        self.fonts.enable();
        self.search_fonts = Some(search_fonts);
        self.has_changed = true;
    }

    /// Starts reading `text` for this repertoire.
    pub(super) fn text<'a>(&'a self, text: &'a str) -> Text<'a> {
        Text::with_fonts(text, &self.fonts)
    }

    /// Whether the fonts have changed since the last call.
    pub(super) fn take_change(&mut self) -> bool {
        core::mem::take(&mut self.has_changed)
    }

    /// Works out the look of a cell. A shape has some of its look already.
    pub(super) fn look_up(&self, character: char, look: &mut Look) {
        let charset = &self.charset;
        let in_rom = (charset.rom)(character).filter(|_| look.style != Style::Piece);
        let was_known = look.is_known();
        (look.need, look.ticket) = (Need::Nothing, NO_TICKET);
        if u32::from(character) < GLYPH_SLOTS as u32 {
            (look.code, look.ticket) = (charset.blank(), character as u8);
        } else if let Some(code) = in_rom {
            look.code = code;
        } else if look.is_shape() {
            look.need = Need::Essential;
            if !was_known {
                look.code = charset.encode(look.code.into());
            }
        } else {
            self.look_beyond_rom(character, look);
        }
    }

    fn look_beyond_rom(&self, character: char, look: &mut Look) {
        let charset = &self.charset;
        look.glyph = None;
        let mut code = match self.search_fonts {
            Some(search) => search(self, character, look),
            None => charset.code(character),
        };
        if let Some(lit) = BAR_CELLS.iter().position(|&cell| cell == character) {
            (look.need, look.glyph) = (Need::Essential, look.glyph.or(BAR_GLYPHS.get(lit)));
            code = if lit < 3 {
                Some(charset.blank())
            } else {
                charset.code('#')
            };
        }
        look.code = code.unwrap_or(charset.replacement);
    }
}

/// Goes from stand-in to stand-in until the ROM has one, and notes the first glyph on the way.
fn search_fonts(repertoire: &Repertoire, mut character: char, look: &mut Look) -> Option<u8> {
    let Repertoire { charset, fonts, .. } = repertoire;
    let mut drawn = '\0';
    loop {
        if look.glyph.is_none() {
            (look.glyph, drawn) = (fonts.find(character), character);
            look.need = look.glyph.map_or(Need::Nothing, |_| Need::Essential);
        }
        let next = simpler(character)?;
        if let Some(code) = (charset.rom)(next) {
            look.glyph = look
                .glyph
                .filter(|_| drawn != character || !is_look_alike(drawn));
            look.need = match look.glyph {
                None => Need::Nothing,
                Some(_) if has_close_stand_in(drawn) => Need::Optional,
                Some(_) => Need::Important,
            };
            return Some(code);
        }
        character = next;
    }
}
