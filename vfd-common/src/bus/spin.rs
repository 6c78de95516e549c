//! A delay that suits the displays' short waits.

use core::hint::black_box;

use crate::internal::both_flavours;

/// Every wait inside a transfer is shorter than this.
const LONGEST_SPIN_US: u32 = 20;

/// The operations in one round of [`SpinDelay::spin`]. Each takes at least a cycle.
const CYCLES_PER_ROUND: u32 = 8;

/// A delay, blocking and async, that spins for short waits and leaves long ones to your HAL.
///
/// Most waits of these displays are under a microsecond, and most HAL delays count the ticks of a
/// timer. Such a delay takes far too long for them, and can also end up to a tick early. This
/// adapter mends both:
///
/// - Up to 20 µs, it keeps the processor busy for at least that many of its clock cycles. It does
///   not yield to an async executor meanwhile.
/// - A longer wait goes to the HAL's `delay_us` or `delay_ms`, with one tick added.
///
/// Give it to the driver, and to `embedded-hal-bus` if you make an `SpiDevice` with that. The
/// driver then needs no `margin_ns` for its delay. **Embassy's shared `SpiDevice`s still need one,**
/// as they take no delay of yours: see [`Spi`](crate::Spi#waits-inside-a-transaction).
///
/// In tests with `vfd-sim` use the simulator's own delay, since spinning does not move its clock.
///
/// ```
/// use embedded_hal::delay::DelayNs;
/// use vfd_common::SpinDelay;
/// # let timer = embedded_hal_mock::eh1::delay::NoopDelay;
///
/// let mut delay = SpinDelay::new(timer, 125_000_000);
/// delay.delay_ns(230); // spins
/// delay.delay_ms(100); // uses the timer
/// ```
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SpinDelay<D> {
    delay: D,
    /// The least time that one round can take.
    round_ns: i32,
    tick_us: u32,
}

impl<D> SpinDelay<D> {
    /// Wraps the HAL's `delay`, on a processor that runs at no more than `cpu_hz`.
    pub const fn new(delay: D, cpu_hz: u32) -> Self {
        let cpu_khz = cpu_hz.div_ceil(1_000);
        let round_ns = match (CYCLES_PER_ROUND * 1_000_000).checked_div(cpu_khz) {
            Some(ns) => ns as i32,
            // No processor runs at 0 Hz, so assume the fastest.
            None => 1,
        };
        Self {
            delay,
            round_ns,
            tick_us: 31,
        }
    }

    /// Says how long a tick of the HAL's timer is. The default of 31 µs suits any timer of
    /// 32,768 Hz or more; give 1,000 for one that counts milliseconds.
    #[must_use]
    pub const fn tick_us(mut self, us: u32) -> Self {
        self.tick_us = us;
        self
    }

    /// Hands the HAL's delay back.
    pub fn release(self) -> D {
        self.delay
    }

    /// An empty loop would be too quick on a core that runs several instructions at once. Here each
    /// operation needs the result of the last, so no core can do more than one in a cycle.
    fn spin(&self, ns: u16) {
        // The optimiser cannot know that this changes nothing.
        let zero = black_box(0_i32);
        let two_cycles = |left: i32| (left ^ zero) + zero;
        let mut left = i32::from(ns);
        while left >= 0 {
            left = (two_cycles(two_cycles(two_cycles(left))) ^ zero) - self.round_ns;
        }
    }
}

both_flavours!(
    use this_flavour::DelayNs;

    #[flavour(AFIT)]
    impl<D: DelayNs> DelayNs for SpinDelay<D> {
        // A call would take longer than most of the waits.
        #[inline(always)]
        async fn delay_ns(&mut self, ns: u32) {
            if ns <= LONGEST_SPIN_US * 1_000 {
                self.spin(ns as u16);
            } else {
                self.delay_us(ns.div_ceil(1_000)).await;
            }
        }

        async fn delay_us(&mut self, us: u32) {
            if us <= LONGEST_SPIN_US {
                self.spin(us as u16 * 1_000);
            } else {
                self.delay.delay_us(us.saturating_add(self.tick_us)).await;
            }
        }

        async fn delay_ms(&mut self, ms: u32) {
            self.delay.delay_ms(ms).await;
            self.delay.delay_us(self.tick_us).await;
        }
    }
);

#[cfg(test)]
mod tests {
    use super::{CYCLES_PER_ROUND, SpinDelay};

    #[test]
    fn a_round_is_never_counted_as_longer_than_its_cycles() {
        for hz in [
            1,
            999,
            32_768,
            11_059_200,
            125_000_000,
            168_000_001,
            u32::MAX,
        ] {
            let round_ns = u64::try_from(SpinDelay::new((), hz).round_ns).unwrap();
            assert!(round_ns > 0, "{hz} Hz");
            let limit = u64::from(CYCLES_PER_ROUND) * 1_000_000_000;
            assert!(round_ns * u64::from(hz) <= limit, "{hz} Hz");
        }
        assert_eq!(SpinDelay::new((), 125_000_000).round_ns, 64);
        assert_eq!(SpinDelay::new((), 0).round_ns, 1);
    }
}
