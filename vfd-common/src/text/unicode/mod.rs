//! The little that a character display needs to know about Unicode.

pub(crate) mod accents;
pub(crate) mod invisible;
pub(crate) mod kana;
mod spans;
pub(crate) mod spellings;
mod stand_ins;

use crate::internal::{Table, table};
use stand_ins::STAND_INS;

/// One step towards ASCII. Repeating it always comes to an end.
pub(crate) const fn simpler(character: char) -> Option<char> {
    let number = character as u32;
    char::from_u32(match character {
        'μ' => 'µ' as u32,
        'ς' => 'σ' as u32,
        'а'..='я' | 'α'..='ω' => number - 0x20,
        'ѐ'..='џ' => number - 0x50,
        '！'..='～' => number - '！' as u32 + '!' as u32,
        _ => match STAND_INS.find(number) {
            Some(stand_in) => stand_in,
            None => return None,
        },
    })
}

/// Whether [`simpler`] gives a character that looks the same, so that a glyph would be wasted.
pub(crate) fn is_look_alike(character: char) -> bool {
    const TWINS: Table = table![All('=', "АВЕКМНОРСТХЁЅІЇЈΑΒΕΖΗΙΚΜΝΟΡΤΥΧμ‘’‚“”„Đ−\u{2126}")];
    matches!(character, '\u{A0}' | '\u{2000}'..='―' | '\u{202F}') || TWINS.get(character).is_some()
}

/// Whether `character` still reads well as the ASCII that [`simpler`] leads to.
pub(crate) fn has_close_stand_in(character: char) -> bool {
    match character {
        'Æ' | 'æ' | 'Œ' | 'œ' | 'Þ' | 'þ' | 'ß' | 'ẞ' => false,
        'З' | 'У' | 'Ь' | 'Ў' => true,
        _ => matches!(character, 'À'..='ɏ' | 'Ḁ'..='ỿ'),
    }
}
