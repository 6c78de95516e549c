//! From a string to the characters that fill cells.

use crate::Charset;
use crate::font::search::Fonts;
use crate::text::unicode::invisible::{JOINER, is_flag_half, is_invisible};
use crate::text::unicode::kana;
use crate::text::unicode::spellings::{Kind, Spelling};

/// What a step through a text does to the display.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Piece {
    /// It fills the next cell.
    Character(char),
    /// It replaces the character before it, as when that gets an accent.
    Rewrite(char),
    LineBreak,
    /// A control character, or one that is invisible.
    Nothing,
}

/// What has been read last, perhaps from an earlier text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Previous {
    /// Nothing that the next character could join.
    Nothing,
    Character(char),
    /// An emoji and a joiner, so that another emoji is part of the same.
    Joiner,
    /// A fraction that was spelled out.
    Fraction,
    /// An exponent that was shown at full size.
    Exponent,
}

impl Previous {
    /// Goes on to a character that joins nothing.
    fn then(&mut self, character: char) -> Piece {
        let shown = match character {
            '\n' => return Piece::LineBreak,
            '\t' => ' ',
            '\0'..' ' | '\x7F'..'\u{A0}' => return Piece::Nothing,
            _ => character,
        };
        *self = Self::Character(shown);
        Piece::Character(shown)
    }

    /// Goes on to a spelling, and gives what keeps that apart from a number.
    fn start(&mut self, kind: Kind) -> Piece {
        let (next, separator, is_needed) = match kind {
            Kind::Word => (Self::Nothing, ' ', false),
            Kind::Fraction => (Self::Fraction, ' ', self.is_number()),
            Kind::Exponent => {
                let has_base = matches!(self, Self::Exponent | Self::Character('A'..='z'));
                (Self::Exponent, '^', !has_base)
            }
        };
        *self = next;
        if is_needed {
            Piece::Character(separator)
        } else {
            Piece::Nothing
        }
    }

    /// What has to be done first, so that a digit does not run into this.
    fn before_digit(&mut self, text: &Text<'_>, charset: &Charset) -> Option<Piece> {
        match *self {
            Self::Fraction | Self::Exponent => Some(self.then(' ')),
            Self::Character(last) => Some(self.rewrite(text.beside_number(last, charset)?)),
            _ => None,
        }
    }

    fn rewrite(&mut self, character: char) -> Piece {
        *self = Self::Character(character);
        Piece::Rewrite(character)
    }

    /// Goes on to `character` if it is part of the emoji before it, and returns whether it was.
    fn joins_emoji(&mut self, character: char) -> bool {
        *self = match (*self, character) {
            (Self::Character('←'..), JOINER) => Self::Joiner,
            (Self::Joiner, '←'..='⯿' | '🀀'..) => Self::Character(character),
            (Self::Character(first), second) if is_flag_half(first) && is_flag_half(second) => {
                Self::Nothing
            }
            _ => return false,
        };
        true
    }

    const fn is_number(self) -> bool {
        matches!(
            self,
            Self::Character('0'..='9' | '０'..='９') | Self::Fraction | Self::Exponent
        )
    }
}

