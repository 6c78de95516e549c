//! Frames on the serial link.

use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::Operation;

use super::{DelayNs, SpiDevice, flavour};
use crate::link::{Protocol, drive, sense};
use crate::{BitBang, PinError, PinName, ReadPin, Reads, Spi, Timer, WithPinError, WithReset};

/// The longest paced frame: a command and the HT16523's sixteen characters.
const PACED_BYTES: usize = 17;

/// A three-wire serial link that works with the delay `D`: [`Spi`] or [`BitBang`], alone or
/// [`WithReset`].
///
/// Name it in bounds. For other hardware, implement `SpiDevice` and not this.
#[flavour(AFIT)]
pub trait Link<D> {
    /// The HAL's error.
    type Error;

    /// Ends whatever frame was cut short, and leaves the lines at rest.
    #[doc(hidden)]
    async fn idle(&mut self, timer: &mut Timer<D>, protocol: &Protocol) -> Result<(), Self::Error>;

    /// Sends one frame, which may be left with its bits reversed.
    #[doc(hidden)]
    async fn write(
        &mut self,
        timer: &mut Timer<D>,
        protocol: &Protocol,
        frame: &mut [u8],
    ) -> Result<(), Self::Error>;

    /// As `write`, with the protocol's gap between bytes. An empty frame is a pulse on select.
    #[doc(hidden)]
    async fn write_paced(
        &mut self,
        timer: &mut Timer<D>,
        protocol: &Protocol,
        frame: &mut [u8],
    ) -> Result<(), Self::Error>;

    /// Holds the reset pin low for `ns`, if there is one.
    #[doc(hidden)]
    async fn reset(&mut self, _timer: &mut Timer<D>, _ns: u32) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// A [`Link`] that is wired for reading too.
#[flavour(AFIT)]
pub trait ReadLink<D>: Link<D> {
    /// Sends a command and reads the reply, in one frame.
    #[doc(hidden)]
    async fn read(
        &mut self,
        timer: &mut Timer<D>,
        protocol: &Protocol,
        command: u8,
        reply: &mut [u8],
    ) -> Result<(), Self::Error>;
}

fn wait<D>(timer: &Timer<D>, ns: u16) -> Operation<'static, u8> {
    Operation::DelayNs(timer.with_margin(ns.into()))
}

/// No `SpiDevice` keeps select high for any time, so this does. Waiting before the frame keeps the
/// limit after a failed or dropped one too.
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
impl<SPI: SpiDevice, R, D: DelayNs> Link<D> for Spi<SPI, R> {
    type Error = SPI::Error;

    // A dropped async transaction leaves select asserted, and only a new one can release it.
    async fn idle(&mut self, timer: &mut Timer<D>, protocol: &Protocol) -> Result<(), Self::Error> {
        let operations = &mut [wait(timer, protocol.hold)];
        transact(&mut self.device, timer, protocol, operations).await
    }

    async fn write(
        &mut self,
        timer: &mut Timer<D>,
        protocol: &Protocol,
        frame: &mut [u8],
    ) -> Result<(), Self::Error> {
        self.reorder(protocol, frame);
        let operations = &mut [
            wait(timer, protocol.setup),
            Operation::Write(frame),
            wait(timer, protocol.hold),
        ];
        transact(&mut self.device, timer, protocol, operations).await
    }

    async fn write_paced(
        &mut self,
        timer: &mut Timer<D>,
        protocol: &Protocol,
        frame: &mut [u8],
    ) -> Result<(), Self::Error> {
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
impl<SPI: SpiDevice, D: DelayNs> ReadLink<D> for Spi<SPI, Reads> {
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
        let operations = &mut [
            wait(timer, protocol.setup),
            Operation::Write(command),
            wait(timer, protocol.gap),
            Operation::TransferInPlace(reply),
            wait(timer, protocol.hold),
        ];
        transact(&mut self.device, timer, protocol, operations).await?;
        self.reorder(protocol, reply);
        Ok(())
    }
}

#[flavour(AFIT)]
impl<E, CS, CLK, DATA, R, D> Link<D> for BitBang<CS, CLK, DATA, R>
where
    CS: OutputPin<Error = E>,
    CLK: OutputPin<Error = E>,
    DATA: OutputPin<Error = E>,
    D: embedded_hal::delay::DelayNs,
{
    type Error = PinError<E>;

    async fn idle(&mut self, timer: &mut Timer<D>, protocol: &Protocol) -> Result<(), Self::Error> {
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
        self.pins.write(timer, protocol, frame, protocol.gap)
    }
}

#[flavour(AFIT)]
impl<E, CS, CLK, DATA, D> ReadLink<D> for BitBang<CS, CLK, DATA, Reads>
where
    CS: OutputPin<Error = E>,
    CLK: OutputPin<Error = E>,
    DATA: OutputPin<Error = E> + InputPin,
    D: embedded_hal::delay::DelayNs,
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
    D: embedded_hal::delay::DelayNs,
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

#[flavour(AFIT)]
impl<L: Link<D>, P: OutputPin, D: DelayNs> Link<D> for WithReset<L, P> {
    type Error = WithPinError<L::Error, P::Error>;

    async fn idle(&mut self, timer: &mut Timer<D>, protocol: &Protocol) -> Result<(), Self::Error> {
        drive(&mut self.reset, PinName::Reset, true)?;
        self.bus
            .idle(timer, protocol)
            .await
            .map_err(WithPinError::Bus)
    }

    async fn write(
        &mut self,
        timer: &mut Timer<D>,
        protocol: &Protocol,
        frame: &mut [u8],
    ) -> Result<(), Self::Error> {
        self.bus
            .write(timer, protocol, frame)
            .await
            .map_err(WithPinError::Bus)
    }

    async fn write_paced(
        &mut self,
        timer: &mut Timer<D>,
        protocol: &Protocol,
        frame: &mut [u8],
    ) -> Result<(), Self::Error> {
        self.bus
            .write_paced(timer, protocol, frame)
            .await
            .map_err(WithPinError::Bus)
    }

    async fn reset(&mut self, timer: &mut Timer<D>, ns: u32) -> Result<(), Self::Error> {
        drive(&mut self.reset, PinName::Reset, false)?;
        timer.delay_ns(ns).await;
        Ok(drive(&mut self.reset, PinName::Reset, true)?)
    }
}
