//! What a test can ask of the chip.

use super::Ht16511Chip;

const PULSE_WIDTHS: [u8; 8] = [1, 2, 4, 10, 11, 12, 13, 14];

/// The chip's state.
impl Ht16511Chip {
    /// The display RAM, by address. The HT16511 keeps only the low half of each third byte.
    pub fn ram(&self) -> Vec<Option<u8>> {
        self.state.ram[..self.variant.ram_size].to_vec()
    }

    /// The LEDs that are lit, with the first in bit 0. On the bus a lit LED is a 0; here it is a 1.
    pub fn lit_leds(&self) -> Option<u8> {
        self.state
            .leds
            .map(|port| !port & ((1 << self.variant.leds) - 1))
    }

    /// How many grids the display mode has.
    pub fn grids(&self) -> u8 {
        self.state.mode.0
    }

    /// How many segments the display mode has.
    pub fn segments(&self) -> u8 {
        self.state.mode.1
    }

    /// The address of the next display write.
    pub fn address(&self) -> u8 {
        self.state.address
    }

    /// Whether the data setting keeps the address fixed.
    pub fn is_address_fixed(&self) -> bool {
        self.state.fixed_address
    }

    /// Whether the display is switched on.
    pub fn is_display_on(&self) -> bool {
        self.state.display_on
    }

    /// The pulse width in sixteenths, from 1 to 14.
    pub fn duty(&self) -> u8 {
        PULSE_WIDTHS[usize::from(self.state.dimming)]
    }

    /// Whether the keys are being scanned.
    pub fn is_scanning_keys(&self) -> bool {
        self.keys.is_scanning()
    }
}
