//! The M68 and i80 buses, over GPIO.
//!
//! Their waits are all under 1 µs, so they use the blocking delay in an async driver too.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use vfd_common::internal::{both_flavours, drive, needs};
use vfd_common::{PinError, PinName, ReadPin, Supply, Timer, WriteOnly};

use super::{DataPort, ReadPort, Register};
use crate::timing::{self, Cycle, Cycles};

/// The pins of an [`M68`] bus.
#[derive(Debug)]
pub struct M68Pins<RS, E, DATA> {
    /// Register select.
    pub rs: RS,
    /// Enable.
    pub e: E,
    /// [`Data4`](crate::Data4), [`Data8`](crate::Data8) or a [`DataPort`] of your own.
    pub data: DATA,
}

/// The M68 bus, as on an HD44780: the chip has IM and MPU high.
///
/// An async driver does not await its waits, which are under 1 µs. So its delay has to implement
/// the blocking `DelayNs` too, as `embassy_time::Delay` does.
#[derive(Debug)]
pub struct M68<RS, E, DATA, R = WriteOnly> {
    pins: M68Pins<RS, E, DATA>,
    rw: R,
}

impl<RS, E, DATA> M68<RS, E, DATA> {
    /// A bus that only writes. Tie R/W low.
    pub const fn new(pins: M68Pins<RS, E, DATA>) -> Self {
        Self {
            pins,
            rw: WriteOnly,
        }
    }

    /// Adds reads, with the R/W pin.
    pub fn with_read_pin<RW: OutputPin>(self, rw: RW) -> M68<RS, E, DATA, ReadPin<RW>>
    where
        DATA: ReadPort,
    {
        M68 {
            pins: self.pins,
            rw: ReadPin(rw),
        }
    }
}

impl<RS, E, DATA, R> M68<RS, E, DATA, R> {
    /// Hands the pins back, and the [`ReadPin`] if there is one.
    pub fn release(self) -> (M68Pins<RS, E, DATA>, R) {
        (self.pins, self.rw)
    }
}

/// The pins of an [`I80`] bus.
#[derive(Debug)]
pub struct I80Pins<RS, WR, DATA> {
    /// Register select.
    pub rs: RS,
    /// The write strobe, active low.
    pub wr: WR,
    /// [`Data4`](crate::Data4), [`Data8`](crate::Data8) or a [`DataPort`] of your own.
    pub data: DATA,
}

/// The i80 bus: the chip has IM high and MPU low. In an async driver it waits as [`M68`] does.
#[derive(Debug)]
pub struct I80<RS, WR, DATA, R = WriteOnly> {
    pins: I80Pins<RS, WR, DATA>,
    rd: R,
}

impl<RS, WR, DATA> I80<RS, WR, DATA> {
    /// A bus that only writes. Tie RD high.
    pub const fn new(pins: I80Pins<RS, WR, DATA>) -> Self {
        Self {
            pins,
            rd: WriteOnly,
        }
    }

    /// Adds reads, with the RD pin.
    pub fn with_read_pin<RD: OutputPin>(self, rd: RD) -> I80<RS, WR, DATA, ReadPin<RD>>
    where
        DATA: ReadPort,
    {
        I80 {
            pins: self.pins,
            rd: ReadPin(rd),
        }
    }
}

impl<RS, WR, DATA, R> I80<RS, WR, DATA, R> {
    /// Hands the pins back, and the [`ReadPin`] if there is one.
    pub fn release(self) -> (I80Pins<RS, WR, DATA>, R) {
        (self.pins, self.rd)
    }
}

/// The pin that a bus has only if it reads.
pub trait OptionalPin<E> {
    fn drive(&mut self, name: PinName, high: bool) -> Result<(), PinError<E>>;
}

impl<E> OptionalPin<E> for WriteOnly {
    fn drive(&mut self, _: PinName, _: bool) -> Result<(), PinError<E>> {
        Ok(())
    }
}

impl<P: OutputPin> OptionalPin<P::Error> for ReadPin<P> {
    fn drive(&mut self, name: PinName, high: bool) -> Result<(), PinError<P::Error>> {
        drive(&mut self.0, name, high)
    }
}

