use super::pend_once;
use crate::bench::Clock;

/// A delay, blocking and async, that moves the virtual clock and takes no real time.
///
/// An async delay is pending once. If it is dropped then, no time has passed.
#[derive(Clone, Debug)]
pub struct Delay {
    clock: Clock,
}

impl Delay {
    pub(crate) fn new(clock: Clock) -> Self {
        Self { clock }
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.clock.advance(ns.into());
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        pend_once(()).await;
        self.clock.advance(ns.into());
    }
}
