//! The M68 bus through a PCF8574.

use vfd_common::{Reads, Timer};

use super::{Bus, I2c, ReadBus, flavour};
use crate::{Pcf8574, Register};

const RS: u8 = 1 << 0;
const RW: u8 = 1 << 1;
const E: u8 = 1 << 2;
const BACKLIGHT: u8 = 1 << 3;
const DATA: u8 = 0xF0;

fn outputs(register: Register, bits: u8) -> u8 {
    (bits & DATA) + BACKLIGHT + if register == Register::Data { RS } else { 0 }
}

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
        send(self, &[self.port & !E]).await
    }

    async fn write(
        &mut self,
        _: &mut Timer<D>,
        register: Register,
        bits: u8,
    ) -> Result<(), Self::Error> {
        let setup = outputs(register, bits);
        send(self, &[setup, setup + E, setup]).await
    }
}

#[flavour(AFIT)]
impl<I2C: I2c, D> ReadBus<D> for Pcf8574<I2C, Reads> {
    async fn read(&mut self, _: &mut Timer<D>, register: Register) -> Result<u8, Self::Error> {
        // A PCF8574 output that is high is a weak pull-up, which the chip can overcome.
        let (setup, mut levels) = (outputs(register, DATA) + RW, [0]);
        send(self, &[setup, setup + E]).await?;
        self.i2c.read(self.address, &mut levels).await?;
        send(self, &[setup]).await?;
        Ok(levels[0] & DATA)
    }
}
