//! The chips and modules that have the HD44780's instructions, each from its own datasheet.

use super::limits::{self, ParallelSpec};

/// What sets one part apart from the others.
#[derive(Debug)]
pub(super) struct Part {
    pub(super) name: &'static str,
    pub(super) dialect: Dialect,
    pub(super) m68: &'static ParallelSpec,
    pub(super) i80: &'static ParallelSpec,
    pub(super) is_5v_only: bool,
    pub(super) has_cs: bool,
    /// The shortest pulse on RESET in nanoseconds, if there is such a pin.
    pub(super) reset_pulse: Option<u64>,
    /// The wait after power-on in nanoseconds, at 5 V and at 3.3 V.
    pub(super) power_up: [u64; 2],
    pub(super) ignores_early_traffic: bool,
    pub(super) speed: Speed,
    /// The eighth row of a cell is one bar, not five dots.
    pub(super) has_cursor_bar: bool,
    /// The number of lines after a reset.
    pub(super) lines: u8,
    /// The brightest of the four levels, in percent.
    pub(super) full_brightness: u8,
}

/// How long instructions take.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Speed {
    /// The busy flag is always 0.
    Instant,
    Noritake {
        slowest_clear: u64,
    },
    /// The HD44780's, in proportion to the period of its oscillator.
    Oscillator,
}

/// What Function Set holds besides the bus width.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Dialect {
    /// The number of lines and the brightness.
    Holtek,
    /// Nothing, but a data byte straight after it is the brightness.
    Noritake,
    /// The number of lines and the font.
    Hitachi,
}

pub(super) const HT16528: Part = Part {
    name: "HT16528",
    dialect: Dialect::Holtek,
    m68: &limits::M68,
    i80: &limits::I80,
    is_5v_only: false,
    has_cs: true,
    reset_pulse: Some(500),
    power_up: [100_000; 2],
    ignores_early_traffic: false,
    speed: Speed::Instant,
    has_cursor_bar: false,
    lines: 2,
    full_brightness: 100,
};

/// The modules' M68 and serial limits are the same as the HT16528's at 5 V.
const MODULE: Part = Part {
    is_5v_only: true,
    has_cs: false,
    ignores_early_traffic: true,
    has_cursor_bar: true,
    ..HT16528
};

pub(super) const SAMSUNG: Part = Part {
    name: "20T202DA2JA",
    reset_pulse: None,
    ..MODULE
};

pub(super) const FUTABA: Part = Part {
    name: "M202MD15",
    i80: &limits::FUTABA_I80,
    power_up: [100_000_000; 2],
    has_cursor_bar: false,
    ..MODULE
};

/// Its sheet prints a wait of 500 ns after power-on, but that of its PT6314 asks for 100 µs.
pub(super) const NEWHAVEN: Part = Part {
    name: "M0216MD",
    i80: &limits::NEWHAVEN_I80,
    ..MODULE
};

pub(super) const CUU: Part = Part {
    name: "CU-U",
    dialect: Dialect::Noritake,
    i80: &limits::NORITAKE_I80,
    reset_pulse: Some(10_000),
    power_up: [260_000_000; 2],
    speed: Speed::Noritake {
        slowest_clear: 2_300_000,
    },
    ..MODULE
};

pub(super) const CUU_UX: Part = Part {
    speed: Speed::Noritake {
        slowest_clear: 100_000,
    },
    full_brightness: 200,
    ..CUU
};

pub(super) const CUU_UW4J: Part = Part { lines: 4, ..CUU };

pub(super) const HD44780: Part = Part {
    name: "HD44780",
    dialect: Dialect::Hitachi,
    m68: &limits::HITACHI_M68,
    has_cs: false,
    reset_pulse: None,
    power_up: [15_000_000, 40_000_000],
    ignores_early_traffic: true,
    speed: Speed::Oscillator,
    lines: 1,
    ..HT16528
};
