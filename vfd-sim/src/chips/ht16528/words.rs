//! Names addresses and data for the log.

use std::fmt;

use crate::glass::Rom;

/// Where the address counter points.
pub(super) enum Place {
    Unknown,
    Cgram(u8),
    Ddram(u8),
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown => f.write_str("an unknown address"),
            Self::Cgram(address) => {
                let (glyph, row) = (address / 8, address % 8);
                write!(f, "CGRAM address {address:02X}H (glyph {glyph}, row {row})")
            }
            Self::Ddram(address) => write!(f, "DDRAM address {address:02X}H"),
        }
    }
}

/// What a byte stands for in the RAM that the address counter points into.
pub(super) enum Content {
    Dots(u8),
    Code(u8, Rom),
}

impl fmt::Display for Content {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Dots(row) => {
                let dot = |bit: u8| if row >> bit & 1 == 1 { '#' } else { '.' };
                f.write_str(&String::from_iter((0..5).rev().map(dot)))
            }
            Self::Code(code, rom) => match (rom.slot(code), rom.character(code)) {
                (Some(slot), _) => write!(f, "glyph {slot}"),
                (None, Some(character)) => write!(f, "'{character}'"),
                (None, None) => write!(f, "{code:02X}H"),
            },
        }
    }
}
