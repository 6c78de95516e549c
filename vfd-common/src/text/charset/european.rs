//! The European ROM: Latin-1 at its own codes, less nine places, and three rows more.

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
        Ok(0xA0 | 0xA8 | 0xAC | 0xAD | 0xAF | 0xB4 | 0xB8 | 0xD8 | 0xF8) => None,
        Ok(code) => Some(code),
        Err(_) if character == '🔔' => Some(0x98),
        Err(_) => ROM.get(character),
    }
}

/// Composes only what this ROM has: any other accented letter would show as its base anyway.
pub(super) fn compose(letter: char, accent: char) -> Option<char> {
    match (letter, accent) {
        ('И' | 'и', '\u{306}') => Some('Й'),
        ('Е' | 'е', '\u{308}') => Some('Ë'),
        ('І' | 'і', '\u{308}') => Some('Ï'),
        _ => compose_latin_1(letter, accent),
    }
}
