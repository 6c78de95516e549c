//! The limits of the chip's buses, from the datasheet's timing conditions. Times are in ns.

use vfd_common::Supply;
use vfd_common::internal::Protocol;

/// tRST1.
pub(crate) const RESET_PULSE_NS: u32 = 1_000_000;

/// tRES after power-on, and tRSTD after a reset.
pub(crate) const START_NS: u32 = 100_000;

/// One transfer on a parallel bus, read or write. The three parts add up to the cycle time.
pub(crate) struct Cycle {
    /// Address and data setup before the strobe.
    pub(crate) setup: u16,
    /// The strobe's width, which covers the access time of a read.
    pub(crate) strobe: u16,
    /// The rest of the cycle, which covers every hold time.
    pub(crate) rest: u16,
}

/// The table measures tDS to the rising edge of E and the HT16514's figure to the falling edge.
/// Taking the first satisfies both, and fits into the same cycle.
pub(crate) const fn m68(supply: Supply) -> &'static Cycle {
    match supply {
        Supply::V5 => &Cycle {
            setup: 80,
            strobe: 230,
            rest: 190,
        },
        _ => &Cycle {
            setup: 195,
            strobe: 450,
            rest: 355,
        },
    }
}

pub(crate) const fn i80(supply: Supply) -> &'static Cycle {
    match supply {
        Supply::V5 => &Cycle {
            setup: 30,
            strobe: 70,
            rest: 100,
        },
        _ => &Cycle {
            setup: 60,
            strobe: 200,
            rest: 340,
        },
    }
}

/// tCYK halved, tHSTBK, tWAIT, tDKSTB and tWSTB.
pub(crate) const fn serial(supply: Supply) -> &'static Protocol {
    match supply {
        Supply::V5 => &Protocol {
            lsb_first: false,
            half_period: 250,
            setup: 100,
            gap: 1_000,
            hold: 500,
            rest: 500,
        },
        _ => &Protocol {
            lsb_first: false,
            half_period: 500,
            setup: 150,
            gap: 1_000,
            hold: 750,
            rest: 750,
        },
    }
}

/// The highest SPI clock rate: 1 MHz below 4.5 V, and 2 MHz at 5 V.
pub const fn max_clock_hz(supply: Supply) -> u32 {
    serial(supply).max_clock_hz()
}
