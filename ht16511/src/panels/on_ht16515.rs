//! Panels on an HT16515 or PT6315.

use crate::Mark::Colon;
use crate::chip::Ht16515;
use crate::{Panel, Position, Segments as S, Wiring, panel};

#[rustfmt::skip]
const FUTABA: Wiring = Wiring::new(&[
    S::A, S::UR, S::UV, S::UL, S::B, S::F, S::G2, S::CENTRE, S::G1, S::C, S::E, S::LR, S::LV, S::LL,
    S::D,
]);

/// The Futaba FV865ND on an HT16515, after onetransistor/arduino-libraries.
///
/// It has eight characters of 14 segments and a centre dot, with colons after the second, fourth and
/// sixth. The icons are `Dolby`, `dts`, `VIDEO`, `AUDIO`, `LINK`, `HDD`, `DISC` and `DVB`. The block of
/// signs at the left end is not described, because the project could not light it.
pub const FUTABA_FV865ND: Panel<Ht16515> = panel! {
    chip: Ht16515,
    grids: 8,
    positions: [
        Position::new(8, 1, &FUTABA),
        Position::new(7, 1, &FUTABA).marks(&[(Colon, 7, 16), (Colon, 6, 16)]),
        Position::new(6, 1, &FUTABA),
        Position::new(5, 1, &FUTABA).marks(&[(Colon, 5, 16), (Colon, 4, 16)]),
        Position::new(4, 1, &FUTABA),
        Position::new(3, 1, &FUTABA).marks(&[(Colon, 3, 16), (Colon, 2, 16)]),
        Position::new(2, 1, &FUTABA),
        Position::new(1, 1, &FUTABA),
    ],
    icons: [
        "Dolby" => [(1, 17)], "dts" => [(2, 17)], "VIDEO" => [(3, 17)], "AUDIO" => [(4, 17)],
        "LINK" => [(5, 17)], "HDD" => [(6, 17)], "DISC" => [(7, 17)], "DVB" => [(8, 17)],
    ],
};

#[rustfmt::skip]
const DOTTED: Wiring = Wiring::new(&[
    S::TOP_LEFT, S::A, S::TOP_RIGHT,
    S::F, S::UL, S::UV, S::UR, S::B,
    S::G1, S::CENTRE, S::G2,
    S::E, S::LL, S::LV, S::LR, S::C,
    S::BOTTOM_LEFT, S::D, S::BOTTOM_CENTRE, S::BOTTOM_RIGHT,
]);

/// The Futaba 7-BT-317NK, as the clock ccy-studio/CCY-VFD-7BT317NK wires it to a PT6315.
///
/// It has six characters of 14 segments and six dots, with colons after the second and fourth and a
/// point after the fourth. The icons are `REC`, `clock`, `3D`, `WIFI`, and `dots1` to `dots9`, which
/// are the parts of the square of dots at the left.
pub const FUTABA_7BT317NK: Panel<Ht16515> = panel! {
    chip: Ht16515,
    grids: 7,
    positions: [
        Position::new(2, 1, &DOTTED),
        Position::new(3, 1, &DOTTED).colon(3, 21),
        Position::new(4, 1, &DOTTED),
        Position::new(5, 1, &DOTTED).colon(5, 21).point(6, 21),
        Position::new(6, 1, &DOTTED),
        Position::new(7, 1, &DOTTED),
    ],
    icons: [
        "dots1" => [(1, 1)], "dots2" => [(1, 2)], "dots3" => [(1, 3)], "dots4" => [(1, 4)],
        "dots5" => [(1, 5)], "dots6" => [(1, 6)], "dots7" => [(1, 7)], "dots8" => [(1, 8)],
        "dots9" => [(1, 9)],
        "REC" => [(1, 10)], "clock" => [(1, 11)], "3D" => [(1, 12)], "WIFI" => [(1, 13)],
    ],
};
