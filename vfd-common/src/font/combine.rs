//! Joining fonts and cutting them down, at compile time.

use crate::Glyph;
use crate::text::charset::table::split_first;
use crate::text::unicode::simpler;

/// Joins fonts into one `&'static [(char, Glyph)]`, at compile time.
///
/// Where two have the same character, the earlier one counts. The result is in the order of
/// Unicode, in which a [`Screen`](crate::Screen) finds a character much faster, so a long font of
/// your own gains from this even by itself.
///
/// ```
/// use vfd_common::{Glyph, font, join_fonts};
///
/// const SIGNS: &[(char, Glyph)] = &[('♥', Glyph::from_columns([0x0C, 0x1E, 0x3C, 0x1E, 0x0C]))];
/// const FONT: &[(char, Glyph)] = join_fonts!(SIGNS, font::EUROPEAN);
/// assert_eq!(FONT.len(), font::EUROPEAN.len() + 1);
/// ```
#[macro_export]
macro_rules! join_fonts {
    ($($font:expr),+ $(,)?) => {
        $crate::__select_glyphs!(&[$($font),+], ::core::option::Option::None)
    };
}

/// Cuts a font down to the glyphs that some text needs, at compile time.
///
/// Give it the letters of a language, or simply all the strings that your firmware shows. A small
/// Cyrillic or Greek letter keeps its capital, and `ệ` keeps `ê`, if the font has nothing nearer.
/// Characters that the font lacks are passed over. The result is a `&'static [(char, Glyph)]`, and
/// the rest of the font is not linked.
///
/// ```
/// use vfd_common::{Glyph, font, font_subset};
///
/// const POLISH: &[(char, Glyph)] = font_subset!(font::EUROPEAN, "ĄĆĘŁŃÓŚŹŻąćęłńóśźż");
/// assert_eq!(POLISH.len(), 18);
///
/// const GREETING: &[(char, Glyph)] = font_subset!(font::EUROPEAN, "Привет!");
/// assert!(GREETING.iter().map(|entry| entry.0).eq(['И', 'П']));
/// ```
#[macro_export]
macro_rules! font_subset {
    ($font:expr, $text:expr $(,)?) => {
        $crate::__select_glyphs!(&[$font], ::core::option::Option::Some($text))
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __select_glyphs {
    ($fonts:expr, $text:expr) => {{
        use $crate::internal::Selection as __Selection;
        const __SELECTION: __Selection<'_> = __Selection::new($fonts, $text);
        const __GLYPHS: &[(char, $crate::Glyph)] = &__SELECTION
            .collect::<{ __SELECTION.most() }>()
            .trimmed::<{ __SELECTION.collect::<{ __SELECTION.most() }>().count() }>();
        __GLYPHS
    }};
}

type Entry = (char, Glyph);

/// The glyphs of some fonts: all of them, or those that a text needs.
#[derive(Clone, Copy, Debug)]
pub struct Selection<'a> {
    fonts: &'a [&'a [Entry]],
    text: Option<&'a str>,
}

/// Up to `N` glyphs, in order and with no character twice.
#[derive(Debug)]
pub struct Sorted<const N: usize> {
    entries: [Entry; N],
    count: usize,
}

impl<'a> Selection<'a> {
    /// Selects from `fonts`, of which the earlier come first.
    pub const fn new(fonts: &'a [&'a [Entry]], text: Option<&'a str>) -> Self {
        Self { fonts, text }
    }

    /// The number of glyphs in all the fonts.
    pub const fn most(self) -> usize {
        let (mut fonts, mut total) = (self.fonts, 0);
        while let [font, rest @ ..] = fonts {
            (fonts, total) = (rest, total + font.len());
        }
        total
    }

    /// The selected glyphs. `N` is at least [`most`](Self::most).
    pub const fn collect<const N: usize>(self) -> Sorted<N> {
        let (mut all, mut fonts) = (Sorted::<N>::EMPTY, self.fonts);
        while let &[mut font, ref later @ ..] = fonts {
            while let [entry, rest @ ..] = font {
                all.insert(*entry);
                font = rest;
            }
            fonts = later;
        }
        let Some(text) = self.text else {
            return all;
        };
        let (mut needed, mut text) = (Sorted::EMPTY, text.as_bytes());
        while let Some((number, rest)) = split_first(text) {
            if let Some(entry) = all.nearest(char::from_u32(number)) {
                needed.insert(entry);
            }
            text = rest;
        }
        needed
    }
}

impl<const N: usize> Sorted<N> {
    const EMPTY: Self = Self {
        entries: [(' ', Glyph::BLANK); N],
        count: 0,
    };

    /// The number of glyphs.
    pub const fn count(&self) -> usize {
        self.count
    }

    /// The first `COUNT` glyphs.
    pub const fn trimmed<const COUNT: usize>(&self) -> [Entry; COUNT] {
        *self.entries.first_chunk().expect("no more than there are")
    }

    /// Where `character` is, or else where it belongs.
    const fn place(&self, character: char) -> Result<usize, usize> {
        let (mut low, mut high) = (0, self.count);
        while low < high {
            let middle = (low + high) / 2;
            match self.entries[middle].0 {
                found if found == character => return Ok(middle),
                found if found < character => low = middle + 1,
                _ => high = middle,
            }
        }
        Err(low)
    }

    const fn insert(&mut self, entry: Entry) {
        if let Err(place) = self.place(entry.0) {
            let mut gap = self.count;
            while gap > place {
                self.entries[gap] = self.entries[gap - 1];
                gap -= 1;
            }
            self.entries[place] = entry;
            self.count += 1;
        }
    }

    /// The glyph that a screen would find for a character.
    const fn nearest(&self, mut next: Option<char>) -> Option<Entry> {
        while let Some(character) = next {
            if let Ok(place) = self.place(character) {
                return Some(self.entries[place]);
            }
            next = simpler(character);
        }
        None
    }
}
