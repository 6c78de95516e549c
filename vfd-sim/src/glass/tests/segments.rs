use std::collections::{HashMap, HashSet};

use ht16511::chip::Chip;
use ht16511::panels::{FUTABA_FV865ND, KENWOOD_DVF3070, PT6311_DVD_PLAYER};
use ht16511::{Panel, Position, SegmentFont, Segments as S, panel};

use super::*;
use crate::glass::{Font, Wiring, letterforms};

#[test]
fn the_clock_keeps_its_five_places() {
    assert_eq!(clock(1.0).lines(), ["13:05"]);
    assert_eq!(
        Glass::clock([0, 0x3F, 0x3F, 0x3F], true, 1.0).lines(),
        [" 0:00"]
    );
    assert_eq!(
        Glass::clock([0x5B, 0x66, 0x7D, 0x07], false, 1.0).lines(),
        ["24 67"]
    );
    assert_eq!(
        Glass::clock([0x7F, 0x6F, 0x27, 0x67], true, 1.0).lines(),
        ["89:79"]
    );
    assert_eq!(clock(0.0).lines(), ["     "]);
}

#[test]
fn the_clock_as_art() {
    clock(1.0).assert_art(&[
        "       ---   ---   ---",
        "    |     |o|   | |",
        "       ---         ---",
        "    |     |o|   |     |",
        "       ---   ---   ---",
    ]);
}

#[rustfmt::skip]
const SIXTEEN_WIRING: ht16511::Wiring = ht16511::Wiring::new(&[
    S::A1, S::A2, S::B, S::C, S::D1, S::D2, S::E, S::F, S::G1, S::G2, S::UL, S::UV, S::UR,
    S::LL, S::LV, S::LR,
]);

/// Both verticals are on one output, and the middle bar is in one piece.
#[rustfmt::skip]
const TIED_WIRING: ht16511::Wiring = ht16511::Wiring::new(&[
    S::A, S::B, S::C, S::D, S::E, S::F, S::G, S::UL, S::UR, S::LL, S::LR, S::UV.union(S::LV),
]);

const SIXTEEN: Panel =
    panel! { chip: Ht16511, grids: 8, positions: [Position::new(1, 1, &SIXTEEN_WIRING)] };

const OWN: Panel = panel! {
    chip: Ht16511,
    grids: 8,
    positions: [Position::new(1, 1, &TIED_WIRING).point(1, 13).colon(1, 14)],
    icons: ["bell" => [(2, 1)], "fan" => [(2, 2), (3, 20)]],
    meters: ["heat" => [(4, 3), (4, 2), (4, 1)]],
};

/// `text` in `font`, a character to each position.
fn written<C: Chip>(panel: &Panel<C>, font: &SegmentFont, text: &str, reader: Font) -> Glass {
    let mut grids = [0; 16];
    for (position, character) in panel.positions().iter().zip(text.chars()) {
        for (output, strokes) in position.outputs() {
            let lit = font.shape(character).intersects(strokes);
            grids[usize::from(output.grid()) - 1] |= u32::from(lit) << (output.segment() - 1);
        }
    }
    Glass::segment_panel(&Wiring::of(panel), &grids, 0.875, reader)
}

fn lit(panel: &Panel, grids: &[u32]) -> Glass {
    Glass::segment_panel(&Wiring::of(panel), grids, 0.875, Font::Ours)
}

#[test]
fn the_drivers_fonts_read_back_exactly() {
    for character in (' '..='~').chain(['°']) {
        let text = character.to_string();
        let expected = text.to_uppercase();
        written(&KENWOOD_DVF3070, &SegmentFont::FOURTEEN, &text, Font::Ours).assert_text(&expected);
        written(&FUTABA_FV865ND, &SegmentFont::FOURTEEN, &text, Font::Ours).assert_text(&expected);
        written(&SIXTEEN, &SegmentFont::SIXTEEN, &text, Font::Ours).assert_text(&expected);
    }
    let look_alikes = "1O A5B S0:";
    written(
        &KENWOOD_DVF3070,
        &SegmentFont::FOURTEEN,
        look_alikes,
        Font::Ours,
    )
    .assert_text(look_alikes);
}

#[test]
fn letters_and_digits_survive_strokes_that_share_an_output() {
    for character in ('A'..='Z').chain('0'..='9') {
        let text = character.to_string();
        // With the middle bar in one piece, G is a 6 to the eye as well.
        written(&OWN, &SegmentFont::FOURTEEN, &text, Font::Ours)
            .assert_text(&text.replace('G', "6"));
    }
}

#[test]
fn digits_win_over_letters_on_seven_segments() {
    for reader in [Font::Ours, Font::Unknown] {
        let read = |text| written(&PT6311_DVD_PLAYER, &SegmentFont::SEVEN, text, reader).text();
        assert_eq!(read("HELLO SZ"), "HELL0 52");
        assert_eq!(read("Error -4°"), "Error -4°");
        assert_eq!(read("123456789"), "123456789");
    }
}

