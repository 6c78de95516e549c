//! The optional RESET pin.

use embedded_hal::digital::OutputPin;
use vfd_common::internal::{both_flavours, drive};
use vfd_common::{PinName, Timer, WithPinError, WithReset};

use super::Register;
use crate::timing::{RESET_PULSE_US, START_US};

both_flavours!(
    use this_flavour::{BacklightBus, Bus, DelayNs, ReadBus};

    #[flavour(AFIT)]
    impl<B: Bus<D>, P: OutputPin, D: this_flavour::needs::DelayNs> Bus<D> for WithReset<B, P> {
        type Error = WithPinError<B::Error, P::Error>;
        const IS_4_BIT: bool = B::IS_4_BIT;
        const IS_M68: bool = B::IS_M68;

        async fn idle(&mut self, timer: &mut Timer<D>) -> Result<(), Self::Error> {
            self.bus.idle(timer).await.map_err(WithPinError::Bus)?;
            // A pulse that was cut short ends here, and the chip then needs its time to start.
            drive(&mut self.reset, PinName::Reset, true)?;
            timer.delay_us(START_US).await;
            Ok(())
        }

        async fn write(
            &mut self,
            timer: &mut Timer<D>,
            register: Register,
            bits: u8,
        ) -> Result<(), Self::Error> {
            self.bus
                .write(timer, register, bits)
                .await
                .map_err(WithPinError::Bus)
        }

        async fn write_byte(
            &mut self,
            timer: &mut Timer<D>,
            register: Register,
            byte: u8,
        ) -> Result<(), Self::Error> {
            let result = self.bus.write_byte(timer, register, byte).await;
            result.map_err(WithPinError::Bus)
        }

        async fn reset(&mut self, timer: &mut Timer<D>) -> Result<(), Self::Error> {
            drive(&mut self.reset, PinName::Reset, false)?;
            timer.delay_us(RESET_PULSE_US).await;
            Ok(drive(&mut self.reset, PinName::Reset, true)?)
        }
    }

    #[flavour(AFIT)]
    impl<B: BacklightBus<D>, P: OutputPin, D: this_flavour::needs::DelayNs> BacklightBus<D>
        for WithReset<B, P>
    {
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
    impl<B: ReadBus<D>, P: OutputPin, D: this_flavour::needs::DelayNs> ReadBus<D> for WithReset<B, P> {
        const NEEDS_DUMMY_READ: bool = B::NEEDS_DUMMY_READ;

        async fn read(
            &mut self,
            timer: &mut Timer<D>,
            register: Register,
        ) -> Result<u8, Self::Error> {
            self.bus
                .read(timer, register)
                .await
                .map_err(WithPinError::Bus)
        }
    }
);
