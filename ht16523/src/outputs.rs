//! What the chip can light besides characters.

use vfd_common::internal::flags;

flags! {
    /// The two symbols that go with each character, such as a cursor or an icon above it.
    pub struct Symbols: u8 {
        /// The one on the pin AD1.
        const AD1 = 1 << 0;
        /// The one on the pin AD2.
        const AD2 = 1 << 1;
    }
}

flags! {
    /// The general outputs that are high.
    pub struct Ports: u8 {
        /// The pin P1.
        const P1 = 1 << 0;
        /// The pin P2.
        const P2 = 1 << 1;
    }
}

/// What the dots and symbols show while the display is on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Lights {
    /// The contents of the RAM.
    #[default]
    Normal = 0b00,
    /// Nothing, though the grids are still scanned. It is meant for flashing.
    AllOff = 0b01,
    /// Everything, to test the tube.
    AllOn = 0b10,
}
