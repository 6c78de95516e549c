//! Characters that take no cell.

/// Up to 4,096 consecutive characters: the first in the top 20 bits, then how many follow it.
#[derive(Clone, Copy)]
struct Range(u32);

const fn range(first: u32, last: u32) -> Range {
    Range(first << 12 | (last - first))
}

/// In the order of Unicode.
static INVISIBLE: [Range; 28] = [
    range(0x7F, 0x9F),         // controls
    range(0xAD, 0xAD),         // soft hyphen
    range(0x300, 0x36F),       // combining accents
    range(0x483, 0x489),       // combining Cyrillic marks
    range(0x600, 0x605),       // Arabic number formats
    range(0x61C, 0x61C),       // Arabic letter mark
    range(0x6DD, 0x6DD),       // Arabic verse format
    range(0x70F, 0x70F),       // Syriac abbreviation format
    range(0x890, 0x891),       // Arabic currency formats
    range(0x8E2, 0x8E2),       // Arabic verse format
    range(0x180B, 0x180F),     // Mongolian variation selectors
    range(0x1AB0, 0x1AFF),     // more combining accents
    range(0x1DC0, 0x1DFF),     // more combining accents
    range(0x200B, 0x200F),     // joiners and direction marks
    range(0x202A, 0x202E),     // direction embeddings
    range(0x2060, 0x206F),     // word joiner and direction isolates
    range(0x20D0, 0x20FF),     // combining marks for signs, with the keycap
    range(0x3099, 0x309A),     // combining voicing marks, on a ROM with no kana
    range(0xFE00, 0xFE0F),     // variation selectors
    range(0xFE20, 0xFE2F),     // combining half marks
    range(0xFEFF, 0xFEFF),     // byte-order mark
    range(0xFFF9, 0xFFFB),     // annotation formats
    range(0x1_10BD, 0x1_10CD), // Kaithi number formats, and the punctuation between them
    range(0x1_3430, 0x1_343F), // hieroglyph formats
    range(0x1_BCA0, 0x1_BCA3), // shorthand formats
    range(0x1_D173, 0x1_D17A), // music formats
    range(0x1_F3FB, 0x1_F3FF), // skin tones
    range(0xE_0000, 0xE_0FFF), // tags and more variation selectors
];

/// Whether `character` takes no room, besides the C0 controls.
pub(crate) fn is_invisible(character: char) -> bool {
    for Range(range) in &INVISIBLE {
        match u32::from(character).checked_sub(range >> 12) {
            Some(offset) if offset <= range & 0xFFF => return true,
            Some(_) => {}
            None => break,
        }
    }
    false
}

/// It stands between the parts of an emoji.
pub(crate) const JOINER: char = '\u{200D}';

/// Whether it is one of the two letters that make a country's flag.
pub(crate) fn is_flag_half(character: char) -> bool {
    matches!(character, '🇦'..='🇿')
}