/// Reads a piece from a text, unless that has ended.
pub(crate) type Read = fn(&mut Text<'_>, &Charset, &mut Previous) -> Option<Piece>;

/// Gives the half-width form of a kana, and has its voicing mark read next.
pub(crate) type ReadKana = fn(char, &mut Text<'_>, &Charset) -> Option<char>;

/// A string that is being written.
#[derive(Debug)]
pub struct Text<'a> {
    /// Bytes, so that plain ASCII links no decoder.
    rest: &'a [u8],
    /// The further cells of a character that takes several, in UTF-8 too.
    due: &'a [u8],
    /// What can be drawn beyond the ROM, and so needs no spelling out.
    fonts: Option<&'a Fonts>,
}

impl<'a> Text<'a> {
    /// Starts at the beginning of `text`.
    pub fn new(text: &'a str) -> Self {
        Self {
            rest: text.as_bytes(),
            due: &[],
            fonts: None,
        }
    }

    /// The same for a screen that has `fonts`.
    pub(crate) fn with_fonts(text: &'a str, fonts: &'a Fonts) -> Self {
        Self {
            fonts: Some(fonts),
            ..Self::new(text)
        }
    }

    /// The next piece, unless the text has ended.
    pub(crate) fn read(&mut self, charset: &Charset, previous: &mut Previous) -> Option<Piece> {
        match self.read_plain_ascii(previous) {
            Some(character) => Some(Piece::Character(character)),
            None => (charset.read)(self, charset, previous),
        }
    }

    /// The quick way to read most text: printable ASCII that follows ASCII. It leaves
    /// any other character unread.
    pub(crate) fn read_plain_ascii(&mut self, previous: &mut Previous) -> Option<char> {
        let (&byte @ b' '..=b'~', rest) = self.rest.split_first()? else {
            return None;
        };
        if !self.due.is_empty() || !matches!(previous, Previous::Character(..'\u{80}')) {
            return None;
        }
        (self.rest, *previous) = (rest, Previous::Character(byte.into()));
        Some(byte.into())
    }

    /// For a character whose stand-in is a digit or a point, another that is neither.
    fn beside_number(&self, character: char, charset: &Charset) -> Option<char> {
        let other = charset.beside_number(character, charset.encode(character));
        other.filter(|_| !self.is_drawn(character))
    }

    fn is_drawn(&self, character: char) -> bool {
        self.fonts.is_some_and(|fonts| fonts.has(character))
    }
}

/// Takes the first character off valid UTF-8.
fn decode(bytes: &mut &[u8]) -> Option<char> {
    let mut next_byte = || {
        let (&first, rest) = bytes.split_first()?;
        *bytes = rest;
        Some(u32::from(first))
    };
    let mut number = next_byte()?;
    if number >= 0x80 {
        // Each further 1 at the top of the first byte stands for one more byte.
        let mut more = 0x40;
        number -= 0x80;
        while number & more != 0 {
            number = (number - more) * 0x40 + (next_byte()? & 0x3F);
            more <<= 5;
        }
    }
    char::from_u32(number)
}

/// Needs no decoding: all beyond ASCII is one unknown character, and so is an accented letter.
pub(crate) fn read_ascii(
    text: &mut Text<'_>,
    _: &Charset,
    previous: &mut Previous,
) -> Option<Piece> {
    const STARTS_AN_ACCENT: u8 = 0xCC;
    let (&byte, rest) = text.rest.split_first()?;
    text.rest = rest;
    Some(match (byte, *previous) {
        (..0x80, _) => previous.then(byte.into()),
        (STARTS_AN_ACCENT, Previous::Character(_)) => previous.rewrite(char::REPLACEMENT_CHARACTER),
        (0x80..0xC0 | STARTS_AN_ACCENT, _) => Piece::Nothing,
        _ => previous.then(char::REPLACEMENT_CHARACTER),
    })
}

/// Gives each character but the controls a cell, as it is.
pub(crate) fn read_plain(
    text: &mut Text<'_>,
    _: &Charset,
    previous: &mut Previous,
) -> Option<Piece> {
    Some(previous.then(decode(&mut text.rest)?))
}

/// Reads by all the rules that [`Charset`] describes.
pub(crate) fn read_unicode(
    text: &mut Text<'_>,
    charset: &Charset,
    previous: &mut Previous,
) -> Option<Piece> {
    let (unread, is_due) = (text.rest, !text.due.is_empty());
    let mut character = decode(if is_due {
        &mut text.due
    } else {
        &mut text.rest
    })?;
    if let '\u{300}'..='\u{33F}' = character {
        return Some(add_accent(character, previous, charset));
    }
    let is_lacking = |_: &_| !charset.in_rom(character) && !text.is_drawn(character);
    if let Some(spelling) = Spelling::of(character).filter(is_lacking) {
        text.due = spelling.word();
        return Some(previous.start(spelling.kind()));
    }
    if is_due {
        return Some(Piece::Character(character));
    }
    if let Some(read) = charset.read_kana {
        character = read(character, text, charset).unwrap_or(character);
    }
    if previous.joins_emoji(character) || is_invisible(character) {
        return Some(Piece::Nothing);
    }
    if character.is_ascii_digit() {
        if let Some(piece) = previous.before_digit(text, charset) {
            text.rest = unread;
            return Some(piece);
        }
    } else if previous.is_number() {
        character = text.beside_number(character, charset).unwrap_or(character);
    }
    Some(previous.then(character))
}

fn add_accent(accent: char, previous: &mut Previous, charset: &Charset) -> Piece {
    let Previous::Character(letter) = *previous else {
        return Piece::Nothing;
    };
    if let Some(composed) = charset.compose.and_then(|compose| compose(letter, accent)) {
        return previous.rewrite(composed);
    }
    // Of a letter's common accents above, only the first counts, whether or not it can be shown.
    if accent < '\u{310}' && accent != '\u{309}' && !letter.is_ascii_digit() {
        *previous = Previous::Character(accent);
    }
    Piece::Nothing
}

pub(crate) fn read_kana(wide: char, text: &mut Text<'_>, charset: &Charset) -> Option<char> {
    let (narrow, mark) = kana::narrow(wide)?;
    if !charset.in_rom(narrow) || charset.in_rom(wide) {
        return None;
    }
    text.due = mark.as_bytes();
    Some(narrow)
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn every_character_decodes_to_itself() {
        for character in '\0'..=char::MAX {
            let mut buffer = [0; 4];
            let mut bytes = character.encode_utf8(&mut buffer).as_bytes();
            assert_eq!(decode(&mut bytes), Some(character));
            assert_eq!(decode(&mut bytes), None);
        }
    }
}
