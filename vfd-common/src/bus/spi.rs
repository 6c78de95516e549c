//! The serial link over an SPI peripheral.

use core::marker::PhantomData;

use embedded_hal::spi::Operation;

use super::{Protocol, Reads, Timer, WriteOnly};
use crate::internal::both_flavours;

/// A chip on an `SpiDevice`, blocking or async.
///
/// Set the peripheral to **mode 3**, 8 bits, MSB first, at no more than your `Config`'s
/// `max_clock_hz`. Bits are reversed in software for the chips that want the LSB first.
/// An STM32's HAL can pick a rate half as high again as the one that you ask for: see
/// [`divided_clock_hz`].
///
/// # Waits inside a transaction
///
/// The chips need waits while they are selected, so the device has to support `Operation::DelayNs`,
/// unless you choose [`without_delays`](Self::without_delays).
///
/// | Device | What to do |
/// |---|---|
/// | `embedded-hal-bus` | Make it with `new` and a delay. One from `new_no_delay` panics. |
/// | Embassy's shared devices | Turn on the `time` feature of `embassy-embedded-hal`. They wait with `embassy-time` whatever delay the driver has, and can end a tick early, so give the driver a margin of one tick: `margin_ns(31_000)` at 32,768 Hz. The blocking one does not flush before a wait: if your HAL's `write` returns early, add the time that its FIFO takes to empty. |
/// | Linux | Nothing. It rounds waits above 1 µs down to whole microseconds, which the drivers' are; keep a margin whole too. |
///
/// # Dropping an async call
///
/// A peripheral with DMA can go on sending from its FIFO after the call is dropped. So the next call
/// first waits 3 ms, which is enough for nine bytes at 24 kHz or more.
#[derive(Debug)]
pub struct Spi<SPI, R = WriteOnly, const WAITS: bool = true> {
    device: SPI,
    lsb_first: bool,
    /// Set during an async transaction, and so still set after one that was dropped.
    is_sending: bool,
    reads: PhantomData<R>,
}

impl<SPI> Spi<SPI> {
    /// A link that only writes.
    pub const fn new(device: SPI) -> Self {
        Self {
            device,
            lsb_first: false,
            is_sending: false,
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
    /// Sends no `Operation::DelayNs`, so that any `SpiDevice` will do, as `embedded-hal` advises.
    ///
    /// The waits between transactions stay. Those inside one are then up to you, and it is safe
    /// only if your device keeps the times below. A slow clock covers the last two, provided that
    /// the peripheral rests for half a period after each byte's last edge. It does not cover the
    /// first, which has to pass between the device's select and the start of the peripheral, except
    /// on the Futaba tubes and the PT6302, where it runs to the first rising edge.
    ///
    /// | Chip | From select to the first edge | From the last edge to the end of select | Between bytes | Clock that covers those two |
    /// |---|---|---|---|---|
    /// | HT16528 at 5 V, Noritake CU-U | 100 ns | 500 ns | 1 µs before a reply | 1 MHz; 500 kHz to read |
    /// | HT16528 below 4.5 V | 150 ns | 750 ns | 1 µs before a reply | 500 kHz |
    /// | HT16511 family at 5 V | none | 1 µs | 1 µs before a reply | 500 kHz |
    /// | HT16511 family below 4.5 V | none | 2 µs | 2 µs before a reply | 250 kHz |
    /// | Futaba chip-in-glass | 1 µs | 1 µs | 2 µs | 250 kHz |
    /// | HT16523, PT6302, MSM9202 | 300 ns | 16 µs | 8 µs | 31 kHz |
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
            is_sending: self.is_sending,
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

/// The highest rate up to `max_hz` that dividing `source_hz` by 2, 4, 8 and so on can give.
///
/// An STM32's SPI clock is made that way. stm32f4xx-hal and embassy-stm32 pick the nearest divider
/// and not the nearest safe one, so ask them for this rate. `source_hz` is the SPI's kernel clock.
/// On an STM32F4 that is the clock of its APB bus, but some families feed it from a PLL.
/// embassy-stm32 gives it as `rcc::frequency::<SPI1>()`.
///
/// **An STM32 divides by 256 at most,** and this function knows no such limit. From 170 MHz it
/// gives 332 kHz for a Futaba tube, and the HAL then runs at 664 kHz with no error. So check the
/// source too. If it is too fast, slow it down or use [`BitBang`](crate::BitBang).
///
/// ```
/// let (source_hz, max_hz) = (84_000_000, 1_000_000);
/// assert!(source_hz / 256 <= max_hz);
/// // Asked for 1 MHz, either HAL would divide 84 MHz by 64 and give 1.3 MHz.
/// assert_eq!(vfd_common::divided_clock_hz(source_hz, max_hz), 656_250);
/// ```
pub const fn divided_clock_hz(source_hz: u32, max_hz: u32) -> u32 {
    let mut shift = 1;
    while shift < u32::BITS - 1 && source_hz.div_ceil(1 << shift) > max_hz {
        shift += 1;
    }
    source_hz >> shift
}

/// The time for a FIFO of eight bytes and its shift register to empty at 24 kHz.
const FIFO_EMPTIES_MS: u32 = 3;

/// The longest paced frame: a command and sixteen characters.
const PACED_BYTES: usize = 17;

fn wait<D>(timer: &Timer<D>, ns: u16) -> Operation<'static, u8> {
    Operation::DelayNs(timer.with_margin(ns.into()))
}

both_flavours!(
    use this_flavour::DelayNs as _;
    use this_flavour::needs::{DelayNs, SpiDevice};
    use this_flavour::{IS_ASYNC, Link, ReadLink};

    /// No `SpiDevice` keeps select high for any time, so this does. Waiting before the frame keeps
    /// the limit after a failed or dropped one too.
    #[flavour(AFIT)]
    async fn transact<SPI: SpiDevice, R, const WAITS: bool>(
        spi: &mut Spi<SPI, R, WAITS>,
        timer: &mut Timer<impl DelayNs>,
        protocol: &Protocol,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), SPI::Error> {
        // What is left of a dropped frame must not spill into this one, where it would be a command.
        if IS_ASYNC && spi.is_sending {
            timer.delay_ms(FIFO_EMPTIES_MS).await;
        }
        timer.delay_ns(protocol.rest.into()).await;
        spi.is_sending = IS_ASYNC;
        let result = spi.device.transaction(operations).await;
        spi.is_sending = false;
        result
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
            transact(self, timer, protocol, operations).await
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
            transact(self, timer, protocol, operations).await
        }

        async fn write_paced(
            &mut self,
            timer: &mut Timer<D>,
            protocol: &Protocol,
            frame: &mut [u8],
        ) -> Result<(), Self::Error> {
            if !WAITS && frame.is_empty() {
                // A DMA transfer of no bytes may never finish.
                return self.idle(timer, protocol).await;
            } else if !WAITS {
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
            transact(self, timer, protocol, &mut operations).await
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
            transact(self, timer, protocol, operations).await?;
            self.reorder(protocol, reply);
            Ok(())
        }
    }
);
