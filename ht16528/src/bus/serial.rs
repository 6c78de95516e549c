//! The serial bus, over SPI or over GPIO.

use vfd_common::internal::both_flavours;
use vfd_common::{BitBang, Spi, Timer};

use super::Register;
use crate::timing;

/// Five ones, R/W, RS and a zero.
const fn start_byte(is_read: bool, register: Register) -> u8 {
    0b1111_1000 + ((is_read as u8) << 2) + ((register as u8) << 1)
}

/// Each byte gets a strobe of its own: whether the chip takes bursts is unknown.
macro_rules! serial_bus {
    (<$($parameter:ident),+ $(; const $flag:ident)?> $link:ty) => {
        #[flavour(AFIT)]
        impl<$($parameter),+, D $(, const $flag: bool)?> Bus<D> for $link
        where
            Self: Link<D>,
        {
            type Error = <Self as Link<D>>::Error;
            const IS_4_BIT: bool = false;
            const IS_M68: bool = false;

            async fn idle(&mut self, timer: &mut Timer<D>) -> Result<(), Self::Error> {
                Link::idle(self, timer, timing::serial(timer.supply())).await
            }

            async fn write(&mut self, timer: &mut Timer<D>, register: Register, bits: u8) -> Result<(), Self::Error> {
                let frame = &mut [start_byte(false, register), bits];
                Link::write(self, timer, timing::serial(timer.supply()), frame).await
            }
        }

        #[flavour(AFIT)]
        impl<$($parameter),+, D $(, const $flag: bool)?> ReadBus<D> for $link
        where
            Self: ReadLink<D>,
        {
            async fn read(&mut self, timer: &mut Timer<D>, register: Register) -> Result<u8, Self::Error> {
                let (protocol, mut reply) = (timing::serial(timer.supply()), [0]);
                ReadLink::read(self, timer, protocol, start_byte(true, register), &mut reply).await?;
                Ok(reply[0])
            }
        }
    };
}

both_flavours!(
    use this_flavour::{Bus, Link, ReadBus, ReadLink};

    serial_bus!(<SPI, R; const WAITS> Spi<SPI, R, WAITS>);
    serial_bus!(<CS, CLK, DATA, R> BitBang<CS, CLK, DATA, R>);
);
