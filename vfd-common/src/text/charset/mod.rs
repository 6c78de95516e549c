//! From Unicode characters to the codes of a chip's ROM.

mod european;
mod japanese;
pub(crate) mod table;

use crate::text::reader::{Read, ReadKana, read_ascii, read_kana, read_plain, read_unicode};
use crate::text::unicode::accents::{self, Compose};
use crate::text::unicode::simpler;

/// The characters in a chip's ROM, and what to show for those it lacks.
///
/// Each character of a text is shown by the first of these that exists:
///
/// 1. The ROM's own glyph.
/// 2. A look-alike: Latin `O` for Cyrillic `О` or wide `Ｏ`, either `µ`, `"` for `“`, `-` for `—`.
/// 3. In a [`Screen`](crate::Screen) with a font, a glyph loaded on demand.
/// 4. Its spelling, in several cells: `...` for `…`, `°C` for `℃`, `ae` for `æ`, `1/2` for `½`.
/// 5. The nearest letter: `e` for `ę`, `ê` or else `e` for `ệ`, and the capital for a small
///    Cyrillic or Greek letter, or else a Latin letter or a digit, such as `W` for `Ш`.
/// 6. The [replacement](Self::with_replacement), `?` unless you choose another. This is also
///    what other alphabets show as, and the letter-like symbols such as `Ⓐ`, `ℓ` and `𝐀`.
///
/// A stand-in never runs into a number beside it: `1½` shows as `1 1/2`, `10³` as `10^3` and `4ч` as
/// `4h`. After a Latin letter an exponent needs no caret, so `m²` shows as `m2`.
///
/// A letter and a combining accent show as the composed letter does, even when they come in
/// separate calls. The accent shows on the letters of Latin-1, Latin Extended-A and Romanian, and on
/// Й, Ё, Ї, Ў, Ѝ, Ѓ and Ќ; any other is dropped. On a ROM with half-width katakana, kana are shown with
/// those, and a voicing mark gets a cell of its own.
///
/// Invisible characters, such as direction marks and variation selectors, take no cell. An emoji
/// that is made of several characters, such as a flag or a family, takes one.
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
    pub(crate) read_kana: Option<ReadKana>,
    pub(crate) compose: Option<Compose>,
    /// Whether `read` makes everything beyond ASCII the replacement.
    is_ascii_only: bool,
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
        read: read_ascii,
        is_ascii_only: true,
        ..Self::ASCII_WITH_FALLBACKS.rom_only()
    };

    /// Printable ASCII at its usual codes, with look-alikes and base letters for the rest.
    pub const ASCII_WITH_FALLBACKS: Self = Self::new(ascii, b' ', b'?')
        .without_kana()
        .without_accents();

    /// The European ROM: HT16528-001 and probably -003, PT6314-002, HD44780 A02.
    ///
    /// It comes from the dot pictures in related chips' datasheets. Which Unicode character each
    /// one shows is model-labelled, so a few rare ones may be wrong.
    pub const EUROPEAN: Self = Self {
        compose: Some(european::compose),
        ..Self::new(european::code, b' ', b'?')
            .without_kana()
            .lowered()
    };

    /// The Japanese ROM: HT16528-002, PT6314-001, and most modules built on either.
    ///
    /// It comes from the dot pictures in related chips' datasheets. Which Unicode character each
    /// one shows is model-labelled, so a few rare ones may be wrong.
    pub const JAPANESE: Self = Self {
        compose: Some(japanese::compose),
        ..Self::new(japanese::code, b' ', b'?')
    };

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
            compose: Some(accents::compose),
            read_kana: Some(read_kana),
            is_ascii_only: false,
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
        self.read_kana = None;
        self
    }

    /// Says that the ROM has no accented letter, so that firmware links no table for composing them.
    #[must_use]
    pub const fn without_accents(mut self) -> Self {
        self.compose = None;
        self
    }

    /// Keeps only the ROM's own characters, so that firmware links no Unicode table.
    ///
    /// Every other character shows as the replacement, even a look-alike, a combining
    /// accent or an invisible one. Kana have to be half-width. Control characters are still dropped.
    ///
    /// ```
    /// use vfd_common::Charset;
    ///
    /// const SMALL: Charset = Charset::JAPANESE.rom_only();
    /// assert_eq!(SMALL.code('°'), Some(0xDF));
    /// assert_eq!(SMALL.code('é'), None);
    /// ```
    #[must_use]
    pub const fn rom_only(mut self) -> Self {
        self.nearest = |_, _| None;
        self.read = read_plain;
        self.without_kana().without_accents()
    }

    /// The code of `character`, of a look-alike or of the nearest letter.
    pub fn code(&self, character: char) -> Option<u8> {
        (self.rom)(character).or_else(|| (self.nearest)(self, character))
    }

    /// The same as [`code`](Self::code), or else the replacement.
    pub fn encode(&self, character: char) -> u8 {
        self.code(character).unwrap_or(self.replacement)
    }

    /// Suits a screen with fonts: it gets every fallback and accent that there is a table for.
    pub(crate) const fn for_fonts(mut self) -> Self {
        self.nearest = nearest;
        (self.read, self.is_ascii_only) = (read_unicode, false);
        self.compose = Some(accents::compose);
        self
    }

    /// Suits a screen with a typeface: it gets the characters beyond ASCII, and no table.
    pub(crate) const fn for_typeface(mut self) -> Self {
        if self.is_ascii_only {
            (self.read, self.is_ascii_only) = (read_plain, false);
        }
        self
    }

    /// If `character` shows as `code` and that is a digit or a point, what to show beside a number.
    pub(crate) fn beside_number(&self, character: char, code: u8) -> Option<char> {
        /// In place of `./0123456789`: `Z` for `З`, and not `3`.
        const OTHERS: &[u8] = b"*/???Zh?b???";
        let place = code.wrapping_sub(self.encode('0')).wrapping_add(2);
        let other = OTHERS.get(usize::from(place))?;
        // Wide digits are digits.
        matches!(character, '\u{80}'..'！').then_some(char::from(*other))
    }

    pub(crate) fn in_rom(&self, character: char) -> bool {
        (self.rom)(character).is_some()
    }

    /// The code of an empty cell.
    pub const fn blank(&self) -> u8 {
        self.blank
    }
}

fn ascii(character: char) -> Option<u8> {
    matches!(character, ' '..='~').then_some(character as u8)
}

/// The code of the nearest stand-in for a character that the ROM lacks.
fn nearest(charset: &Charset, mut character: char) -> Option<u8> {
    loop {
        character = simpler(character)?;
        if let Some(code) = (charset.rom)(character) {
            return Some(code);
        }
    }
}
