//! What a test can ask of the chip.

use vfd_common::Glyph;

use super::{ALL_OFF, ALL_ON, DISPLAY_ON, Ht16523Chip, STANDBY};

/// The chip's state.
impl Ht16523Chip {
    /// The character codes, by address.
    pub fn ddram(&self) -> [Option<u8>; 16] {
        self.state.ddram
    }

    /// The custom glyphs. One with any column undefined is `None`.
    pub fn cgram(&self) -> [Option<Glyph>; 8] {
        let glyph =
            |[a, b, c, d, e]: [Option<u8>; 5]| Some(Glyph::from_columns([a?, b?, c?, d?, e?]));
        self.state.cgram.map(glyph)
    }

    /// The symbols, by address: AD1 in bit 0 and AD2 in bit 1.
    pub fn adram(&self) -> [Option<u8>; 16] {
        self.state.adram
    }

    /// The levels on P1 and P2. Both are high in standby.
    pub fn ports(&self) -> [bool; 2] {
        [0b01, 0b10].map(|port| self.is_in_standby() || self.state.ports & port != 0)
    }

    /// The duty in sixteenths, from 8 to 15.
    pub fn duty(&self) -> u8 {
        8 + self.state.duty
    }

    /// How many grids are scanned, from 9 to 16.
    pub fn grids(&self) -> u8 {
        if self.state.digits == 0 {
            16
        } else {
            8 + self.state.digits
        }
    }

    /// The D bit: whether the display is switched on.
    pub fn is_display_on(&self) -> bool {
        self.state.lights & DISPLAY_ON != 0
    }

    /// The S bit.
    pub fn is_in_standby(&self) -> bool {
        self.state.lights & STANDBY != 0
    }

    /// The H bit: all lights on.
    pub fn is_all_on(&self) -> bool {
        self.state.lights & ALL_ON != 0
    }

    /// The L bit: all lights off.
    pub fn is_all_off(&self) -> bool {
        self.state.lights & ALL_OFF != 0
    }
}
