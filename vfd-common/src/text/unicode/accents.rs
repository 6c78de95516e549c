//! Putting accents on letters.

use super::simpler;
use crate::internal::{Table, table};

/// The first letter in the lists of accents.
const FIRST: u32 = 'À' as u32;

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

/// A letter, a combining accent, and what they make.
type Recipe = [u16; 3];

const fn recipe(letter: char, accent: char, composed: char) -> Recipe {
    [letter as u16, accent as u16, composed as u16]
}

/// Accented letters beyond [`ACCENTED`].
static RECIPES: [Recipe; 20] = [
    recipe('S', '\u{326}', 'Ș'),
    recipe('s', '\u{326}', 'ș'),
    recipe('T', '\u{326}', 'Ț'),
    recipe('t', '\u{326}', 'ț'),
    recipe('A', '\u{307}', 'Ȧ'),
    recipe('a', '\u{307}', 'ȧ'),
    recipe('И', '\u{306}', 'Й'),
    recipe('и', '\u{306}', 'й'),
    recipe('У', '\u{306}', 'Ў'),
    recipe('у', '\u{306}', 'ў'),
    recipe('Е', '\u{308}', 'Ё'),
    recipe('е', '\u{308}', 'ё'),
    recipe('І', '\u{308}', 'Ї'),
    recipe('і', '\u{308}', 'ї'),
    recipe('И', '\u{300}', 'Ѝ'),
    recipe('и', '\u{300}', 'ѝ'),
    recipe('Г', '\u{301}', 'Ѓ'),
    recipe('г', '\u{301}', 'ѓ'),
    recipe('К', '\u{301}', 'Ќ'),
    recipe('к', '\u{301}', 'ќ'),
];

/// The accent of each of the `N` characters from [`FIRST`] on, or FFH for none.
const fn accents<const N: usize>() -> [u8; N] {
    let mut accents = [0xFF; N];
    let mut entry = 0;
    while entry < ACCENTED.keys.len() {
        let index = (ACCENTED.keys[entry] as u32 - FIRST) as usize;
        if index < N {
            accents[index] = ACCENTED.values[entry];
        }
        entry += 1;
    }
    accents
}

/// Makes the letter that a letter and a combining accent stand for.
pub(crate) type Compose = fn(char, char) -> Option<char>;

fn find(accents: &[u8], letter: char, accent: char) -> Option<char> {
    for (index, &low) in accents.iter().enumerate() {
        let composed = char::from_u32(FIRST + u32::from(index as u8))?;
        if low == accent as u8 && simpler(composed) == Some(letter) {
            return Some(composed);
        }
    }
    None
}

/// Composes the letters of Latin-1 alone.
pub(crate) fn compose_latin_1(letter: char, accent: char) -> Option<char> {
    find(&const { accents::<64>() }, letter, accent)
}

/// Composes the letters of Latin-1 and Latin Extended-A, and those in [`RECIPES`].
pub(crate) fn compose(letter: char, accent: char) -> Option<char> {
    let parts = (u32::from(letter), u32::from(accent));
    match RECIPES
        .iter()
        .find(|&&[a, b, _]| (a.into(), b.into()) == parts)
    {
        Some(&[.., composed]) => char::from_u32(composed.into()),
        None => find(&const { accents::<192>() }, letter, accent),
    }
}
