//! The chip's limits, from the datasheet's A.C. characteristics. They are the same at 3 V and 5 V.

use vfd_common::Supply;
use vfd_common::internal::Protocol;

pub(crate) const PROTOCOL: &Protocol = &Protocol {
    lsb_first: true,
    half_period: 250, // TL-SCK, TH-SCK, TSETUP, THOLD
    setup: 250,       // TSTART
    gap: 8_000,       // TDEC
    hold: 16_000,     // TSTOP
    rest: 250,        // TCSH
};

/// TRW.
pub(crate) const RESET_PULSE_US: u32 = 1;

/// TOS after a wake-up, and TRSON after power-on with the datasheet's RC network. It covers TRSOFF.
pub(crate) const OSCILLATOR_START_NS: u32 = 1_000_000;

/// The highest SPI clock rate: 2 MHz at either supply.
pub const fn max_clock_hz(_supply: Supply) -> u32 {
    PROTOCOL.max_clock_hz()
}
