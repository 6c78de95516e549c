//! The blocking traits: the files that `asynch` has, with `async` and `.await` taken out.

pub(crate) use embedded_hal::delay::DelayNs;
pub(crate) use maybe_async::must_be_sync as flavour;

pub(crate) use crate::bus::needs::blocking as needs;

pub(crate) const IS_ASYNC: bool = false;

macro_rules! blocking_only {
    ($($item:tt)*) => { $($item)* };
}

#[path = "display/borrowed.rs"]
mod borrowed;
#[path = "screen/flush.rs"]
pub(crate) mod flush;
#[path = "bus/link.rs"]
mod link;
#[path = "display/traits.rs"]
pub(crate) mod traits;

pub use link::{Link, ReadLink};
