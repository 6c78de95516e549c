//! Looking up a cell's glyph and stand-in in the ROM and the fonts.

use super::cells::Content;
use super::look::{Look, Need};
use super::shape::{BAR_CELLS, BAR_GLYPHS, Style};
use crate::font::dots::Dots;
use crate::font::search::{Font, Fonts};
use crate::text::reader::Text;
use crate::text::unicode::{has_close_stand_in, is_look_alike, simpler};
use crate::{Charset, Glyph, Layout};

/// For a character that the ROM lacks, finds the code of its stand-in and asks for its glyph.
type SearchFonts = fn(&Repertoire, char, &mut Look) -> Option<u8>;

/// All that a screen can show: the ROM, the bar graph, and the fonts that it was given.
#[derive(Clone, Debug)]
pub(super) struct Repertoire {
    plain: &'static Charset,
    /// The same, if it has to let more through for the fonts.
    widened: Option<Charset>,
    pub(super) slots: u8,
    dot_rows: u8,
    has_changed: bool,
    fonts: Fonts,
    // Functions, so that a screen links no code for fonts or content that it does not have.
    /// Makes a character set let through what the fonts have.
    widen: Option<fn(Charset) -> Charset>,
    search_fonts: Option<SearchFonts>,
    apply_typeface: Option<fn(&Self, char, &mut Look)>,
    look_up_other: Option<fn(&Self, Content, &mut Look)>,
}

impl Repertoire {
    pub(super) const fn new(layout: &Layout) -> Self {
        Self {
            plain: layout.charset,
            widened: None,
            slots: layout.glyph_slots(),
            dot_rows: layout.dot_rows(),
            has_changed: false,
            fonts: Fonts::NONE,
            widen: None,
            search_fonts: None,
            apply_typeface: None,
            look_up_other: None,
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
        if self.widen.is_none() {
            self.widened = Some(self.plain.for_typeface());
            self.widen = Some(Charset::for_typeface);
        }
        self.apply_typeface = Some(apply_typeface);
        self.has_changed = true;
    }

    /// With no slots a font does not count, so that `…` is spelled out although the font has it.
    const fn usable(&self, font: &'static [(char, Glyph)]) -> Option<Font> {
        if self.slots > 0 {
            Some(Font::new(font))
        } else {
            None
        }
    }

    const fn use_fonts(&mut self) {
        self.fonts.enable();
        self.widened = Some(self.plain.for_fonts());
        self.widen = Some(Charset::for_fonts);
        self.search_fonts = Some(search_fonts);
        self.has_changed = true;
    }

    /// Changes to the ROM and the cells of another display.
    pub(super) fn suit(&mut self, layout: &Layout) {
        (self.plain, self.dot_rows) = (layout.charset, layout.dot_rows());
        self.widened = self.widen.map(|widen| widen(*self.plain));
        self.has_changed = true;
    }

    /// Whether the ROM or the fonts have changed since the last call.
    pub(super) fn take_change(&mut self) -> bool {
        core::mem::take(&mut self.has_changed)
    }

    pub(super) fn charset(&self) -> &Charset {
        self.widened.as_ref().unwrap_or(self.plain)
    }

    /// Starts reading `text` for this repertoire.
    pub(super) fn text<'a>(&'a self, text: &'a str) -> Text<'a> {
        Text::with_fonts(text, &self.fonts)
    }

    /// The code of a blank cell.
    pub(super) fn space(&self) -> u8 {
        (self.plain.rom)(' ').unwrap_or(self.plain.blank())
    }

    /// Prepares for content that is not text.
    pub(super) fn allow_other_content(&mut self) {
        self.look_up_other = Some(look_up_other);
    }

    /// Works out the look of a cell. That of a picture or a motion has its dots already.
    pub(super) fn look_up(&self, content: Content, look: &mut Look) {
        match (content, self.look_up_other) {
            (Content::Text(character), _) => self.look_up_text(character, look),
            (_, Some(look_up)) => look_up(self, content, look),
            (_, None) => {}
        }
    }

    fn look_up_text(&self, character: char, look: &mut Look) {
        (look.need, look.dots) = (Need::Nothing, None);
        match (self.plain.rom)(character) {
            Some(code) => look.show(code),
            None => self.look_beyond_rom(character, look),
        }
        if let Some(apply) = self.apply_typeface {
            apply(self, character, look);
        }
    }

    fn look_beyond_rom(&self, character: char, look: &mut Look) {
        let charset = self.charset();
        let mut code = match self.search_fonts {
            Some(search) => search(self, character, look),
            None => charset.code(character),
        };
        if let Some(lit) = BAR_CELLS.iter().position(|&cell| cell == character) {
            let own = BAR_GLYPHS.get(lit).map(|glyph| self.on_baseline(glyph));
            look.dots = look.dots.or(own);
            look.need = Need::Essential;
            code = match lit {
                ..3 => Some(charset.blank()),
                _ => charset.code('#'),
            };
        }
        look.show(code.unwrap_or(charset.replacement));
        if let Some(other) = charset.beside_number(character, look.code) {
            // An exponent is no letter.
            look.code_beside_digit = charset.encode(if character < 'À' { '?' } else { other });
        }
    }

    /// The dots that `character` shows with, taking the ROM's to be those of `rom_like`.
    pub(super) fn dots_of(&self, character: char, rom_like: Font) -> Option<Dots> {
        let mut look = Look::UNKNOWN;
        self.look_up_text(character, &mut look);
        let in_rom = || self.glyph_for_code(rom_like, character, look.code);
        look.dots.or_else(|| Some(self.on_baseline(in_rom()?)))
    }

    /// A font's form of what the ROM shows for `character`, which is `code`.
    fn glyph_for_code(&self, font: Font, character: char, code: u8) -> Option<&'static Glyph> {
        match (self.plain.rom)(character) {
            Some(own) if own == code => font.find(character),
            _ => font.find_by(|stand_in| (self.plain.rom)(stand_in) == Some(code)),
        }
    }

