//! What a test can ask of the chip.

use vfd_common::Glyph;

use super::Ht16523Chip;
use super::command::Protocol;

/// The chip's state.
impl Ht16523Chip {
    /// The character codes at the first 16 addresses.
    pub fn ddram(&self) -> [Option<u8>; 16] {
        std::array::from_fn(|at| self.controller.ddram[at])
    }

    /// The character codes at all addresses, of which a Futaba tube has 24.
    pub fn all_ddram(&self) -> &[Option<u8>] {
        &self.controller.ddram
    }

    /// The custom glyphs. One with any column undefined is `None`.
    pub fn cgram(&self) -> [Option<Glyph>; 8] {
        std::array::from_fn(|slot| {
            let [a, b, c, d, e] = std::array::from_fn(|x| self.controller.cgram[slot * 5 + x]);
            Some(Glyph::from_columns([a?, b?, c?, d?, e?]))
        })
    }

    /// The symbols at the first 16 addresses: AD1 in bit 0, AD2 in bit 1, and on a Futaba tube
    /// AD3 and AD4 above them.
    pub fn adram(&self) -> [Option<u8>; 16] {
        std::array::from_fn(|at| self.controller.adram[at])
    }

    /// The symbols at all addresses, of which a Futaba tube has 24.
    pub fn all_adram(&self) -> &[Option<u8>] {
        &self.controller.adram
    }

    /// A Futaba tube's eight grid patterns, of two bytes each. They are stored, but not drawn.
    /// Other parts have none.
    pub fn uram(&self) -> &[Option<u8>] {
        &self.controller.uram
    }

    /// The levels on P1 and P2. An HT16523 makes both high in standby. A Futaba tube has no
    /// ports, and gives `false`.
    pub fn ports(&self) -> [bool; 2] {
        let raised = self.part.protocol == Protocol::Holtek && self.is_in_standby();
        [0b01, 0b10].map(|port| raised || self.controller.ports & port != 0)
    }

    /// The duty in sixteenths, from 8 to 15. On a Futaba tube it is the
    /// [`dimming`](Self::dimming) rounded to sixteenths, from 0.
    pub fn duty(&self) -> u8 {
        (self.share_of_time() * 16.0).round() as u8
    }

    /// A Futaba tube's duty in 255ths, from 0 to 240. `None` on other parts.
    pub fn dimming(&self) -> Option<u8> {
        (self.part.protocol == Protocol::Futaba).then_some(self.controller.duty)
    }

    /// How many grids are scanned: from 9 to 16, or on a Futaba tube from 1.
    pub fn grids(&self) -> u8 {
        self.controller.grids
    }

    /// The HT16523's D bit. Its relatives have none, and are on unless all lights are off.
    pub fn is_display_on(&self) -> bool {
        self.controller.display_on
    }

    /// Whether the chip is in standby. A PT6302 or MSM9202 never is.
    pub fn is_in_standby(&self) -> bool {
        self.controller.standby
    }

    /// The H bit: all lights on.
    pub fn is_all_on(&self) -> bool {
        self.controller.all_on
    }

    /// The L bit: all lights off.
    pub fn is_all_off(&self) -> bool {
        self.controller.all_off
    }
}
