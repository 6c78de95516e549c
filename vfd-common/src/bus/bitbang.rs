//! The serial link over plain GPIO.

use embedded_hal::delay::DelayNs as _;
use embedded_hal::digital::{InputPin, OutputPin};

use super::needs::blocking::DelayNs;
use super::{Protocol, ReadPin, Reads, WriteOnly, drive, sense};
use crate::internal::both_flavours;
use crate::{PinError, PinName, Timer};

/// The three wires of a serial link.
#[derive(Debug)]
pub struct SerialPins<CS, CLK, DATA> {
    /// Select, active low: CS or STB, and ST on the HT16528.
    pub cs: CS,
    /// The clock: CLK or SCK.
    pub clock: CLK,
    /// Data to the chip: DI or SI.
    pub data: DATA,
}

/// A chip on three GPIO pins, or four with a separate data output.
///
/// An async driver does not await each bit: it clocks out a whole frame with the blocking
/// `DelayNs`, so its delay has to implement both kinds. Use [`SpinDelay`](crate::SpinDelay) around
/// `embassy_time::Delay`, which alone would take a whole timer tick for each half of a bit.
#[derive(Debug)]
pub struct BitBang<CS, CLK, DATA, R = WriteOnly> {
    pins: SerialPins<CS, CLK, DATA>,
    reads: R,
}

impl<CS, CLK, DATA> BitBang<CS, CLK, DATA> {
    /// A link that only writes.
    pub const fn new(pins: SerialPins<CS, CLK, DATA>) -> Self {
        Self {
            pins,
            reads: WriteOnly,
        }
    }

    /// Adds reads through the data pin itself: for DI tied to DO, and for the HT16528's SI/SO.
    ///
    /// The pin has to be open drain with a pull-up, and readable:
    ///
    /// | HAL | Pin |
    /// |---|---|
    /// | rp2040-hal | `InOutPin` |
    /// | stm32f4xx-hal | `Output<OpenDrain>` |
    /// | embassy-rp, embassy-stm32 | `OutputOpenDrain`. embassy-rp's `Flex` compiles, but never lets go of the line. |
    /// | embassy-nrf | `Flex`, after `set_as_input_output(Pull::Up, OutputDrive::Standard0Disconnect1)` |
    /// | esp-hal | `Flex`: make an `Output` with `DriveMode::OpenDrain`, and call `into_flex()` and `set_input_enable(true)` |
    pub fn with_reads(self) -> BitBang<CS, CLK, DATA, Reads>
    where
        DATA: InputPin,
    {
        BitBang {
            pins: self.pins,
            reads: Reads,
        }
    }

    /// Adds reads through an input wired to the chip's DO, which needs a pull-up.
    pub fn with_read_pin<P: InputPin>(self, data_out: P) -> BitBang<CS, CLK, DATA, ReadPin<P>> {
        BitBang {
            pins: self.pins,
            reads: ReadPin(data_out),
        }
    }
}

impl<CS, CLK, DATA, R> BitBang<CS, CLK, DATA, R> {
    /// Hands the pins back, and the [`ReadPin`] if there is one.
    pub fn release(self) -> (SerialPins<CS, CLK, DATA>, R) {
        (self.pins, self.reads)
    }
}