    /// Fits a glyph to the line that the ROM's text stands on.
    fn on_baseline(&self, glyph: &Glyph) -> Dots {
        match Dots::of(glyph) {
            dots if self.dot_rows == 8 && self.plain.lowered => dots.lowered(),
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

fn look_up_other(repertoire: &Repertoire, content: Content, look: &mut Look) {
    let charset = repertoire.charset();
    let (need, code) = match content {
        Content::Shape(shape) => match (shape.style, (charset.rom)(shape.character)) {
            (Style::Sign, Some(code)) => {
                look.dots = None;
                (Need::Nothing, code)
            }
            (style, _) => {
                look.dots = Some(match style {
                    Style::Sign => repertoire.on_baseline(&shape.glyph),
                    Style::Piece => repertoire.cropped(Dots::of(&shape.glyph)),
                });
                (Need::Essential, charset.encode(shape.stand_in.into()))
            }
        },
        Content::Picture | Content::Moving(_) => {
            let dots = look.dots.map(|dots| repertoire.cropped(dots));
            look.dots = dots.filter(|dots| !dots.is_blank());
            (Need::Drawing, repertoire.space())
        }
        Content::Code(code) => (Need::Nothing, code),
        Content::Reserved(_) | Content::Text(_) => (Need::Nothing, repertoire.space()),
    };
    look.need = need;
    look.show(code);
}

/// Goes from stand-in to stand-in until the ROM has one, and asks for the first glyph on the way.
fn search_fonts(repertoire: &Repertoire, mut character: char, look: &mut Look) -> Option<u8> {
    let Repertoire {
        plain: charset,
        fonts,
        ..
    } = repertoire;
    let mut drawn = None;
    loop {
        if let Some(glyph) = drawn.is_none().then(|| fonts.find(character)).flatten() {
            (look.need, look.dots) = (Need::Essential, Some(repertoire.on_baseline(glyph)));
            drawn = Some(character);
        }
        let stand_in = simpler(character)?;
        if let Some(code) = (charset.rom)(stand_in) {
            match drawn {
                None => {}
                Some(drawn) if drawn == character && is_look_alike(drawn) => {
                    (look.need, look.dots) = (Need::Nothing, None);
                }
                Some(drawn) if has_close_stand_in(drawn) => look.need = Need::Optional,
                Some(_) => look.need = Need::Important,
            }
            return Some(code);
        }
        character = stand_in;
    }
}

/// Gives a character the typeface's glyph for it, or for the stand-in that would show.
fn apply_typeface(repertoire: &Repertoire, character: char, look: &mut Look) {
    let Some(typeface) = repertoire.fonts.typeface else {
        return;
    };
    let (need, glyph) = match typeface.find(character) {
        _ if character == ' ' => return,
        glyph @ Some(_) if !repertoire.plain.in_rom(character) => (Need::Drawing, glyph),
        _ if look.need != Need::Nothing => return,
        _ => (
            Need::Typeface,
            repertoire.glyph_for_code(typeface, character, look.code),
        ),
    };
    match glyph.map(|glyph| repertoire.on_baseline(glyph)) {
        Some(dots) if dots.is_blank() => {
            (look.need, look.dots) = (Need::Nothing, None);
            look.show(repertoire.space());
        }
        dots @ Some(_) => (look.need, look.dots) = (need, dots),
        None => {}
    }
}
