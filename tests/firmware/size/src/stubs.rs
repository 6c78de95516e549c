//! Pins, buses and a delay that the optimiser cannot see through. All but the delay can fail.

use core::hint::black_box;
use core::task::Poll;

use embedded_hal::spi::Operation;
use embedded_hal::{delay, digital, i2c, spi};

/// What every stub fails with.
#[cfg(not(feature = "infallible"))]
#[derive(Debug)]
pub struct Fault;
/// No stub fails, as with the pins of most HALs.
#[cfg(feature = "infallible")]
#[derive(Debug)]
pub enum Fault {}

/// A pin with its number, as a HAL's type-erased pins have.
pub struct Pin(pub u32);
/// An SPI device or an I2C bus.
pub struct Port;
/// A delay.
pub struct Delay;

/// Calls the stubs, so that every program holds them, the empty one too.
pub fn keep() {
    black_box(set_pin(black_box(0), black_box(false)).is_ok());
    black_box(transfer(black_box(&mut [])).is_ok());
    wait_ns(black_box(0));
}

/// Drives a pin.
#[inline(never)]
pub fn set_pin(number: u32, high: bool) -> Result<(), Fault> {
    black_box((number, high));
    black_box(Ok(()))
}

/// Waits.
#[inline(never)]
pub fn wait_ns(ns: u32) {
    black_box(ns);
}

#[inline(never)]
fn transfer(operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
    black_box(operations);
    black_box(Ok(()))
}

/// An await that may or may not be ready.
async fn pause() {
    core::future::poll_fn(|_| black_box(Poll::Ready(()))).await;
}

impl digital::Error for Fault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Fault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for Fault {
    fn kind(&self) -> i2c::ErrorKind {
        i2c::ErrorKind::Other
    }
}

impl digital::ErrorType for Pin {
    type Error = Fault;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Fault> {
        set_pin(self.0, false)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        set_pin(self.0, true)
    }
}

impl digital::InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Fault> {
        black_box(Ok(true))
    }

    fn is_low(&mut self) -> Result<bool, Fault> {
        black_box(Ok(true))
    }
}

impl spi::ErrorType for Port {
    type Error = Fault;
}

impl spi::SpiDevice for Port {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        transfer(operations)
    }
}

impl embedded_hal_async::spi::SpiDevice for Port {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        pause().await;
        transfer(operations)
    }
}

impl i2c::ErrorType for Port {
    type Error = Fault;
}

impl i2c::I2c for Port {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Fault> {
        black_box((address, operations));
        black_box(Ok(()))
    }
}

impl embedded_hal_async::i2c::I2c for Port {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Fault> {
        pause().await;
        i2c::I2c::transaction(self, address, operations)
    }
}

impl delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        wait_ns(ns);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        pause().await;
        wait_ns(ns);
    }
}

// The same stubs under embedded-hal 0.2, for `hd44780-driver`.

impl embedded_hal_02::digital::v2::OutputPin for Pin {
    type Error = Fault;

    fn set_low(&mut self) -> Result<(), Fault> {
        set_pin(self.0, false)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        set_pin(self.0, true)
    }
}

impl embedded_hal_02::blocking::delay::DelayUs<u16> for Delay {
    fn delay_us(&mut self, us: u16) {
        wait_ns(u32::from(us) * 1000);
    }
}

impl embedded_hal_02::blocking::delay::DelayMs<u8> for Delay {
    fn delay_ms(&mut self, ms: u8) {
        wait_ns(u32::from(ms) * 1_000_000);
    }
}
