//! The limits of the chip's buses, from the datasheet's timing conditions.

use vfd_common::internal::Protocol;
use vfd_common::{Supply, Timer};

/// tRST1.
pub(crate) const RESET_PULSE_US: u32 = 1_000;

/// tRSTD, after a reset.
pub(crate) const START_US: u32 = 100;

/// One transfer on a parallel bus, read or write. The three parts add up to the cycle time, in ns.
pub(crate) struct Cycle {
    /// Address and data setup before the strobe.
    pub(crate) setup: u32,
    /// The strobe's width, which covers the access time of a read.
    pub(crate) strobe: u32,
    /// The rest of the cycle, which covers every hold time.
    pub(crate) rest: u32,
}

impl Cycle {
    const fn new(setup: u32, strobe: u32, rest: u32) -> Self {
        Self {
            setup,
            strobe,
            rest,
        }
    }

    pub(crate) const fn with_margin<D>(&self, timer: &Timer<D>) -> Self {
        Self {
            setup: timer.with_margin(self.setup),
            strobe: timer.with_margin(self.strobe),
            rest: timer.with_margin(self.rest),
        }
    }
}

/// A bus's cycle below 4.5 V, and at 5 V.
pub(crate) struct Cycles([Cycle; 2]);

impl Cycles {
    pub(crate) fn at(&self, supply: Supply) -> &Cycle {
        &self.0[usize::from(supply == Supply::V5)]
    }
}

/// The table measures tDS to the rising edge of E and the HT16514's figure to the falling edge.
/// Taking the first satisfies both, and fits into the same cycle. An HD44780 asks for no more.
pub(crate) const M68: Cycles = Cycles([Cycle::new(195, 550, 255), Cycle::new(80, 230, 190)]);

pub(crate) const I80: Cycles = Cycles([Cycle::new(60, 200, 340), Cycle::new(30, 70, 100)]);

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
