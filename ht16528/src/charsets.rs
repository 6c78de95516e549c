//! The character sets of this family's ROMs, for [`Config::charset`](crate::Config::charset).
//!
//! | ROM | Character set |
//! |---|---|
//! | HT16528-002, PT6314-001 and -008, Noritake's katakana font | [`Charset::JAPANESE`] |
//! | HT16528-001 and probably -003, PT6314-002, HD44780 A02 | [`Charset::EUROPEAN`] |
//! | PT6314-007 | [`PT6314_007`] |
//! | Noritake's international font | [`NORITAKE_INTERNATIONAL`] |
//! | HD44780 A00 | [`HD44780_A00`] |
//!
//! They come from the dot pictures in the datasheets. Which Unicode character each one shows is
//! model-labelled, so a few rare ones may be wrong.

use vfd_common::Charset;
use vfd_common::internal::{Table, table};

/// The PT6314-007: the European codes, with the text one row of dots higher.
pub const PT6314_007: Charset = Charset::EUROPEAN.raised();

/// The ROM of most HD44780 LCDs: the Japanese one, without the codes 10H to 1FH and 80H to 9FH.
///
/// It lacks `\`, `~` and the capital umlauts.
pub const HD44780_A00: Charset = Charset::new(hd44780_a00, b' ', b'?');

/// The international font of Noritake's CU-U modules: the accented letters of most of Europe, and
/// the Greek and Cyrillic capitals. It lacks `~` and `°`.
pub const NORITAKE_INTERNATIONAL: Charset =
    Charset::new(noritake_international, b' ', b'?').without_kana();

fn hd44780_a00(character: char) -> Option<u8> {
    const ROM: Table = table![
        From(0x5C, "¥"),
        From(0x7E, "→←"),
        From(0xE0, "αäβεµσρ √  ˣ¢Ⱡñö"),
        From(0xF0, "  θ∞ΩüΣπ  千万円÷ █"),
        // Shapes that serve twice.
        From(0xA5, "·"),
        From(0xDF, "°"),
        From(0xE2, "ß"),
    ];
    match character {
        ' '..='[' | ']'..='}' => Some(character as u8),
        '｡'..='ﾟ' => Some((u32::from(character) - u32::from('｡')) as u8 + 0xA1),
        _ => ROM.get(character),
    }
}

fn noritake_international(character: char) -> Option<u8> {
    const ROM: Table = table![
        From(0x7E, "→←"),
        From(0x80, "ΓΔΘΛΞΠΣΦΨΩБДЖЗИЛ"),
        From(0x90, "ЦЧШЩЪЫЬЭЮЯЙЃЉЊЌЏ"),
        From(0xA0, "íïãáàúùéèćłĎýžőò"),
        From(0xB0, "ÍÏÃÁÀÚÙÉÈčŁđÝøæó"),
        From(0xC0, "îåąâűůêėęçřĐÿńÆõ"),
        From(0xD0, "ÎÅĄÂŰŮÊĖĘśŘ´ŸŃÑô"),
        From(0xE0, "ìäß ûÜěëğšŢ¿źňñö"),
        From(0xF0, "ÌÄăĂÛüĚËĞşŤþżŇ€█"),
        // Shapes that serve twice: Cyrillic that is Greek, a tilde that is a bar, and letters
        // that have one shape for both cases.
        From(0x80, "Г    П Ф"),
        From(0xA2, "ā"),
        From(0xB2, "Ā"),
        From(0xA9, "Ć   ŽŐÒ"),
        From(0xB9, "Č   Ø Ó"),
        From(0xC9, "Ç Ð   Õ"),
        From(0xD9, "Ś     Ô"),
        From(0xE9, "ŠȚ Ź  Ö"),
        From(0xF9, "Ş ÞŻ"),
        From(0xEA, "ţ"),
        From(0xEA, "ț"),
        From(0xFA, "ť"),
        From(0xF9, "ș"),
        From(0xF9, "Ș"),
    ];
    match character {
        ' '..='}' => Some(character as u8),
        _ => ROM.get(character),
    }
}
