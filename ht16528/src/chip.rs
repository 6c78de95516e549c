//! The controllers of this family. A [`Config`](crate::Config) names one, and the driver follows.
//!
//! | Chip | Config | Buses | Brightness | Wait after a byte |
//! |---|---|---|---|---|
//! | [`Ht16528`] | [`new`](crate::Config::new) | M68, i80, serial | 25% to 100% | none |
//! | [`NoritakeCuu`] | [`noritake_cuu`](crate::Config::noritake_cuu) | M68, i80, serial | 25% to 100% | 1 µs |
//! | [`NoritakeCuuBoost`] | [`noritake_cuu_boost`](crate::Config::noritake_cuu_boost) | M68, i80, serial | 50% to 200% | 1 µs |
//! | [`Hd44780`] | [`hd44780`](crate::Config::hd44780) | M68 | fixed | 53 µs |
//!
//! For a module that you can buy, see [`modules`](crate::modules) first.

use crate::Brightness;
use crate::start::{self, Steps};

/// The HT16528, HT16514, PT6314 or µPD16314.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Ht16528;

/// The chip of [`Raw::new`](crate::Raw::new), which has no `Config`. It behaves as [`Ht16528`].
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Unconfigured;

/// A Noritake module of the CU-U series.
///
/// The older models, and the i80 bus of the newer ones, are slower than an HT16528, so
/// the driver keeps the timing of
/// [`Supply::V3_3`](crate::Supply::V3_3) whatever supply it is given.
///
/// In the eighth row of a glyph, light all five dots or none. That row is one underline, and
/// Noritake's documents disagree on which bit lights it.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct NoritakeCuu;

/// A [`NoritakeCuu`] with -UX in its name, which can be driven to twice its rated brightness.
///
/// Its four levels are 50%, 100%, 150% and 200% of that rating. The upper two shorten its life, so
/// `init` sets level 1. `set_brightness_percent` counts from the highest level, so 50 is the rating.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct NoritakeCuuBoost;

/// The HD44780U, the controller of character LCDs.
///
/// The waits suit its slowest oscillator, 190 kHz. It has one brightness level, so a program that
/// calls `set_brightness_percent` runs unchanged. It has neither an i80 nor a serial bus, and a
/// program that gives it one does not build:
///
/// ```compile_fail,E0080
/// use ht16528::{Ht16528, Spi, modules, prelude::*};
/// # let sim = vfd_sim::Sim::new(vfd_sim::Ht16528Chip::samsung_20t202da2ja());
/// # let (spi, delay) = (sim.spi_device(1_000_000), sim.delay());
///
/// Ht16528::new(Spi::new(spi), delay, modules::LCD_1602).init();
/// ```
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Hd44780;

/// One of the chips in this module.
pub trait Chip: Sealed + Copy + 'static {}

pub(crate) use sealed::{Facts, Sealed};

mod sealed {
    use super::{Brightness, Dimmer, Execution, Steps};

    pub trait Sealed {
        const FACTS: Facts;
    }

    pub struct Facts {
        pub(crate) dimmer: Dimmer,
        /// Each level in sixteenths of the rated brightness, dimmest first.
        pub(crate) duties: &'static [u8],
        pub(crate) rated: Brightness,
        pub(crate) last_address: u8,
        /// Without it, the RAM is always two lines.
        pub(crate) has_line_flag: bool,
        pub(crate) has_tall_font: bool,
        pub(crate) has_only_m68: bool,
        /// Whether the bus needs the timing of the lower supply even at 5 V.
        pub(crate) has_slow_bus: bool,
        /// Whether the i80 bus hands over each byte one read late.
        pub(crate) has_read_pipeline: bool,
        /// Long enough for every module with this chip.
        pub(crate) power_up_ms: u16,
        pub(crate) start: Steps,
        pub(crate) clear_us: u16,
        pub(crate) execution: Execution,
    }
}

impl Facts {
    pub(crate) const fn is_ever_busy(&self) -> bool {
        self.execution.byte_us > 0
    }
}

/// Where the two bits of brightness go.
pub(crate) enum Dimmer {
    InFunctionSet,
    DataAfterFunctionSet,
    None,
}

/// How long the chip is busy.
pub(crate) struct Execution {
    /// After an instruction, or a byte written or read.
    pub(crate) byte_us: u16,
    /// From the end of that time until the address counter has stepped.
    pub(crate) address_us: u16,
    /// Whether Cursor Home takes as long as Clear Display.
    pub(crate) is_home_slow: bool,
}

impl Sealed for Ht16528 {
    const FACTS: Facts = Facts {
        dimmer: Dimmer::InFunctionSet,
        duties: &[4, 8, 12, 16],
        rated: Brightness::Full,
        last_address: 0x67,
        has_line_flag: true,
        has_tall_font: false,
        has_only_m68: false,
        has_slow_bus: false,
        has_read_pipeline: true,
        // The chip needs 100 µs and a Futaba module 100 ms. This also starts a Noritake module
        // that was taken for one of them.
        power_up_ms: NoritakeCuu::FACTS.power_up_ms,
        start: start::HT16528,
        clear_us: 2_000,
        execution: Execution {
            byte_us: 0,
            address_us: 0,
            is_home_slow: false,
        },
    };
}

impl Sealed for Unconfigured {
    const FACTS: Facts = Ht16528::FACTS;
}

/// From the CU-U application note and the CU16025-UX6J's specification.
impl Sealed for NoritakeCuu {
    const FACTS: Facts = Facts {
        dimmer: Dimmer::DataAfterFunctionSet,
        duties: &[4, 8, 12, 16],
        rated: Brightness::Full,
        // The end of the CU20045-UW4J's fourth row.
        last_address: 0x73,
        has_line_flag: false,
        has_tall_font: false,
        has_only_m68: false,
        has_slow_bus: true,
        has_read_pipeline: false,
        power_up_ms: 260,
        start: start::NORITAKE_CUU,
        clear_us: 2_300,
        execution: Execution {
            // 666 ns.
            byte_us: 1,
            address_us: 0,
            is_home_slow: false,
        },
    };
}

impl Sealed for NoritakeCuuBoost {
    const FACTS: Facts = Facts {
        duties: &[8, 16, 24, 32],
        rated: Brightness::Half,
        last_address: 0x67,
        ..NoritakeCuu::FACTS
    };
}

/// The datasheet's times are for 270 kHz: 37 µs, 1.52 ms for Return Home, and 1.5 cycles for the
/// address. It has none for Clear Display, which other drivers treat as Return Home.
impl Sealed for Hd44780 {
    const FACTS: Facts = Facts {
        dimmer: Dimmer::None,
        duties: &[16],
        rated: Brightness::Full,
        last_address: 0x67,
        has_line_flag: true,
        has_tall_font: true,
        has_only_m68: true,
        has_slow_bus: false,
        has_read_pipeline: false,
        power_up_ms: 40,
        start: start::HD44780,
        clear_us: 2_160,
        execution: Execution {
            byte_us: 53,
            address_us: 8,
            is_home_slow: true,
        },
    };
}

impl Chip for Ht16528 {}

impl Chip for Unconfigured {}

impl Chip for NoritakeCuu {}

impl Chip for NoritakeCuuBoost {}

impl Chip for Hd44780 {}
