//! Characters that are neither a plain 7-segment digit nor a whole starburst.

use ht16511::SegmentFont;

use crate::*;

const SEVEN: [S; 7] = [S::A, S::B, S::C, S::D, S::E, S::F, S::G];

/// What a position with these pins lights for each character.
fn shapes(pins: &[S], text: &str) -> Vec<S> {
    let wiring = Box::leak(Box::new(Wiring::new(pins.to_vec().leak())));
    let positions = vec![Position::new(1, 1, wiring)].leak();
    let (sim, mut vfd) = started(&Panel::<Ht16515>::new(4, positions, &[], &[]).unwrap());
    let shape = |character: char| {
        vfd.clear().unwrap();
        vfd.write_text(&character.to_string()).unwrap();
        let bits = grids(&sim)[0];
        let lit = pins
            .iter()
            .enumerate()
            .filter(|(bit, _)| bits >> bit & 1 == 1);
        lit.map(|(_, &strokes)| strokes).collect()
    };
    text.chars().map(shape).collect()
}

#[test]
fn a_digit_with_an_extra_stroke_is_never_worse_than_one_without() {
    let printable: String = ('!'..='~').collect();
    let plain = shapes(&SEVEN, &printable);
    let (upright, backslash, slash) = (S::UV | S::LV, S::UL | S::LR, S::UR | S::LL);
    for (extra, better) in [
        (upright, "#$+:BDIMTWbdimtw"),
        (backslash, ">N\\n"),
        (slash, "%/<VZvz"),
        (S::LR, ".QRqr"),
        (S::LV, ".?WYwy"),
    ] {
        let shapes = shapes(&[&SEVEN[..], &[extra]].concat(), &printable);
        let mut changed = String::new();
        for ((character, shape), plain) in printable.chars().zip(shapes).zip(&plain) {
            assert!(shape == *plain || shape.contains(extra), "{character}");
            changed.extend((shape != *plain).then_some(character));
        }
        assert_eq!(changed, better);
    }
}

#[test]
fn the_airis_uses_its_upright_and_its_diagonal() {
    showing(&AIRIS_DVD_PLAYER, "DONE").glass().assert_art(&[
        r" ---   ---         ---",
        r"  | | |   | |\  | |",
        r"                   ---",
        r"  | | |   | |  \| |",
        r" ---   ---         ---",
    ]);
    for text in ["X X", "T t", "0 0", "B N", "M 3", "W G"] {
        showing(&AIRIS_DVD_PLAYER, text).glass().assert_text(text);
    }
}

#[test]
fn uprights_on_one_output_light_only_where_both_belong() {
    const UPRIGHTS: u32 = 0x0002;
    for character in '!'..='~' {
        let sim = showing(&PHILIPS_DVP630, &character.to_string());
        let belongs = SegmentFont::FOURTEEN
            .shape(character)
            .contains(S::UV | S::LV);
        assert_eq!(grids(&sim)[6] & UPRIGHTS != 0, belongs, "{character}");
        sim.glass()
            .assert_text(&character.to_uppercase().to_string());
    }
    // The project's own Y.
    assert_eq!(lit(&showing(&PHILIPS_DVP630, "Y")), [(6, 0x51F0)]);
}

#[test]
fn with_the_middle_bar_in_one_piece_g_is_no_six() {
    let pins = [&SEVEN[..], &[S::UL, S::UV, S::UR, S::LL, S::LV, S::LR]].concat();
    let left = S::E | S::F;
    assert_eq!(
        shapes(&pins, "GK"),
        [S::A | left | S::D | S::C, left | S::G | S::UR | S::LR]
    );
}

/// After Glitchboi-sudo/PT6315VFD_Driver, whose 1 is bit 7 at address 6.
const HALF_DIGIT: Panel<Ht16515> = {
    const WHOLE: Wiring = Wiring::new(&[S::D, S::E, S::C, S::G, S::F, S::B, S::A]);
    const HALF: Wiring = Wiring::new(&[S::B.union(S::C)]);
    panel! {
        chip: Ht16515,
        grids: 5,
        positions: [
            Position::new(3, 8, &HALF),
            Position::new(3, 1, &WHOLE),
            Position::new(4, 9, &WHOLE).colon(4, 8),
            Position::new(4, 1, &WHOLE),
            Position::new(5, 1, &WHOLE),
        ],
    }
};

#[test]
fn a_half_digit_shows_a_one_or_nothing() {
    let sim = showing(&HALF_DIGIT, "117:08");
    assert_eq!(
        lit(&sim),
        [(2, 0x80 | 0x24), (3, 0x64_00 | 0x80 | 0x77), (4, 0x7F)]
    );
    sim.glass().assert_text_with_marks("117:08");
    showing(&HALF_DIGIT, "017:08")
        .glass()
        .assert_text_with_marks(" 17:08");

    let (one, dark) = (S::B | S::C, S::empty());
    assert_eq!(
        shapes(&[S::B, S::C, S::G], "1-027A"),
        [one, S::G, dark, dark, dark, dark]
    );
    let rest_of_two = S::A | S::D | S::E | S::G;
    assert_eq!(
        shapes(&[S::B, S::C, rest_of_two], "012"),
        [dark, one, S::B | rest_of_two]
    );
}
