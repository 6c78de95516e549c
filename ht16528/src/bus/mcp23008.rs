//! The M68 bus through an MCP23008.

use vfd_common::Timer;
use vfd_common::internal::both_flavours;

use super::port::{ByteStates, Port};
use super::{PinMap, Register};

const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const GPIO: u8 = 0x09;

/// In IOCON: every byte of a write goes to the same register.
const SEQOP: u8 = 1 << 5;
const ALL_OUTPUTS: u8 = 0x00;

/// An I2C backpack with an MCP23008 in front of the M68 bus, 4 bits wide. It only writes.
///
/// It has the wiring [`PinMap::ADAFRUIT`] unless you give [another](Self::with_pin_map). The
/// driver's `init` and `restore` set the expander up as well.
#[derive(Debug)]
pub struct Mcp23008<I2C> {
    i2c: I2C,
    address: u8,
    port: Port,
}

impl<I2C> Mcp23008<I2C> {
    /// A backpack at a 7-bit address: 20H, or up to 27H with its address jumpers closed.
    pub const fn new(i2c: I2C, address: u8) -> Self {
        Self {
            i2c,
            address,
            port: Port::new(PinMap::ADAFRUIT, 0),
        }
    }

    /// Says how the backpack is wired.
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
    use this_flavour::{BacklightBus, Bus, I2c};

    #[flavour(AFIT)]
    impl<I2C: I2c, D> Bus<D> for Mcp23008<I2C> {
        type Error = I2C::Error;
        const IS_4_BIT: bool = true;

        // The levels come before the direction, so that E is low when it is first driven.
        async fn idle(&mut self, _: &mut Timer<D>) -> Result<(), Self::Error> {
            for write in [
                [IOCON, SEQOP],
                [GPIO, self.port.rest()],
                [IODIR, ALL_OUTPUTS],
            ] {
                self.i2c.write(self.address, &write).await?;
            }
            Ok(())
        }

        async fn write(
            &mut self,
            _: &mut Timer<D>,
            register: Register,
            bits: u8,
        ) -> Result<(), Self::Error> {
            let [setup, strobe, end] = self.port.write(register, bits);
            self.i2c
                .write(self.address, &[GPIO, setup, strobe, end])
                .await
        }

        async fn write_byte(
            &mut self,
            _: &mut Timer<D>,
            register: Register,
            byte: u8,
        ) -> Result<(), Self::Error> {
            let ByteStates { setup, strobes } = self.port.write_byte(register, byte);
            let [a, b, c, d] = strobes;
            let bytes: &[u8] = match setup {
                Some(setup) => &[GPIO, setup, a, b, c, d],
                None => &[GPIO, a, b, c, d],
            };
            self.i2c.write(self.address, bytes).await
        }
    }

    #[flavour(AFIT)]
    impl<I2C: I2c, D> BacklightBus<D> for Mcp23008<I2C> {
        async fn set_backlight(
            &mut self,
            timer: &mut Timer<D>,
            on: bool,
        ) -> Result<(), Self::Error> {
            self.port.is_backlight_on = on;
            self.idle(timer).await
        }
    }
);
