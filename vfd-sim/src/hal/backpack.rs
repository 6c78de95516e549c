use std::fmt;

use embedded_hal::i2c::{ErrorType, Operation};

use super::{BackpackKind, Error, Expander, pend_once, period};
use crate::bench::{Bench, Drive, Link, lock};
use crate::chips::Model;
use crate::pin::Pin;
use crate::{Ht16528Chip, Sim};

/// An I2C bus, blocking and async, with a [backpack](BackpackKind) on it.
///
/// A PCF8574's ports are all high at power-on, and an MCP23008's are inputs. The ports change
/// together at each byte's acknowledge, so a byte that moves both RS and E breaks a setup or hold
/// time. An async operation takes effect, then is pending once.
#[derive(Clone)]
pub struct Backpack {
    link: Link,
    address: u8,
    period: u64,
}

/// The I2C backpack.
impl Sim<Ht16528Chip> {
    /// An I2C bus at this clock rate, with the [common](BackpackKind::Common) PCF8574 backpack at
    /// `address` (often 27H) in front of the chip.
    ///
    /// # Panics
    /// Unless the chip's interface is M68 and the rate is from 1 Hz to 500 MHz.
    #[track_caller]
    pub fn backpack(&self, address: u8, hertz: u32) -> Backpack {
        self.backpack_of(BackpackKind::Common, address, hertz)
    }

    /// The same as [`backpack`](Self::backpack), with a backpack of this kind.
    ///
    /// # Panics
    /// Unless the chip's interface is M68 and the rate is from 1 Hz to 500 MHz.
    #[track_caller]
    pub fn backpack_of(&self, kind: BackpackKind, address: u8, hertz: u32) -> Backpack {
        let mut bench = self.lock();
        assert!(
            bench.wiring.pins.contains(&Pin::E),
            "the backpack needs `Interface::M68`"
        );
        if bench.expander.is_none_or(|expander| expander.kind != kind) {
            let mut levels = bench.board.levels;
            for (pin, high) in bench.expander.insert(Expander::new(kind)).levels() {
                levels.set(pin, high);
            }
            bench.preset(levels);
            bench.restart_trace();
        }
        Backpack {
            link: self.link(),
            address,
            period: period(hertz),
        }
    }

    /// Whether there is a backpack and it has switched the backlight on.
    pub fn is_backlight_on(&self) -> bool {
        self.lock()
            .expander
            .is_some_and(|expander| expander.is_backlight_on())
    }
}

fn write(bench: &mut Bench<dyn Model>, expander: &mut Expander, byte: u8) {
    expander.write(byte);
    for (pin, high) in expander.levels() {
        bench.drive(pin, high, Drive::OpenDrain);
    }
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
            let mut expander = bench.expander.expect("a backpack comes with its expander");
            if starts && acknowledged {
                expander.start();
            }
            let byte_time = 9 * self.period;
            bench.wait(u64::from(starts) * (self.period + byte_time));
            match &mut operations[index] {
                _ if !acknowledged => {}
                Operation::Write(bytes) => bytes.iter().for_each(|&byte| {
                    bench.wait(byte_time);
                    write(bench, &mut expander, byte);
                }),
                Operation::Read(bytes) => bytes.fill_with(|| {
                    let byte = expander.read(|pin| bench.sample(pin));
                    bench.wait(byte_time);
                    byte
                }),
            }
            if bench.is_connected() {
                bench.expander = Some(expander);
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
