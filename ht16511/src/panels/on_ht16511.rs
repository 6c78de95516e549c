//! Panels on an HT16511, PT6311 or µPD16311.

use crate::{Panel, Position, Segments as S, Wiring, panel};

#[rustfmt::skip]
const KENWOOD: Wiring = Wiring::new(&[
    S::A, S::UL, S::UV, S::UR, S::B, S::F, S::G2, S::G1, S::LR, S::LV, S::LL, S::C, S::E, S::D,
]);

/// The Kenwood DVF-3070 DVD player, after wschuma/upd16311.
///
/// It has ten characters of 14 segments, with points after the second and fifth and colons after the
/// sixth and eighth. The points stand at half height. The first is on G10 in the project's drawing
/// and on G8 in its code, and this follows the drawing.
///
/// The icons are `SEC`, `MIN`, `HOUR`, `TRACK`, `CHAP`, `TITLE`, `GROUP`, `RESUME`, `arrow1` to
/// `arrow4`, `INTRO`, `PROG`, `PBC`, `AUDIO`, `DVD`, `VCD`, `VIDEO`, `CD`, `MP3`, `play`, `pause`,
/// `lock`, `RANDOM`, `REPEAT`, `1`, `ALL`, `A` and `B`.
pub const KENWOOD_DVF3070: Panel = panel! {
    chip: Ht16511,
    grids: 12,
    positions: [
        Position::new(11, 2, &KENWOOD),
        Position::new(10, 2, &KENWOOD).point(10, 16),
        Position::new(9, 2, &KENWOOD),
        Position::new(8, 2, &KENWOOD),
        Position::new(7, 2, &KENWOOD).point(7, 16),
        Position::new(6, 2, &KENWOOD).colon(6, 16),
        Position::new(5, 2, &KENWOOD),
        Position::new(4, 2, &KENWOOD).colon(4, 16),
        Position::new(3, 2, &KENWOOD),
        Position::new(2, 2, &KENWOOD),
    ],
    icons: [
        "SEC" => [(2, 1)], "MIN" => [(4, 1)], "HOUR" => [(6, 1)], "TRACK" => [(7, 1)],
        "CHAP" => [(8, 1)], "TITLE" => [(10, 1)], "GROUP" => [(11, 1)], "RESUME" => [(1, 1)],
        "arrow1" => [(1, 2)], "arrow2" => [(1, 3)], "arrow3" => [(1, 4)], "arrow4" => [(1, 5)],
        "INTRO" => [(1, 6)], "PROG" => [(1, 7)], "PBC" => [(1, 8)], "AUDIO" => [(1, 9)],
        "DVD" => [(1, 10)], "VCD" => [(1, 11)], "VIDEO" => [(1, 12)], "CD" => [(1, 13)],
        "MP3" => [(1, 14)], "play" => [(12, 1)], "pause" => [(12, 2)], "lock" => [(12, 3)],
        "RANDOM" => [(12, 4)], "REPEAT" => [(12, 5)], "1" => [(12, 6)], "ALL" => [(12, 7)],
        "A" => [(12, 8)], "B" => [(12, 9)],
    ],
};

#[rustfmt::skip]
const SAMSUNG: Wiring = Wiring::new(&[
    S::A, S::UV, S::UL, S::UR, S::B, S::F, S::G1, S::G2, S::C, S::E, S::LL, S::LR, S::LV, S::D,
]);

/// The Samsung SVR-17A video recorder, after Resler686/UPD16311.
///
/// It has five characters of 14 segments, with colons after the first and third. The meters `left`
/// and `right` have seven steps each, and the icons `left label` and `right label` below them.
///
/// The other icons are `dash`, which is a minus before the first character, `STD`, `DBL`, `S`, `L`,
/// `P`, `cassette`, the spokes of its reels `reels1` to `reels4`, `VCR`, `AUTO`, `PDC`, `VPS`, `clock`,
/// `hands`, `ME`, `SECAM`, `NT`, `PB`, `PAL`, `3.58`, `4.43`, `Hi-Fi`, `DUAL`, `ST` and `NICAM`.
pub const SAMSUNG_SVR17: Panel = panel! {
    chip: Ht16511,
    grids: 11,
    positions: [
        Position::new(4, 2, &SAMSUNG).colon(5, 1),
        Position::new(5, 2, &SAMSUNG),
        Position::new(6, 2, &SAMSUNG).colon(7, 1),
        Position::new(7, 2, &SAMSUNG),
        Position::new(8, 2, &SAMSUNG),
    ],
    icons: [
        "dash" => [(4, 1)],
        "STD" => [(1, 1)], "DBL" => [(1, 2)], "S" => [(1, 3)], "L" => [(1, 4)], "P" => [(1, 5)],
        "reels1" => [(1, 6)], "reels2" => [(1, 7)], "reels3" => [(1, 8)], "reels4" => [(1, 9)],
        "cassette" => [(1, 10)],
        "VCR" => [(2, 1)], "AUTO" => [(2, 2)], "PDC" => [(2, 3)], "VPS" => [(2, 4)],
        "clock" => [(2, 5)], "hands" => [(2, 6)],
        "ME" => [(3, 1)], "SECAM" => [(3, 2)], "NT" => [(3, 3)], "PB" => [(3, 4)], "PAL" => [(3, 5)],
        "3.58" => [(3, 6)], "4.43" => [(3, 7)],
        "Hi-Fi" => [(9, 2)], "ST" => [(9, 6)], "DUAL" => [(9, 10)], "NICAM" => [(9, 15)],
        "left label" => [(10, 8)], "right label" => [(11, 8)],
    ],
    meters: [
        "left" => [(10, 7), (10, 6), (10, 5), (10, 4), (10, 3), (10, 2), (10, 1)],
        "right" => [(11, 7), (11, 6), (11, 5), (11, 4), (11, 3), (11, 2), (11, 1)],
    ],
};

const DVD_PLAYER: Wiring = Wiring::new(&[S::A, S::B, S::F, S::G, S::C, S::E, S::D]);

/// A DVD player with a PT6311, after lmiori92/deasplay-pt6311.
///
/// It has nine digits of 7 segments, two to a grid. The project names no marks or icons.
pub const PT6311_DVD_PLAYER: Panel = panel! {
    chip: Ht16511,
    grids: 8,
    positions: [
        Position::new(5, 2, &DVD_PLAYER),
        Position::new(5, 10, &DVD_PLAYER),
        Position::new(4, 2, &DVD_PLAYER),
        Position::new(4, 10, &DVD_PLAYER),
        Position::new(3, 2, &DVD_PLAYER),
        Position::new(3, 10, &DVD_PLAYER),
        Position::new(2, 2, &DVD_PLAYER),
        Position::new(2, 10, &DVD_PLAYER),
        Position::new(1, 10, &DVD_PLAYER),
    ],
};
