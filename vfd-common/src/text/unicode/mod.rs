//! The little that a character display needs to know about Unicode.

pub(crate) mod accents;
pub(crate) mod kana;

use crate::internal::{Table, table};

const LOOK_ALIKES: Table = table![
    Each("ABEKMHOPCTXËSIÏJ", "АВЕКМНОРСТХЁЅІЇЈ"),
    Each("ABEZHIKMNOPTYXµ", "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧμ"),
    All('\'', "‘’‚"),
    All('"', "“”„"),
    Each("Ð- ", "Đ−\u{202F}"),
];

/// The vowels with a tonos, under the low byte of the plain ones.
const GREEK_BASES: Table = table![
    From(0x91, "Ά   Έ Ή Ί     Ό     Ύ   Ώ"),
    From(0xB1, "ά   έ ή ί     ό     ύ   ώ")
];

/// A character that looks the same as `character`.
pub(crate) fn look_alike(character: char) -> Option<char> {
    match character {
        '\u{A0}' | '\u{2000}'..='\u{200A}' => Some(' '),
        '‐'..='―' => Some('-'),
        '\u{2126}' => Some('Ω'),
        _ => LOOK_ALIKES.get(character).map(char::from),
    }
}

/// `character` without its accent, or the capital of a small Cyrillic or Greek letter.
fn base_letter(character: char) -> Option<char> {
    let number = u32::from(character);
    match character {
        'а'..='я' | 'α'..='ω' => char::from_u32(number - 0x20),
        'ѐ'..='џ' => char::from_u32(number - 0x50),
        _ => accents::strip(character),
    }
}

/// One step towards ASCII. Repeating it always comes to an end.
pub(crate) fn simpler(character: char) -> Option<char> {
    match (character, GREEK_BASES.get(character)) {
        ('ς', _) => Some('σ'),
        (_, Some(low)) => char::from_u32(0x300 + u32::from(low)),
        _ => simpler_letter(character),
    }
}

/// As [`simpler`], without the forms that only running Greek text has.
pub(crate) fn simpler_letter(character: char) -> Option<char> {
    look_alike(character).or_else(|| base_letter(character))
}

/// Whether `character` is an accent for the letter before it.
pub(crate) fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{33F}')
}

/// Whether `character` takes no room, besides the C0 controls.
pub(crate) fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\x7F'..='\u{9F}' // controls
            | '\u{AD}' // soft hyphen
            | '\u{200B}'..='\u{200F}' // joiners and direction marks
            | '\u{3099}' | '\u{309A}' // combining voicing marks, on a ROM with no kana
            | '\u{FE0E}' | '\u{FE0F}' // variation selectors
            | '\u{FEFF}' // byte-order mark
    )
}

/// Whether [`simpler`] gives a character that looks the same.
pub(crate) fn is_look_alike(character: char) -> bool {
    look_alike(character).is_some()
}

/// Whether `character` reads well as the ASCII that [`simpler`] leads to.
pub(crate) fn has_close_stand_in(character: char) -> bool {
    matches!(character, 'À'..='ɏ' | 'Ḁ'..='ỿ')
}
