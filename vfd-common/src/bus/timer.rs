//! Waiting: the supply voltage that sets each limit, and the user's margin on top.

use crate::internal::both_flavours;

/// The chip's logic supply, which picks the column of its timing table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// Below 4.5 V. Its slower timing is safe at 5 V too.
    #[default]
    V3_3,
    /// From 4.5 V to 5.5 V.
    V5,
}

/// A driver's delay, as its bus sees it: every wait is made longer by the user's margin.
///
/// It implements the blocking and the async `DelayNs` where `D` does.
#[derive(Debug)]
pub struct Timer<D> {
    delay: D,
    margin_ns: u32,
    supply: Supply,
}

impl<D> Timer<D> {
    /// Wraps `delay`.
    pub const fn new(delay: D, supply: Supply, margin_ns: u32) -> Self {
        Self {
            delay,
            margin_ns,
            supply,
        }
    }

    /// The supply whose limits a bus has to keep.
    pub const fn supply(&self) -> Supply {
        self.supply
    }

    /// `ns` plus the margin, for a wait that something else carries out.
    pub const fn with_margin(&self, ns: u32) -> u32 {
        ns.saturating_add(self.margin_ns)
    }

    /// The delay without the margin, for a caller that has added it already.
    #[doc(hidden)]
    pub const fn inner(&mut self) -> &mut D {
        &mut self.delay
    }

    /// Hands the delay back.
    pub fn release(self) -> D {
        self.delay
    }
}

both_flavours!(
    use this_flavour::DelayNs;

    // Each unit goes to the HAL's method for it: stm32f4xx-hal's timer takes nanoseconds for
    // microseconds, and is right only in the other two.
    #[flavour(AFIT)]
    impl<D: DelayNs> DelayNs for Timer<D> {
        // A call would take longer than most of the waits.
        #[inline(always)]
        async fn delay_ns(&mut self, ns: u32) {
            self.delay.delay_ns(self.with_margin(ns)).await;
        }

        async fn delay_us(&mut self, us: u32) {
            self.delay.delay_us(us).await;
            wait_margin(self).await;
        }

        async fn delay_ms(&mut self, ms: u32) {
            self.delay.delay_ms(ms).await;
            wait_margin(self).await;
        }
    }

    #[flavour(AFIT)]
    async fn wait_margin<D: DelayNs>(timer: &mut Timer<D>) {
        if timer.margin_ns > 0 {
            timer.delay.delay_ns(timer.margin_ns).await;
        }
    }
);
