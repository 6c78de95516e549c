//! The HAL's traits again, each with the advice that the compiler prints when a type lacks it.
//!
//! Whatever has the HAL's trait has the one here, so as a bound it asks for nothing more.

macro_rules! advise {
    ($name:ident: $hal:path, $message:literal, $($note:literal),+) => {
        #[diagnostic::on_unimplemented(message = $message, $(note = $note),+)]
        pub trait $name: $hal {}

        #[diagnostic::do_not_recommend]
        impl<T: $hal> $name for T {}
    };
}

pub mod blocking {
    advise!(
        SpiDevice: embedded_hal::spi::SpiDevice,
        "`{Self}` is not a blocking `SpiDevice`",
        "if it is an `SpiBus`, add the select pin: `embedded_hal_bus::spi::ExclusiveDevice::new(bus, cs, delay)`",
        "if it or the delay inside it is async, use the driver in the module `asynch`, with the feature `async`"
    );
    advise!(
        I2c: embedded_hal::i2c::I2c,
        "`{Self}` is not a blocking `I2c` of embedded-hal 1",
        "if it is async, use the driver in the module `asynch`, with the feature `async`"
    );
    advise!(
        DelayNs: embedded_hal::delay::DelayNs,
        "`{Self}` is not a blocking `DelayNs` of embedded-hal 1",
        "a blocking driver needs one, and so does an async driver on GPIO pins: `embassy_time::Delay` is of both kinds"
    );
}

#[cfg(feature = "async")]
pub mod asynch {
    advise!(
        SpiDevice: embedded_hal_async::spi::SpiDevice,
        "`{Self}` is not an async `SpiDevice`",
        "if it is an `SpiBus`, add the select pin: `embedded_hal_bus::spi::ExclusiveDevice::new(bus, cs, delay)`",
        "an `ExclusiveDevice` needs an async bus, an async delay such as `embassy_time::Delay`, and the feature `async` of embedded-hal-bus",
        "if it is blocking, use the driver at the crate's root, not the one in `asynch`"
    );
    advise!(
        I2c: embedded_hal_async::i2c::I2c,
        "`{Self}` is not an async `I2c`",
        "if it is blocking, use the driver at the crate's root, not the one in `asynch`"
    );
    advise!(
        DelayNs: embedded_hal_async::delay::DelayNs,
        "`{Self}` is not an async `DelayNs`",
        "an async driver needs an async delay, such as `embassy_time::Delay`",
        "to keep a blocking delay, use the driver at the crate's root, not the one in `asynch`"
    );
}

/// Gives a driver an `init` of its own, in the module `blocking` or `asynch` of its crate.
///
/// The compiler prints no advice for a method that an `impl`'s bounds rule out, as they do the
/// trait's. It does for the bounds of the method itself, if the return type does not depend on
/// them: hence `E`.
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_init {
    ($driver:ident<$($parameter:ident),+>) => {
        #[flavour(AFIT)]
        impl<$($parameter),+> $driver<$($parameter),+> {
            /// Starts the chip, and leaves the display blank and on: see [`CharacterDisplay::init`].
            pub async fn init<E>(&mut self) -> Result<(), $crate::Error<E>>
            where
                Self: CharacterDisplay<BusError = E>,
            {
                CharacterDisplay::init(self).await
            }
        }
    };
}
