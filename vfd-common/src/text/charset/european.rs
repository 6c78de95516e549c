//! The European ROM: Latin-1 at its own codes, less eight places, and three rows more.

use crate::internal::{Table, table};
use crate::text::unicode::accents::compose_latin_1;

const ROM: Table = table![
    From(0x10, "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼"),
    From(0x7F, "⌂"),
    From(0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭ"),
    From(0x90, "α♪ΓπΣσ♬τ ΘΩδ∞♥ε∩"),
    From(0xA0, "⏸       ƒ   ЮЯ ‘"),
    From(0xB0, "    ₧   ω"),
    From(0xD8, "Φ"),
    From(0xF8, "φ"),
    // Cyrillic letters that the ROM has in Greek.
    From(0x92, "Г"),
    From(0xD8, "Ф"),
];

pub(super) fn code(character: char) -> Option<u8> {
    match u8::try_from(character) {
        Ok(code @ b' '..=b'~') => Some(code),
        Ok(..0xA0) => None,
        Ok(code) => (!ROM.0.iter().any(|&[_, _, taken]| taken == code)).then_some(code),
        Err(_) if character == '🔔' => Some(0x98),
        Err(_) => ROM.get(character),
    }
}

/// Composes only what this ROM has: any other accented letter would show as its base anyway.
pub(super) fn compose(letter: char, accent: char) -> Option<char> {
    // Going by the code lets Cyrillic Е take the accents of the Latin E that shows it.
    match super::Charset::EUROPEAN.code(letter)? {
        0x84 if accent == '\u{306}' => Some('Й'),
        code => compose_latin_1(code, accent),
    }
}
