//! Finding a character in a font.

use crate::Glyph;
use crate::text::unicode::spellings::{Spelled, spelling};

/// A list of glyphs, which is searched by halves as far as it is in order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Font {
    glyphs: &'static [(char, Glyph)],
    sorted: usize,
}

impl Font {
    pub(crate) const fn new(glyphs: &'static [(char, Glyph)]) -> Self {
        let (mut sorted, mut last) = (0, '\0');
        while sorted < glyphs.len() && glyphs[sorted].0 > last {
            (sorted, last) = (sorted + 1, glyphs[sorted].0);
        }
        Self { glyphs, sorted }
    }

    /// Which of its characters would otherwise be spelled out.
    pub(crate) const fn signs(&self) -> Spelled {
        let (mut signs, mut rest) = (0, self.glyphs);
        while let [(character, _), later @ ..] = rest {
            if let Some((sign, _)) = spelling(*character) {
                signs |= sign;
            }
            rest = later;
        }
        signs
    }

    fn find(&self, character: char) -> Option<&'static Glyph> {
        let (sorted, rest) = self.glyphs.split_at_checked(self.sorted)?;
        let (_, glyph) = match sorted.binary_search_by_key(&character, |entry| entry.0) {
            Ok(index) => sorted.get(index)?,
            Err(_) => rest.iter().find(|entry| entry.0 == character)?,
        };
        Some(glyph)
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
