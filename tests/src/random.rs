//! Seeded calls with any arguments, most of them sensible.

use fastrand::Rng;
use ht16523::Lights;
use ht16528::Direction;
use vfd_common::{Align, Field, Glyph, Mark};

use crate::Call;

const AWKWARD: &str =
    "ab01AZ.:.: \\~¥°€µЖЯщОłŁęčőşñáüßガｶ\n\r\t\0\u{7}\u{301}\u{328}\u{3099}“—🔔\u{FEFF}";

pub fn text(rng: &mut Rng) -> String {
    let awkward: Vec<char> = AWKWARD.chars().collect();
    let length = if rng.u8(..8) == 0 {
        rng.usize(..100)
    } else {
        rng.usize(..12)
    };
    let character = |_| match rng.u8(..10) {
        0 => rng.char(..),
        1 | 2 => rng.char('\u{A0}'..'\u{180}'),
        _ => *rng.choice(&awkward).unwrap(),
    };
    (0..length).map(character).collect()
}

/// Usually below `limit`, and otherwise anything.
fn number(rng: &mut Rng, limit: u8) -> u8 {
    if rng.u8(..8) == 0 {
        rng.u8(..)
    } else {
        rng.u8(..limit)
    }
}

fn bytes(rng: &mut Rng) -> Vec<u8> {
    (0..number(rng, 10)).map(|_| rng.u8(..)).collect()
}

fn bits(rng: &mut Rng) -> u32 {
    rng.u32(..) >> rng.u32(..32)
}

fn glyph(rng: &mut Rng) -> Glyph {
    Glyph::from_columns([(); 5].map(|()| rng.u8(..)))
}

fn direction(rng: &mut Rng) -> Direction {
    if rng.bool() {
        Direction::Left
    } else {
        Direction::Right
    }
}

fn field(rng: &mut Rng) -> Field {
    let align = rng
        .choice([Align::Left, Align::Centre, Align::Right])
        .unwrap();
    Field::new(number(rng, 6), number(rng, 2), number(rng, 12)).align(align)
}

/// A call that changes only the screen's buffer.
pub fn screen_call(rng: &mut Rng) -> Call {
    match rng.u8(..12) {
        0 => Call::ScreenClear,
        1 | 2 => Call::ScreenCursor(number(rng, 10), number(rng, 2)),
        3 => Call::Field(field(rng), text(rng)),
        4 => Call::Marquee(field(rng), text(rng), bits(rng)),
        5 => Call::Bar(field(rng), bits(rng), bits(rng)),
        6 => Call::ReserveGlyph(number(rng, 8), glyph(rng)),
        7 => Call::FreeGlyph(number(rng, 8)),
        8 => Call::WriteGlyph(number(rng, 8)),
        _ => Call::ScreenText(text(rng)),
    }
}

/// A call of any driver or of the screen.
pub fn any_call(rng: &mut Rng) -> Call {
    match rng.u8(..52) {
        0 => Call::Init,
        1 => Call::Restore,
        2 => Call::Clear,
        3 => Call::SetCursor(number(rng, 20), number(rng, 2)),
        4..8 => Call::Text(text(rng)),
        8 => Call::Codes(bytes(rng)),
        9 => Call::DefineGlyph(number(rng, 8), glyph(rng)),
        10 => Call::DisplayOn(rng.u8(..4) > 0),
        11 => Call::Brightness(number(rng, 8)),
        12 => Call::BrightnessPercent(number(rng, 101)),
        13 => Call::GridCount(number(rng, 18)),
        14 => Call::WriteRam(number(rng, 20), bytes(rng)),
        15 => Call::Symbols(number(rng, 16), rng.u8(..)),
        16 => Call::WriteAdram(number(rng, 16), bytes(rng)),
        17 => Call::Ports(rng.u8(..)),
        18 => Call::Lights(
            rng.choice([Lights::Normal, Lights::AllOn, Lights::AllOff])
                .unwrap(),
        ),
        19 => Call::Standby,
        20 => Call::Wake,
        21 => Call::Icon(rng.usize(..8), rng.bool()),
        22 => Call::Meter(rng.usize(..2), number(rng, 8)),
        23 => Call::Segments(number(rng, 10), bits(rng)),
        24 => Call::Pattern(number(rng, 17), bits(rng)),
        25 => Call::WriteFixed(
            bytes(rng)
                .into_iter()
                .map(|byte| (number(rng, 22), byte))
                .collect(),
        ),
        26 => Call::Leds(rng.u8(..)),
        27 => Call::Discover,
        28 => Call::ReadKeys,
        29 => Call::CursorVisible(rng.bool()),
        30 => Call::CursorBlink(rng.bool()),
        31 => Call::TextDirection(direction(rng)),
        32 => Call::Autoscroll(rng.bool()),
        33 => Call::Home,
        34 => Call::MoveCursor(direction(rng)),
        35 => Call::Shift(direction(rng)),
        36 => Call::WriteCgram(number(rng, 64), bytes(rng)),
        37 => Call::ReadAddress,
        38 => Call::ReadRam(number(rng, 0x68), number(rng, 10).into()),
        39 => Call::ReadCgram(number(rng, 64), number(rng, 10).into()),
        40 => Call::ScreenRestore,
        41..44 => Call::Flush,
        44 => Call::Mark(
            number(rng, 8),
            rng.choice([Mark::Point, Mark::Colon]).unwrap(),
            rng.bool(),
        ),
        _ => screen_call(rng),
    }
}
