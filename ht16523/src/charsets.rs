//! The character sets of the relatives' ROMs. The constants in [`modules`](crate::modules) choose
//! them for you.
//!
//! They come from the dot pictures in each part's datasheet. Which Unicode character a picture
//! shows is model-labelled, so a few rare ones may be wrong. Pictures that are no character, such
//! as pieces of a frame, can be shown with `write_codes`.

use vfd_common::Charset;
use vfd_common::internal::{Table, table};

/// Futaba's ROM 02, in the 8-MD-06INKM: ASCII, Western European letters, Cyrillic capitals, some
/// Greek, bars and arrows.
pub const FUTABA_02: Charset = Charset::new(futaba_02, b' ', b'?').without_kana();

/// Futaba's ROM 07, in the 16-SD-13GINK: ASCII, Latin-1 and Russian in both cases.
pub const FUTABA_07: Charset = Charset::new(futaba_07, b' ', b'?').without_kana();

/// The PT6302-001's ROM: ASCII, nearly all of Latin-1, and katakana.
pub const PT6302_001: Charset = Charset::new(pt6302_001, b' ', b'?');

/// The PT6302-002's ROM: ASCII, katakana, and signs for a player.
pub const PT6302_002: Charset = Charset::new(pt6302_002, b' ', b'?');

/// The PT6302-005's ROM: ASCII, Western European letters, Polish, Czech and Cyrillic capitals, and
/// some Greek.
pub const PT6302_005: Charset = Charset::new(pt6302_005, b' ', b'?').without_kana();

/// The PT6302-006's ROM: ASCII without `@`, the letters of Latin-1, and katakana.
pub const PT6302_006: Charset = Charset::new(pt6302_006, b' ', b'?');

/// The PT6302-007's ROM: ASCII without `` ` `` and `~`, and small European letters.
pub const PT6302_007: Charset = Charset::new(pt6302_007, b' ', b'?').without_kana();

/// The ROM of the MSM9202-01 and PT6302-003: katakana, some Greek, and ASCII at codes that are 10H
/// lower than usual.
pub const MSM9202_01: Charset = Charset::new(msm9202_01, b' ' - 0x10, b'?' - 0x10);

/// The code of `character` in a run of the ROM that has `first` at `code`.
fn in_run(character: char, first: char, code: u8) -> Option<u8> {
    u8::try_from(u32::from(character) - u32::from(first) + u32::from(code)).ok()
}

fn futaba_02(character: char) -> Option<u8> {
    const ROM: Table = table![
        From(0x08, "▲▼◀▶  ⏸■"),
        From(0x10, " ▎▍▋▊█▆▅▄▃▂▁ ▒ ●"),
        From(0x80, "ÇüéâäàåçêëèïîìÄÅ"),
        From(0x90, "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ"),
        From(0xA0, "áíóúñÑªº¿⌐¬½¼¡«»"),
        From(0xB0, "αβγΔεηθλµπρστφΩΣ"),
        From(0xC0, "§  ∫  ²³ˣ√±↑↓"),
        From(0xD0, "ÀÈÙËÏÂÊÎÔÛБГДЖЗИ"),
        From(0xE0, "ЙЛПУФЦЧШЩЪЫЭЮЯ °"),
        From(0xF0, "≤≥≠⊥∞∽≡⊕⊖←→⇤⇥‖"),
        // Shapes that serve twice.
        From(0x15, "▇"),
        From(0xB1, "ß"),
    ];
    match character {
        ' '..='~' => Some(character as u8),
        _ => ROM.get(character),
    }
}

fn futaba_07(character: char) -> Option<u8> {
    const ROM: Table = table![
        From(0x08, "БГДЖЗИЙЛ"),
        From(0x10, "ПУФЦЧШЩЪЫЬЭЮЯбвг"),
        From(0x80, "джзийклмнпстŒфцч"),
        From(0x90, "шщъыьэюя    œ  █"),
    ];
    match character {
        ' '..='~' | '¡'..='¬' | '®'..='ÿ' => Some(character as u8),
        _ => ROM.get(character),
    }
}

/// The katakana that the PT6302-001 and -006 have on either side of ASCII.
fn split_kana(character: char) -> Option<u8> {
    match character {
        'ｨ'..='ｿ' => in_run(character, 'ｨ', 0x08),
        'ﾀ'..='ﾟ' => in_run(character, 'ﾀ', 0x80),
        _ => None,
    }
}

