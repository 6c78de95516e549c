//! The character that each ROM code stands for.
//!
//! These tables are kept apart from the drivers' character sets, so that a slip in one shows up
//! against the other.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rom {
    /// HT16528-001 and -003.
    European,
    /// HT16528-002.
    Japanese,
    /// An HT16523 with ASCII at the usual codes. Its other codes are unknown.
    Ascii,
    /// An HT16523 with ASCII 10H lower, so that `0` is at 20H.
    AsciiLowered,
}

/// Codes 10H to FFH, sixteen to a line.
const EUROPEAN: [&str; 15] = [
    "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}~⌂",
    "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
    "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
    "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
    "°±²³₧µ¶·ω¹º»¼½¾¿",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîï",
    "ðñòóôõö÷φùúûüýþÿ",
];

/// Codes 10H to FFH. A cell reads as one character, so `⁻` stands for the raised -1 at E9H, and
/// `ẍ` for the x with a bar at F8H.
const JAPANESE: [&str; 15] = [
    "▎▍▋▊█\u{1FB8A}\u{1FB89}\u{1FB88}\u{1FB87}♪℃℉▼▶◀▲",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[¥]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}→←",
    "ÄȦÅáȧŒÖöØøÜü\\≠~§",
    "Ææ£₧●○◆◇¦ÇΔ≤≥↲↑↓",
    " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    "αäβεµσρg√⁻jˣ¢Ⱡñö",
    "pqθ∞ΩüΣπẍy千万円÷ █",
];

impl Rom {
    /// The CGRAM slot that `code` selects, if it selects one.
    pub(super) fn slot(self, code: u8) -> Option<usize> {
        let first_rom_code = match self {
            Self::European | Self::Japanese => 0x10,
            Self::Ascii | Self::AsciiLowered => 0x08,
        };
        (code < first_rom_code).then_some(usize::from(code % 8))
    }

    /// The character at `code`, where it is known.
    pub(super) fn character(self, code: u8) -> Option<char> {
        let look_up = |table: &[&str; 15]| {
            let line = table[usize::from(code >> 4).checked_sub(1)?];
            line.chars().nth(usize::from(code & 0x0F))
        };
        let ascii = |code: u8| matches!(code, b' '..=b'~').then_some(char::from(code));
        match self {
            Self::European => look_up(&EUROPEAN),
            Self::Japanese => look_up(&JAPANESE),
            Self::Ascii => ascii(code),
            Self::AsciiLowered => ascii(code.checked_add(0x10)?),
        }
    }
}
