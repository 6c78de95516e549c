//! The serial link over an SPI peripheral.

use core::marker::PhantomData;

use super::{Protocol, Reads, WriteOnly};

/// A chip on an `SpiDevice`, blocking or async.
///
/// Set the peripheral to **mode 3**, 8 bits, MSB first, at no more than the chip's highest clock
/// rate. Bits are reversed in software for the chips that want the LSB first.
///
/// The device has to support `Operation::DelayNs`, because the chips need waits while they are
/// selected. Make it with `ExclusiveDevice::new`, since one from `new_no_delay` panics, and turn on
/// the `time` feature of `embassy-embedded-hal` for its shared devices. On Linux, which rounds such
/// waits down to whole microseconds, give the driver a margin of 1,000 ns. Embassy's blocking
/// shared device does not flush before a wait: if your HAL's `write` returns early, give a margin
/// of the time that its FIFO takes to empty.
#[derive(Debug)]
pub struct Spi<SPI, R = WriteOnly> {
    pub(crate) device: SPI,
    lsb_first: bool,
    reads: PhantomData<R>,
}

impl<SPI> Spi<SPI> {
    /// A link that only writes.
    pub const fn new(device: SPI) -> Self {
        Self {
            device,
            lsb_first: false,
            reads: PhantomData,
        }
    }

    /// Adds reads, for a chip whose output is wired to MISO.
    ///
    /// MOSI stays high during a read. So where the chip's input and output are one wire, join that
    /// to MISO directly and to MOSI through a resistor.
    pub fn with_reads(self) -> Spi<SPI, Reads> {
        Spi {
            device: self.device,
            lsb_first: self.lsb_first,
            reads: PhantomData,
        }
    }
}

impl<SPI, R> Spi<SPI, R> {
    /// Says that the peripheral is set to send the LSB first. Bits are then reversed in software
    /// only for a chip that wants the MSB first.
    #[must_use]
    pub const fn hardware_lsb_first(mut self) -> Self {
        self.lsb_first = true;
        self
    }

    /// Hands the device back.
    pub fn release(self) -> SPI {
        self.device
    }

    /// Converts between the chip's bit order and the peripheral's, in either direction.
    pub(crate) fn reorder(&self, protocol: &Protocol, bytes: &mut [u8]) {
        if protocol.lsb_first != self.lsb_first {
            for byte in bytes {
                *byte = byte.reverse_bits();
            }
        }
    }
}
