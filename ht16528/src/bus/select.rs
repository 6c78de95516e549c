//! The optional CS pin.

use embedded_hal::digital::OutputPin;
use vfd_common::internal::drive;
use vfd_common::{PinName, WithPinError};

/// A bus together with the chip's active-low CS pin, which is then asserted for each transfer.
///
/// Without it, tie CS low.
#[derive(Debug)]
pub struct WithSelect<B, P> {
    pub(crate) bus: B,
    cs: P,
}

impl<B, P> WithSelect<B, P> {
    /// Adds the CS pin to `bus`.
    pub const fn new(bus: B, cs: P) -> Self {
        Self { bus, cs }
    }

    /// Hands the bus and the pin back.
    pub fn release(self) -> (B, P) {
        (self.bus, self.cs)
    }
}

impl<B, P: OutputPin> WithSelect<B, P> {
    pub(crate) fn select<E>(&mut self) -> Result<(), WithPinError<E, P::Error>> {
        drive(&mut self.cs, PinName::Cs, false).or_else(|error| self.deselect(Err(error.into())))
    }

    /// Lets go of CS, at a second try if need be, and reports the first error.
    pub(crate) fn deselect<T, E>(
        &mut self,
        result: Result<T, WithPinError<E, P::Error>>,
    ) -> Result<T, WithPinError<E, P::Error>> {
        let released =
            drive(&mut self.cs, PinName::Cs, true).inspect_err(|_| drop(self.cs.set_high()));
        let value = result?;
        Ok(released.map(|()| value)?)
    }
}
