//! Text in many languages: no readable letter becomes `?`, and what is invisible takes no cell.

use unicode_normalization::UnicodeNormalization;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};
use vfd_common::{Charset, Field, Glyph, font};

use crate::display::dots;
use crate::unicode::codes;

const ASCII: &Charset = &Charset::ASCII_WITH_FALLBACKS;

/// A user's own set, which has Latin-1.
const LATIN_1: Charset = Charset::new(|character| character.try_into().ok(), b' ', b'?');

const SETS: [&Charset; 4] = [ASCII, &Charset::EUROPEAN, &Charset::JAPANESE, &LATIN_1];

/// Each character of Unicode that is a letter of `is_base` with accents, and that letter.
fn accented(is_base: fn(char) -> bool) -> Vec<(char, char)> {
    let with_base = |letter: char| Some((letter, [letter].into_iter().nfd().next()?));
    let all = ('\0'..=char::MAX).filter_map(with_base);
    all.filter(|&(letter, base)| letter != base && is_base(base))
        .collect()
}

fn with_font(charset: &'static Charset, slots: u8, text: &str) -> String {
    let (mut display, screen) = dots(16, 1, charset, slots);
    let shown = display.show(&mut screen.with_font(font::EUROPEAN), text);
    shown.trim_end_matches([' ', '|']).into()
}

#[test]
fn every_accented_latin_letter_of_unicode_falls_back_to_its_base() {
    let letters = accented(|base| base.is_ascii_alphabetic());
    assert!(letters.len() > 480, "{}", letters.len());
    for (letter, base) in letters {
        assert_eq!(ASCII.code(letter), Some(base as u8), "{letter}");
    }
}

#[test]
fn every_accented_letter_shows_the_same_composed_and_decomposed() {
    for (letter, _) in accented(|base| {
        (base.is_uppercase() || base.is_lowercase()) && base < 'ϒ'
            || ('Ѐ'..='џ').contains(&base)
            || ('Ґ'..='ӿ').contains(&base)
    }) {
        let (whole, parts) = (
            letter.to_string(),
            letter.to_string().nfd().collect::<String>(),
        );
        for charset in SETS {
            let shown = codes(charset, &whole);
            let most = if "ǢǣǼǽ".contains(letter) { 2 } else { 1 };
            assert!((1..=most).contains(&shown.len()), "{letter}: {shown:?}");
            assert!(!shown.contains(&b'?'), "{letter}: {shown:?}");
            assert_eq!(codes(charset, &parts), shown, "{letter}");
            assert_eq!(
                with_font(charset, 8, &parts),
                with_font(charset, 8, &whole),
                "{letter}"
            );
        }
    }
}

#[test]
fn every_letter_of_the_living_latin_greek_and_cyrillic_alphabets_has_a_stand_in() {
    let blocks = [
        'À'..='ʒ',
        'Ά'..='ώ',
        'Ѐ'..='џ',
        'Ґ'..='ӹ',
        'Ḁ'..='ῼ',
        'ﬀ'..='ﬆ',
    ];
    let has_case = |letter: &char| letter.is_uppercase() || letter.is_lowercase();
    // Glottal stops look like a question mark.
    for letter in blocks
        .into_iter()
        .flatten()
        .filter(has_case)
        .filter(|c| !"Ɂɂ".contains(*c))
    {
        let code = ASCII.code(letter);
        assert!(
            code.is_some_and(|code| code.is_ascii_alphanumeric()),
            "{letter}"
        );
        assert!(
            SETS.iter().all(|set| set.code(letter).is_some()),
            "{letter}"
        );
    }
}

#[test]
fn words_of_many_languages() {
    for (text, expected) in [
        ("Việt Nam, Đường", "Viet Nam, Duong"),
        ("Azərbaycan Ħaġar", "Azerbaycan Hagar"),
        ("Ɗan ƙasa ɔdɔ ɛ", "Dan kasa odo e"),
        ("День ЗАГРУЗИТЬ", "DEHb 3ArPY3NTb"),
        ("Їжак з'їв пʼять", "IXAK 3'IB n'RTb"),
        ("Καλημέρα ψυχή", "KALHuEPA YYXH"),
        ("Ｗｉｄｅ　１２：３４", "Wide 12:34"),
    ] {
        assert_eq!(codes(ASCII, text), expected.as_bytes(), "{text}");
    }
    assert_eq!(codes(&Charset::EUROPEAN, "День Việt"), b"\x81EHb Vi\xEAt");
    assert_eq!(with_font(ASCII, 8, "Việt ắ"), "Viêt ă");
    assert_eq!(with_font(ASCII, 2, "ЗАГРУЗИТЬ"), "3AГPY3ИTb");
}

