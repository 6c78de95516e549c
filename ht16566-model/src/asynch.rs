//! The async forms of the controller and of `paint`.
//!
//! A call of the controller may be dropped at any await: that releases the keys at once.
#![allow(clippy::duplicate_mod, reason = "one source serves both flavours")]

use embedded_hal_async::delay::DelayNs;
use maybe_async::must_be_async as flavour;
pub use vfd_common::asynch::{CharacterDisplay, Dimming};

#[path = "controller.rs"]
mod controller;
#[path = "paint.rs"]
mod paint;

pub use controller::Ht16566;
pub use paint::paint;

/// The async traits that the controller and [`paint`] use, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use vfd_common::asynch::{CharacterDisplay as _, Dimming as _};
}
