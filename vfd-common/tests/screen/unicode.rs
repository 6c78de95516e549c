//! Which code shows which character.

use unicode_normalization::UnicodeNormalization;
use vfd_common::{Charset, font};

use crate::display::dots;

const SETS: [&Charset; 4] = [
    &Charset::ASCII,
    &Charset::ASCII_WITH_FALLBACKS,
    &Charset::EUROPEAN,
    &Charset::JAPANESE,
];

/// Without the blanks at the end.
pub(crate) fn codes(charset: &'static Charset, text: &str) -> Vec<u8> {
    let (mut display, mut screen) = dots(16, 1, charset, 0);
    display.show(&mut screen, text);
    display.codes.trim_ascii_end().to_vec()
}

fn accented() -> impl Iterator<Item = char> {
    let letters = ('À'..='ſ').chain("ȘșȚțȦȧЙйЁёЇїЎўЃѓЌќ".chars());
    letters.filter(|letter| letter.to_string().nfd().count() == 2)
}

#[test]
fn the_usual_complaints() {
    assert_eq!(
        codes(&Charset::JAPANESE, "21°C Größe \\~¥"),
        b"21\xDFC Gr\x87\xE2e \x8C\x8E\x5C"
    );
    assert_eq!(
        codes(&Charset::EUROPEAN, "21°C Größe \\~¥"),
        b"21\xB0C Gr\xF6\xDFe \\~\xA5"
    );
    assert_eq!(
        codes(&Charset::ASCII_WITH_FALLBACKS, "21°C Größe Łódź"),
        b"21oC Grosse Lodz"
    );
    assert_eq!(
        codes(&Charset::JAPANESE, "ΆΈΉΊΌΎΏάέήίόύώς"),
        b"AEHIOY\xF4\xE0\xE3HIOY\xF4\xE5"
    );
    assert_eq!(codes(&Charset::ASCII, "21°C Größe 🔔"), b"21?C Gr??e ?");
    assert_eq!(
        codes(&Charset::EUROPEAN, "Привет, фгё ґџ"),
        b"\x87P\x84BET, \xD8\x92\xCB \x92\x89"
    );
}

#[test]
fn look_alikes() {
    let ascii = &Charset::ASCII_WITH_FALLBACKS;
    assert_eq!(codes(ascii, "АВЕКМНОРСТХЅІЈјο"), b"ABEKMHOPCTXSIJJO");
    assert_eq!(codes(ascii, "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ"), b"ABEZHIKMNOPTYX");
    assert_eq!(
        codes(ascii, "‘’‚“”„‐–—―−\u{A0}\u{2009}\u{202F}Đ"),
        b"'''\"\"\"-----   D"
    );
    assert_eq!(
        codes(&Charset::JAPANESE, "\u{B5}\u{3BC}\u{3A9}\u{2126}·"),
        b"\xE4\xE4\xF4\xF4\xA5"
    );
    assert_eq!(
        codes(&Charset::EUROPEAN, "\u{B5}\u{3BC}“”’🔔¬ĐЇ"),
        b"\xB5\xB5\x12\x13'\x98?\xD0\xCF"
    );
}

#[test]
fn a_letter_and_a_combining_accent_show_as_the_composed_letter() {
    for letter in accented() {
        let (whole, parts) = (
            format!("{letter}x"),
            format!("{letter}x").nfd().collect::<String>(),
        );
        for charset in SETS {
            assert_eq!(codes(charset, &parts), codes(charset, &whole), "{letter}");
            let (mut display, screen) = dots(2, 1, charset, 8);
            let mut screen = screen.with_font(font::EUROPEAN);
            let expected = display.show(&mut screen, &whole);
            screen.clear();
            parts
                .chars()
                .for_each(|part| screen.write_text(&part.to_string()));
            assert_eq!(display.flush(&mut screen), expected, "{letter}");
        }
    }
}

#[test]
fn an_accent_with_no_letter_in_view_or_no_composed_form_is_dropped() {
    for charset in SETS {
        assert_eq!(codes(charset, "\u{301}a"), b"a");
        assert_eq!(
            codes(charset, &format!("{}\u{308}", "a".repeat(17))),
            [b'a'; 16]
        );
    }
    assert_eq!(codes(&Charset::EUROPEAN, "q\u{308}x\u{306}"), b"qx");
    assert_eq!(codes(&Charset::JAPANESE, "q\u{308}"), b"q");
}

#[test]
fn kana_are_half_width_with_the_voicing_mark_in_a_cell_of_its_own() {
    let half_width = |narrow: char| (u32::from(narrow) - 0xFF61 + 0xA1) as u8;
    for narrow in '｡'..='ﾝ' {
        for (mark, code) in [("", None), ("ﾞ", Some(0xDE)), ("ﾟ", Some(0xDF))] {
            let expected: Vec<u8> = [half_width(narrow)].into_iter().chain(code).collect();
            let text = format!("{narrow}{mark}");
            for form in [text.nfkc().collect::<String>(), text.nfkd().collect(), text] {
                assert_eq!(codes(&Charset::JAPANESE, &form), expected, "{form}");
            }
        }
    }
    assert_eq!(
        codes(&Charset::JAPANESE, "がヰヱヵヶヮ　Ａ！～￥"),
        b"\xB6\xDE\xB2\xB4\xB6\xB9\xDC A!\x8E\x5C"
    );
    for charset in [&Charset::EUROPEAN, &Charset::ASCII_WITH_FALLBACKS] {
        assert_eq!(
            [codes(charset, "ガ"), codes(charset, "カ\u{3099}")],
            [b"?"; 2]
        );
    }
}

#[test]
fn no_character_selects_a_glyph_and_invisible_ones_take_no_cell() {
    for charset in SETS {
        for character in ('\0'..'\u{500}')
            .chain('\u{2000}'..'\u{2700}')
            .chain('\u{FF00}'..'\u{10020}')
        {
            assert!(charset.encode(character) >= 0x10, "{character:?}");
        }
    }
    for charset in &SETS[1..] {
        assert_eq!(
            codes(charset, "\u{FEFF}a\u{85}\u{AD}\u{200D}\u{FE0F}\x7Fb"),
            b"ab"
        );
    }
}

#[test]
fn what_a_rom_has_itself_comes_first() {
    const BOTH_WIDTHS: Charset = Charset::new(
        |c| {
            "アｱ "
                .chars()
                .position(|has| has == c)
                .map(|place| 0x80 + place as u8)
        },
        0x82,
        0x83,
    );
    assert_eq!(
        codes(&BOTH_WIDTHS, "アｱあx")[..5],
        [0x80, 0x81, 0x81, 0x83, 0x82]
    );
    assert_eq!(
        codes(&Charset::JAPANESE, "\u{1FB8A}\u{1FB89}\u{1FB88}\u{1FB87}"),
        [0x15, 0x16, 0x17, 0x18]
    );
    assert_eq!(codes(&Charset::EUROPEAN, "И\u{301}"), [0x84]);
}

#[test]
fn plain_ascii_knows_nothing_else() {
    assert_eq!(Charset::ASCII.code('é'), None);
    assert_eq!(codes(&Charset::ASCII, "\u{FEFF}a \u{301}"), b"?a?");
}
