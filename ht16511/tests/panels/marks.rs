//! Points, colons and commas.

use ht16511::Mark::{Colon, Comma, Point};
use ht16511::{Output, PanelError};

use crate::*;

/// The outputs that `text` lights beyond those of the same text without its marks.
#[track_caller]
fn marks_of<C: Chip>(panel: &Panel<C>, text: &str) -> Vec<(usize, u32)> {
    let sim = showing(panel, text);
    sim.glass().assert_text_with_marks(text);
    let bare = grids(&showing(panel, &text.replace(['.', ',', ':'], "")));
    let more = grids(&sim)
        .into_iter()
        .zip(bare)
        .map(|(all, bare)| all ^ bare);
    more.enumerate().filter(|&(_, bits)| bits != 0).collect()
}

#[test]
fn the_samsungs_colons_stand_before_the_character_on_their_grid() {
    assert_eq!(marks_of(&SAMSUNG_SVR17, "1:23:45"), [(4, 1), (6, 1)]);
    assert_eq!(marks_of(&SAMSUNG_SVR17, " 12:34"), [(6, 1)]);
}

#[test]
fn each_colon_of_the_fv865nd_takes_two_outputs() {
    for (text, grid) in [("12:345678", 5), ("1234:5678", 3), ("123456:78", 1)] {
        assert_eq!(
            marks_of(&FUTABA_FV865ND, text),
            [(grid, 0x8000), (grid + 1, 0x8000)]
        );
    }
    assert_eq!(marks_of(&FUTABA_FV865ND, "12:34:56:78").len(), 6);
}

#[test]
fn the_kenwood_has_two_points() {
    assert_eq!(marks_of(&KENWOOD_DVF3070, "12.345"), [(9, 0x8000)]);
    assert_eq!(
        marks_of(&KENWOOD_DVF3070, "12345.6:78:90"),
        [(3, 0x8000), (5, 0x8000), (6, 0x8000)]
    );
}

#[test]
fn the_colons_of_the_dvd_players() {
    assert_eq!(marks_of(&PT6312_DVD_PLAYER, "123:4567"), [(2, 0x80)]);
    assert_eq!(marks_of(&PT6312_DVD_PLAYER, "12345:67"), [(1, 0x80)]);
    assert_eq!(marks_of(&AIRIS_DVD_PLAYER, "12345:6789"), [(1, 0x80)]);
    assert_eq!(marks_of(&AIRIS_DVD_PLAYER, "1234567:89"), [(0, 0x80)]);
    assert_eq!(marks_of(&BLUESKY_DVD_PLAYER, "12345:6789"), [(2, 0x80)]);
    assert_eq!(marks_of(&BLUESKY_DVD_PLAYER, "1234567:89"), [(4, 0x80)]);
    assert_eq!(marks_of(&PHILIPS_DVP630, "123:4567"), [(4, 0x2000)]);
    assert_eq!(marks_of(&PHILIPS_DVP630, "12345:67"), [(2, 0x2000)]);
}

#[test]
fn a_colon_and_a_point_in_one_gap() {
    const S21: u32 = 1 << 20;
    assert_eq!(marks_of(&FUTABA_7BT317NK, "12:34:56"), [(2, S21), (4, S21)]);
    assert_eq!(marks_of(&FUTABA_7BT317NK, "1234.56"), [(5, S21)]);
}

/// After riptho/VFD-PT6312-Driver-for-Arduino: a digit to a grid, with its comma in bit 7.
const COUNTER: Panel<Ht16512> = panel! {
    chip: Ht16512,
    grids: 9,
    positions: [
        before_comma(1), before_comma(2), before_comma(3), before_comma(4), before_comma(5),
        before_comma(6), before_comma(7), before_comma(8), before_comma(9),
    ],
};

const fn before_comma(grid: u8) -> Position {
    Position::new(grid, 1, &DIGIT).comma(grid, 8)
}

#[test]
fn commas() {
    let sim = showing(&COUNTER, "AbC 12,345");
    assert_eq!(
        grids(&sim)[..9],
        [119, 124, 57, 0, 0x06, 0x5B ^ 128, 0x4F, 0x66, 0x6D]
    );
    assert_eq!(marks_of(&COUNTER, "123,456,789"), [(2, 0x80), (5, 0x80)]);
    assert_eq!(showing(&COUNTER, "1,").glass().art()[4], "     ,");
}

/// The point is the dot of the comma, and the lower dot of the colon.
const SHARED: Panel = panel! {
    chip: Ht16511,
    grids: 8,
    positions: [
        Position::new(1, 1, &DIGIT)
            .point(1, 8)
            .marks(&[(Comma, 1, 8), (Comma, 1, 9), (Colon, 1, 10), (Colon, 1, 8)]),
        Position::new(2, 1, &DIGIT),
    ],
};

#[test]
fn marks_may_share_a_dot() {
    for (text, bits, mark) in [
        ("1.5", 0x080, Point),
        ("1,5", 0x180, Comma),
        ("1:5", 0x280, Colon),
    ] {
        assert_eq!(marks_of(&SHARED, text), [(0, bits)]);
        assert_eq!(showing(&SHARED, text).glass().marks(), [(0, mark)]);
    }
}

#[test]
fn every_output_of_a_mark_is_checked() {
    let refusal =
        |position: Position| Panel::<Ht16512>::new(4, vec![position].leak(), &[], &[]).err();
    let digit = Position::new(1, 1, &DIGIT);
    let twice = |segment| Some(PanelError::UsedTwice(Output::new(1, segment)));
    assert_eq!(refusal(digit.comma(1, 7)), twice(7));
    assert_eq!(refusal(digit.comma(1, 8).point(1, 8)), twice(8));
    assert_eq!(
        refusal(digit.marks(&[(Colon, 1, 8), (Colon, 1, 2)])),
        twice(2)
    );
    assert_eq!(
        refusal(digit.marks(&[(Colon, 1, 8), (Colon, 5, 1)])),
        Some(PanelError::OutsideMode(Output::new(5, 1)))
    );
}

#[test]
fn half_a_colon_does_not_read_as_one() {
    let (sim, mut vfd) = started(&FUTABA_FV865ND);
    vfd.set_grid_pattern(7, 0x8000).unwrap();
    assert_eq!(
        (sim.glass().text(), sim.glass().marks()),
        ("  ·".into(), vec![])
    );
}

#[test]
fn a_sign_in_a_cell_is_told_from_a_mark() {
    for (text, strict) in [
        ("12:34", "12[:]34"),
        ("123.4", "123[.]4"),
        ("123,4", "123[,]4"),
    ] {
        let glass = showing(&KENWOOD_DVF3070, text).glass();
        glass.assert_text(text);
        glass.assert_text_with_marks(strict);
        assert!(std::panic::catch_unwind(|| glass.assert_text_with_marks(text)).is_err());
    }
    // Where the panel has the mark and the driver passed it by, the plain text shows that too.
    let (sim, mut vfd) = started(&FUTABA_FV865ND);
    vfd.write_codes(b"12:34").unwrap();
    assert_eq!(sim.glass().text(), "12[:]34");
}
