use std::fmt;
use std::sync::Arc;

use embedded_hal::spi::{self as blocking, ErrorType, Operation};
use embedded_hal_async::spi as asynch;

use super::{Error, pend_once, period};
use crate::Sim;
use crate::bench::{Bench, Drive, Link, lock};
use crate::chips::{Chip, Model, SerialPins};

/// An SPI bus, blocking and async: mode 3, most significant bit first unless told otherwise.
///
/// A bit is a falling edge with the new data, half a period, a rising edge, and half a period.
/// MOSI is low during a plain read, since a HAL may send anything then. Where the chip's input
/// and output are one line, MOSI reaches it through a resistor and reads back as MISO.
///
/// An async operation sends its bytes, then is pending once.
#[derive(Clone)]
pub struct SpiBus {
    link: Link,
    /// Other chips on the same clock and data lines.
    others: Vec<Link>,
    period: u64,
    lsb_first: bool,
}

fn pins(bench: &Bench<dyn Model>) -> SerialPins {
    bench.wiring.serial.expect("checked when the bus was made")
}

#[track_caller]
fn assert_serial(link: &Link) {
    let wiring = lock(link).wiring;
    assert!(
        wiring.serial.is_some(),
        "this {} has no serial interface",
        wiring.chip
    );
}

impl SpiBus {
    #[track_caller]
    pub(crate) fn new(link: Link, hertz: u32) -> Self {
        assert_serial(&link);
        Self {
            link,
            others: Vec::new(),
            period: period(hertz),
            lsb_first: false,
        }
    }

    /// Sends and receives the least significant bit first, as some MCUs can.
    #[must_use]
    pub fn lsb_first(self) -> Self {
        Self {
            lsb_first: true,
            ..self
        }
    }

    /// Wires a second chip to the bus. Operations still count on the first, and its faults apply.
    ///
    /// # Panics
    /// Unless `other` is a serial chip from [`Sim::beside`].
    #[must_use]
    #[track_caller]
    pub fn shared_with<C: Chip>(mut self, other: &Sim<C>) -> Self {
        let other = other.link();
        assert_serial(&other);
        let clock = lock(&other).clock.clone();
        assert!(
            !Arc::ptr_eq(&self.link, &other) && lock(&self.link).clock.is(&clock),
            "make the second chip with `Sim::beside`"
        );
        self.others.push(other);
        self
    }

    fn exchange_bit(&self, bench: &mut Bench<dyn Model>, mosi: bool) -> bool {
        let fall = |bench: &mut Bench<dyn Model>| {
            let pins = pins(bench);
            bench.drive(pins.clock, false, Drive::PushPull);
            bench.drive(pins.data_in, mosi, Drive::Weak);
        };
        let rise = |bench: &mut Bench<dyn Model>| {
            let pins = pins(bench);
            let miso = pins.data_out.is_none_or(|pin| bench.sample(pin));
            bench.drive(pins.clock, true, Drive::PushPull);
            miso
        };
        let others = if bench.is_connected() {
            &self.others[..]
        } else {
            &[]
        };
        fall(bench);
        others.iter().for_each(|other| fall(&mut lock(other)));
        bench.wait(self.period / 2);
        let miso = others
            .iter()
            .fold(rise(bench), |miso, other| miso & rise(&mut lock(other)));
        bench.wait(self.period.div_ceil(2));
        miso
    }

    fn exchange(&self, bench: &mut Bench<dyn Model>, byte: u8) -> u8 {
        (0..8).fold(0, |received, bit| {
            let bit = if self.lsb_first { bit } else { 7 - bit };
            received | u8::from(self.exchange_bit(bench, byte >> bit & 1 == 1)) << bit
        })
    }

    fn run(&self, read: &mut [u8], write: &[u8]) -> Result<(), Error> {
        lock(&self.link).operation(|bench| {
            for index in 0..read.len().max(write.len()) {
                let received = self.exchange(bench, write.get(index).copied().unwrap_or(0));
                if let Some(byte) = read.get_mut(index) {
                    *byte = received;
                }
            }
        })
    }