#[test]
fn in_an_unknown_font_the_neighbours_decide() {
    let ours = SegmentFont::FOURTEEN;
    let plain = ours
        .clone()
        .with('0', ours.shape('O'))
        .with('S', ours.shape('5'));
    let read = |font: &SegmentFont, text: &str| {
        written(&KENWOOD_DVF3070, font, text, Font::Unknown).assert_text(text)
    };
    for text in [
        "HELLO 1234",
        "MUSIC 2050",
        "STOP 00",
        "CH01 15MIN",
        "BOSS-05",
        "VOL: 5",
        "12:50",
    ] {
        read(&plain, text);
    }
    let sans_serif = plain.with('I', S::UV | S::LV);
    for text in ["DISC 1:05", "WIFI"] {
        read(&sans_serif, text);
    }
    let small = ours
        .clone()
        .with('e', S::G1 | S::E | S::LL | S::D)
        .with('l', S::E | S::F)
        .with('i', S::LV);
    read(&small, "File");
    read(
        &ours
            .clone()
            .with('<', ours.shape('{'))
            .with('>', ours.shape('}')),
        "<A>",
    );
    // The slashed zero and the slanted S show that their twins are the other character.
    for text in ["10 1O", "S A5", "V1.2 A|B"] {
        read(&ours, text);
    }
}

#[test]
fn a_shape_near_a_letter_reads_as_it_and_noise_does_not() {
    let read = |strokes| {
        written(
            &SIXTEEN,
            &SegmentFont::SIXTEEN.with('x', strokes),
            "x",
            Font::Ours,
        )
        .text()
    };
    assert_eq!(read(SegmentFont::SIXTEEN.shape('M') | S::LV), "M");
    assert_eq!(read(SegmentFont::SIXTEEN.shape('R') - S::A2), "R");
    assert_eq!(read(S::all()), "�");
}

#[test]
fn no_form_stands_for_two_characters() {
    for table in [letterforms::SEVEN_SEGMENTS, letterforms::STARBURST] {
        let mut seen = HashMap::new();
        for (character, forms) in table {
            for form in *forms {
                assert_eq!(seen.insert(form, character), None, "{character}");
            }
        }
    }
}

#[test]
fn kenwood_bits_read_with_their_points_and_icons() {
    let mut grids = [0; 12];
    grids[10] = 0x31E0; // H on G11
    grids[6] = 0x9020; // 1 and the point on G7
    grids[5] = 0x8001; // the colon and HOUR on G6
    grids[11] = 0x0001; // play
    let glass = lit(&KENWOOD_DVF3070, &grids);
    assert_eq!(glass.lines(), ["H   1. :    "]);
    assert_eq!(glass.icons(), ["HOUR", "play"]);

    let off = Glass::segment_panel(&Wiring::of(&KENWOOD_DVF3070), &grids, 0.0, Font::Ours);
    assert_eq!(off.lines(), [" ".repeat(10)]);
    assert_eq!(off, lit(&KENWOOD_DVF3070, &[]));
    assert_ne!(off, glass);
}

#[test]
fn a_users_own_panel_is_drawn() {
    let glass = lit(&OWN, &[0x3FFF, 0b11, 0, 0b110]);
    assert_eq!(glass.icons(), ["bell", "fan"]);
    assert_eq!(glass.meters(), [("heat", 2)]);
    glass.assert_art(&[
        r" --- ",
        r"|\|/|o",
        r" --- ",
        r"|/|\|o",
        r" --- o",
        "icons: bell, fan (1 of 2)",
        "heat: ##.",
    ]);
    assert_ne!(glass, lit(&OWN, &[0x3FFF, 0b11, 1 << 19, 0b110]));
}

#[test]
fn every_output_of_a_panel_changes_the_art_and_the_picture() {
    let outputs = (0..14).map(|bit| [1 << bit, 0, 0, 0]).chain([
        [0, 1, 0, 0],
        [0, 2, 0, 0],
        [0, 0, 0, 1],
        [0; 4],
    ]);
    let halves = [0, 1, 4, 5].map(|bit| lit(&SIXTEEN, &[1 << bit]));
    let glasses: Vec<Glass> = outputs
        .map(|grids| lit(&OWN, &grids))
        .chain(halves)
        .collect();
    let arts: HashSet<_> = glasses.iter().map(Glass::art).collect();
    let pictures: HashSet<_> = glasses.iter().map(Glass::to_png).collect();
    assert_eq!([arts.len(), pictures.len()], [glasses.len(); 2]);
}

#[test]
fn a_panel_with_nothing_on_it_still_draws() {
    let glass = lit(&panel! { chip: Ht16511, grids: 8 }, &[u32::MAX]);
    assert_eq!(glass.lines(), [""]);
    assert!(glass.to_png().starts_with(b"\x89PNG"));
    assert!(glass.to_terminal(true).ends_with("duty 88%"));
}

#[test]
fn an_unknown_panel_is_a_table_of_its_outputs() {
    let glass = Glass::output_table(&[0b001, 0, 0b110 | 1 << 10], 11, 0.875);
    assert_eq!(
        glass.art(),
        [
            "  S  1  2  3  4  5  6  7  8  9 10 11",
            "G1   #  .  .  .  .  .  .  .  .  .  .",
            "G2   .  .  .  .  .  .  .  .  .  .  .",
            "G3   .  #  #  .  .  .  .  .  .  .  #",
        ]
    );
    assert!(glass.to_string().contains("│ G3   ·  █  █  ·"));
    assert_eq!(glass.text(), "");

    let dark = Glass::output_table(&[0; 3], 11, 0.875);
    assert_ne!(glass.to_png(), dark.to_png());
    assert_eq!(Glass::output_table(&[1; 3], 11, 0.0), dark);
    assert_eq!(Wiring::of(&KENWOOD_DVF3070).grids(), 12);
}
