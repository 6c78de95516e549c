//! The optional reset pin.

use embedded_hal::digital::OutputPin;

use super::{Protocol, drive};
use crate::internal::both_flavours;
use crate::{PinName, Timer, WithPinError};

/// A bus together with the chip's active-low reset pin, which `init` then pulses.
///
/// Without it, leave that pin on its RC network. On Holtek's chips you can also tie it high, but the
/// PT6302, the MSM9202 and the Futaba tubes need a reset after power-on. On a Noritake module, use
/// an open-drain pin: it has a reset circuit of its own on that line.
#[derive(Debug)]
pub struct WithReset<B, P> {
    #[doc(hidden)]
    pub bus: B,
    #[doc(hidden)]
    pub reset: P,
}

impl<B, P> WithReset<B, P> {
    /// Adds the reset pin to `bus`.
    pub const fn new(bus: B, reset: P) -> Self {
        Self { bus, reset }
    }

    /// Hands the bus and the pin back.
    pub fn release(self) -> (B, P) {
        (self.bus, self.reset)
    }
}

both_flavours!(
    use this_flavour::{DelayNs as _, Link, needs::DelayNs};

    #[flavour(AFIT)]
    impl<L: Link<D>, P: OutputPin, D: DelayNs> Link<D> for WithReset<L, P> {
        type Error = WithPinError<L::Error, P::Error>;

        async fn idle(
            &mut self,
            timer: &mut Timer<D>,
            protocol: &Protocol,
        ) -> Result<(), Self::Error> {
            drive(&mut self.reset, PinName::Reset, true)?;
            self.bus
                .idle(timer, protocol)
                .await
                .map_err(WithPinError::Bus)
        }

        async fn write(
            &mut self,
            timer: &mut Timer<D>,
            protocol: &Protocol,
            frame: &mut [u8],
        ) -> Result<(), Self::Error> {
            self.bus
                .write(timer, protocol, frame)
                .await
                .map_err(WithPinError::Bus)
        }

        async fn write_paced(
            &mut self,
            timer: &mut Timer<D>,
            protocol: &Protocol,
            frame: &mut [u8],
        ) -> Result<(), Self::Error> {
            self.bus
                .write_paced(timer, protocol, frame)
                .await
                .map_err(WithPinError::Bus)
        }

        fn enable(&mut self, on: bool) -> Result<(), Self::Error> {
            self.bus.enable(on).map_err(WithPinError::Bus)
        }

        async fn reset(&mut self, timer: &mut Timer<D>, us: u32) -> Result<(), Self::Error> {
            drive(&mut self.reset, PinName::Reset, false)?;
            timer.delay_us(us).await;
            Ok(drive(&mut self.reset, PinName::Reset, true)?)
        }
    }
);