    fn run_in_place(&self, bytes: &mut [u8]) -> Result<(), Error> {
        let write = bytes.to_vec();
        self.run(bytes, &write)
    }
}

impl fmt::Debug for SpiBus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("SpiBus");
        fields
            .field("period_ns", &self.period)
            .field("lsb_first", &self.lsb_first);
        fields.finish_non_exhaustive()
    }
}

impl ErrorType for SpiBus {
    type Error = Error;
}

impl blocking::SpiBus for SpiBus {
    fn read(&mut self, words: &mut [u8]) -> Result<(), Error> {
        self.run(words, &[])
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Error> {
        self.run(&mut [], words)
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Error> {
        self.run(read, write)
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Error> {
        self.run_in_place(words)
    }

    fn flush(&mut self) -> Result<(), Error> {
        self.run(&mut [], &[])
    }
}

impl asynch::SpiBus for SpiBus {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), Error> {
        pend_once(self.run(words, &[])).await
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), Error> {
        pend_once(self.run(&mut [], words)).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Error> {
        pend_once(self.run(read, write)).await
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Error> {
        pend_once(self.run_in_place(words)).await
    }

    async fn flush(&mut self) -> Result<(), Error> {
        pend_once(self.run(&mut [], &[])).await
    }
}

/// An [`SpiBus`] with the chip's select pin, blocking and async.
///
/// Like the devices of real HALs, it adds no setup, hold or high time to select. It releases
/// select after an error. An async transaction that is dropped leaves select asserted, as those
/// of `embedded-hal-bus` do.
#[derive(Clone, Debug)]
pub struct SpiDevice {
    bus: SpiBus,
}

impl SpiDevice {
    pub(crate) fn new(bus: SpiBus) -> Self {
        Self { bus }
    }

    /// Sends and receives the least significant bit first, as some MCUs can.
    #[must_use]
    pub fn lsb_first(self) -> Self {
        Self::new(self.bus.lsb_first())
    }

    /// Asserts select. A transaction with no bytes is one operation, so that it too can fail.
    fn begin(&self, operations: &[Operation<'_, u8>]) -> Result<(), Error> {
        let select =
            |bench: &mut Bench<dyn Model>| bench.drive(pins(bench).select, false, Drive::PushPull);
        let mut bench = lock(&self.bus.link);
        if operations
            .iter()
            .all(|operation| matches!(operation, Operation::DelayNs(_)))
        {
            return bench.operation(select);
        }
        select(&mut bench);
        Ok(())
    }

    fn perform(&self, operation: &mut Operation<'_, u8>) -> Result<(), Error> {
        match operation {
            Operation::Read(words) => self.bus.run(words, &[]),
            Operation::Write(words) => self.bus.run(&mut [], words),
            Operation::Transfer(read, write) => self.bus.run(read, write),
            Operation::TransferInPlace(words) => self.bus.run_in_place(words),
            Operation::DelayNs(ns) => {
                lock(&self.bus.link).wait((*ns).into());
                Ok(())
            }
        }
    }

    fn end(&self, result: Result<(), Error>) -> Result<(), Error> {
        let mut bench = lock(&self.bus.link);
        let select = pins(&bench).select;
        bench.drive(select, true, Drive::PushPull);
        result
    }
}

impl ErrorType for SpiDevice {
    type Error = Error;
}

impl blocking::SpiDevice for SpiDevice {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Error> {
        let begun = self.begin(operations);
        self.end(begun.and_then(|()| {
            operations
                .iter_mut()
                .try_for_each(|operation| self.perform(operation))
        }))
    }
}

impl asynch::SpiDevice for SpiDevice {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Error> {
        let mut result = self.begin(operations);
        for operation in operations {
            result = match operation {
                _ if result.is_err() => break,
                Operation::DelayNs(_) => self.perform(pend_once(operation).await),
                _ => pend_once(self.perform(operation)).await,
            };
        }
        self.end(result)
    }
}
