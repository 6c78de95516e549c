//! The M68 bus through an MCP23008.

use vfd_common::Timer;
use vfd_common::internal::both_flavours;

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
    map: PinMap,
    /// The outputs as last written, with E low.
    port: u8,
}

impl<I2C> Mcp23008<I2C> {
    /// A backpack at a 7-bit address: 20H, or up to 27H with its address jumpers closed.
    pub const fn new(i2c: I2C, address: u8) -> Self {
        Self {
            i2c,
            address,
            map: PinMap::ADAFRUIT,
            port: 0,
        }
    }

    /// Says how the backpack is wired.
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
    use this_flavour::{Bus, I2c};

    #[flavour(AFIT)]
    impl<I2C: I2c, D> Bus<D> for Mcp23008<I2C> {
        type Error = I2C::Error;
        const IS_4_BIT: bool = true;

        // The levels come before the direction, so that E is low when it is first driven.
        async fn idle(&mut self, _: &mut Timer<D>) -> Result<(), Self::Error> {
            for write in [[IOCON, SEQOP], [GPIO, self.port], [IODIR, ALL_OUTPUTS]] {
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
            self.port = self.map.port(register, bits);
            let strobe = [GPIO, self.port, self.port | self.map.e, self.port];
            self.i2c.write(self.address, &strobe).await
        }
    }
);
