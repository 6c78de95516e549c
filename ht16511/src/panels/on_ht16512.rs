//! Panels on an HT16512, PT6312 or µPD16312.

use crate::chip::Ht16512;
use crate::{Panel, Position, Segments as S, Wiring, panel};

const UPRIGHT: S = S::UV.union(S::LV);
const BACKSLASH: S = S::UL.union(S::LR);

const DIGIT: Wiring = Wiring::new(&[S::D, S::E, S::C, S::G, S::F, S::B, S::A]);

/// A DVD player with a PT6312, after `vfd1.def` in pablogad/libpt6312.
///
/// It has seven digits of 7 segments, with colons after the third and fifth, and a `disc` of 13
/// sectors. The icons are `DVD`, `dts`, `S`, `V`, `CD`, `play`, `pause`, `ALL`, `repeat`, `Dolby`,
/// `camera`, `PBC` and `MP3`.
pub const PT6312_DVD_PLAYER: Panel<Ht16512> = panel! {
    chip: Ht16512,
    grids: 6,
    positions: [
        Position::new(4, 1, &DIGIT),
        Position::new(3, 9, &DIGIT),
        Position::new(3, 1, &DIGIT).colon(3, 8),
        Position::new(2, 9, &DIGIT),
        Position::new(2, 1, &DIGIT).colon(2, 8),
        Position::new(1, 8, &DIGIT),
        Position::new(1, 1, &DIGIT),
    ],
    icons: [
        "DVD" => [(5, 16)], "dts" => [(4, 16)], "S" => [(4, 15)], "V" => [(4, 14)], "CD" => [(4, 13)],
        "play" => [(4, 12)], "pause" => [(4, 11)], "ALL" => [(4, 10)], "repeat" => [(4, 9)],
        "Dolby" => [(3, 16)], "camera" => [(2, 16)], "PBC" => [(1, 16)], "MP3" => [(1, 15)],
    ],
    discs: [
        "disc" => [
            (5, 15), (5, 14), (5, 13), (5, 12), (5, 11), (5, 10), (5, 9), (5, 8), (5, 7), (5, 6),
            (5, 5), (5, 4), (5, 3),
        ],
    ],
};

const fn airis_with(extra: S) -> [S; 9] {
    [S::D, S::E, S::C, S::G, S::F, S::B, S::A, S::empty(), extra]
}

const AIRIS_UPRIGHT: Wiring = Wiring::new(&airis_with(UPRIGHT));
const AIRIS_BACKSLASH: Wiring = Wiring::new(&airis_with(BACKSLASH));

/// An Airis DVD player, after `vfdairis.def` in pablogad/libpt6312.
///
/// It has nine digits of 7 segments, with colons after the fifth and seventh, and a `disc` of 12
/// sectors. The first digit also has an upright, and the third has the diagonal of an N.
///
/// The icons are `DVD`, `CD`, `VCD`, `MP3`, `ALL`, `repeat`, `play`, `pause`, `camera`, `TOTAL`,
/// `PROG`, `Dolby`, `dts`, `pair`, which shows two people, and `lock`.
pub const AIRIS_DVD_PLAYER: Panel<Ht16512> = panel! {
    chip: Ht16512,
    grids: 6,
    positions: [
        Position::new(4, 1, &AIRIS_UPRIGHT),
        Position::new(4, 10, &DIGIT),
        Position::new(3, 1, &AIRIS_BACKSLASH),
        Position::new(3, 10, &DIGIT),
        Position::new(2, 1, &DIGIT).colon(2, 8),
        Position::new(2, 10, &DIGIT),
        Position::new(1, 1, &DIGIT).colon(1, 8),
        Position::new(1, 10, &DIGIT),
        Position::new(5, 10, &DIGIT),
    ],
    icons: [
        "DVD" => [(6, 16)], "CD" => [(6, 15)], "VCD" => [(6, 14)], "MP3" => [(6, 13)],
        "ALL" => [(5, 8)], "repeat" => [(5, 7)], "play" => [(5, 6)], "pause" => [(5, 5)],
        "camera" => [(5, 9)], "TOTAL" => [(2, 9)], "PROG" => [(1, 9)], "Dolby" => [(5, 1)],
        "dts" => [(5, 2)], "pair" => [(5, 4)], "lock" => [(5, 3)],
    ],
    discs: [
        "disc" => [
            (6, 12), (6, 11), (6, 10), (6, 9), (6, 8), (6, 7), (6, 6), (6, 5), (6, 4), (6, 3), (6, 2),
            (6, 1),
        ],
    ],
};

