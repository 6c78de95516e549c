//! The data lines of a parallel bus.

use embedded_hal::digital::{InputPin, OutputPin};
use vfd_common::internal::{drive, sense};
use vfd_common::{PinError, PinName};

/// The data lines of an [`M68`](crate::M68) or [`I80`](crate::I80) bus.
///
/// [`Data4`] and [`Data8`] set them pin by pin. Implement this to write a whole port at once:
///
/// ```
/// use core::{cell::Cell, convert::Infallible};
/// use ht16528::{DataPort, PinError};
///
/// struct Port<'a> {
///     output_register: &'a Cell<u8>,
/// }
///
/// impl DataPort for Port<'_> {
///     type Error = Infallible;
///     const IS_4_BIT: bool = false;
///
///     fn write(&mut self, bits: u8) -> Result<(), PinError<Infallible>> {
///         self.output_register.set(bits);
///         Ok(())
///     }
/// }
/// ```
pub trait DataPort {
    /// The HAL's error, which the control pins have to share.
    type Error;

    /// Whether only DB4 to DB7 are wired.
    const IS_4_BIT: bool;

    /// Drives the lines: bit `n` goes to DB`n`.
    fn write(&mut self, bits: u8) -> Result<(), PinError<Self::Error>>;
}

/// Data lines that can be read too.
///
/// [`Data4`] and [`Data8`] can where their pins are open drain:
/// [`BitBang::with_reads`](crate::BitBang::with_reads) names the type in each HAL. The chip's own
/// pull-ups are weak, so add resistors or a margin.
pub trait ReadPort: DataPort {
    /// Stops driving the lines until the next write. This default suits open-drain ones.
    fn float(&mut self) -> Result<(), PinError<Self::Error>> {
        self.write(0xFF)
    }

    /// Reads the lines: DB`n` gives bit `n`.
    fn read(&mut self) -> Result<u8, PinError<Self::Error>>;
}

macro_rules! data_pins {
    ($(#[$doc:meta])* $name:ident, $is_4_bit:literal, $($pin:ident: $type:ident = $bit:literal),+) => {
        $(#[$doc])*
        #[derive(Debug)]
        pub struct $name<$($type),+> {
            $(#[doc = concat!("The pin DB", $bit, ".")] pub $pin: $type),+
        }

        impl<E, $($type: OutputPin<Error = E>),+> DataPort for $name<$($type),+> {
            type Error = E;
            const IS_4_BIT: bool = $is_4_bit;

            fn write(&mut self, bits: u8) -> Result<(), PinError<E>> {
                $(drive(&mut self.$pin, PinName::$type, bits & (1 << $bit) != 0)?;)+
                Ok(())
            }
        }

        impl<E, $($type: OutputPin<Error = E> + InputPin),+> ReadPort for $name<$($type),+> {
            fn read(&mut self) -> Result<u8, PinError<E>> {
                let mut bits = 0;
                $(bits |= u8::from(sense(&mut self.$pin, PinName::$type)?) << $bit;)+
                Ok(bits)
            }
        }
    };
}

data_pins! {
    /// Four data pins. Leave DB0 to DB3 open: they have pull-ups.
    Data4, true, db4: Db4 = 4, db5: Db5 = 5, db6: Db6 = 6, db7: Db7 = 7
}

data_pins! {
    /// Eight data pins.
    Data8, false,
    db0: Db0 = 0, db1: Db1 = 1, db2: Db2 = 2, db3: Db3 = 3,
    db4: Db4 = 4, db5: Db5 = 5, db6: Db6 = 6, db7: Db7 = 7
}
