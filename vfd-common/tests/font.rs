//! What the on-demand font covers, and that its letters can be told apart.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use vfd_common::font::{self, EUROPEAN};
use vfd_common::{Glyph, font_subset, join_fonts};

#[test]
fn covers_exactly_what_its_docs_list() {
    let wanted: BTreeSet<char> = ('\u{A0}'..='\u{17F}')
        .filter(|character| character.is_alphabetic())
        .chain("ȘșȚțẞ".chars())
        .chain("БГДЖЗИЙЛПУФЦЧШЩЪЫЬЭЮЯЄҐЎЂЉЊЋЏЃЌЍ".chars())
        .chain("ΓΔΘΛΞΠΣΦΨΩ".chars())
        .chain("€°£¥±×÷§¿¡«»²³…←→↑↓▶◀⏸■♪".chars())
        .chain("#$@[\\]^`{|}~".chars())
        .collect();
    let mut present: Vec<char> = EUROPEAN.iter().map(|entry| entry.0).collect();
    present.sort_unstable();
    assert_eq!(present, Vec::from_iter(wanted));
}

#[test]
fn only_true_twins_share_a_pattern() {
    let mut seen = HashMap::new();
    let shared: Vec<_> = EUROPEAN
        .iter()
        .filter_map(|&(character, glyph)| Some((seen.insert(glyph, character)?, character)))
        .collect();
    assert_eq!(shared, [('Ð', 'Đ')]);
}

#[test]
fn letters_stand_on_the_seventh_row() {
    for (character, glyph) in EUROPEAN {
        let rows = glyph.rows();
        assert_eq!(rows[7], 0, "{character} reaches the cursor's row");
        if character.is_alphabetic() && !"ªº".contains(*character) {
            assert_ne!(rows[6], 0, "{character} floats");
        }
    }
}

const DOT: Glyph = Glyph::from_columns([0, 0, 0x08, 0, 0]);

fn characters(font: &[(char, Glyph)]) -> String {
    font.iter().map(|entry| entry.0).collect()
}

#[test]
fn joined_fonts_are_in_order_and_the_earlier_glyph_counts() {
    const OWN: &[(char, Glyph)] = &[('♠', DOT), ('€', DOT), ('¢', DOT)];
    const JOINED: &[(char, Glyph)] = join_fonts!(OWN, EUROPEAN, &[('♠', Glyph::BLANK)]);
    let expected: BTreeMap<_, _> = EUROPEAN.iter().chain(OWN).copied().collect();
    assert_eq!(JOINED, Vec::from_iter(expected));
}

#[test]
fn a_subset_has_the_nearest_glyph_to_each_character_once() {
    assert_eq!(characters(font_subset!(EUROPEAN, "żółć, żółć 中")), "óćłż");
    assert_eq!(characters(font_subset!(EUROPEAN, "ёжик ώ ệ")), "ËêΩЖИ");
    assert_eq!(font_subset!(EUROPEAN, "plain"), []);
    let nested = font_subset!(join_fonts!(&[('€', DOT)], EUROPEAN), "€");
    assert_eq!(nested, [('€', DOT)]);
}

#[test]
fn the_typefaces_have_their_characters_and_tell_them_apart() {
    let printable: String = (' '..='~').collect();
    for (typeface, expected) in [
        (font::ASCII, printable.as_str()),
        (font::BOLD_DIGITS, "0123456789:"),
        (font::SEGMENT_DIGITS, "0123456789:"),
    ] {
        assert_eq!(characters(typeface), expected);
        let shapes: BTreeSet<_> = typeface.iter().map(|entry| entry.1.rows()).collect();
        assert_eq!(shapes.len(), typeface.len());
        assert!(shapes.iter().all(|rows| rows[7] == 0));
    }
}
