//! Buses with a RESET or a CS pin added.

use embedded_hal::digital::OutputPin;
use vfd_common::internal::drive;
use vfd_common::{PinName, Timer, WithPinError, WithReset};

use super::{Bus, DelayNs, ReadBus, flavour};
use crate::bus::Selected;
use crate::timing::{RESET_PULSE_NS, START_NS};
use crate::{Register, WithSelect};

#[flavour(AFIT)]
impl<B: Bus<D>, P: OutputPin, D: DelayNs> Bus<D> for WithReset<B, P> {
    type Error = WithPinError<B::Error, P::Error>;
    const IS_4_BIT: bool = B::IS_4_BIT;

    async fn idle(&mut self, timer: &mut Timer<D>) -> Result<(), Self::Error> {
        self.bus.idle(timer).await.map_err(WithPinError::Bus)?;
        // A pulse that was cut short ends here, and the chip then needs its time to start.
        drive(&mut self.reset, PinName::Reset, true)?;
        timer.delay_ns(START_NS).await;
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

    async fn reset(&mut self, timer: &mut Timer<D>) -> Result<(), Self::Error> {
        drive(&mut self.reset, PinName::Reset, false)?;
        timer.delay_ns(RESET_PULSE_NS).await;
        Ok(drive(&mut self.reset, PinName::Reset, true)?)
    }
}

#[flavour(AFIT)]
impl<B: ReadBus<D>, P: OutputPin, D: DelayNs> ReadBus<D> for WithReset<B, P> {
    const NEEDS_DUMMY_READ: bool = B::NEEDS_DUMMY_READ;

    async fn read(&mut self, timer: &mut Timer<D>, register: Register) -> Result<u8, Self::Error> {
        self.bus
            .read(timer, register)
            .await
            .map_err(WithPinError::Bus)
    }
}

/// The setup and the rest of the transfer inside cover those of CS.
#[flavour(AFIT)]
impl<B: Bus<D>, P: OutputPin, D> Bus<D> for WithSelect<B, P> {
    type Error = WithPinError<B::Error, P::Error>;
    const IS_4_BIT: bool = B::IS_4_BIT;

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
impl<B: ReadBus<D>, P: OutputPin, D> ReadBus<D> for WithSelect<B, P> {
    const NEEDS_DUMMY_READ: bool = B::NEEDS_DUMMY_READ;

    async fn read(&mut self, timer: &mut Timer<D>, register: Register) -> Result<u8, Self::Error> {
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
