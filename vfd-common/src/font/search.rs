//! Finding a character in a font.

use crate::Glyph;

/// A list of glyphs, which is searched by halves if it is in order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Font {
    glyphs: &'static [(char, Glyph)],
    is_sorted: bool,
}

impl Font {
    pub(crate) const fn new(glyphs: &'static [(char, Glyph)]) -> Self {
        let mut unsorted = glyphs;
        while let [first, rest @ ..] = unsorted {
            if matches!(rest, [second, ..] if second.0 <= first.0) {
                break;
            }
            unsorted = rest;
        }
        Self {
            glyphs,
            is_sorted: unsorted.is_empty(),
        }
    }

    fn find(&self, character: char) -> Option<&'static Glyph> {
        let glyphs = self.glyphs;
        let index = if self.is_sorted {
            glyphs
                .binary_search_by_key(&character, |entry| entry.0)
                .ok()
        } else {
            glyphs.iter().position(|entry| entry.0 == character)
        };
        glyphs.get(index?).map(|(_, glyph)| glyph)
    }
}

/// The fonts of a screen.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fonts {
    pub(crate) own: Font,
    pub(crate) general: Font,
}

impl Fonts {
    pub(crate) const NONE: Self = Self {
        own: Font::new(&[]),
        general: Font::new(&[]),
    };

    pub(crate) fn find(&self, character: char) -> Option<&'static Glyph> {
        let own = self.own.find(character);
        own.or_else(|| self.general.find(character))
    }
}
