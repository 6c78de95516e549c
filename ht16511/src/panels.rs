//! Descriptions of real panels.
//!
//! Each is worked out from the font or the notes of the one project that it credits, and **none
//! has been tried on glass** with this crate. A point or colon is assumed to follow the character
//! on its grid.

use crate::chip::Ht16515;
use crate::{Panel, Position, Segments as S, Wiring, panel};

#[rustfmt::skip]
const KENWOOD: Wiring = Wiring::new(&[
    S::A, S::UL, S::UV, S::UR, S::B, S::F, S::G2, S::G1, S::LR, S::LV, S::LL, S::C, S::E, S::D,
]);

/// `kenwood-dvf3070`: the Kenwood DVF-3070 DVD player, after wschuma/upd16311. Not tried on glass.
///
/// Ten characters of 14 segments, with a point after the fifth and colons after the sixth and
/// eighth. The icons are `SEC`, `MIN`, `HOUR`, `TRACK`, `CHAP`, `TITLE`, `GROUP`, `RESUME`,
/// `arrow1` to `arrow4`, `INTRO`, `PROG`, `PBC`, `AUDIO`, `DVD`, `VCD`, `VIDEO`, `CD`, `MP3`,
/// `play`, `pause`, `lock`, `RANDOM`, `REPEAT`, `1`, `ALL`, `A` and `B`.
pub const KENWOOD_DVF3070: Panel = panel! {
    chip: Ht16511,
    grids: 12,
    positions: [
        Position::new(11, 2, &KENWOOD),
        Position::new(10, 2, &KENWOOD),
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

/// `samsung-svr17`: a Samsung video recorder, after Resler686/UPD16311. Not tried on glass.
///
/// Five characters of 14 segments, with colons after the second and fourth. It has the icon `dash`,
/// and the meters `left` and `right` of seven steps each.
pub const SAMSUNG_SVR17: Panel = panel! {
    chip: Ht16511,
    grids: 11,
    positions: [
        Position::new(4, 2, &SAMSUNG),
        Position::new(5, 2, &SAMSUNG).colon(5, 1),
        Position::new(6, 2, &SAMSUNG),
        Position::new(7, 2, &SAMSUNG).colon(7, 1),
        Position::new(8, 2, &SAMSUNG),
    ],
    icons: ["dash" => [(4, 1)]],
    meters: [
        "left" => [(10, 1), (10, 2), (10, 3), (10, 4), (10, 5), (10, 6), (10, 7)],
        "right" => [(11, 1), (11, 2), (11, 3), (11, 4), (11, 5), (11, 6), (11, 7)],
    ],
};

const DVD_PLAYER: Wiring = Wiring::new(&[S::A, S::B, S::F, S::G, S::C, S::E, S::D]);

/// `pt6311-dvd-player`: a DVD player with a PT6311, after lmiori92/deasplay-pt6311. Not tried on
/// glass.
///
/// Nine digits of 7 segments, two to a grid.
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

#[rustfmt::skip]
const FUTABA: Wiring = Wiring::new(&[
    S::A, S::UR, S::UV, S::UL, S::B, S::F, S::G2, S::CENTRE, S::G1, S::C, S::E, S::LR, S::LV, S::LL,
    S::D,
]);

/// `futaba-fv865nd`: the Futaba FV865ND on an HT16515, after onetransistor/arduino-libraries. Not
/// tried on glass.
///
/// Eight characters of 14 segments and a centre dot, with colons after the second to seventh. The
/// icons are `Dolby`, `dts`, `VIDEO`, `AUDIO`, `LINK`, `HDD`, `DISC` and `DVB`.
pub const FUTABA_FV865ND: Panel<Ht16515> = panel! {
    chip: Ht16515,
    grids: 8,
    positions: [
        Position::new(8, 1, &FUTABA),
        Position::new(7, 1, &FUTABA).colon(7, 16),
        Position::new(6, 1, &FUTABA).colon(6, 16),
        Position::new(5, 1, &FUTABA).colon(5, 16),
        Position::new(4, 1, &FUTABA).colon(4, 16),
        Position::new(3, 1, &FUTABA).colon(3, 16),
        Position::new(2, 1, &FUTABA).colon(2, 16),
        Position::new(1, 1, &FUTABA),
    ],
    icons: [
        "Dolby" => [(1, 17)], "dts" => [(2, 17)], "VIDEO" => [(3, 17)], "AUDIO" => [(4, 17)],
        "LINK" => [(5, 17)], "HDD" => [(6, 17)], "DISC" => [(7, 17)], "DVB" => [(8, 17)],
    ],
};
