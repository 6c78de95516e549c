//! The three-wire serial link that all the chips have, over SPI or over GPIO, and its waits.

mod bitbang;
mod error;
#[doc(hidden)]
pub mod needs;
mod reset;
mod spi;
mod spin;
mod timer;

pub use bitbang::{BitBang, SerialPins};
pub use error::{PinError, PinName, WithPinError};
pub use reset::WithReset;
pub use spi::{Spi, divided_clock_hz};
pub use spin::SpinDelay;
pub use timer::{Supply, Timer};

use embedded_hal::digital::{InputPin, OutputPin, PinState};

/// Marks a bus that cannot read. A driver on it has no read methods.
#[derive(Clone, Copy, Debug)]
pub struct WriteOnly;

/// Marks a bus that reads with no further pin.
#[derive(Clone, Copy, Debug)]
pub struct Reads;

/// Marks a bus that reads with the help of one more pin, and holds that pin.
#[derive(Debug)]
pub struct ReadPin<P>(#[doc(hidden)] pub P);

impl<P> ReadPin<P> {
    /// Hands the pin back.
    pub fn release(self) -> P {
        self.0
    }
}

/// One chip's serial format and limits at one supply. Times are in ns.
#[derive(Debug)]
pub struct Protocol {
    /// Whether bit 0 of a byte goes first.
    pub lsb_first: bool,
    /// Half a clock cycle, which also covers data setup and hold.
    pub half_period: u16,
    /// From select to the first clock edge.
    pub setup: u16,
    /// Between bytes, where the chip needs it: in a paced write, and before a reply.
    pub gap: u16,
    /// From the last clock edge to the end of select.
    pub hold: u16,
    /// Between frames.
    pub rest: u16,
}

impl Protocol {
    /// The clock rate that `half_period` comes to.
    pub const fn max_clock_hz(&self) -> u32 {
        500_000_000 / self.half_period as u32
    }
}

/// Drives a pin, and names it if that fails.
pub fn drive<P: OutputPin>(
    pin: &mut P,
    name: PinName,
    high: bool,
) -> Result<(), PinError<P::Error>> {
    pin.set_state(PinState::from(high))
        .map_err(|error| PinError::new(name, error))
}

/// Reads a pin, and names it if that fails.
pub fn sense<P: InputPin>(pin: &mut P, name: PinName) -> Result<bool, PinError<P::Error>> {
    pin.is_high().map_err(|error| PinError::new(name, error))
}
