//! The async forms of the traits.
//!
//! A call may be dropped at any await. The driver notices, and sends its settings again
//! during the next call.
#![allow(
    async_fn_in_trait,
    reason = "embedded executors need no `Send` futures"
)]
#![allow(clippy::duplicate_mod, reason = "one source serves both flavours")]

pub(crate) use embedded_hal_async::delay::DelayNs;
pub(crate) use maybe_async::must_be_async as flavour;

pub(crate) use crate::bus::needs::asynch as needs;

pub(crate) const IS_ASYNC: bool = true;

macro_rules! blocking_only {
    ($($item:tt)*) => {};
}

#[path = "display/borrowed.rs"]
mod borrowed;
#[path = "screen/flush.rs"]
pub(crate) mod flush;
#[path = "bus/link.rs"]
mod link;
#[path = "display/traits.rs"]
mod traits;

pub use link::{Link, ReadLink};
pub use traits::{CharacterDisplay, Dimming, GridPatterns, Grids};

/// The async traits, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use super::{CharacterDisplay as _, Dimming as _, GridPatterns as _, Grids as _};
}
