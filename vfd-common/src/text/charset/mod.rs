//! From Unicode characters to the codes of a chip's ROM.

mod european;
mod japanese;
pub(crate) mod table;

use crate::font::search::Fonts;
use crate::text::reader::{Read, read_ascii, read_unicode, read_with};
use crate::text::unicode::{simpler, simpler_letter};

/// The characters in a chip's ROM, and what to show for those it lacks.
///
/// Each character of a text is shown by the first of these that exists:
///
/// 1. The ROM's own glyph.
/// 2. A look-alike: Latin `O` for Cyrillic `О`, either `µ`, `"` for `“`, `-` for `—`.
/// 3. In a [`Screen`](crate::Screen) with a font, a glyph loaded on demand.
/// 4. Its base letter: `e` for `ę`, and the capital for a small Cyrillic or Greek letter.
/// 5. The [replacement](Self::with_replacement), `?` unless you choose another.
///
/// A letter and a combining accent show as the composed letter does, even when they come in
/// separate calls. That holds for Latin-1, Latin Extended-A, Romanian, and Й, Ё, Ї, Ў, Ѓ and Ќ; any other
/// accent is dropped. On a ROM with half-width katakana, kana are shown with those, and a voicing
/// mark gets a cell of its own.
///
/// `\n` starts a row and a tab is a space. All other control characters are dropped, `\r` among
/// them, so text can neither select a custom glyph nor act as a command.
///
/// ```
/// use vfd_common::Charset;
///
/// assert_eq!(Charset::JAPANESE.code('°'), Some(0xDF));
/// assert_eq!(Charset::EUROPEAN.code('°'), Some(0xB0));
/// assert_eq!(Charset::EUROPEAN.code('ę'), Some(b'e'));
/// assert_eq!(Charset::EUROPEAN.code('€'), None);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Charset {
    // Functions and not flags, so that firmware links only the tables of the set that it picks.
    pub(crate) rom: fn(char) -> Option<u8>,
    nearest: fn(&Charset, char) -> Option<u8>,
    pub(crate) read: Read,
    /// Empty, except in the copy that a screen keeps.
    pub(crate) fonts: Fonts,
    blank: u8,
    pub(crate) replacement: u8,
    pub(crate) lowered: bool,
}

impl Charset {
    /// Printable ASCII at its usual codes, and the replacement for all else. It links no table.
    ///
    /// On the Japanese ROM `\` then shows as `¥`, and `~` as `→`. Controls and invisible characters
    /// beyond ASCII show as the replacement too.
    pub const ASCII: Self = Self {
        nearest: |_, character| ascii(character),
        read: read_ascii,
        ..Self::ASCII_WITH_FALLBACKS
    };

    /// Printable ASCII at its usual codes, with look-alikes and base letters for the rest.
    pub const ASCII_WITH_FALLBACKS: Self = Self::new(ascii, b' ', b'?');

    /// The European ROM: HT16528-001 and probably -003, PT6314-002, HD44780 A02.
    ///
    /// It comes from the dot pictures in related chips' datasheets. Which Unicode character each
    /// one shows is model-labelled, so a few rare ones may be wrong.
    pub const EUROPEAN: Self = Self {
        // The ROM has too little Greek for words, so their tables would be wasted.
        nearest: |charset, character| nearest_by(simpler_letter, charset.rom, character),
        read: |text, _, last| read_with(european::compose, text, last),
        ..Self::new(european::code, b' ', b'?').lowered()
    };

    /// The Japanese ROM: HT16528-002, PT6314-001, and most modules built on either.
    ///
    /// It comes from the dot pictures in related chips' datasheets. Which Unicode character each
    /// one shows is model-labelled, so a few rare ones may be wrong.
    pub const JAPANESE: Self = Self::new(japanese::code, b' ', b'?');

    /// A character set of your own. `rom` gives the code of each character that the chip has,
    /// `blank` is the code of an empty cell, and `replacement` the code of last resort.
    ///
    /// ```
    /// use vfd_common::Charset;
    ///
    /// // A ROM that has ASCII 10H lower than usual, and a degree sign.
    /// const SHIFTED: Charset = Charset::new(
    ///     |character| match character {
    ///         ' '..='~' => Some(character as u8 - 0x10),
    ///         '°' => Some(0xEF),
    ///         _ => None,
    ///     },
    ///     0x10,
    ///     0x2F,
    /// );
    /// assert_eq!(SHIFTED.code('0'), Some(0x20));
    /// assert_eq!(SHIFTED.code('é'), SHIFTED.code('e'));
    /// ```
    pub const fn new(rom: fn(char) -> Option<u8>, blank: u8, replacement: u8) -> Self {
        Self {
            rom,
            nearest,
            read: read_unicode,
            fonts: Fonts::NONE,
            blank,
            replacement,
            lowered: false,
        }
    }

    /// Chooses the code shown for a character that has nothing nearer.
    ///
    /// ```
    /// use vfd_common::Charset;
    ///
    /// const STARRED: Charset = Charset::EUROPEAN.with_replacement(b'*');
    /// assert_eq!(STARRED.encode('€'), b'*');
    /// ```
    #[must_use]
    pub const fn with_replacement(mut self, code: u8) -> Self {
        self.replacement = code;
        self
    }

    /// Says that the ROM's text stands on dot rows 2 to 8 and not 1 to 7, so that glyphs loaded on
    /// demand move down a row to match.
    #[must_use]
    pub const fn lowered(mut self) -> Self {
        self.lowered = true;
        self
    }

    /// Says that the ROM's text stands on dot rows 1 to 7. It undoes [`lowered`](Self::lowered).
    ///
    /// ```
    /// use vfd_common::Charset;
    ///
    /// // The PT6314-007 has the European codes, drawn one row higher.
    /// const PT6314_007: Charset = Charset::EUROPEAN.raised();
    /// ```
    #[must_use]
    pub const fn raised(mut self) -> Self {
        self.lowered = false;
        self
    }

    /// Says that the ROM has no half-width katakana, so that firmware links no table for kana.
    #[must_use]
    pub const fn without_kana(mut self) -> Self {
        self.read = |text, _, last| read_with(crate::text::unicode::accents::compose, text, last);
        self
    }

    /// The code of `character`, of a look-alike or of its base letter.
    pub fn code(&self, character: char) -> Option<u8> {
        (self.nearest)(self, character)
    }

    /// The same as [`code`](Self::code), or else the replacement.
    pub fn encode(&self, character: char) -> u8 {
        self.code(character).unwrap_or(self.replacement)
    }

    /// The same ROM, with every fallback and accent that there is a table for.
    pub(crate) const fn use_fonts(&mut self) {
        (self.nearest, self.read) = (nearest, read_unicode);
    }

    /// The code of an empty cell.
    pub const fn blank(&self) -> u8 {
        self.blank
    }
}

#[inline(never)]
fn ascii(character: char) -> Option<u8> {
    matches!(character, ' '..='~').then_some(character as u8)
}

fn nearest(charset: &Charset, character: char) -> Option<u8> {
    nearest_by(simpler, charset.rom, character)
}

fn nearest_by(
    simpler: impl Fn(char) -> Option<char>,
    rom: impl Fn(char) -> Option<u8>,
    mut character: char,
) -> Option<u8> {
    loop {
        if let Some(code) = rom(character) {
            return Some(code);
        }
        character = simpler(character)?;
    }
}
