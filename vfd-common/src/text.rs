//! From a string to the characters that fill cells.

use core::str::Chars;

use crate::Charset;
use crate::unicode::{accents, is_accent, is_invisible, kana};

/// What one character of a string does to the cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Piece {
    /// Nothing.
    Skip,
    /// It fills the next cell, or is `\n`.
    Next(char),
    /// It replaces the character before it.
    Amend(char),
}

/// Takes the character last shown and a new one. A character that needs two cells leaves the
/// second in the last argument.
pub(crate) type Combine = fn(&Charset, char, char, &mut Option<char>) -> Piece;

/// A string that is being written.
#[derive(Debug)]
pub struct Text<'a> {
    characters: Chars<'a>,
    second_cell: Option<char>,
}

impl<'a> Text<'a> {
    /// Starts at the beginning of `text`.
    pub fn new(text: &'a str) -> Self {
        Self {
            characters: text.chars(),
            second_cell: None,
        }
    }

    /// The next piece. `last` is the character before it, or a control character if there is none.
    pub(crate) fn next(&mut self, charset: &Charset, last: char) -> Option<Piece> {
        if let Some(second) = self.second_cell.take() {
            return Some(Piece::Next(second));
        }
        Some(match self.characters.next()? {
            '\n' => Piece::Next('\n'),
            '\t' => Piece::Next(' '),
            character if character.is_control() => Piece::Skip,
            character => match (charset.combine)(charset, last, character, &mut self.second_cell) {
                Piece::Amend(_) if last < ' ' => Piece::Skip,
                piece => piece,
            },
        })
    }
}

/// With no table an accented letter can only show as the replacement, however it is spelt.
pub(crate) fn combine_ascii(_: &Charset, _: char, character: char, _: &mut Option<char>) -> Piece {
    if is_accent(character) {
        Piece::Amend(character)
    } else {
        Piece::Next(character)
    }
}

pub(crate) fn combine_with(
    compose: impl Fn(char, char) -> Option<char>,
    last: char,
    character: char,
) -> Piece {
    if is_accent(character) {
        compose(last, character).map_or(Piece::Skip, Piece::Amend)
    } else if is_invisible(character) || kana::is_combining_voice(character) {
        Piece::Skip
    } else {
        Piece::Next(character)
    }
}

pub(crate) fn combine_unicode(
    charset: &Charset,
    last: char,
    character: char,
    second_cell: &mut Option<char>,
) -> Piece {
    let in_rom = |character| (charset.rom)(character).is_some();
    let narrow = if character.is_ascii() || in_rom(character) {
        None
    } else {
        kana::narrow(character)
    };
    match narrow {
        Some((narrow, mark)) if in_rom(narrow) => {
            *second_cell = mark;
            Piece::Next(narrow)
        }
        _ => combine_with(accents::compose, last, character),
    }
}
