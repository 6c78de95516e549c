//! The letters that a panel's fonts add, numbered from code 80H.
//!
//! A [`Charset`] holds a function and no data, so `panel!` writes the functions that use one
//! panel's alphabet. All here is for that macro alone.

use vfd_common::Charset;

use super::fit::{Draw, drawing_for};
use super::{Letters, SEGMENT_CHARSET, SegmentFont, code, place_of};
use crate::{Position, Segments, Wiring};

pub(crate) const FIRST_CODE: u8 = 0x80;
const CODES: usize = 0x80;

/// The added letters of one panel, each once, in the order of their codes.
#[derive(Debug)]
pub struct Alphabet<const LETTERS: usize> {
    pub(crate) letters: [char; LETTERS],
    count: usize,
    /// A letter that there is no room or no use for.
    pub(crate) refused: Option<char>,
    /// The font that takes the place of the wirings' own.
    pub(crate) font: Option<&'static SegmentFont>,
    draw: Draw,
}

/// The length that the alphabet of these positions needs.
pub const fn count_letters(positions: &[Position], font: Option<&'static SegmentFont>) -> usize {
    Alphabet::<CODES>::new(positions, font).count
}

/// A character set for segments, with the codes that `code` gives.
pub const fn charset(code: fn(char) -> Option<u8>) -> Charset {
    Charset::new(code, b' ', b'?').without_kana()
}

impl<const LETTERS: usize> Alphabet<LETTERS> {
    /// Gathers the letters of `font`, or else those of the positions' own fonts.
    pub const fn new(mut positions: &[Position], font: Option<&'static SegmentFont>) -> Self {
        let mut alphabet = Self {
            letters: ['\0'; LETTERS],
            count: 0,
            refused: None,
            font,
            draw: drawing_for(positions),
        };
        if let Some(font) = font {
            alphabet.add(&font.letters);
            return alphabet;
        }
        while let [position, rest @ ..] = positions {
            if let Some(letters) = position.wiring.letters {
                alphabet.add(letters);
            }
            positions = rest;
        }
        alphabet
    }

    const fn add(&mut self, letters: &Letters) {
        let mut characters = letters.characters();
        while let [letter, rest @ ..] = characters {
            match place_of(*letter, &self.letters) {
                Some(_) => {}
                None if self.count < LETTERS => {
                    self.letters[self.count] = *letter;
                    self.count += 1;
                }
                None => self.refused = Some(*letter),
            }
            characters = rest;
        }
        if letters.refused.is_some() {
            self.refused = letters.refused;
        }
    }

    /// The code of a built-in character or of an added letter.
    pub fn code(&self, character: char) -> Option<u8> {
        let own = |letter| Some(FIRST_CODE | place_of(letter, &self.letters)? as u8);
        code(character)
            .or_else(|| own(character))
            .or_else(|| own(latin_capital(character)?))
    }

    /// The strokes that `wiring` shows for `code`.
    pub fn draw(&self, wiring: &Wiring, code: u8) -> Segments {
        let wiring = self.font.map_or(*wiring, |font| wiring.font(font));
        let place = code.checked_sub(FIRST_CODE).map(usize::from);
        let Some(&letter) = place.and_then(|place| self.letters.get(place)) else {
            return (self.draw)(&wiring, code);
        };
        match wiring.letters.and_then(|letters| letters.get(letter)) {
            Some(shape) => shape.with_edge_dots(),
            // Only another position's font has the letter.
            None => (self.draw)(&wiring, SEGMENT_CHARSET.encode(letter)),
        }
    }
}

/// The capital of a small accented Latin letter. A `Charset` finds Cyrillic and Greek capitals
/// itself, but would take the accent off a Latin letter first.
fn latin_capital(letter: char) -> Option<char> {
    let number = u32::from(letter);
    let distance = match letter {
        'à'..='ö' | 'ø'..='þ' => 0x20,
        'ā'..='į' | 'ĳ'..='ķ' | 'ŋ'..='ŷ' | 'ș'..='ț' if number % 2 == 1 => 1,
        'ĺ'..='ň' | 'ź'..='ž' if number % 2 == 0 => 1,
        _ => return None,
    };
    char::from_u32(number - distance)
}

#[cfg(test)]
mod tests {
    #[test]
    fn latin_capitals_are_those_of_unicode() {
        let mut found = 0;
        for letter in '\0'..'\u{400}' {
            if let Some(capital) = super::latin_capital(letter) {
                assert!(letter.to_uppercase().eq([capital]), "{letter}");
                found += 1;
            }
        }
        assert_eq!(found, 30 + 24 + 3 + 23 + 2 + 8 + 3);
    }
}
