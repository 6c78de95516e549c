//! The M68 bus through a PCF8574.

use core::marker::PhantomData;

use vfd_common::internal::both_flavours;
use vfd_common::{Reads, Timer, WriteOnly};

use super::port::{ByteStates, Port};
use super::{PinMap, Register};

/// The common I2C backpack: a PCF8574 in front of the M68 bus, 4 bits wide.
///
/// It has the wiring [`PinMap::COMMON`] unless you give [another](Self::with_pin_map). The I2C bus
/// is so slow that it keeps the limits of each transfer by itself, so no margin applies to those.
///
/// The PCF8574 is rated for a clock of 100 kHz at most.
#[derive(Debug)]
pub struct Pcf8574<I2C, R = WriteOnly> {
    i2c: I2C,
    address: u8,
    port: Port,
    reads: PhantomData<R>,
}

impl<I2C> Pcf8574<I2C> {
    /// A backpack at a 7-bit address: usually 27H, or 3FH with a PCF8574A.
    pub const fn new(i2c: I2C, address: u8) -> Self {
        Self {
            i2c,
            address,
            // The outputs are all high after power-on.
            port: Port::new(PinMap::COMMON, 0xFF),
            reads: PhantomData,
        }
    }

    /// Adds reads, for a backpack whose R/W is not tied low.
    pub fn with_reads(self) -> Pcf8574<I2C, Reads> {
        Pcf8574 {
            i2c: self.i2c,
            address: self.address,
            port: self.port,
            reads: PhantomData,
        }
    }
}

impl<I2C, R> Pcf8574<I2C, R> {
    /// Says how the backpack is wired. Try [`PinMap::MJKDZ`] if the display stays blank.
    #[must_use]
    pub const fn with_pin_map(mut self, map: PinMap) -> Self {
        self.port.map = map;
        self
    }

    /// Hands the I2C bus back.
    pub fn release(self) -> I2C {
        self.i2c
    }
}

both_flavours!(
    use this_flavour::{BacklightBus, Bus, I2c, ReadBus};

    #[flavour(AFIT)]
    impl<I2C: I2c, R, D> Bus<D> for Pcf8574<I2C, R> {
        type Error = I2C::Error;
        const IS_4_BIT: bool = true;

        async fn idle(&mut self, _: &mut Timer<D>) -> Result<(), Self::Error> {
            self.i2c.write(self.address, &[self.port.rest()]).await
        }

        async fn write(
            &mut self,
            _: &mut Timer<D>,
            register: Register,
            bits: u8,
        ) -> Result<(), Self::Error> {
            let states = self.port.write(register, bits);
            self.i2c.write(self.address, &states).await
        }

        async fn write_byte(
            &mut self,
            _: &mut Timer<D>,
            register: Register,
            byte: u8,
        ) -> Result<(), Self::Error> {
            let ByteStates { setup, strobes } = self.port.write_byte(register, byte);
            let [a, b, c, d] = strobes;
            let states: &[u8] = match setup {
                Some(setup) => &[setup, a, b, c, d],
                None => &strobes,
            };
            self.i2c.write(self.address, states).await
        }
    }

    #[flavour(AFIT)]
    impl<I2C: I2c, R, D> BacklightBus<D> for Pcf8574<I2C, R> {
        async fn set_backlight(
            &mut self,
            timer: &mut Timer<D>,
            on: bool,
        ) -> Result<(), Self::Error> {
            self.port.is_backlight_on = on;
            self.idle(timer).await
        }
    }

    #[flavour(AFIT)]
    impl<I2C: I2c, D> ReadBus<D> for Pcf8574<I2C, Reads> {
        async fn read(&mut self, _: &mut Timer<D>, register: Register) -> Result<u8, Self::Error> {
            // A PCF8574 output that is high is a weak pull-up, which the chip can overcome.
            let ([setup, strobe, end], mut levels) = (self.port.read(register), [0]);
            self.i2c.write(self.address, &[setup, strobe]).await?;
            self.i2c.read(self.address, &mut levels).await?;
            self.i2c.write(self.address, &[end]).await?;
            Ok(self.port.map.bits(levels[0]))
        }
    }
);