fn pt6302_001(character: char) -> Option<u8> {
    const ROM: Table = table![
        From(0x7F, "█"),
        From(0xA8, "♪"),
        From(0xB8, "†"),
        // Shapes that serve twice. The two kana that the ROM lacks get those of the same sound.
        From(0x11, "ｧ   ｦ"),
        From(0xB7, "･"),
    ];
    match character {
        '¨' | '\u{AD}' | '¸' => None,
        ' '..='~' | '¡'..='ÿ' => Some(character as u8),
        _ => split_kana(character).or_else(|| ROM.get(character)),
    }
}

fn pt6302_002(character: char) -> Option<u8> {
    const ROM: Table = table![
        From(0x10, "   →←↘↙    ±▶◀"),
        From(0x5C, "¥"),
        From(0x7E, "‾█"),
        From(0x80, " ~●¦\\×÷↑↓‼⁉⏸⏏♪"),
        From(0x90, "○"),
        // Shapes that serve twice. The place of `ｰ` is empty.
        From(b'-', "ｰ"),
        From(0xA5, "·"),
        From(0xDF, "°"),
    ];
    match character {
        ' '..='[' | ']'..='}' => Some(character as u8),
        '｡'..='ｯ' | 'ｱ'..='ﾟ' => in_run(character, '｡', 0xA1),
        _ => ROM.get(character),
    }
}

fn pt6302_005(character: char) -> Option<u8> {
    const ROM: Table = table![
        From(0x08, "≤≥≠≒‖≡⊥"),
        From(0x10, "αβΓπΣσ τΦΘΩδ∞φ∈∩"),
        From(0x7F, "▒"),
        From(0x80, "ÇüéâäàåçêëèïîìÄÅ"),
        From(0x90, "ÉæÆôöòûùÿÖÜø£Ø×ƒ"),
        From(0xA0, "áíóúñÑªº¿Ĳĳ½¼¡«»"),
        From(0xB0, "БГДЖЗÁÂÀИЙЛПУ¢¥Ф"),
        From(0xC0, "ЦЧШЩЪЫãÃЭЮЯ◇ĄĆĘ¤"),
        From(0xD0, "ðÐÊËÈŃÍÎÏŚŻ█ŹŁÌ₧"),
        From(0xE0, "ÓßÔÒõÕµþÞÚÛÙýÝČĚ"),
        From(0xF0, "Ř±Š¾¶§÷Ů°Ž ¹³²∽"),
    ];
    match character {
        ' '..='~' => Some(character as u8),
        _ => ROM.get(character),
    }
}

fn pt6302_006(character: char) -> Option<u8> {
    const ROM: Table = table![
        From(0x7F, "█"),
        From(0xA0, " ¡¢£¤¥◀§♪←→"),
        From(0xB0, "     µФ·†｡｢｣､ｦｧ¿"),
        From(0xD8, "Φ"),
        // Shapes that serve twice.
        From(0x9F, "°"),
        From(0xB7, "･"),
    ];
    match character {
        '@' | 'Ø' => None,
        ' '..='~' | 'À'..='ÿ' => Some(character as u8),
        _ => split_kana(character).or_else(|| ROM.get(character)),
    }
}

fn pt6302_007(character: char) -> Option<u8> {
    const ROM: Table = table![
        From(0x24, "¤"),
        From(0x60, "‖"),
        From(0x7E, "‾█"),
        From(0x80, "áàéèíìóòúùÑÇŞßİĲ"),
        From(0x90, "âäêëîïôöûüñçşğ Ä"),
        From(0xA0, "ªαÖÅĞěňÆπŒ£$←↑→↓"),
        From(0xB0, "ºØãå±¡ńæµ¿÷œøΩΣ§"),
    ];
    match character {
        ' '..='#' | '%'..='_' | 'a'..='}' => Some(character as u8),
        _ => ROM.get(character),
    }
}

fn msm9202_01(character: char) -> Option<u8> {
    const ROM: Table = table![
        From(0x0C, "▒ □"),
        From(0x4C, "¥"),
        From(0x6F, "█"),
        From(0x70, "αβγΔεηθλµπρστφΩΣ"),
        From(0x80, "£§  ∫   ²³ˣ½ √±■"),
        From(0x90, "\\"),
        From(0xD0, "↑↓←→↲↳↱↰⇤⇥”“«»∴∵"),
        From(0xE0, "≤≥≠≒‖ ⊥∞∝∽ ≡〒"),
        // Shapes that serve twice.
        From(0x71, "ß"),
        From(0x95, "·"),
        From(0xCF, "°"),
    ];
    match character {
        ' '..='[' | ']'..='~' => in_run(character, ' ', 0x10),
        '｡'..='ﾟ' => in_run(character, '｡', 0x91),
        _ => ROM.get(character),
    }
}
