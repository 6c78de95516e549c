//! Looking up a cell's glyph and stand-in in the ROM and the fonts.

use super::cells::{Content, Entry};
use super::look::{Look, Need};
use super::shape::{BAR_CELLS, BAR_GLYPHS, Shape, Style};
use crate::font::dots::Dots;
use crate::font::search::{Font, Fonts};
use crate::text::reader::Text;
use crate::text::unicode::{has_close_stand_in, is_look_alike, simpler};
use crate::{Charset, Glyph, Layout};

/// What there is to show a character with.
#[derive(Clone, Copy)]
struct Found {
    /// The ROM's code for it, or for the nearest stand-in.
    code: Option<u8>,
    glyph: Option<(Need, &'static Glyph)>,
}

/// All that a screen can show: the ROM, the bar graph, and the fonts that it was given.
#[derive(Clone, Debug)]
pub(super) struct Repertoire {
    pub(super) charset: Charset,
    pub(super) slots: u8,
    dot_rows: u8,
    has_changed: bool,
    fonts: Fonts,
    // Functions, so that a screen links no code for a kind of font that it does not have.
    /// Makes a character set let through what the fonts have.
    widen: Option<fn(&mut Charset)>,
    /// For a character that the ROM lacks.
    search_fonts: Option<fn(&Self, char) -> Found>,
    apply_typeface: Option<fn(&Self, char, &mut Found)>,
}

impl Repertoire {
    pub(super) const fn new(layout: &Layout) -> Self {
        Self {
            charset: *layout.charset,
            slots: layout.glyph_slots(),
            dot_rows: layout.dot_rows(),
            has_changed: false,
            fonts: Fonts::NONE,
            widen: None,
            search_fonts: None,
            apply_typeface: None,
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

    pub(super) const fn set_typeface(&mut self, typeface: &'static [(char, Glyph)]) {
        self.fonts.typeface = self.usable(typeface);
        self.fonts.enable();
        self.charset.use_typeface();
        if self.widen.is_none() {
            self.widen = Some(Charset::use_typeface);
        }
        self.apply_typeface = Some(apply_typeface);
        self.has_changed = true;
    }

    /// With no slots a font counts as empty, so that `…` is spelled out although the font has it.
    const fn usable(&self, font: &'static [(char, Glyph)]) -> Font {
        Font::new(if self.slots > 0 { font } else { &[] })
    }

    const fn use_fonts(&mut self) {
        self.fonts.enable();
        self.charset.use_fonts();
        self.widen = Some(Charset::use_fonts);
        self.search_fonts = Some(search_fonts);
        self.has_changed = true;
    }

    /// Changes to the ROM and the cells of another display.
    pub(super) fn suit(&mut self, layout: &Layout) {
        (self.charset, self.dot_rows) = (*layout.charset, layout.dot_rows());
        if let Some(widen) = self.widen {
            widen(&mut self.charset);
        }
        self.has_changed = true;
    }

    /// Whether the ROM or the fonts have changed since the last call.
    pub(super) fn take_change(&mut self) -> bool {
        core::mem::take(&mut self.has_changed)
    }

    /// Starts reading `text` for this repertoire.
    pub(super) fn text<'a>(&'a self, text: &'a str) -> Text<'a> {
        Text::with_fonts(text, &self.fonts)
    }

    /// The code of a blank cell.
    pub(super) fn space(&self) -> u8 {
        (self.charset.rom)(' ').unwrap_or(self.charset.blank())
    }

    /// Works out the look of a cell, and its glyph unless that was drawn.
    pub(super) fn look_up(&self, entry: &mut Entry) {
        let plain = |code| Look::new(Need::Nothing, code);
        (entry.look, entry.dots) = match entry.content {
            Content::Text(character) => self.look_of_text(character),
            Content::Shape(shape) => self.look_of_shape(shape),
            Content::Reserved(_) => (plain(self.space()), None),
            Content::Code(code) => (plain(code), None),
            Content::Picture | Content::Moving(_) => {
                let dots = entry.dots.map(|dots| self.cropped(dots));
                let lit = dots.filter(|dots| !dots.is_blank());
                (Look::new(Need::Drawing, self.space()), lit)
            }
        };
    }

    fn look_of_text(&self, character: char) -> (Look, Option<Dots>) {
        let Found { code, glyph } = self.find(character);
        let need = glyph.map_or(Need::Nothing, |(need, _)| need);
        let mut look = Look::new(need, code.unwrap_or(self.charset.replacement));
        if let Some(other) = self.charset.beside_number(character, look.code) {
            look.code_beside_digit = self.charset.encode(other);
        }
        (look, glyph.map(|(_, glyph)| self.on_baseline(glyph)))
    }

    fn look_of_shape(&self, shape: &Shape) -> (Look, Option<Dots>) {
        let dots = match (shape.style, (self.charset.rom)(shape.character)) {
            (Style::Sign, Some(code)) => return (Look::new(Need::Nothing, code), None),
            (Style::Sign, None) => self.on_baseline(&shape.glyph),
            (Style::Piece, _) => self.cropped(Dots::of(&shape.glyph)),
        };
        let stand_in = self.charset.encode(shape.stand_in.into());
        (Look::new(Need::Essential, stand_in), Some(dots))
    }

    fn find(&self, character: char) -> Found {
        let mut found = match (self.charset.rom)(character) {
            code @ Some(_) => Found { code, glyph: None },
            None => self.find_beyond_rom(character),
        };
        if let Some(apply) = self.apply_typeface {
            apply(self, character, &mut found);
        }
        found
    }

    fn find_beyond_rom(&self, character: char) -> Found {
        let mut found = match self.search_fonts {
            Some(search) => search(self, character),
            None => Found {
                code: self.charset.code(character),
                glyph: None,
            },
        };
        if let Some(lit) = BAR_CELLS.iter().position(|&cell| cell == character) {
            let glyph = found.glyph.map(|(_, glyph)| glyph).or(BAR_GLYPHS.get(lit));
            found.glyph = glyph.map(|glyph| (Need::Essential, glyph));
            found.code = match lit {
                ..3 => Some(self.charset.blank()),
                _ => self.charset.code('#'),
            };
        }
        found
    }

    /// The dots that `character` shows with, taking the ROM's to be those of `rom_like`.
    pub(super) fn dots_of(&self, character: char, rom_like: Font) -> Option<Dots> {
        let glyph = match self.find(character) {
            Found {
                glyph: Some((_, glyph)),
                ..
            } => glyph,
            Found { code, .. } => {
                let code = code.unwrap_or(self.charset.replacement);
                self.glyph_for_code(rom_like, character, code)?
            }
        };
        Some(self.on_baseline(glyph))
    }

    /// A font's form of what the ROM shows for `character`, which is `code`.
    fn glyph_for_code(&self, font: Font, character: char, code: u8) -> Option<&'static Glyph> {
        match (self.charset.rom)(character) {
            Some(_) => font.find(character),
            None => font.find_by(|stand_in| (self.charset.rom)(stand_in) == Some(code)),
        }
    }

    /// Fits a glyph to the line that the ROM's text stands on.
    fn on_baseline(&self, glyph: &Glyph) -> Dots {
        match Dots::of(glyph) {
            dots if self.dot_rows == 8 && self.charset.lowered => dots.lowered(),
            dots => self.cropped(dots),
        }
    }

    fn cropped(&self, dots: Dots) -> Dots {
        match self.dot_rows {
            8 => dots,
            _ => dots.without_last_row(),
        }
    }
}

/// Goes from stand-in to stand-in until the ROM has one, and notes the first glyph on the way.
fn search_fonts(repertoire: &Repertoire, character: char) -> Found {
    let Repertoire { charset, fonts, .. } = repertoire;
    let (mut candidate, mut drawn) = (character, None);
    let code = loop {
        drawn = drawn.or_else(|| Some((candidate, fonts.find(candidate)?)));
        match simpler(candidate) {
            Some(stand_in) => candidate = stand_in,
            None => break None,
        }
        if let Some(code) = (charset.rom)(candidate) {
            break Some(code);
        }
    };
    let glyph = drawn.and_then(|(drawn, glyph)| match code {
        None => Some((Need::Essential, glyph)),
        Some(_) if is_look_alike(drawn) && simpler(drawn) == Some(candidate) => None,
        Some(_) if has_close_stand_in(drawn) => Some((Need::Optional, glyph)),
        Some(_) => Some((Need::Important, glyph)),
    });
    Found { code, glyph }
}

/// Gives a character the typeface's glyph for it, or for the stand-in that would show.
fn apply_typeface(repertoire: &Repertoire, character: char, found: &mut Found) {
    let typeface = repertoire.fonts.typeface;
    let own = (typeface.find(character)).filter(|_| !repertoire.charset.in_rom(character));
    let styled = match (own, found.glyph, found.code) {
        (Some(glyph), ..) => Some((Need::Drawing, glyph)),
        (None, None, Some(code)) => {
            let glyph = repertoire.glyph_for_code(typeface, character, code);
            glyph.map(|glyph| (Need::Typeface, glyph))
        }
        _ => None,
    };
    match styled {
        _ if character == ' ' => {}
        Some((_, &Glyph::BLANK)) => (found.code, found.glyph) = (Some(repertoire.space()), None),
        Some(_) => found.glyph = styled,
        None => {}
    }
}
