//! The Japanese ROM: ASCII with three places changed, half-width katakana, and five rows more.

use crate::internal::{Table, table};
use crate::text::unicode::accents::compose_latin_1;

const ROM: Table = table![
    From(0x10, "▎▍▋▊█    ♪℃℉▼▶◀▲"),
    From(0x5C, "¥"),
    From(0x7E, "→←"),
    From(0x80, "ÄȦÅáȧŒÖöØøÜü\\≠~§"),
    From(0x90, "Ææ£₧●○◆◇¦ÇΔ≤≥↲↑↓"),
    From(0xE0, "αäβεµσρ √  ˣ¢Ⱡñ"),
    From(0xF0, "  θ∞Ω Σπ  千万円÷"),
    // Shapes that serve twice.
    From(0xA5, "·"),
    From(0xDF, "°"),
    From(0xE2, "ß"),
];

pub(super) fn code(character: char) -> Option<u8> {
    let number = u32::from(character);
    match character {
        ' '..='[' | ']'..='}' => Some(number as u8),
        '｡'..='ﾟ' => Some((number - u32::from('｡')) as u8 + 0xA1),
        // Blocks of one to four columns at the right.
        '\u{1FB87}'..='\u{1FB8A}' => Some(0x18 - (number - 0x1FB87) as u8),
        _ => ROM.get(character),
    }
}

/// Composes only what this ROM may have: any other accented letter would show as its base anyway.
pub(super) fn compose(letter: char, accent: char) -> Option<char> {
    match (letter, accent) {
        ('A', '\u{307}') => Some('Ȧ'),
        ('a', '\u{307}') => Some('ȧ'),
        _ => compose_latin_1(letter, accent),
    }
}
