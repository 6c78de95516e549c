//! From full-width Japanese text to the half-width forms that a ROM has.

use crate::internal::{Table, table};

/// Each full-width character under the low byte of its half-width form, from U+FF61 up.
const HALF_WIDTH: Table = table![
    From(0x61, "。「」、・ヲァィゥェォャュョッ"),
    From(0x70, "ーアイウエオカキクケコサシスセソ"),
    From(0x80, "タチツテトナニヌネノハヒフヘホマ"),
    From(0x90, "ミムメモヤユヨラリルレロワン゛゜"),
    From(0x9E, "\u{3099}\u{309A}"),
    // Small and old kana that have no half-width form of their own.
    From(0x72, "ヰ ヱ ヵ  ヶ"),
    From(0x9C, "ヮ"),
];

/// The half-width form of a character, and the voicing mark that has to follow it, which may be empty.
pub(crate) fn narrow(character: char) -> Option<(char, &'static str)> {
    let number = match character {
        'ぁ'..='ゖ' => u32::from(character) + (u32::from('ァ') - u32::from('ぁ')),
        '、'..='ー' => u32::from(character),
        _ => return None,
    };
    let half =
        |number| char::from_u32(0xFF00 | u32::from(HALF_WIDTH.get(char::from_u32(number)?)?));
    match char::from_u32(number)? {
        'ヴ' => Some(('ｳ', "ﾞ")),
        'ヷ' => Some(('ﾜ', "ﾞ")),
        'ヺ' => Some(('ｦ', "ﾞ")),
        // Unicode has each voiced kana straight after its plain one, and the semi-voiced next.
        'カ'..='ポ' => (0..)
            .zip(&["", "ﾞ", "ﾟ"])
            .find_map(|(back, &mark)| Some((half(number - back)?, mark))),
        _ => Some((half(number)?, "")),
    }
}
