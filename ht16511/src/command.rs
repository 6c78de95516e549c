//! The chip's commands as bytes.
//!
//! The HT16511's datasheet has them in figures only. These are from the µPD16311, PT6311 and
//! HT16515 datasheets, which agree.

use crate::chip::Facts;

pub(crate) const WRITE_INCREMENTING: u8 = 0b0100_0000;
pub(crate) const WRITE_LEDS: u8 = 0b0100_0001;
pub(crate) const READ_KEYS: u8 = 0b0100_0010;
pub(crate) const READ_SWITCHES: u8 = 0b0100_0011;
pub(crate) const WRITE_FIXED: u8 = 0b0100_0100;

/// The pulse width of each dimming step, in sixteenths.
pub(crate) const DUTIES: [u8; 8] = [1, 2, 4, 10, 11, 12, 13, 14];

pub(crate) const fn display_mode(chip: &Facts, grids: u8) -> u8 {
    // On the HT16511 any code up to 7 gives the fewest grids, and 0 is the usual one.
    if grids == chip.fewest_grids {
        0
    } else {
        grids.wrapping_sub(chip.mode_offset)
    }
}

pub(crate) const fn address(address: usize) -> u8 {
    0b1100_0000 + address as u8
}

pub(crate) const fn display_control(on: bool, brightness: u8) -> u8 {
    0b1000_0000 + ((on as u8) << 3) + brightness
}

/// A low output lights its LED.
pub(crate) const fn leds(lit: u8, all: u8) -> u8 {
    !lit & all
}
