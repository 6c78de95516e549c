//! The optional pin that switches a module's high voltage.

use embedded_hal::digital::OutputPin;
use vfd_common::internal::{Protocol, both_flavours, drive};
use vfd_common::{PinName, Timer, WithPinError};

/// A link together with a module's EN pin, which switches the converter that makes the tube's high
/// voltage. `init` and `wake` drive it high, and `standby` drives it low. A call during standby
/// drives it high for as long as it takes.
///
/// Some boards join EN to 5 V with a solder bridge or a 0 Ω resistor. **Do not wire EN to a GPIO
/// on such a board**, and do without this type.
///
/// ```
/// use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
/// use ht16523::{FutabaCig, Link, Spi, WithEnable, WithReset, modules};
///
/// fn connect<D: DelayNs>(
///     spi: impl SpiDevice,
///     rst: impl OutputPin,
///     en: impl OutputPin,
///     delay: D,
/// ) -> FutabaCig<impl Link<D>, D> {
///     let link = WithEnable::new(WithReset::new(Spi::new(spi), rst), en);
///     FutabaCig::new(link, delay, modules::FUTABA_8MD06INKM)
/// }
/// ```
#[derive(Debug)]
pub struct WithEnable<L, P> {
    link: L,
    enable: P,
}

impl<L, P> WithEnable<L, P> {
    /// Adds the enable pin to `link`.
    pub const fn new(link: L, enable: P) -> Self {
        Self { link, enable }
    }

    /// Hands the link and the pin back.
    pub fn release(self) -> (L, P) {
        (self.link, self.enable)
    }
}

both_flavours!(
    use this_flavour::Link;

    #[flavour(AFIT)]
    impl<L: Link<D>, P: OutputPin, D> Link<D> for WithEnable<L, P> {
        type Error = WithPinError<L::Error, P::Error>;

        fn enable(&mut self, on: bool) -> Result<(), Self::Error> {
            Ok(drive(&mut self.enable, PinName::Enable, on)?)
        }

        async fn idle(&mut self, timer: &mut Timer<D>, bus: &Protocol) -> Result<(), Self::Error> {
            self.link.idle(timer, bus).await.map_err(WithPinError::Bus)
        }

        async fn reset(&mut self, timer: &mut Timer<D>, us: u32) -> Result<(), Self::Error> {
            self.link.reset(timer, us).await.map_err(WithPinError::Bus)
        }

        async fn write(
            &mut self,
            timer: &mut Timer<D>,
            bus: &Protocol,
            frame: &mut [u8],
        ) -> Result<(), Self::Error> {
            let sent = self.link.write(timer, bus, frame).await;
            sent.map_err(WithPinError::Bus)
        }

        async fn write_paced(
            &mut self,
            timer: &mut Timer<D>,
            bus: &Protocol,
            frame: &mut [u8],
        ) -> Result<(), Self::Error> {
            let sent = self.link.write_paced(timer, bus, frame).await;
            sent.map_err(WithPinError::Bus)
        }
    }
);
