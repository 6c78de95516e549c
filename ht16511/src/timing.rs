//! The limits of the serial bus, from the datasheet's A.C. characteristics.

use vfd_common::Supply;
use vfd_common::internal::Protocol;

/// Holtek states no wait after power-on. This is Princeton's for the PT6311.
pub(crate) const POWER_UP_MS: u16 = 200;

/// The highest SPI clock rate: 500 kHz below 4.5 V, and 1 MHz at 5 V.
pub const fn max_clock_hz(supply: Supply) -> u32 {
    protocol(supply).max_clock_hz()
}

pub(crate) const fn protocol(supply: Supply) -> &'static Protocol {
    match supply {
        Supply::V5 => &const { limits(500) },
        _ => &const { limits(1000) },
    }
}

/// tW, tCS and tSW are each one cycle at fmax. No setup of select is stated.
const fn limits(half_period: u16) -> Protocol {
    let cycle = 2 * half_period;
    Protocol {
        lsb_first: true,
        half_period,
        setup: half_period,
        gap: cycle,
        hold: cycle,
        rest: cycle,
    }
}
