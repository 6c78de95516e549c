//! What the driver asks of a bus, and how the parallel and serial ones do it.

use embedded_hal::delay::DelayNs as BlockingDelay;
use embedded_hal::digital::OutputPin;
use vfd_common::{BitBang, PinError, ReadPin, Spi, Timer};

use super::{Link, ReadLink, flavour};
use crate::bus::OptionalPin;
use crate::timing;
use crate::{DataPort, I80, M68, ReadPort, Register};

/// A way to the chip that works with the delay `D`.
///
/// Implement it for hardware of your own, such as a shift register or a memory-mapped bus. The bus
/// keeps the timing of a transfer, including the rest after it; waiting through `timer` adds the
/// user's margin. For GPIO with a faster data write, a [`DataPort`] is enough.
#[flavour(AFIT)]
pub trait Bus<D> {
    /// The HAL's error.
    type Error;

    /// Whether a transfer carries only DB4 to DB7. The driver then makes two for each byte.
    const IS_4_BIT: bool;

    /// Ends any strobe or select, and leaves the lines at rest.
    ///
    /// It is called before the first transfer, and after one that failed or was dropped.
    async fn idle(&mut self, timer: &mut Timer<D>) -> Result<(), Self::Error>;

    /// Makes one transfer to the chip. Bit `n` of `bits` is DB`n`.
    async fn write(
        &mut self,
        timer: &mut Timer<D>,
        register: Register,
        bits: u8,
    ) -> Result<(), Self::Error>;

    /// Pulses RESET, if the bus has it.
    async fn reset(&mut self, _timer: &mut Timer<D>) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// A [`Bus`] that is wired for reading too.
#[flavour(AFIT)]
pub trait ReadBus<D>: Bus<D> {
    /// Whether the first byte of data after an address is stale, as on the i80 bus.
    const NEEDS_DUMMY_READ: bool = false;

    /// Makes one transfer from the chip. DB`n` gives bit `n`.
    async fn read(&mut self, timer: &mut Timer<D>, register: Register) -> Result<u8, Self::Error>;
}

macro_rules! parallel_bus {
    ($bus:ident, needs_dummy_read: $needs_dummy_read:literal) => {
        #[flavour(AFIT)]
        impl<E, RS, STROBE, DATA, R, D> Bus<D> for $bus<RS, STROBE, DATA, R>
        where
            RS: OutputPin<Error = E>,
            STROBE: OutputPin<Error = E>,
            DATA: DataPort<Error = E>,
            R: OptionalPin<E>,
            D: BlockingDelay,
        {
            type Error = PinError<E>;
            const IS_4_BIT: bool = DATA::IS_4_BIT;

            async fn idle(&mut self, timer: &mut Timer<D>) -> Result<(), Self::Error> {
                self.rest(timer)
            }

            async fn write(
                &mut self,
                timer: &mut Timer<D>,
                register: Register,
                bits: u8,
            ) -> Result<(), Self::Error> {
                self.put(timer, register, bits)
                    .inspect_err(|_| drop(self.rest(timer)))
            }
        }

        #[flavour(AFIT)]
        impl<E, RS, STROBE, DATA, P, D> ReadBus<D> for $bus<RS, STROBE, DATA, ReadPin<P>>
        where
            RS: OutputPin<Error = E>,
            STROBE: OutputPin<Error = E>,
            DATA: ReadPort<Error = E>,
            P: OutputPin<Error = E>,
            D: BlockingDelay,
        {
            const NEEDS_DUMMY_READ: bool = $needs_dummy_read;

            async fn read(
                &mut self,
                timer: &mut Timer<D>,
                register: Register,
            ) -> Result<u8, Self::Error> {
                self.get(timer, register)
                    .inspect_err(|_| drop(self.rest(timer)))
            }
        }
    };
}

parallel_bus!(M68, needs_dummy_read: false);
parallel_bus!(I80, needs_dummy_read: true);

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

serial_bus!(<SPI, R; const WAITS> Spi<SPI, R, WAITS>);
serial_bus!(<CS, CLK, DATA, R> BitBang<CS, CLK, DATA, R>);
