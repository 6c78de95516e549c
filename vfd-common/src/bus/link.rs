//! What a driver asks of a serial link. It is compiled twice, by `blocking.rs` and `asynch.rs`.

use super::flavour;
use crate::Timer;
use crate::bus::Protocol;

/// A three-wire serial link that works with the delay `D`: [`Spi`](crate::Spi) or
/// [`BitBang`](crate::BitBang), alone or [`WithReset`](crate::WithReset).
///
/// Name it in bounds. For other hardware, implement `SpiDevice` and not this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a link to the display",
    note = "wrap an `SpiDevice` in `Spi::new(device)`, or three pins in `BitBang::new(SerialPins {{ cs, clock, data }})`",
    note = "an `SpiBus` first needs its select pin: `embedded_hal_bus::spi::ExclusiveDevice::new(bus, cs, delay)`"
)]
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

    /// Drives the pin that switches a module's high voltage, if there is one.
    #[doc(hidden)]
    fn enable(&mut self, _on: bool) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Holds the reset pin low for `us`, if there is one.
    #[doc(hidden)]
    async fn reset(&mut self, _timer: &mut Timer<D>, _us: u32) -> Result<(), Self::Error> {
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
