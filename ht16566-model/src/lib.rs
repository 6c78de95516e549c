#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod face;
mod input;
mod key;
mod model;
mod plan;
mod time;
mod wiring;

pub use blocking::controller::Ht16566;
pub use blocking::paint::paint;
pub use input::Input;
pub use model::{Colon, Model};
pub use time::Time;
pub use vfd_common::{CharacterDisplay, Dimming, Error, ErrorType, Invalid, PinError, PinName};
pub use wiring::{Pins, Wire};

/// The traits that the controller and [`paint`] use, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use vfd_common::{CharacterDisplay as _, Dimming as _};
}

/// The frequency of the chip's crystal: the model's cycles in one second.
pub const CRYSTAL_HZ: u32 = 4_194_304;
