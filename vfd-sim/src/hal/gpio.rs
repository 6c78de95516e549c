use std::fmt;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin, StatefulOutputPin};

use super::Error;
use crate::bench::{Drive, Link, lock};
use crate::pin::Pin;

/// A pin of the MCU, wired to one of the chip's.
#[derive(Clone)]
pub struct Gpio {
    link: Link,
    pin: Pin,
    drive: Drive,
}

impl Gpio {
    pub(crate) fn new(link: Link, pin: Pin, drive: Drive) -> Self {
        Self { link, pin, drive }
    }

    fn write(&self, high: bool) -> Result<(), Error> {
        lock(&self.link).operation(|bench| {
            bench.wait(bench.pin_write_time);
            bench.drive(self.pin, high, self.drive);
        })
    }
}

impl fmt::Debug for Gpio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Gpio")
            .field(&self.pin)
            .field(&self.drive)
            .finish()
    }
}

impl ErrorType for Gpio {
    type Error = Error;
}

impl OutputPin for Gpio {
    fn set_low(&mut self) -> Result<(), Error> {
        self.write(false)
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.write(true)
    }
}

impl StatefulOutputPin for Gpio {
    fn is_set_high(&mut self) -> Result<bool, Error> {
        Ok(lock(&self.link).board.is_high(self.pin))
    }

    fn is_set_low(&mut self) -> Result<bool, Error> {
        self.is_set_high().map(|high| !high)
    }
}

impl InputPin for Gpio {
    fn is_high(&mut self) -> Result<bool, Error> {
        let mut high = true;
        lock(&self.link).operation(|bench| high = bench.sample(self.pin))?;
        Ok(high)
    }

    fn is_low(&mut self) -> Result<bool, Error> {
        self.is_high().map(|high| !high)
    }
}
