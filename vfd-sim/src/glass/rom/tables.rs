//! The ROMs, as read from the dot pictures in their datasheets. The names are model-labelled.
//!
//! `�` is a picture that no character names, or a code that no table shows.

/// Sixteen codes to a line. The places of the custom glyphs are blank.
pub(super) type Table = [&'static str; 16];

const BLANK: &str = "                ";
const UNKNOWN: &str = "����������������";
const ASCII_2: &str = " !\"#$%&'()*+,-./";
const ASCII_3: &str = "0123456789:;<=>?";
const ASCII_4: &str = "@ABCDEFGHIJKLMNO";
const ASCII_5: &str = "PQRSTUVWXYZ[\\]^_";
const ASCII_6: &str = "`abcdefghijklmno";
const ASCII_7: &str = "pqrstuvwxyz{|}~�";
const ASCII_7_BLOCK: &str = "pqrstuvwxyz{|}~█";
const CP437_8: &str = "ÇüéâäàåçêëèïîìÄÅ";
const LATIN_C: &str = EUROPEAN[0xC];
const LATIN_D: &str = "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß";
const LATIN_E: &str = EUROPEAN[0xE];
const LATIN_F: &str = "ðñòóôõö÷øùúûüýþÿ";

pub(super) const EUROPEAN: Table = [
    BLANK,
    "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
    ASCII_2,
    ASCII_3,
    ASCII_4,
    ASCII_5,
    ASCII_6,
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

/// A cell reads as one character, so `⁻` stands for the raised -1 at E9H, and `ẍ` for the x with
/// a bar at F8H.
pub(super) const JAPANESE: Table = [
    BLANK,
    "▎▍▋▊█\u{1FB8A}\u{1FB89}\u{1FB88}\u{1FB87}♪℃℉▼▶◀▲",
    ASCII_2,
    ASCII_3,
    ASCII_4,
    "PQRSTUVWXYZ[¥]^_",
    ASCII_6,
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

pub(super) const HD44780_A00: Table = [
    BLANK,
    BLANK,
    ASCII_2,
    ASCII_3,
    ASCII_4,
    JAPANESE[5],
    ASCII_6,
    JAPANESE[7],
    BLANK,
    BLANK,
    JAPANESE[0xA],
    JAPANESE[0xB],
    JAPANESE[0xC],
    JAPANESE[0xD],
    JAPANESE[0xE],
    JAPANESE[0xF],
];

/// Where a capital and its small letter share a picture, the name is the small one.
pub(super) const NORITAKE_INTERNATIONAL: Table = [
    BLANK,
    BLANK,
    ASCII_2,
    ASCII_3,
    ASCII_4,
    ASCII_5,
    ASCII_6,
    JAPANESE[7],
    "ΓΔΘΛΞΠΣΦΨΩБДЖЗИЛ",
    "ЦЧШЩЪЫЬЭЮЯЙѓЉЊЌЏ",
    "íïāáàúùéèćłĎýžőò",
    "ÍÏĀÁÀÚÙÉÈčŁđÝøæó",
    "îåąâűůêėęçřĐÿńÆõ",
    "ÎÅĄÂŰŮÊĖĘśŘ´ŸŃÑô",
    "ìäß�ûÜěëğšţ¿źňñö",
    "ÌÄăĂÛüĚËĞşťþżŇ€█",
];

pub(super) const ASCII: Table = [
    UNKNOWN, UNKNOWN, ASCII_2, ASCII_3, ASCII_4, ASCII_5, ASCII_6, ASCII_7, UNKNOWN, UNKNOWN,
    UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN,
];

pub(super) const ASCII_LOWERED: Table = [
    UNKNOWN, ASCII_2, ASCII_3, ASCII_4, ASCII_5, ASCII_6, ASCII_7, UNKNOWN, UNKNOWN, UNKNOWN,
    UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN,
];

pub(super) const PT6302_001: Table = [
    "        ｨｩｪｫｬｭｮｯ",
    JAPANESE[0xB],
    ASCII_2,
    ASCII_3,
    ASCII_4,
    ASCII_5,
    ASCII_6,
    ASCII_7_BLOCK,
    JAPANESE[0xC],
    JAPANESE[0xD],
    "�¡¢£¤¥¦§♪©ª«¬�®¯",
    "°±²³´µ¶·†¹º»¼½¾¿",
    LATIN_C,
    LATIN_D,
    LATIN_E,
    LATIN_F,
];

pub(super) const PT6302_002: Table = [
    "        ��������",
    "���→←↘↙����±▶◀��",
    ASCII_2,
    ASCII_3,
    ASCII_4,
    JAPANESE[5],
    ASCII_6,
    "pqrstuvwxyz{|}‾█",
    "�~●¦\\×÷↑↓‼⁉⏸⏏♪��",
    "○�              ",
    JAPANESE[0xA],
    " ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    JAPANESE[0xC],
    JAPANESE[0xD],
    BLANK,
    BLANK,
];

/// The MSM9202-01 has the same table.
pub(super) const PT6302_003: Table = [
    "        ����▒�□�",
    ASCII_2,
    ASCII_3,
    ASCII_4,
    JAPANESE[5],
    ASCII_6,
    ASCII_7_BLOCK,
    "αβγΔεηθλµπρστφΩΣ",
    "£§��∫���²³ˣ½�√±■",
    "\\｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    JAPANESE[0xB],
    JAPANESE[0xC],
    JAPANESE[0xD],
    "↑↓←→↲↳↱↰⇤⇥”“«»∴∵",
    "≤≥≠≒‖�⊥∞∝∽�≡〒���",
    UNKNOWN,
];

pub(super) const PT6302_005: Table = [
    "        ≤≥≠≒‖≡⊥�",
    "αβΓπΣσµτΦΘΩδ∞φ∈∩",
    ASCII_2,
    ASCII_3,
    ASCII_4,
    ASCII_5,
    ASCII_6,
    "pqrstuvwxyz{|}~▒",
    CP437_8,
    "ÉæÆôöòûùÿÖÜø£Ø×ƒ",
    "áíóúñÑªº¿Ĳĳ½¼¡«»",
    "БГДЖЗÁÂÀИЙЛПУ¢¥Ф",
    "ЦЧШЩЪЫãÃЭЮЯ◇ĄĆĘ¤",
    "ðÐÊËÈŃÍÎÏŚŻ█ŹŁÌ₧",
    "ÓßÔÒõÕµþÞÚÛÙýÝČĚ",
    "Ř±Š¾¶§÷Ů°Ž�¹³²∽�",
];

pub(super) const PT6302_006: Table = [
    PT6302_001[0],
    JAPANESE[0xB],
    ASCII_2,
    ASCII_3,
    " ABCDEFGHIJKLMNO",
    ASCII_5,
    ASCII_6,
    ASCII_7_BLOCK,
    JAPANESE[0xC],
    JAPANESE[0xD],
    "�¡¢£¤¥◀§♪←→�����",
    "�����µФ･†｡｢｣､ｦｧ¿",
    LATIN_C,
    EUROPEAN[0xD],
    LATIN_E,
    LATIN_F,
];

pub(super) const PT6302_007: Table = [
    "        ��������",
    BLANK,
    " !\"#¤%&'()*+,-./",
    ASCII_3,
    ASCII_4,
    ASCII_5,
    "‖abcdefghijklmno",
    "pqrstuvwxyz{|}‾█",
    "áàéèíìóòúùÑÇŞßİĲ",
    "âäêëîïôöûüñçşğ�Ä",
    "ªαÖÅĞěňÆπŒ£$←↑→↓",
    "ºØãå±¡ńæµ¿÷œøΩΣ§",
    UNKNOWN,
    UNKNOWN,
    UNKNOWN,
    UNKNOWN,
];

pub(super) const FUTABA_02: Table = [
    "        ▲▼◀▶��⏸■",
    " ▎▍▋▊█▆▅▄▃▂▁ ▒�●",
    ASCII_2,
    ASCII_3,
    ASCII_4,
    ASCII_5,
    ASCII_6,
    ASCII_7_BLOCK,
    CP437_8,
    "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ",
    "áíóúñÑªº¿⌐¬½¼¡«»",
    PT6302_003[7],
    "§��∫��²³ˣ√±↑↓   ",
    "ÀÈÙËÏÂÊÎÔÛБГДЖЗИ",
    "ЙЛПУФЦЧШЩЪЫЭЮЯ °",
    "≤≥≠⊥∞∽≡⊕⊖←→⇤⇥‖  ",
];

pub(super) const FUTABA_07: Table = [
    "        БГДЖЗИЙЛ",
    "ПУФЦЧШЩЪЫЬЭЮЯбвг",
    ASCII_2,
    ASCII_3,
    ASCII_4,
    ASCII_5,
    ASCII_6,
    "pqrstuvwxyz{|}~ ",
    "джзийклмнпстŒфцч",
    "шщъыьэюя    œ  █",
    " ¡¢£¤¥¦§¨©ª«¬-®¯",
    "°±²³´µ¶·¸¹º»¼½¾¿",
    LATIN_C,
    LATIN_D,
    LATIN_E,
    LATIN_F,
];