/// A strobe pin, its name, and its level during a pulse.
type Strobe<'a, P> = (&'a mut P, PinName, bool);

/// Pulses a strobe for one cycle, and calls `sample` just before the pulse ends.
fn pulse<P: OutputPin, T>(
    (pin, name, active): Strobe<'_, P>,
    delay: &mut impl DelayNs,
    cycle: &Cycle,
    sample: impl FnOnce() -> Result<T, PinError<P::Error>>,
) -> Result<T, PinError<P::Error>> {
    delay.delay_ns(cycle.setup);
    drive(pin, name, active)?;
    delay.delay_ns(cycle.strobe);
    let sampled = sample()?;
    drive(pin, name, !active)?;
    delay.delay_ns(cycle.rest);
    Ok(sampled)
}

/// What differs between the two buses.
trait Parallel<X> {
    const CYCLES: &'static Cycles;
    type Rs: OutputPin<Error = X>;
    type Strobe: OutputPin<Error = X>;
    type Data: DataPort<Error = X>;

    fn write_pins(&mut self) -> (&mut Self::Rs, Strobe<'_, Self::Strobe>, &mut Self::Data);

    /// Leaves the lines at rest. It is rare, so the wait is the longer one at either supply.
    fn rest(&mut self, timer: &mut Timer<impl DelayNs>) -> Result<(), PinError<X>>;

    /// Follows a write that failed, whose error is the one to report.
    fn end_strobe(&mut self) {
        let (_, (pin, name, active), _) = self.write_pins();
        let _ = drive(pin, name, !active);
    }

    /// Sets RS, and strobes `bits` and then perhaps their lower half.
    fn put(
        &mut self,
        timer: &mut Timer<impl DelayNs>,
        register: Register,
        bits: u8,
        has_second_half: bool,
    ) -> Result<(), PinError<X>> {
        let cycle = Self::CYCLES.at(timer.supply());
        // Most boards have no margin, and adding it takes longer than the waits do.
        let cycle = match timer.with_margin(0) {
            0 => cycle,
            _ => &cycle.with_margin(timer),
        };
        drive(self.write_pins().0, PinName::Rs, register == Register::Data)?;
        self.strobe(timer.inner(), cycle, bits)?;
        if has_second_half {
            self.strobe(timer.inner(), cycle, bits << 4)?;
        }
        Ok(())
    }

    fn strobe(
        &mut self,
        delay: &mut impl DelayNs,
        cycle: &Cycle,
        bits: u8,
    ) -> Result<(), PinError<X>> {
        let (_, strobe, data) = self.write_pins();
        data.write(bits)?;
        pulse(strobe, delay, cycle, || Ok(()))
    }
}

impl<X, RS, E, DATA, R> Parallel<X> for M68<RS, E, DATA, R>
where
    RS: OutputPin<Error = X>,
    E: OutputPin<Error = X>,
    DATA: DataPort<Error = X>,
    R: OptionalPin<X>,
{
    const CYCLES: &'static Cycles = &timing::M68;
    type Rs = RS;
    type Strobe = E;
    type Data = DATA;

    fn write_pins(&mut self) -> (&mut RS, Strobe<'_, E>, &mut DATA) {
        let M68Pins { rs, e, data } = &mut self.pins;
        (rs, (e, PinName::E, true), data)
    }

    fn rest(&mut self, timer: &mut Timer<impl DelayNs>) -> Result<(), PinError<X>> {
        drive(&mut self.pins.e, PinName::E, false)?;
        timer.delay_ns(Self::CYCLES.at(Supply::V3_3).rest);
        self.rw.drive(PinName::Rw, false)
    }
}

impl<X, RS, E, DATA, RW> M68<RS, E, DATA, ReadPin<RW>>
where
    RS: OutputPin<Error = X>,
    E: OutputPin<Error = X>,
    DATA: ReadPort<Error = X>,
    RW: OutputPin<Error = X>,
{
    fn get(
        &mut self,
        timer: &mut Timer<impl DelayNs>,
        register: Register,
    ) -> Result<u8, PinError<X>> {
        let M68Pins { rs, e, data } = &mut self.pins;
        data.float()?;
        drive(rs, PinName::Rs, register == Register::Data)?;
        self.rw.drive(PinName::Rw, true)?;
        let cycle = timing::M68.at(timer.supply());
        let bits = pulse((e, PinName::E, true), timer, cycle, || data.read())?;
        self.rw.drive(PinName::Rw, false)?;
        Ok(bits)
    }
}

impl<X, RS, WR, DATA, R> Parallel<X> for I80<RS, WR, DATA, R>
where
    RS: OutputPin<Error = X>,
    WR: OutputPin<Error = X>,
    DATA: DataPort<Error = X>,
    R: OptionalPin<X>,
{
    const CYCLES: &'static Cycles = &timing::I80;
    type Rs = RS;
    type Strobe = WR;
    type Data = DATA;

    fn write_pins(&mut self) -> (&mut RS, Strobe<'_, WR>, &mut DATA) {
        let I80Pins { rs, wr, data } = &mut self.pins;
        (rs, (wr, PinName::Wr, false), data)
    }

    fn rest(&mut self, timer: &mut Timer<impl DelayNs>) -> Result<(), PinError<X>> {
        drive(&mut self.pins.wr, PinName::Wr, true)?;
        self.rd.drive(PinName::Rd, true)?;
        timer.delay_ns(Self::CYCLES.at(Supply::V3_3).rest);
        Ok(())
    }
}

impl<X, RS, WR, DATA, RD> I80<RS, WR, DATA, ReadPin<RD>>
where
    RS: OutputPin<Error = X>,
    DATA: ReadPort<Error = X>,
    RD: OutputPin<Error = X>,
{
    fn get(
        &mut self,
        timer: &mut Timer<impl DelayNs>,
        register: Register,
    ) -> Result<u8, PinError<X>> {
        let I80Pins { rs, data, .. } = &mut self.pins;
        data.float()?;
        drive(rs, PinName::Rs, register == Register::Data)?;
        let cycle = timing::I80.at(timer.supply());
        pulse((&mut self.rd.0, PinName::Rd, false), timer, cycle, || {
            data.read()
        })
    }
}

macro_rules! parallel_bus {
    ($bus:ident, is_m68: $is_m68:literal) => {
        #[flavour(AFIT)]
        impl<E, RS, STROBE, DATA, R, D> Bus<D> for $bus<RS, STROBE, DATA, R>
        where
            RS: OutputPin<Error = E>,
            STROBE: OutputPin<Error = E>,
            DATA: DataPort<Error = E>,
            R: OptionalPin<E>,
            D: needs::blocking::DelayNs,
        {
            type Error = PinError<E>;
            const IS_4_BIT: bool = DATA::IS_4_BIT;
            const IS_M68: bool = $is_m68;

            async fn idle(&mut self, timer: &mut Timer<D>) -> Result<(), Self::Error> {
                self.rest(timer)
            }

            async fn write(
                &mut self,
                timer: &mut Timer<D>,
                register: Register,
                bits: u8,
            ) -> Result<(), Self::Error> {
                self.put(timer, register, bits, false)
                    .inspect_err(|_| self.end_strobe())
            }

            async fn write_byte(
                &mut self,
                timer: &mut Timer<D>,
                register: Register,
                byte: u8,
            ) -> Result<(), Self::Error> {
                self.put(timer, register, byte, DATA::IS_4_BIT)
                    .inspect_err(|_| self.end_strobe())
            }
        }

        #[flavour(AFIT)]
        impl<E, RS, STROBE, DATA, P, D> ReadBus<D> for $bus<RS, STROBE, DATA, ReadPin<P>>
        where
            RS: OutputPin<Error = E>,
            STROBE: OutputPin<Error = E>,
            DATA: ReadPort<Error = E>,
            P: OutputPin<Error = E>,
            D: needs::blocking::DelayNs,
        {
            const NEEDS_DUMMY_READ: bool = !$is_m68;

            async fn read(
                &mut self,
                timer: &mut Timer<D>,
                register: Register,
            ) -> Result<u8, Self::Error> {
                self.get(timer, register)
                    .inspect_err(|_| drop(self.rest(timer)))
            }
        }
    };
}

both_flavours!(
    use this_flavour::{Bus, ReadBus};

    parallel_bus!(M68, is_m68: true);
    parallel_bus!(I80, is_m68: false);
);
