//! The chip's commands as bytes, from the datasheet's command table.

use crate::{Lights, Ports};

/// The size of the DDRAM and of the ADRAM.
pub(crate) const GRIDS: usize = 16;
pub(crate) const FEWEST_GRIDS: u8 = 9;
pub(crate) const GLYPH_SLOTS: u8 = 8;

/// The grid duty of each step, in sixteenths.
pub(crate) const DUTIES: [u8; 8] = [8, 9, 10, 11, 12, 13, 14, 15];

/// Each takes the first address in its low bits.
pub(crate) const WRITE_DDRAM: u8 = 0b0000_0000;
pub(crate) const WRITE_ADRAM: u8 = 0b0100_0000;

pub(crate) const fn write_cgram(slot: u8) -> u8 {
    0b0010_0000 + slot
}

pub(crate) const fn ports(high: Ports) -> u8 {
    0b0110_0000 + high.intersection(Ports::all()).bits()
}

pub(crate) const fn duty(level: u8) -> u8 {
    0b1000_0000 + level
}

/// 9 to 15 grids are 1 to 7, and 16 is 0.
pub(crate) const fn digits(grids: u8) -> u8 {
    0b1010_0000 + grids % 8
}

/// The settings that share the "all lights" command.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))] // Copying three bytes would link `memcpy`.
pub(crate) struct Control {
    pub(crate) is_on: bool,
    pub(crate) is_in_standby: bool,
    pub(crate) lights: Lights,
}

impl Control {
    pub(crate) const ON: Self = Self {
        is_on: true,
        is_in_standby: false,
        lights: Lights::Normal,
    };
    pub(crate) const OFF: Self = Self {
        is_on: false,
        ..Self::ON
    };

    pub(crate) const fn command(self) -> u8 {
        0b1100_0000
            + ((self.is_on as u8) << 3)
            + ((self.is_in_standby as u8) << 2)
            + self.lights as u8
    }
}
