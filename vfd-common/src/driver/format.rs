//! `write!` without losing the error on the way through `core::fmt`.

use core::fmt;

use crate::{Error, Invalid};

/// Formats `text`, and hands each piece of it to `write`.
pub(crate) fn write_pieces<E>(
    text: fmt::Arguments<'_>,
    mut write: impl FnMut(&str) -> Result<(), Error<E>>,
) -> Result<(), Error<E>> {
    let mut failure = None;
    let mut sink = Sink(|piece: &str| {
        write(piece).map_err(|error| {
            failure = Some(error);
            fmt::Error
        })
    });
    let formatted = fmt::write(&mut sink, text);
    match failure {
        Some(error) => Err(error),
        None => formatted.map_err(|fmt::Error| Invalid::Format.into()),
    }
}

struct Sink<F>(F);

impl<F: FnMut(&str) -> fmt::Result> fmt::Write for Sink<F> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        (self.0)(piece)
    }
}

/// Gives a blocking driver `core::fmt::Write`, ufmt's `uWrite`, and a `write_fmt` of its own that comes before it.
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_write {
    ($driver:ident<$($parameter:ident),+>) => {
        impl<$($parameter),+> $driver<$($parameter),+>
        where
            Self: $crate::CharacterDisplay,
        {
            /// Makes `write!` work, with the driver's own error and not `fmt::Error`.
            pub fn write_fmt(
                &mut self,
                text: core::fmt::Arguments<'_>,
            ) -> Result<(), $crate::Error<<Self as $crate::ErrorType>::BusError>> {
                $crate::CharacterDisplay::write_fmt(self, text)
            }
        }

        impl<$($parameter),+> core::fmt::Write for $driver<$($parameter),+>
        where
            Self: $crate::CharacterDisplay,
        {
            fn write_str(&mut self, text: &str) -> core::fmt::Result {
                $crate::CharacterDisplay::write_text(self, text).map_err(|_| core::fmt::Error)
            }
        }

        #[cfg(feature = "ufmt")]
        impl<$($parameter),+> $crate::internal::uWrite for $driver<$($parameter),+>
        where
            Self: $crate::CharacterDisplay,
        {
            type Error = $crate::Error<<Self as $crate::ErrorType>::BusError>;

            fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
                $crate::CharacterDisplay::write_text(self, text)
            }
        }
    };
}
