//! The simulator draws by the same descriptions as the driver, so they are checked here against the
//! bit lists of their sources.

use crate::*;

/// `places` has the grid, from 0, and the first bit of each column.
#[track_caller]
fn check<C: Chip>(panel: &Panel<C>, places: &[(usize, u32)], strokes: &str) {
    assert_eq!(panel.positions().len(), places.len());
    for (column, &(grid, first_bit)) in (0..).zip(places) {
        let (sim, mut vfd) = started(panel);
        for (bit, name) in (first_bit..).zip(strokes.split(' ')) {
            if let Some(stroke) = (name != "-").then(|| S::from_name(&name.to_uppercase())) {
                vfd.set_segments(column, stroke.unwrap()).unwrap();
                assert_eq!(lit(&sim), [(grid, 1 << bit)], "column {column}, {name}");
            }
        }
    }
}

#[test]
fn starbursts() {
    let places = [10, 9, 8, 7, 6, 5, 4, 3, 2, 1].map(|grid| (grid, 1));
    check(
        &KENWOOD_DVF3070,
        &places,
        "a UL UV UR b f g2 g1 LR LV LL c e d",
    );
    let places = [3, 4, 5, 6, 7].map(|grid| (grid, 1));
    check(
        &SAMSUNG_SVR17,
        &places,
        "a UV UL UR b f g1 g2 c e LL LR LV d",
    );
    let places = [7, 6, 5, 4, 3, 2, 1, 0].map(|grid| (grid, 0));
    check(
        &FUTABA_FV865ND,
        &places,
        "a UR UV UL b f g2 centre g1 c e LR LV LL d",
    );
    check(
        &PHILIPS_DVP630,
        &places[1..],
        "a UV UL UR b f g2 g1 c e LL LR d - centre",
    );
    check(&PHILIPS_DVP630, &places[1..], "- LV");
    check(
        &FUTABA_7BT317NK,
        &[1, 2, 3, 4, 5, 6].map(|grid| (grid, 0)),
        "top_left a top_right f UL UV UR b g1 centre g2 e LL LV LR c \
         bottom_left d bottom_centre bottom_right",
    );
}

#[test]
fn digits() {
    let addresses = [12, 13, 9, 10, 6, 7, 3, 4, 1];
    let places = addresses.map(|address| (address / 3, address as u32 % 3 * 8 + 1));
    check(&PT6311_DVD_PLAYER, &places, "a b f g c e d");
    let places = [(3, 0), (2, 8), (2, 0), (1, 8), (1, 0), (0, 7), (0, 0)];
    check(&PT6312_DVD_PLAYER, &places, "d e c g f b a");
    let places = [
        (3, 0),
        (3, 9),
        (2, 0),
        (2, 9),
        (1, 0),
        (1, 9),
        (0, 0),
        (0, 9),
        (4, 9),
    ];
    check(&AIRIS_DVD_PLAYER, &places, "d e c g f b a");
    let places = [
        (0, 7),
        (0, 0),
        (1, 7),
        (1, 0),
        (2, 0),
        (3, 0),
        (4, 0),
        (5, 7),
        (5, 0),
    ];
    check(&BLUESKY_DVD_PLAYER, &places, "a b f g c e d");
}

#[test]
fn the_extra_strokes() {
    assert_eq!(
        lit(&showing(&AIRIS_DVD_PLAYER, "T N")),
        [(2, 0x0136), (3, 0x0140)]
    );
    assert_eq!(
        lit(&showing(&BLUESKY_DVD_PLAYER, "T N")),
        [(0, 0x4080), (1, 0x5B00)]
    );
}

#[test]
fn half_a_middle_bar_reaches_the_centre_dot() {
    for (character, bits) in [("3", 0x5151), ("E", 0x52A1), ("F", 0x42A1)] {
        let sim = showing(&PHILIPS_DVP630, character);
        assert_eq!(lit(&sim), [(6, bits)], "{character}");
        sim.glass().assert_text(character);
        // The projects for these two light the dot as well, but with a whole bar.
        assert_ne!(grids(&showing(&FUTABA_FV865ND, character))[7] & 1 << 7, 0);
        assert_ne!(grids(&showing(&FUTABA_7BT317NK, character))[1] & 1 << 9, 0);
    }
    // Both leave it dark in a G.
    assert_eq!(lit(&showing(&FUTABA_FV865ND, "G")), [(7, 0x4661)]);
    assert_eq!(grids(&showing(&FUTABA_7BT317NK, "G"))[1] & 1 << 9, 0);
}

#[test]
fn a_dot_in_a_font_of_ones_own_lights() {
    const FONT: ht16511::SegmentFont = ht16511::SegmentFont::FOURTEEN
        .with('*', S::CENTRE)
        .with('·', S::CENTRE.union(S::TOP_LEFT));
    const DOTTED: Panel<Ht16515> = panel! { base: FUTABA_7BT317NK, font: &FONT };
    const PLAIN: Panel<Ht16515> = panel! { base: FUTABA_FV865ND, font: &FONT };
    assert_eq!(lit(&showing(&DOTTED, "*·")), [(1, 0x200), (2, 0x201)]);
    assert_eq!(lit(&showing(&PLAIN, "*·")), [(6, 0x80), (7, 0x80)]);
}

#[test]
fn corner_dots_light_as_in_the_projects_font() {
    // Its first byte is the highest.
    let font = [
        ('1', 0x848008_u32),
        ('2', 0x870F0F),
        ('8', 0x8F8F0F),
        ('A', 0x8F8F09),
        ('H', 0x8D8F09),
        ('I', 0x27220F),
        ('K', 0x4D4B09),
        ('L', 0x09080F),
        ('N', 0x9DCA09),
        ('T', 0x272204),
        ('X', 0x555209),
        ('Y', 0x552204),
        ('Z', 0x47120F),
        ('-', 0x000700),
    ];
    for (character, bytes) in font {
        let sim = showing(&FUTABA_7BT317NK, &character.to_string());
        assert_eq!(lit(&sim), [(1, bytes.swap_bytes() >> 8)], "{character}");
        sim.glass().assert_text(&character.to_string());
    }
    showing(&FUTABA_7BT317NK, "LT").glass().assert_art(&[
        r"+     +---+",
        r"|       |",
        r"        +",
        r"|       |",
        r"+-+-+   +",
    ]);
}
