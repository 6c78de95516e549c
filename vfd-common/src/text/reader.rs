//! From a string to the characters that fill cells.

use core::mem::replace;
use core::str::Chars;

use crate::Charset;
use crate::text::unicode::invisible::{is_invisible, joins_emoji};
use crate::text::unicode::kana;
use crate::text::unicode::spellings::spelling;

/// A character for a cell, or `\n`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece {
    pub(crate) character: char,
    /// Whether it replaces the character before it, which has got an accent.
    pub(crate) is_rewrite: bool,
}

impl Piece {
    /// For what takes no cell.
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

/// Reads a character beyond ASCII, given the character that was shown last.
pub(crate) type Read = fn(char, &mut char, &mut Text<'_>, &Charset) -> Piece;

/// Gives the half-width form of a kana, and has its voicing mark read next.
pub(crate) type ReadKana = fn(char, &mut Text<'_>, &Charset) -> Option<char>;

/// A string that is being written.
#[derive(Debug)]
pub struct Text<'a> {
    rest: Chars<'a>,
    /// The further cells of a character that takes several, or NUL.
    due: [char; 2],
}

impl<'a> Text<'a> {
    /// Starts at the beginning of `text`.
    pub fn new(text: &'a str) -> Self {
        Self {
            rest: text.chars(),
            due: ['\0'; 2],
        }
    }

    /// The next printable character or `\n`.
    ///
    /// `last` is the one before it, or a control character. What takes no cell may change it.
    #[inline]
    pub(crate) fn read(&mut self, charset: &Charset, last: &mut char) -> Option<Piece> {
        loop {
            let character = match self.due {
                ['\0', _] => self.rest.next()?,
                [_, second] => replace(&mut self.due, [second, '\0'])[0],
            };
            match character {
                ' '..='~' | '\n' => return Some(Piece::new(character)),
                '\t' => return Some(Piece::new(' ')),
                ..'\u{A0}' => {}
                _ => {
                    let piece = (charset.read)(character, last, self, charset);
                    if piece.character != Piece::NOTHING.character {
                        return Some(piece);
                    }
                }
            }
        }
    }
}

fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{33F}')
}

/// Gives each character a cell, but an accent makes an unknown character of its letter.
pub(crate) fn read_plain(character: char, last: &mut char, _: &mut Text<'_>, _: &Charset) -> Piece {
    match is_accent(character) {
        false => Piece::new(character),
        true if *last < ' ' => Piece::NOTHING,
        true => Piece::rewrite(char::REPLACEMENT_CHARACTER),
    }
}

/// Reads by all the rules that [`Charset`] describes.
pub(crate) fn read_unicode(
    character: char,
    last: &mut char,
    text: &mut Text<'_>,
    charset: &Charset,
) -> Piece {
    if is_accent(character) {
        return add_accent(character, last, charset);
    }
    if let Some(kana) = charset
        .read_kana
        .and_then(|read| read(character, text, charset))
    {
        return Piece::new(kana);
    }
    if joins_emoji(last, character) || is_invisible(character) {
        return Piece::NOTHING;
    }
    match spelling(character) {
        Some([first, second, third]) if !charset.has_glyph(character) => {
            text.due = [second, third];
            Piece::new(first)
        }
        _ => Piece::new(character),
    }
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
