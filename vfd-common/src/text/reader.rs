//! From a string to the characters that fill cells.

use core::mem::replace;
use core::slice;

use crate::Charset;
use crate::text::unicode::invisible::{is_invisible, joins_emoji};
use crate::text::unicode::kana;
use crate::text::unicode::spellings::spelling;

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
pub(crate) type Read = fn(&mut Text<'_>, &Charset, &mut char) -> Option<Piece>;

/// Gives the half-width form of a kana, and has its voicing mark read next.
pub(crate) type ReadKana = fn(char, &mut Text<'_>, &Charset) -> Option<char>;

/// A string that is being written.
#[derive(Debug)]
pub struct Text<'a> {
    /// Bytes, so that plain ASCII links no decoder.
    rest: slice::Iter<'a, u8>,
    /// The further cells of a character that takes several, or NUL.
    due: [char; 2],
}

impl<'a> Text<'a> {
    /// Starts at the beginning of `text`.
    pub fn new(text: &'a str) -> Self {
        Self {
            rest: text.as_bytes().iter(),
            due: ['\0'; 2],
        }
    }

    /// The next printable character or `\n`.
    ///
    /// `last` is the one before it, or a control character. What takes no cell may change it.
    pub(crate) fn read(&mut self, charset: &Charset, last: &mut char) -> Option<Piece> {
        match self.read_printable_ascii() {
            Some(character) => Some(Piece::new(character)),
            None => self.read_any(charset, last),
        }
    }

    /// The quick way to read most text. It leaves any other character unread.
    #[inline]
    pub(crate) fn read_printable_ascii(&mut self) -> Option<char> {
        match (self.rest.as_slice().first(), self.due[0]) {
            (Some(b' '..=b'~'), '\0') => self.rest.next().map(|&byte| byte.into()),
            _ => None,
        }
    }

    /// As [`read`](Self::read), without the quick way.
    pub(crate) fn read_any(&mut self, charset: &Charset, last: &mut char) -> Option<Piece> {
        loop {
            let piece = (charset.read)(self, charset, last)?;
            match piece.character {
                ' '.. | '\n' => return Some(piece),
                '\t' => return Some(Piece::new(' ')),
                _ => {}
            }
        }
    }

    /// Decodes valid UTF-8.
    #[inline(always)] // Firmware links one of its callers at most.
    fn decode(&mut self) -> Option<char> {
        let mut number = u32::from(*self.rest.next()?);
        if number >= 0x80 {
            // Each further 1 at the top of the first byte stands for one more byte.
            let mut more = 0x40;
            number -= 0x80;
            while number & more != 0 {
                number = (number - more) * 0x40 + u32::from(*self.rest.next()? & 0x3F);
                more <<= 5;
            }
        }
        char::from_u32(number)
    }
}

/// Needs no decoding: all beyond ASCII is one unknown character, and so is an accented letter.
pub(crate) fn read_ascii(text: &mut Text<'_>, _: &Charset, last: &mut char) -> Option<Piece> {
    const STARTS_AN_ACCENT: u8 = 0xCC;
    Some(match *text.rest.next()? {
        byte @ ..0x7F => Piece::new(byte.into()),
        0x7F..0xC0 => Piece::NOTHING,
        STARTS_AN_ACCENT if *last < ' ' => Piece::NOTHING,
        byte => Piece {
            character: char::REPLACEMENT_CHARACTER,
            is_rewrite: byte == STARTS_AN_ACCENT,
        },
    })
}

/// Gives each character but the controls a cell, as it is.
pub(crate) fn read_plain(text: &mut Text<'_>, _: &Charset, _: &mut char) -> Option<Piece> {
    Some(match text.decode()? {
        '\x7F'..'\u{A0}' => Piece::NOTHING,
        character => Piece::new(character),
    })
}

/// Reads by all the rules that [`Charset`] describes.
pub(crate) fn read_unicode(
    text: &mut Text<'_>,
    charset: &Charset,
    last: &mut char,
) -> Option<Piece> {
    let character = match text.due {
        ['\0', _] => text.decode()?,
        [_, second] => replace(&mut text.due, [second, '\0'])[0],
    };
    if let '\u{300}'..='\u{33F}' = character {
        return Some(add_accent(character, last, charset));
    }
    if let Some(kana) = charset
        .read_kana
        .and_then(|read| read(character, text, charset))
    {
        return Some(Piece::new(kana));
    }
    if joins_emoji(last, character) || is_invisible(character) {
        return Some(Piece::NOTHING);
    }
    Some(match spelling(character) {
        Some((sign, [first, second, third]))
            if charset.drawn & sign == 0 && !charset.in_rom(character) =>
        {
            text.due = [second, third];
            Piece::new(first)
        }
        _ => Piece::new(character),
    })
}

fn add_accent(accent: char, last: &mut char, charset: &Charset) -> Piece {
    if let Some(composed) = charset.compose.and_then(|compose| compose(*last, accent)) {
        return Piece::rewrite(composed);
    }
    // Only the first of the common accents above counts, whether or not it can be shown.
    if accent < '\u{310}' && accent != '\u{309}' && *last >= ' ' {
        *last = accent;
    }
    Piece::NOTHING
}

pub(crate) fn read_kana(wide: char, text: &mut Text<'_>, charset: &Charset) -> Option<char> {
    let (narrow, mark) = kana::narrow(wide)?;
    if !charset.in_rom(narrow) || charset.in_rom(wide) {
        return None;
    }
    text.due[0] = mark.unwrap_or_default();
    Some(narrow)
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
