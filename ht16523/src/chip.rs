//! The chips of this family. A [`Config`](crate::Config) from [`modules`](crate::modules) names
//! one, and the driver follows.
//!
//! | Chip | Characters | Brightness | Highest clock | Ports | Standby | All lights on |
//! |---|---|---|---|---|---|---|
//! | [`Ht16523`] | 9 to 16 | 8 steps | 2 MHz | 2 | yes | yes |
//! | [`Pt6302`] | 9 to 16 | 8 steps | 1 MHz | 2 | no | yes |
//! | [`Msm9202`] | 9 to 16 | 8 steps | 2 MHz | 2 | no | yes |
//! | [`FutabaCig`] | 1 to 16 | 240 steps | 500 kHz | none | yes | forbidden |
//!
//! They share a bus and a way of working, but there are three sets of command codes, so firmware
//! has to name the right chip. A method for something that the chip lacks does not compile:
//!
//! ```compile_fail,E0599
//! use ht16523::{Link, Pt6302};
//!
//! fn sleep<D: embedded_hal::delay::DelayNs>(vfd: &mut Pt6302<impl Link<D>, D>) {
//!     let _ = vfd.standby();
//! }
//! ```

use crate::Ports;
use crate::timing::{self, Timing};

/// Holtek's HT16523.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Ht16523;

/// Princeton's PT6302.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Pt6302;

/// OKI's MSM9202, which is also marked M9202.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Msm9202;

/// The controller inside Futaba's chip-in-glass tubes, such as the 8-MD-06INKM.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct FutabaCig;

/// One of the chips in this module.
pub trait Chip: Sealed + Copy + 'static {}

/// A chip with the general outputs P1 and P2.
pub trait HasPorts: Chip {}

/// A chip with a standby mode.
pub trait HasStandby: Chip {}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CommandSet {
    Holtek,
    /// Princeton uses it too.
    Oki,
    Futaba,
}

pub(crate) use sealed::{Facts, Sealed};

mod sealed {
    use super::{CommandSet, Ports, Timing};

    pub trait Sealed {
        const FACTS: Facts;
    }

    pub struct Facts {
        pub(crate) commands: CommandSet,
        pub(crate) timing: &'static Timing,
        /// The size of the DDRAM and of the ADRAM.
        pub(crate) ram_size: u8,
        pub(crate) fewest_grids: u8,
        /// The duty of each brightness level, in sixteenths.
        pub(crate) duties: &'static [u8],
        /// How many of the chip's own steps of duty make a sixteenth.
        pub(crate) steps_per_sixteenth: u8,
        /// The least duty that lights the display, in those steps.
        pub(crate) dimmest: u8,
        /// The ports that are high after a reset, if the chip has any.
        pub(crate) ports: Option<Ports>,
    }
}

impl Facts {
    /// The highest duty, in the chip's own steps. It is 15/16 on every chip.
    pub(crate) const fn brightest(&self) -> u8 {
        15 * self.steps_per_sixteenth
    }
}

impl Sealed for Ht16523 {
    const FACTS: Facts = Facts {
        commands: CommandSet::Holtek,
        timing: &timing::HT16523,
        ram_size: 16,
        fewest_grids: 9,
        duties: &[8, 9, 10, 11, 12, 13, 14, 15],
        steps_per_sixteenth: 1,
        dimmest: 8,
        ports: Some(Ports::all()),
    };
}

impl Sealed for Msm9202 {
    const FACTS: Facts = Facts {
        commands: CommandSet::Oki,
        timing: &timing::MSM9202,
        ports: Some(Ports::empty()),
        ..Ht16523::FACTS
    };
}

impl Sealed for Pt6302 {
    const FACTS: Facts = Facts {
        timing: &timing::PT6302,
        ..Msm9202::FACTS
    };
}

impl Sealed for FutabaCig {
    const FACTS: Facts = Facts {
        commands: CommandSet::Futaba,
        timing: &timing::FUTABA_CIG,
        ram_size: 24,
        fewest_grids: 1,
        duties: &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15],
        steps_per_sixteenth: 16,
        dimmest: 1,
        ports: None,
    };
}

impl Chip for Ht16523 {}

impl Chip for Pt6302 {}

impl Chip for Msm9202 {}

impl Chip for FutabaCig {}

impl HasPorts for Ht16523 {}
impl HasPorts for Pt6302 {}
impl HasPorts for Msm9202 {}

impl HasStandby for Ht16523 {}
impl HasStandby for FutabaCig {}
