//! The optional CS pin.

use embedded_hal::digital::OutputPin;
use vfd_common::internal::{both_flavours, drive};
use vfd_common::{PinError, PinName, Timer, WithPinError};

use super::Register;

/// A bus together with the chip's active-low CS pin, which is then asserted for each transfer.
///
/// Without it, tie CS low.
#[derive(Debug)]
pub struct WithSelect<B, P> {
    bus: B,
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

/// CS while it is asserted. An error or a dropped future lets go of it too.
struct Selected<'a, P: OutputPin> {
    cs: &'a mut P,
    is_released: bool,
}

impl<'a, P: OutputPin> Selected<'a, P> {
    fn new(cs: &'a mut P) -> Result<Self, PinError<P::Error>> {
        let selected = Self {
            cs,
            is_released: false,
        };
        drive(selected.cs, PinName::Cs, false)?;
        Ok(selected)
    }

    fn release(mut self) -> Result<(), PinError<P::Error>> {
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

both_flavours!(
    use this_flavour::{BacklightBus, Bus, ReadBus};

    /// The setup and the rest of the transfer inside cover those of CS.
    #[flavour(AFIT)]
    impl<B: Bus<D>, P: OutputPin, D> Bus<D> for WithSelect<B, P> {
        type Error = WithPinError<B::Error, P::Error>;
        const IS_4_BIT: bool = B::IS_4_BIT;
        const IS_M68: bool = B::IS_M68;

        async fn idle(&mut self, timer: &mut Timer<D>) -> Result<(), Self::Error> {
            drive(&mut self.cs, PinName::Cs, true)?;
            self.bus.idle(timer).await.map_err(WithPinError::Bus)
        }

        async fn write(
            &mut self,
            timer: &mut Timer<D>,
            register: Register,
            bits: u8,
        ) -> Result<(), Self::Error> {
            let selected = Selected::new(&mut self.cs)?;
            self.bus
                .write(timer, register, bits)
                .await
                .map_err(WithPinError::Bus)?;
            Ok(selected.release()?)
        }

        async fn reset(&mut self, timer: &mut Timer<D>) -> Result<(), Self::Error> {
            self.bus.reset(timer).await.map_err(WithPinError::Bus)
        }
    }

    #[flavour(AFIT)]
    impl<B: BacklightBus<D>, P: OutputPin, D> BacklightBus<D> for WithSelect<B, P> {
        async fn set_backlight(
            &mut self,
            timer: &mut Timer<D>,
            on: bool,
        ) -> Result<(), Self::Error> {
            let result = self.bus.set_backlight(timer, on).await;
            result.map_err(WithPinError::Bus)
        }
    }

    #[flavour(AFIT)]
    impl<B: ReadBus<D>, P: OutputPin, D> ReadBus<D> for WithSelect<B, P> {
        const NEEDS_DUMMY_READ: bool = B::NEEDS_DUMMY_READ;

        async fn read(
            &mut self,
            timer: &mut Timer<D>,
            register: Register,
        ) -> Result<u8, Self::Error> {
            let selected = Selected::new(&mut self.cs)?;
            let bits = self
                .bus
                .read(timer, register)
                .await
                .map_err(WithPinError::Bus)?;
            selected.release()?;
            Ok(bits)
        }
    }
);
