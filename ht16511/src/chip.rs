//! The chips of this family. A [`Panel`](crate::Panel) names one, and the driver follows.
//!
//! | Chip | Also | Grids x segments | Keys | LEDs | Switches |
//! |---|---|---|---|---|---|
//! | [`Ht16511`] | PT6311, µPD16311 | 8x20 to 16x12 | 12x4 | 5 | 4 |
//! | [`Ht16512`] | PT6312, µPD16312 | 4x16 to 11x11 | 6x4 | 4 | 4 |
//! | [`Ht16515`] | PT6315 | 4x24 to 12x16 | 16x2 | 4 | none |
//!
//! The HT16512's key layout is known from one source only, and it is assumed to have the HT16511's
//! timing.

use crate::{FourLeds, Leds};

/// The largest display RAM in the family.
pub(crate) const MOST_RAM: usize = 48;

/// The HT16511, PT6311 or µPD16311.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Ht16511;

/// The HT16512, PT6312 or µPD16312.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Ht16512;

/// The HT16515 or PT6315.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Ht16515;

/// One of the chips in this module.
pub trait Chip: Sealed + Copy + 'static {
    /// Holtek's part number, such as `"HT16511"`.
    const NAME: &'static str;

    /// The chip's set of LEDs.
    type Leds: bitflags::Flags<Bits = u8> + Copy;
}

/// A chip with the inputs SW1 to SW4.
pub trait HasSwitches: Chip {}

pub(crate) use sealed::{Facts, Sealed};

mod sealed {
    pub trait Sealed {
        const FACTS: Facts;
    }

    pub struct Facts {
        pub(crate) fewest_grids: u8,
        pub(crate) most_grids: u8,
        pub(crate) most_segments: u8,
        /// Grids and segments share some pins, so together they come to no more than this.
        pub(crate) outputs: u8,
        /// What the code of a display mode falls short of its grid count.
        pub(crate) mode_offset: u8,
        pub(crate) bytes_per_grid: u8,
        pub(crate) key_sources: u8,
        pub(crate) key_inputs: u8,
        pub(crate) has_switches: bool,
    }
}

impl Facts {
    /// The segments of the mode with this many grids, if there is one.
    pub(crate) const fn segments(&self, grids: u8) -> Option<u8> {
        if grids < self.fewest_grids || grids > self.most_grids {
            return None;
        }
        let left_over = self.outputs - grids;
        Some(if left_over < self.most_segments {
            left_over
        } else {
            self.most_segments
        })
    }

    pub(crate) const fn ram_size(&self) -> usize {
        self.most_grids as usize * self.bytes_per_grid as usize
    }

    pub(crate) const fn key_bytes(&self) -> usize {
        self.key_sources as usize * self.key_inputs as usize / 8
    }
}

impl Sealed for Ht16511 {
    const FACTS: Facts = Facts {
        fewest_grids: 8,
        most_grids: 16,
        most_segments: 20,
        outputs: 28,
        mode_offset: 1,
        bytes_per_grid: 3,
        key_sources: 12,
        key_inputs: 4,
        has_switches: true,
    };
}

impl Sealed for Ht16512 {
    const FACTS: Facts = Facts {
        fewest_grids: 4,
        most_grids: 11,
        most_segments: 16,
        outputs: 22,
        mode_offset: 4,
        bytes_per_grid: 2,
        key_sources: 6,
        key_inputs: 4,
        has_switches: true,
    };
}

impl Sealed for Ht16515 {
    const FACTS: Facts = Facts {
        fewest_grids: 4,
        most_grids: 12,
        most_segments: 24,
        outputs: 28,
        mode_offset: 4,
        bytes_per_grid: 3,
        key_sources: 16,
        key_inputs: 2,
        has_switches: false,
    };
}

impl Chip for Ht16511 {
    const NAME: &'static str = "HT16511";
    type Leds = Leds;
}

impl Chip for Ht16512 {
    const NAME: &'static str = "HT16512";
    type Leds = FourLeds;
}

impl Chip for Ht16515 {
    const NAME: &'static str = "HT16515";
    type Leds = FourLeds;
}

impl HasSwitches for Ht16511 {}
impl HasSwitches for Ht16512 {}
