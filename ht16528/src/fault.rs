//! The error that the command layer hands to the driver.

use vfd_common::Error;

/// The one error that is left once a call's arguments have been checked. `?` makes it an [`Error`].
///
/// Unlike an `Error`, it takes no code to pass on where the pins cannot fail.
pub(crate) struct BusFault<E>(E);

impl<E> From<E> for BusFault<E> {
    fn from(error: E) -> Self {
        Self(error)
    }
}

impl<E> From<BusFault<E>> for Error<E> {
    fn from(BusFault(error): BusFault<E>) -> Self {
        Self::Bus(error)
    }
}
