//! Finding a character in a font.

use crate::Glyph;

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

    pub(crate) fn find(&self, character: char) -> Option<&'static Glyph> {
        let (sorted, rest) = self.glyphs.split_at_checked(self.sorted)?;
        let (_, glyph) = match sorted.binary_search_by_key(&character, |entry| entry.0) {
            Ok(index) => sorted.get(index)?,
            Err(_) => rest.iter().find(|entry| entry.0 == character)?,
        };
        Some(glyph)
    }

    /// The first glyph whose character `is_wanted`.
    pub(crate) fn find_by(&self, is_wanted: impl Fn(char) -> bool) -> Option<&'static Glyph> {
        let (_, glyph) = self.glyphs.iter().find(|entry| is_wanted(entry.0))?;
        Some(glyph)
    }
}

/// The fonts of a screen.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fonts {
    pub(crate) typeface: Option<Font>,
    pub(crate) own: Option<Font>,
    pub(crate) general: Option<Font>,
    // A function, so that a screen with no font links no search.
    search: Option<fn(&Self, char) -> Option<&'static Glyph>>,
}

impl Fonts {
    pub(crate) const NONE: Self = Self {
        typeface: None,
        own: None,
        general: None,
        search: None,
    };

    pub(crate) const fn enable(&mut self) {
        self.search = Some(|fonts, character| {
            let fonts = [&fonts.own, &fonts.general, &fonts.typeface];
            fonts
                .into_iter()
                .flatten()
                .find_map(|font| font.find(character))
        });
    }

    pub(crate) fn find(&self, character: char) -> Option<&'static Glyph> {
        self.search?(self, character)
    }

    pub(crate) fn has(&self, character: char) -> bool {
        self.find(character).is_some()
    }
}
