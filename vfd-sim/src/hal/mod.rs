//! The `embedded-hal` peripherals that firmware runs on.

mod backpack;
mod delay;
pub(crate) mod expander;
mod gpio;
mod spi;

use std::fmt;
use std::task::Poll;

pub use backpack::Backpack;
pub use delay::Delay;
use embedded_hal::{digital, i2c};
pub use expander::BackpackKind;
pub(crate) use expander::Expander;
pub use gpio::Gpio;
pub use spi::{SpiBus, SpiDevice};

/// The error of every simulated peripheral.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A fault from [`Sim::inject`](crate::Sim::inject).
    Injected,
    /// Nothing answers at that I2C address.
    NoAcknowledge,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "injected fault",
            Self::NoAcknowledge => "nothing answers at that I2C address",
        })
    }
}

impl std::error::Error for Error {}

impl digital::Error for Error {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl embedded_hal::spi::Error for Error {
    fn kind(&self) -> embedded_hal::spi::ErrorKind {
        embedded_hal::spi::ErrorKind::Other
    }
}

impl i2c::Error for Error {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::Injected => i2c::ErrorKind::Other,
            Self::NoAcknowledge => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address),
        }
    }
}

/// Is pending once, so that a test can drop the future that awaits it, then gives `value`.
async fn pend_once<T>(value: T) -> T {
    let mut polled = false;
    let once = std::future::poll_fn(|context| {
        if std::mem::replace(&mut polled, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    });
    once.await;
    value
}

/// One period of a bus clock, rounded up to whole nanoseconds.
#[track_caller]
fn period(hertz: u32) -> u64 {
    assert!(
        (1..=500_000_000).contains(&hertz),
        "a bus clock is from 1 Hz to 500 MHz"
    );
    1_000_000_000_u64.div_ceil(hertz.into())
}
