//! Letters that a font adds.

use ht16511::internal::Alphabet;
use ht16511::{Charset, PanelError, SegmentFont};

use crate::*;

const ZHE: S = SegmentFont::FOURTEEN.shape('*').difference(S::G);
const PE: S = SegmentFont::SEVEN.shape('M');
const GHE: S = S::A.union(S::E).union(S::F);

const FONT: SegmentFont = SegmentFont::FOURTEEN
    .with('Ж', S::A)
    .with('Ж', ZHE)
    .with('П', PE)
    .with('п', S::C.union(S::E).union(S::G))
    .with('Й', S::B.union(S::UL))
    .with('Ä', S::A.union(S::D).union(S::LL))
    .with('Ł', S::D.union(S::F).union(S::UR))
    .with('🔒', S::D.union(S::UR).union(S::UL));
const KENWOOD: Panel = panel! { base: KENWOOD_DVF3070, font: &FONT };

#[test]
fn an_added_letter_lights_its_strokes() {
    assert_eq!(FONT.shape('Ж'), ZHE);
    // UL, UV, UR, LR, LV and LL, and then a, b, f, c and e.
    assert_eq!(lit(&showing(&KENWOOD, "ЖП")), [(9, 0x3062), (10, 0x0E1C)]);
}

#[test]
fn added_letters_follow_the_rules_for_text() {
    for (text, shown) in [
        ("ЖПпЙÄŁ🔒", "ЖПпЙÄŁ🔒"),
        ("жйäł", "ЖЙÄŁ"),
        ("И\u{306}A\u{308}", "ЙÄ"),
        ("ПЖ.Море", "ПЖ.MOPE"),
    ] {
        showing(&KENWOOD, text)
            .glass()
            .assert_text_with_marks(shown);
    }
}

#[test]
fn a_new_font_is_still_adapted_to_the_strokes() {
    const PHILIPS: Panel<Ht16512> = panel! { base: PHILIPS_DVP630, font: &FONT };
    assert_eq!(
        lit(&showing(&PHILIPS, "Y.")),
        lit(&showing(&PHILIPS_DVP630, "Y."))
    );
    let dotted = panel! { base: FUTABA_7BT317NK, font: &FONT };
    assert_eq!(lit(&showing(&dotted, "П")), [(1, 0x09_888F)]);
}

#[test]
fn each_wiring_may_have_letters_of_its_own() {
    const FIRST: Wiring = DIGIT.font(
        &SegmentFont::SEVEN
            .with('П', PE)
            .with('Г', GHE)
            .with('Е', S::D),
    );
    const SECOND: Wiring = DIGIT.font(&SegmentFont::SEVEN.with('Г', S::A).with('Ч', S::B));
    const MIXED: Panel = panel! {
        chip: Ht16511,
        grids: 8,
        positions: [Position::new(1, 1, &FIRST), Position::new(2, 1, &SECOND), Position::new(3, 1, &DIGIT)],
    };
    assert_eq!(lit(&showing(&MIXED, "ГГ")), [(0, 0x31), (1, 0x01)]);
    assert_eq!(lit(&showing(&MIXED, "ПЧ")), [(0, 0x37), (1, 0x02)]);
    // A font that lacks the letter shows the Latin one that looks like it.
    assert_eq!(
        lit(&showing(&MIXED, "ЕЕЕ")),
        [(0, 0x08), (1, 0x79), (2, 0x79)]
    );
}

const fn with_letters(count: u32) -> SegmentFont {
    let (mut font, mut index) = (SegmentFont::SEVEN, 0);
    while index < count {
        let letter = char::from_u32('А' as u32 + index).unwrap();
        font = font.with(letter, GHE);
        index += 1;
    }
    font
}

#[test]
fn a_font_has_room_for_eighty_letters() {
    const FULL: Panel = panel! { base: PT6311_DVD_PLAYER, font: &with_letters(80) };
    assert_eq!(FULL.added_letters(&FULL.positions()[0]).count(), 80);
    assert_eq!(FULL.charset().code('џ'), Some(0x80 + 79));
}

#[test]
fn a_panel_that_could_not_show_a_letter_is_refused() {
    const POSITIONS: &[Position] = &[Position::new(
        1,
        1,
        &DIGIT.font(&SegmentFont::SEVEN.with('Г', GHE)),
    )];
    let error = Panel::<Ht16512>::new(4, POSITIONS, &[], &[]).unwrap_err();
    assert_eq!(error, PanelError::LetterNeedsMacro('Г'));
    assert_eq!(
        error.to_string(),
        "a font adds 'Г', so the panel has to be made with panel!"
    );
}

#[test]
fn one_letter_too_many_is_refused() {
    // What `panel!` does, but with the error in place of a failed build.
    const OVERFULL: &Alphabet<80> = &Alphabet::new(&[], Some(&with_letters(81)));
    let result = PT6311_DVD_PLAYER.with_alphabet(OVERFULL, &Charset::ASCII, |_, _| S::empty());
    assert_eq!(result.err(), Some(PanelError::UnusableLetter('Ѡ')));
}

#[test]
fn an_added_sign_comes_before_the_usual_stand_in() {
    const SIGNS: Panel = panel! {
        base: PT6311_DVD_PLAYER,
        font: &SegmentFont::SEVEN.with('…', S::A).with('℃', S::B).with('ß', S::F).with('ア', S::G),
    };
    assert_eq!(lit(&showing(&SIGNS, "…℃ßア")), [(3, 0x1008), (4, 0x0402)]);
}
