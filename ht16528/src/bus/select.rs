//! The optional CS pin.

use embedded_hal::digital::OutputPin;
use vfd_common::internal::drive;
use vfd_common::{PinError, PinName};

/// A bus together with the chip's active-low CS pin, which is then asserted for each transfer.
///
/// Without it, tie CS low.
#[derive(Debug)]
pub struct WithSelect<B, P> {
    pub(crate) bus: B,
    pub(crate) cs: P,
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

/// CS while it is asserted. An error or a dropped future lets go of it too.
pub(crate) struct Selected<'a, P: OutputPin> {
    cs: &'a mut P,
    is_released: bool,
}

impl<'a, P: OutputPin> Selected<'a, P> {
    pub(crate) fn new(cs: &'a mut P) -> Result<Self, PinError<P::Error>> {
        let selected = Self {
            cs,
            is_released: false,
        };
        drive(selected.cs, PinName::Cs, false)?;
        Ok(selected)
    }

    pub(crate) fn release(mut self) -> Result<(), PinError<P::Error>> {
        drive(self.cs, PinName::Cs, true)?;
        self.is_released = true;
        Ok(())
    }
}

impl<P: OutputPin> Drop for Selected<'_, P> {
    fn drop(&mut self) {
        if !self.is_released {
            // The error that led here is the one to report.
            let _ = self.cs.set_high();
        }
    }
}
