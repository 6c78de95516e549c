use std::fmt;

use embedded_hal::i2c::{ErrorType, Operation};

use super::{Error, pend_once, period};
use crate::bench::{Bench, Drive, Link, lock};
use crate::chips::Model;
use crate::pin::{Pin, PinSet, sort_simultaneous};
use crate::{Ht16528Chip, Sim};

const BACKLIGHT: u8 = 1 << 3;
const PORTS: [(u8, Pin); 7] = [
    (0, Pin::Rs),
    (1, Pin::Rw),
    (2, Pin::E),
    (4, Pin::Db4),
    (5, Pin::Db5),
    (6, Pin::Db6),
    (7, Pin::Db7),
];

/// An I2C bus, blocking and async, with the common PCF8574 backpack on it: P0 is RS, P1 RW,
/// P2 E, P3 the backlight, and P4 to P7 are DB4 to DB7.
///
/// The ports are all high at power-on. They change together at each byte's acknowledge, so a byte
/// that moves both RS and E breaks a setup or hold time. An async operation takes effect, then is
/// pending once.
#[derive(Clone)]
pub struct Backpack {
    link: Link,
    address: u8,
    period: u64,
}

/// The I2C backpack.
impl Sim<Ht16528Chip> {
    /// An I2C bus at this clock rate, with a PCF8574 at `address` (often 27H) in front of the chip.
    ///
    /// # Panics
    /// Unless the chip's interface is M68 and the rate is from 1 Hz to 500 MHz.
    #[track_caller]
    pub fn backpack(&self, address: u8, hertz: u32) -> Backpack {
        let mut bench = self.lock();
        assert!(
            bench.wiring.pins.contains(&Pin::E),
            "the backpack needs `Interface::M68`"
        );
        if bench.expander.is_none() {
            bench.expander = Some(0xFF);
            let levels = bench.board.levels | PinSet::of(&PORTS.map(|(_, pin)| pin));
            bench.preset(levels);
            bench.restart_trace();
        }
        Backpack {
            link: self.link(),
            address,
            period: period(hertz),
        }
    }

    /// Whether there is a backpack and its P3 is high.
    pub fn is_backlight_on(&self) -> bool {
        self.lock()
            .expander
            .is_some_and(|ports| ports & BACKLIGHT != 0)
    }
}

fn write_ports(bench: &mut Bench<dyn Model>, byte: u8) {
    if bench.is_connected() {
        bench.expander = Some(byte);
    }
    let mut changes = PORTS.map(|(port, pin)| (pin, byte >> port & 1 == 1));
    sort_simultaneous(&mut changes);
    for (pin, high) in changes {
        bench.drive(pin, high, Drive::OpenDrain);
    }
}

fn read_ports(bench: &mut Bench<dyn Model>) -> u8 {
    let backlight = bench.expander.unwrap_or(0) & BACKLIGHT;
    PORTS.iter().fold(backlight, |byte, &(port, pin)| {
        byte | u8::from(bench.sample(pin)) << port
    })
}

impl Backpack {
    /// Does the operation at `index` of a transaction, with the start and stop that go with it.
    fn perform(
        &self,
        address: u8,
        operations: &mut [Operation<'_>],
        index: usize,
    ) -> Result<(), Error> {
        let reads = |index: usize| matches!(operations[index], Operation::Read(_));
        let starts = index == 0 || reads(index - 1) != reads(index);
        let stops = index + 1 == operations.len();
        let acknowledged = address == self.address;
        lock(&self.link).operation(|bench| {
            let byte_time = 9 * self.period;
            bench.wait(u64::from(starts) * (self.period + byte_time));
            match &mut operations[index] {
                _ if !acknowledged => {}
                Operation::Write(bytes) => bytes.iter().for_each(|&byte| {
                    bench.wait(byte_time);
                    write_ports(bench, byte);
                }),
                Operation::Read(bytes) => bytes.fill_with(|| {
                    let byte = read_ports(bench);
                    bench.wait(byte_time);
                    byte
                }),
            }
            bench.wait(u64::from(stops) * self.period);
        })?;
        acknowledged.then_some(()).ok_or(Error::NoAcknowledge)
    }
}

impl fmt::Debug for Backpack {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Backpack")
            .field("address", &self.address)
            .finish_non_exhaustive()
    }
}

impl ErrorType for Backpack {
    type Error = Error;
}

impl embedded_hal::i2c::I2c for Backpack {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Error> {
        (0..operations.len()).try_for_each(|index| self.perform(address, operations, index))
    }
}

impl embedded_hal_async::i2c::I2c for Backpack {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Error> {
        for index in 0..operations.len() {
            pend_once(self.perform(address, operations, index)).await?;
        }
        Ok(())
    }
}