const fn bluesky_with(extra: S) -> [S; 8] {
    [S::A, S::B, S::F, S::G, S::C, S::E, S::D, extra]
}

const BLUESKY: Wiring = Wiring::new(&bluesky_with(S::empty()));
const BLUESKY_UPRIGHT: Wiring = Wiring::new(&bluesky_with(UPRIGHT));
const BLUESKY_BACKSLASH: Wiring = Wiring::new(&bluesky_with(BACKSLASH));

/// A BlueSky DVD player, after `vfdbluesky.def` in pablogad/libpt6312.
///
/// It has nine digits of 7 segments, with colons after the fifth and seventh, and a `disc` of six
/// sectors. The first and third digits have an extra stroke. The project does not say which, so they
/// are taken to be those of the [Airis](AIRIS_DVD_PLAYER), whose digits are laid out in the same way.
///
/// The icons are `DVD`, `S`, `VCD`, `play`, `pause`, `ALL`, `repeat`, `A`, `-B`, `RANDOM`, `Dolby`,
/// `1L`, `2R`, `PBC`, `PROG` and `ANGLE`.
pub const BLUESKY_DVD_PLAYER: Panel<Ht16512> = panel! {
    chip: Ht16512,
    grids: 6,
    positions: [
        Position::new(1, 8, &BLUESKY_UPRIGHT),
        Position::new(1, 1, &BLUESKY),
        Position::new(2, 8, &BLUESKY_BACKSLASH),
        Position::new(2, 1, &BLUESKY),
        Position::new(3, 1, &BLUESKY).colon(3, 8),
        Position::new(4, 1, &BLUESKY),
        Position::new(5, 1, &BLUESKY).colon(5, 8),
        Position::new(6, 8, &BLUESKY),
        Position::new(6, 1, &BLUESKY),
    ],
    icons: [
        "DVD" => [(3, 13)], "S" => [(3, 15)], "VCD" => [(3, 14)], "play" => [(5, 12)],
        "pause" => [(5, 11)], "ALL" => [(3, 9)], "repeat" => [(3, 12)], "A" => [(3, 11)],
        "-B" => [(3, 10)], "RANDOM" => [(5, 9)], "Dolby" => [(5, 10)], "1L" => [(5, 15)],
        "2R" => [(5, 14)], "PBC" => [(5, 16)], "PROG" => [(6, 15)], "ANGLE" => [(6, 16)],
    ],
    discs: ["disc" => [(4, 11), (4, 12), (4, 13), (4, 14), (4, 9), (4, 10)]],
};

#[rustfmt::skip]
const PHILIPS: Wiring = Wiring::new(&[
    S::A, UPRIGHT, S::UL, S::UR, S::B, S::F, S::G2, S::G1, S::C, S::E, S::LL, S::LR, S::D,
    S::empty(), S::CENTRE,
]);

/// The Philips DVP630 DVD player, after the mbed library by Wim in senyor/PT6312.
///
/// It has seven characters of 14 segments and a centre dot, with colons after the third and fifth. The
/// two uprights of a character share an output.
pub const PHILIPS_DVP630: Panel<Ht16512> = panel! {
    chip: Ht16512,
    grids: 7,
    positions: [
        Position::new(7, 1, &PHILIPS),
        Position::new(6, 1, &PHILIPS),
        Position::new(5, 1, &PHILIPS).colon(5, 14),
        Position::new(4, 1, &PHILIPS),
        Position::new(3, 1, &PHILIPS).colon(3, 14),
        Position::new(2, 1, &PHILIPS),
        Position::new(1, 1, &PHILIPS),
    ],
};
