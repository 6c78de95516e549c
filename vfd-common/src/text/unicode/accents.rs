//! Taking accents off letters, and putting them on.

use crate::internal::{Table, table};

/// The first letter in [`BASES`] and the tables of accents.
const FIRST: u32 = 'À' as u32;

/// The base of each letter from À to ſ, which is Latin-1 and Latin Extended-A.
static BASES: [u8; 192] = *b"\
    AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy\
    AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiJjJjKkkLlLlLlL\
    lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";

const OTHER_BASES: Table = table![Each("SsTtAaßKuo", "ȘșȚțȦȧẞЌµ°")];

/// Each accented letter, under the low byte of its combining accent.
const ACCENTED: Table = table![
    All('\x00', "ÀÈÌÒÙàèìòù"),
    All('\x01', "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź"),
    All('\x02', "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"),
    All('\x03', "ÃÑÕãñõĨĩŨũ"),
    All('\x04', "ĀāĒēĪīŌōŪū"),
    All('\x06', "ĂăĔĕĞğĬĭŎŏŬŭ"),
    All('\x07', "ĊċĖėĠġİŻż"),
    All('\x08', "ÄËÏÖÜäëïöüÿŸ"),
    All('\x0A', "ÅåŮů"),
    All('\x0B', "ŐőŰű"),
    All('\x0C', "ČčĎďĚěĽľŇňŘřŠšŤťŽž"),
    All('\x27', "ÇçĢģĶķĻļŅņŖŗŞşŢţ"),
    All('\x28', "ĄąĘęĮįŲų"),
];

/// Accented letters beyond those: the letters, their accent, and what they make.
const OTHER_ACCENTED: &[(&str, char, &str)] = &[
    ("SsTt", '\u{326}', "ȘșȚț"),
    ("Aa", '\u{307}', "Ȧȧ"),
    ("ИиУу", '\u{306}', "ЙйЎў"),
    ("ЕеІі", '\u{308}', "ЁёЇї"),
    ("ГгКк", '\u{301}', "ЃѓЌќ"),
];

/// The accent of each of the first `N` letters in [`BASES`], or FFH for none.
const fn accents<const N: usize>() -> [u8; N] {
    let mut accents = [0xFF; N];
    let mut letters = ACCENTED.0;
    while let [[low, high, accent], rest @ ..] = letters {
        let index = (u16::from_le_bytes([*low, *high]) as u32 - FIRST) as usize;
        if index < N {
            accents[index] = *accent;
        }
        letters = rest;
    }
    accents
}

/// `character` without its accent or stroke.
pub(super) fn strip(character: char) -> Option<char> {
    let number = u32::from(character);
    match character {
        'Ў' => Some('У'),
        'Ѓ' | 'Ґ' => Some('Г'),
        'ґ' => Some('Ґ'),
        _ => match BASES.get(number.wrapping_sub(FIRST) as usize) {
            Some(&base) => Some(base.into()),
            None => OTHER_BASES.get(character).map(char::from),
        },
    }
}

fn find(accents: &[u8], letter: u8, accent: char) -> Option<char> {
    let mut letters = BASES.iter().zip(accents);
    let index = letters.position(|pair| pair == (&letter, &(accent as u8)))?;
    char::from_u32(FIRST + index as u32)
}

/// The Latin-1 letter that an ASCII letter and a combining accent make.
pub(crate) fn compose_latin_1(letter: u8, accent: char) -> Option<char> {
    find(&const { accents::<64>() }, letter, accent)
}

/// The letter that `letter` and a combining accent make.
pub(crate) fn compose(letter: char, accent: char) -> Option<char> {
    let latin = u8::try_from(letter).ok();
    let latin = latin.and_then(|letter| find(&const { accents::<192>() }, letter, accent));
    latin.or_else(|| {
        let (letters, _, composed) = OTHER_ACCENTED.iter().find(|group| group.1 == accent)?;
        let mut pairs = letters.chars().zip(composed.chars());
        pairs.find(|pair| pair.0 == letter).map(|pair| pair.1)
    })
}
