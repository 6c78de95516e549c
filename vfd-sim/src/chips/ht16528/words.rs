//! Names addresses and data for the log.

use std::fmt;

use super::controller::Controller;

/// Where the address counter points.
pub(super) struct Place<'a>(pub(super) &'a Controller);

impl fmt::Display for Place<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let address = self.0.address;
        if self.0.is_address_unknown {
            f.write_str("an unknown address")
        } else if self.0.in_cgram {
            let (glyph, row) = (address / 8, address % 8);
            write!(f, "CGRAM address {address:02X}H (glyph {glyph}, row {row})")
        } else {
            write!(f, "DDRAM address {address:02X}H")
        }
    }
}

/// What a byte stands for in the RAM that the address counter points into.
pub(super) struct Content<'a>(pub(super) &'a Controller, pub(super) u8);

impl fmt::Display for Content<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let &Self(controller, byte) = self;
        let rom = controller.setup.rom;
        if controller.in_cgram {
            let dot = |bit: u8| if byte >> bit & 1 == 1 { '#' } else { '.' };
            f.write_str(&String::from_iter((0..5).rev().map(dot)))
        } else if let Some(slot) = rom.slot(byte) {
            write!(f, "glyph {slot}")
        } else if let Some(character) = rom.character(byte) {
            write!(f, "'{character}'")
        } else {
            write!(f, "{byte:02X}H")
        }
    }
}
