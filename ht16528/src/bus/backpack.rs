//! The I2C backpack.

use core::marker::PhantomData;

use vfd_common::{Reads, WriteOnly};

/// The common I2C backpack: a PCF8574 in front of the M68 bus, 4 bits wide.
///
/// P0 is RS, P1 R/W, P2 E, and P4 to P7 are DB4 to DB7. P3, which switches an LCD's backlight, stays
/// high. The I2C bus is so slow that it keeps every timing limit by itself, so no margin applies.
#[derive(Debug)]
pub struct Pcf8574<I2C, R = WriteOnly> {
    pub(crate) i2c: I2C,
    pub(crate) address: u8,
    /// The outputs as last written. They are all high after power-on.
    pub(crate) port: u8,
    reads: PhantomData<R>,
}

impl<I2C> Pcf8574<I2C> {
    /// A backpack at a 7-bit address: usually 27H, or 3FH with a PCF8574A.
    pub const fn new(i2c: I2C, address: u8) -> Self {
        Self {
            i2c,
            address,
            port: 0xFF,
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
    /// Hands the I2C bus back.
    pub fn release(self) -> I2C {
        self.i2c
    }
}
