//! The serial link over an SPI peripheral.

use core::marker::PhantomData;

use embedded_hal::spi::Operation;

use super::{Protocol, Reads, Timer, WriteOnly};
use crate::internal::both_flavours;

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
pub struct Spi<SPI, R = WriteOnly, const WAITS: bool = true> {
    device: SPI,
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
}

impl<SPI, const WAITS: bool> Spi<SPI, WriteOnly, WAITS> {
    /// Adds reads, for a chip whose output is wired to MISO.
    ///
    /// MOSI stays high during a read. So where the chip's input and output are one wire, join that
    /// to MISO directly and to MOSI through a resistor.
    pub fn with_reads(self) -> Spi<SPI, Reads, WAITS> {
        self.convert()
    }
}

impl<SPI, R> Spi<SPI, R> {
    /// Sends no `Operation::DelayNs`, so that any `SpiDevice` will do.
    pub fn without_delays(self) -> Spi<SPI, R, false> {
        self.convert()
    }
}

impl<SPI, R, const WAITS: bool> Spi<SPI, R, WAITS> {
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

    fn convert<R2, const WAITS2: bool>(self) -> Spi<SPI, R2, WAITS2> {
        Spi {
            device: self.device,
            lsb_first: self.lsb_first,
            reads: PhantomData,
        }
    }

    /// Converts between the chip's bit order and the peripheral's, in either direction.
    fn reorder(&self, protocol: &Protocol, bytes: &mut [u8]) {
        if protocol.lsb_first != self.lsb_first {
            for byte in bytes {
                *byte = byte.reverse_bits();
            }
        }
    }
}

/// The longest paced frame: a command and sixteen characters.
const PACED_BYTES: usize = 17;

fn wait<D>(timer: &Timer<D>, ns: u16) -> Operation<'static, u8> {
    Operation::DelayNs(timer.with_margin(ns.into()))
}

both_flavours!(
    use this_flavour::{DelayNs, Link, ReadLink, SpiDevice};

    /// No `SpiDevice` keeps select high for any time, so this does. Waiting before the frame keeps
    /// the limit after a failed or dropped one too.
    #[flavour(AFIT)]
    async fn transact<SPI: SpiDevice>(
        device: &mut SPI,
        timer: &mut Timer<impl DelayNs>,
        protocol: &Protocol,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), SPI::Error> {
        timer.delay_ns(protocol.rest.into()).await;
        device.transaction(operations).await
    }

    #[flavour(AFIT)]
    impl<SPI: SpiDevice, R, const WAITS: bool, D: DelayNs> Link<D> for Spi<SPI, R, WAITS> {
        type Error = SPI::Error;

        // A dropped async transaction leaves select asserted, and only a new one can release it.
        async fn idle(
            &mut self,
            timer: &mut Timer<D>,
            protocol: &Protocol,
        ) -> Result<(), Self::Error> {
            let hold = &mut [wait(timer, protocol.hold)];
            let operations: &mut [_] = if WAITS { hold } else { &mut [] };
            transact(&mut self.device, timer, protocol, operations).await
        }

        async fn write(
            &mut self,
            timer: &mut Timer<D>,
            protocol: &Protocol,
            frame: &mut [u8],
        ) -> Result<(), Self::Error> {
            self.reorder(protocol, frame);
            let operations: &mut [_] = if WAITS {
                &mut [
                    wait(timer, protocol.setup),
                    Operation::Write(frame),
                    wait(timer, protocol.hold),
                ]
            } else {
                &mut [Operation::Write(frame)]
            };
            transact(&mut self.device, timer, protocol, operations).await
        }

        async fn write_paced(
            &mut self,
            timer: &mut Timer<D>,
            protocol: &Protocol,
            frame: &mut [u8],
        ) -> Result<(), Self::Error> {
            if !WAITS {
                return self.write(timer, protocol, frame).await;
            }
            self.reorder(protocol, frame);
            let mut operations = heapless::Vec::<_, { 2 * PACED_BYTES + 1 }>::new();
            let mut before = protocol.setup;
            for byte in frame.iter().take(PACED_BYTES) {
                // Cannot be full.
                let _ = operations.push(wait(timer, before));
                let _ = operations.push(Operation::Write(core::slice::from_ref(byte)));
                before = protocol.gap;
            }
            let _ = operations.push(wait(timer, protocol.hold));
            transact(&mut self.device, timer, protocol, &mut operations).await
        }
    }

    #[flavour(AFIT)]
    impl<SPI: SpiDevice, const WAITS: bool, D: DelayNs> ReadLink<D> for Spi<SPI, Reads, WAITS> {
        async fn read(
            &mut self,
            timer: &mut Timer<D>,
            protocol: &Protocol,
            command: u8,
            reply: &mut [u8],
        ) -> Result<(), Self::Error> {
            let command = &mut [command];
            self.reorder(protocol, command);
            // What MOSI does during `Operation::Read` is up to the HAL, and a shared line must stay high.
            reply.fill(0xFF);
            let operations: &mut [_] = if WAITS {
                &mut [
                    wait(timer, protocol.setup),
                    Operation::Write(command),
                    wait(timer, protocol.gap),
                    Operation::TransferInPlace(reply),
                    wait(timer, protocol.hold),
                ]
            } else {
                &mut [Operation::Write(command), Operation::TransferInPlace(reply)]
            };
            transact(&mut self.device, timer, protocol, operations).await?;
            self.reorder(protocol, reply);
            Ok(())
        }
    }
);
