//! From a string to the characters that fill cells.

use core::slice;

use crate::Charset;
use crate::text::unicode::{accents, is_accent, is_invisible, kana};

/// A character for a cell, or a control character.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece {
    pub(crate) character: char,
    /// Whether it replaces the character before it, which has got an accent.
    pub(crate) is_rewrite: bool,
}

impl Piece {
    /// What takes no cell reads as a control character, and is dropped like one.
    const NOTHING: Self = Self::new('\0');

    const fn new(character: char) -> Self {
        Self {
            character,
            is_rewrite: false,
        }
    }

    const fn rewrite(character: char) -> Self {
        Self {
            character,
            is_rewrite: true,
        }
    }
}

/// Reads a piece from a text, given the character that was shown last.
pub(crate) type Read = fn(&mut Text<'_>, &Charset, char) -> Option<Piece>;

/// A string that is being written.
#[derive(Debug)]
pub struct Text<'a> {
    bytes: slice::Iter<'a, u8>,
    /// The voicing mark that is due, or NUL.
    second_cell: char,
}

impl<'a> Text<'a> {
    /// Starts at the beginning of `text`.
    pub fn new(text: &'a str) -> Self {
        Self {
            bytes: text.as_bytes().iter(),
            second_cell: '\0',
        }
    }

    /// As [`next`](Self::next), for a caller that keeps `last` from one call to the next.
    pub(crate) fn read(&mut self, charset: &Charset, last: &mut char) -> Option<Piece> {
        self.next(charset, *last)
    }

    /// The next printable character or `\n`. `last` is the one before it, or a control character.
    pub(crate) fn next(&mut self, charset: &Charset, last: char) -> Option<Piece> {
        loop {
            let piece = (charset.read)(self, charset, last)?;
            match piece.character {
                '\t' => return Some(Piece::new(' ')),
                _ if piece.is_rewrite && last < ' ' => {}
                '\n' | ' '.. => return Some(piece),
                _ => {}
            }
        }
    }

    /// Decodes valid UTF-8. The text is kept as bytes so that plain ASCII links no decoder.
    fn decode(&mut self) -> Option<char> {
        let mut number = u32::from(*self.bytes.next()?);
        if number >= 0x80 {
            // Each further 1 at the top of the first byte stands for one more byte.
            let mut more = 0x40;
            number -= 0x80;
            while number & more != 0 {
                number = (number - more) * 0x40 + u32::from(*self.bytes.next()? & 0x3F);
                more <<= 5;
            }
        }
        char::from_u32(number)
    }
}

/// Needs no decoding: all beyond ASCII is one unknown character, and so is an accented letter.
pub(crate) fn read_ascii(text: &mut Text<'_>, _: &Charset, _: char) -> Option<Piece> {
    const STARTS_AN_ACCENT: u8 = 0xCC;
    Some(match *text.bytes.next()? {
        byte @ ..0x7F => Piece::new(byte.into()),
        0x7F..0xC0 => Piece::NOTHING,
        byte => Piece {
            character: char::REPLACEMENT_CHARACTER,
            is_rewrite: byte == STARTS_AN_ACCENT,
        },
    })
}

/// Reads with a ROM's own way of composing accents, and no kana.
pub(crate) fn read_with(
    compose: impl Fn(char, char) -> Option<char>,
    text: &mut Text<'_>,
    last: char,
) -> Option<Piece> {
    Some(combine(compose, last, text.decode()?))
}

pub(crate) fn read_unicode(text: &mut Text<'_>, charset: &Charset, last: char) -> Option<Piece> {
    let character = match core::mem::take(&mut text.second_cell) {
        '\0' => text.decode()?,
        mark => mark,
    };
    let in_rom = |character| (charset.rom)(character).is_some();
    let narrow = if character.is_ascii() || in_rom(character) {
        None
    } else {
        kana::narrow(character)
    };
    Some(match narrow {
        Some((narrow, mark)) if in_rom(narrow) => {
            text.second_cell = mark.unwrap_or_default();
            Piece::new(narrow)
        }
        _ => combine(accents::compose, last, character),
    })
}

fn combine(compose: impl Fn(char, char) -> Option<char>, last: char, character: char) -> Piece {
    if is_accent(character) {
        compose(last, character).map_or(Piece::NOTHING, Piece::rewrite)
    } else if is_invisible(character) {
        Piece::NOTHING
    } else {
        Piece::new(character)
    }
}

#[cfg(test)]
mod tests {
    use super::Text;

    #[test]
    fn every_character_decodes_to_itself() {
        for character in '\0'..=char::MAX {
            let mut buffer = [0; 4];
            let mut text = Text::new(character.encode_utf8(&mut buffer));
            assert_eq!((text.decode(), text.decode()), (Some(character), None));
        }
    }
}