impl<E, CS, CLK, DATA> SerialPins<CS, CLK, DATA>
where
    CS: OutputPin<Error = E>,
    CLK: OutputPin<Error = E>,
    DATA: OutputPin<Error = E>,
{
    /// Ends a frame. Select goes first, so that the clock edge cannot complete a broken byte.
    fn deselect(
        &mut self,
        timer: &mut Timer<impl DelayNs>,
        protocol: &Protocol,
    ) -> Result<(), PinError<E>> {
        timer.delay_ns(protocol.hold.into());
        drive(&mut self.cs, PinName::Cs, true)?;
        drive(&mut self.clock, PinName::Clock, true)?;
        timer.delay_ns(protocol.rest.into());
        Ok(())
    }

    /// Sends one frame, with `gap` ns more between its bytes.
    fn write(
        &mut self,
        timer: &mut Timer<impl DelayNs>,
        protocol: &Protocol,
        frame: &[u8],
        gap: u16,
    ) -> Result<(), PinError<E>> {
        self.selected(timer, protocol, |pins, timer| {
            for (index, &byte) in frame.iter().enumerate() {
                if index > 0 && gap > 0 {
                    timer.delay_ns(gap.into());
                }
                pins.exchange(timer, protocol, byte, |_| Ok(false))?;
            }
            Ok(())
        })
    }

    /// Sends a command and clocks in the reply, with the data line let go.
    fn read(
        &mut self,
        timer: &mut Timer<impl DelayNs>,
        protocol: &Protocol,
        command: u8,
        reply: &mut [u8],
        mut sample: impl FnMut(&mut DATA) -> Result<bool, PinError<E>>,
    ) -> Result<(), PinError<E>> {
        self.selected(timer, protocol, |pins, timer| {
            pins.exchange(timer, protocol, command, |_| Ok(false))?;
            drive(&mut pins.data, PinName::Data, true)?;
            timer.delay_ns(protocol.gap.into());
            for byte in reply {
                *byte = pins.exchange(timer, protocol, 0xFF, &mut sample)?;
            }
            Ok(())
        })
    }

    fn selected<D: DelayNs>(
        &mut self,
        timer: &mut Timer<D>,
        protocol: &Protocol,
        transfer: impl FnOnce(&mut Self, &mut Timer<D>) -> Result<(), PinError<E>>,
    ) -> Result<(), PinError<E>> {
        let frame = || {
            drive(&mut self.cs, PinName::Cs, false)?;
            timer.delay_ns(protocol.setup.into());
            transfer(self, timer)?;
            self.deselect(timer, protocol)
        };
        // The first error is the one to report, but the chip must not stay selected.
        frame().inspect_err(|_| drop(self.deselect(timer, protocol)))
    }

    /// Eight clocks. The chip changes its output as the clock falls, and reads as it rises.
    fn exchange(
        &mut self,
        timer: &mut Timer<impl DelayNs>,
        protocol: &Protocol,
        byte: u8,
        mut sample: impl FnMut(&mut DATA) -> Result<bool, PinError<E>>,
    ) -> Result<u8, PinError<E>> {
        let mut received = 0;
        for step in 0..8 {
            let bit = if protocol.lsb_first { step } else { 7 - step };
            drive(&mut self.clock, PinName::Clock, false)?;
            drive(&mut self.data, PinName::Data, byte >> bit & 1 != 0)?;
            timer.delay_ns(protocol.half_period.into());
            received |= u8::from(sample(&mut self.data)?) << bit;
            drive(&mut self.clock, PinName::Clock, true)?;
            timer.delay_ns(protocol.half_period.into());
        }
        Ok(received)
    }
}

both_flavours!(
    use this_flavour::{Link, ReadLink};

    #[flavour(AFIT)]
    impl<E, CS, CLK, DATA, R, D> Link<D> for BitBang<CS, CLK, DATA, R>
    where
        CS: OutputPin<Error = E>,
        CLK: OutputPin<Error = E>,
        DATA: OutputPin<Error = E>,
        D: DelayNs,
    {
        type Error = PinError<E>;

        async fn idle(
            &mut self,
            timer: &mut Timer<D>,
            protocol: &Protocol,
        ) -> Result<(), Self::Error> {
            self.pins.deselect(timer, protocol)
        }

        async fn write(
            &mut self,
            timer: &mut Timer<D>,
            protocol: &Protocol,
            frame: &mut [u8],
        ) -> Result<(), Self::Error> {
            self.pins.write(timer, protocol, frame, 0)
        }

        async fn write_paced(
            &mut self,
            timer: &mut Timer<D>,
            protocol: &Protocol,
            frame: &mut [u8],
        ) -> Result<(), Self::Error> {
            // Half a period has passed since the last rising edge already.
            let gap = protocol.gap.saturating_sub(protocol.half_period);
            self.pins.write(timer, protocol, frame, gap)
        }
    }

    #[flavour(AFIT)]
    impl<E, CS, CLK, DATA, D> ReadLink<D> for BitBang<CS, CLK, DATA, Reads>
    where
        CS: OutputPin<Error = E>,
        CLK: OutputPin<Error = E>,
        DATA: OutputPin<Error = E> + InputPin,
        D: DelayNs,
    {
        async fn read(
            &mut self,
            timer: &mut Timer<D>,
            protocol: &Protocol,
            command: u8,
            reply: &mut [u8],
        ) -> Result<(), Self::Error> {
            self.pins.read(timer, protocol, command, reply, |data| {
                sense(data, PinName::Data)
            })
        }
    }

    #[flavour(AFIT)]
    impl<E, CS, CLK, DATA, P, D> ReadLink<D> for BitBang<CS, CLK, DATA, ReadPin<P>>
    where
        CS: OutputPin<Error = E>,
        CLK: OutputPin<Error = E>,
        DATA: OutputPin<Error = E>,
        P: InputPin<Error = E>,
        D: DelayNs,
    {
        async fn read(
            &mut self,
            timer: &mut Timer<D>,
            protocol: &Protocol,
            command: u8,
            reply: &mut [u8],
        ) -> Result<(), Self::Error> {
            let data_out = &mut self.reads.0;
            self.pins.read(timer, protocol, command, reply, |_| {
                sense(data_out, PinName::DataOut)
            })
        }
    }
);
