//! The M68 bus through a PCF8574.

use core::marker::PhantomData;

use vfd_common::internal::both_flavours;
use vfd_common::{Reads, Timer, WriteOnly};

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
    map: PinMap,
    /// The outputs as last written. They are all high after power-on.
    port: u8,
    reads: PhantomData<R>,
}

impl<I2C> Pcf8574<I2C> {
    /// A backpack at a 7-bit address: usually 27H, or 3FH with a PCF8574A.
    pub const fn new(i2c: I2C, address: u8) -> Self {
        Self {
            i2c,
            address,
            map: PinMap::COMMON,
            port: 0xFF,
            reads: PhantomData,
        }
    }

    /// Adds reads, for a backpack whose R/W is not tied low.
    pub fn with_reads(self) -> Pcf8574<I2C, Reads> {
        Pcf8574 {
            i2c: self.i2c,
            address: self.address,
            map: self.map,
            port: self.port,
            reads: PhantomData,
        }
    }
}

impl<I2C, R> Pcf8574<I2C, R> {
    /// Says how the backpack is wired. Try [`PinMap::MJKDZ`] if the display stays blank.
    #[must_use]
    pub const fn with_pin_map(mut self, map: PinMap) -> Self {
        self.map = map;
        self
    }

    /// Hands the I2C bus back.
    pub fn release(self) -> I2C {
        self.i2c
    }
}

both_flavours!(
    use this_flavour::{Bus, I2c, ReadBus};

    /// Sets the outputs to each state in turn.
    #[flavour(AFIT)]
    async fn send<I2C: I2c, R>(
        backpack: &mut Pcf8574<I2C, R>,
        states: &[u8],
    ) -> Result<(), I2C::Error> {
        backpack.port = states.last().copied().unwrap_or(backpack.port);
        backpack.i2c.write(backpack.address, states).await
    }

    #[flavour(AFIT)]
    impl<I2C: I2c, R, D> Bus<D> for Pcf8574<I2C, R> {
        type Error = I2C::Error;
        const IS_4_BIT: bool = true;

        // E falls alone, so that the other lines keep their hold time.
        async fn idle(&mut self, _: &mut Timer<D>) -> Result<(), Self::Error> {
            send(self, &[self.port & !self.map.e]).await
        }

        async fn write(
            &mut self,
            _: &mut Timer<D>,
            register: Register,
            bits: u8,
        ) -> Result<(), Self::Error> {
            let setup = self.map.port(register, bits);
            send(self, &[setup, setup | self.map.e, setup]).await
        }
    }

    #[flavour(AFIT)]
    impl<I2C: I2c, D> ReadBus<D> for Pcf8574<I2C, Reads> {
        async fn read(&mut self, _: &mut Timer<D>, register: Register) -> Result<u8, Self::Error> {
            // A PCF8574 output that is high is a weak pull-up, which the chip can overcome.
            let (setup, mut levels) = (self.map.port(register, 0xFF) | self.map.rw, [0]);
            send(self, &[setup, setup | self.map.e]).await?;
            self.i2c.read(self.address, &mut levels).await?;
            send(self, &[setup]).await?;
            Ok(self.map.bits(levels[0]))
        }
    }
);