#[test]
fn wide_ascii_shows_as_ascii() {
    for wide in '！'..='～' {
        let narrow: String = wide.to_string().nfkc().collect();
        for charset in SETS {
            assert_eq!(codes(charset, &wide.to_string()), codes(charset, &narrow));
        }
    }
}

#[test]
fn format_characters_and_combining_accents_take_no_cell() {
    let formats = ('\0'..=char::MAX).filter(|c| c.general_category() == GeneralCategory::Format);
    let marks = [
        '\u{300}'..='\u{52F}',
        '\u{1AB0}'..='\u{1AFF}',
        '\u{1DC0}'..='\u{20FF}',
        '\u{FE00}'..='\u{FE2F}',
    ];
    let marks = (marks.into_iter().flatten())
        .filter(|&c| unicode_normalization::char::is_combining_mark(c));
    for invisible in formats.chain(marks) {
        for charset in SETS {
            let text = format!("{invisible}q{invisible}1");
            assert_eq!(codes(charset, &text), b"q1", "{invisible:?}");
        }
    }
}

#[test]
fn an_emoji_of_several_characters_takes_one_cell_even_when_written_in_pieces() {
    for (text, expected) in [
        ("👨\u{200D}👩\u{200D}👧\u{200D}👦", "?"),
        ("👍🏽👍", "??"),
        ("🧑🏿\u{200D}🤝\u{200D}🧑🏻", "?"),
        ("🤷\u{200D}♀\u{FE0F}", "?"),
        ("❤\u{FE0F}\u{200D}🔥", "?"),
        ("🇵🇱🇺🇦🇯🇵", "???"),
        (
            "🏴\u{E0067}\u{E0062}\u{E0073}\u{E0063}\u{E0074}\u{E007F}",
            "?",
        ),
        ("7\u{FE0F}\u{20E3}", "7"),
        ("a\u{200D}👍\u{200D}b", "a?b"),
    ] {
        for charset in SETS {
            let (mut display, mut screen) = dots(16, 1, charset, 0);
            let whole = display.show(&mut screen, &format!("{text}x"));
            assert_eq!(whole, format!("{:16}|", format!("{expected}x")), "{text}");
            screen.clear();
            for character in text.chars().chain(['x']) {
                screen.write_text(&character.to_string());
            }
            assert_eq!(display.flush(&mut screen), whole, "{text}");
        }
    }
}

#[test]
fn signs_are_spelled_out_only_where_there_is_no_glyph() {
    assert_eq!(codes(&Charset::EUROPEAN, "a… 21℃ ½"), b"a... 21\xB0C \xBD");
    assert_eq!(codes(&Charset::JAPANESE, "a… 21℃ ½"), b"a... 21\x1A 1/2");
    assert_eq!(codes(ASCII, "70℉ ©±≤"), b"70oF (c)+/-<=");
    for sign in "Ĳĳ…№™ﬀﬁﬂﬃﬄ".chars().map(String::from) {
        let spelled: String = sign.nfkd().collect();
        assert_eq!(codes(ASCII, &sign), spelled.as_bytes());
    }
    assert_eq!(with_font(ASCII, 8, "a… 21℃"), "a… 21°C");
    assert_eq!(with_font(ASCII, 0, "a…b"), "a...b");

    const CELSIUS: &[(char, Glyph)] = &[('℃', Glyph::from_columns([1, 0, 0x3E, 0x41, 0x41]))];
    let (mut display, screen) = dots(3, 1, ASCII, 8);
    assert_eq!(
        display.show(&mut screen.with_glyphs(CELSIUS), "5℃"),
        "5<0> |"
    );
}

#[test]
fn a_letter_that_is_two_in_one_keeps_both() {
    for (text, expected) in [
        ("Færdig ÆRØ", "Faerdig AERO"),
        ("cœur ŒUF", "coeur OEUF"),
        ("Straße GROẞ", "Strasse GROSS"),
        ("þú ÞÚ ǽ", "thu THU ae"),
    ] {
        assert_eq!(codes(ASCII, text), expected.as_bytes(), "{text}");
    }
    assert_eq!(codes(&Charset::EUROPEAN, "æǽœß"), b"\xE6\xE6oe\xDF");
    assert_eq!(with_font(ASCII, 8, "Færdig ǽ"), "Færdig æ");
}

#[test]
fn a_stand_in_makes_no_other_number() {
    for (text, expected) in [
        ("1½ cups", "1 1/2 cups"),
        ("½ 2¾ ¼5", "1/2 2 3/4 1/4 5"),
        ("½½", "1/2 1/2"),
        ("10³ 2¹⁶ m²", "10^3 2^16 m2"),
        ("10⁻³ (a)² 5²5", "10^-3 (a)^2 5^2 "),
        ("4ч 3Б З1 1•5", "4h 3b Z1 1*5"),
        ("１½ ２²", "1 1/2 2^2"),
    ] {
        for charset in [ASCII, &Charset::JAPANESE] {
            let (mut display, mut screen) = dots(16, 1, charset, 0);
            let expected = format!("{expected:16}|");
            assert_eq!(display.show(&mut screen, text), expected);
            screen.clear();
            text.chars()
                .for_each(|part| screen.write_text(&part.to_string()));
            assert_eq!(display.flush(&mut screen), expected, "in pieces");
            screen.write_field(Field::new(0, 0, 16), text).unwrap();
            assert_eq!(display.flush(&mut screen), expected, "in a field");
        }
    }
    assert_eq!(
        codes(&Charset::EUROPEAN, "1½ 10³ 4Ч"),
        b"1\xBD 10\xB3 4\x8A"
    );
    assert_eq!(with_font(ASCII, 8, "1½ 10³ 4Ч"), "1 1/2 10³ 4Ч");
}

#[test]
fn no_character_of_unicode_lengthens_a_number() {
    let is_number = |code: &u8| code.is_ascii_digit() || *code == b'.';
    let has_stand_in = |c: &char| ASCII.code(*c).is_some() || c.is_numeric();
    let belongs_in_a_number = |c: &char| matches!(c, '．'..='９' | '…' | '\u{200B}');
    for character in ('\u{A0}'..='\u{FFFF}').filter(has_stand_in) {
        if !belongs_in_a_number(&character) {
            let shown = codes(ASCII, &format!("7{character}7"));
            let neighbours = [shown[1], shown[shown.len() - 2]];
            assert!(!neighbours.iter().any(is_number), "{character}: {shown:?}");
        }
    }
}

#[test]
fn a_separator_that_finds_no_room_ends_with_its_text() {
    let (mut display, mut screen) = dots(2, 1, ASCII, 0);
    assert_eq!(display.show(&mut screen, "10³½²"), "10|");
}

#[test]
fn a_set_cut_down_to_its_rom_has_all_of_that_and_nothing_else() {
    const JAPANESE: Charset = Charset::JAPANESE.rom_only();
    assert_eq!(
        codes(&JAPANESE, "21°C\tｱ円\u{85}\\"),
        b"21\xDFC \xB1\xFC\x8C"
    );
    assert_eq!(codes(&JAPANESE, "ée\u{301}ア…О"), b"?e????");
    const EUROPEAN: Charset = Charset::EUROPEAN.rom_only();
    assert_eq!(codes(&EUROPEAN, "éЖжę"), b"\xE9\x82??");
}

#[test]
fn kana_and_accents_can_be_left_out() {
    const NO_KANA: Charset = Charset::JAPANESE.without_kana();
    assert_eq!(codes(&NO_KANA, "アｱa\u{308}"), b"?\xB1\xE1");
    const NO_ACCENTS: Charset = Charset::JAPANESE.without_accents();
    assert_eq!(codes(&NO_ACCENTS, "アa\u{308}"), b"\xB1a");
}
