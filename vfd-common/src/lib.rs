#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod bus;
mod display;
mod driver;
pub mod font;
mod screen;
mod text;

pub use blocking::traits::{CharacterDisplay, DimmableDisplay, Dimming, GridPatterns, Grids};
pub use blocking::{Link, ReadLink};
pub use bus::{
    BitBang, PinError, PinName, ReadPin, Reads, SerialPins, Spi, SpinDelay, Supply, Timer,
    WithPinError, WithReset, WriteOnly, divided_clock_hz,
};
pub use display::error::{Error, ErrorType, Invalid};
pub use display::frame::{Cell, Frame, FrameId};
pub use display::layout::{Layout, Mark, Overflow};
pub use font::glyph::Glyph;
pub use screen::{Align, Canvas, Console, Field, FieldText, Roll, Screen, Sign};
pub use text::Charset;

/// The blocking traits, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use crate::{CharacterDisplay as _, Dimming as _, GridPatterns as _, Grids as _};
}

/// For the chip crates of this family alone. It is no part of the API.
#[doc(hidden)]
pub mod internal {
    pub use crate::__both_flavours as both_flavours;
    pub use crate::__common_options as common_options;
    pub use crate::__flags as flags;
    pub use crate::__impl_init as impl_init;
    pub use crate::__impl_write as impl_write;
    pub use crate::bus::{Protocol, drive, needs, sense};
    pub use crate::driver::options::Options;
    pub use crate::driver::recovery::Recovery;
    pub use crate::driver::runs::{next_run, span};
    pub use crate::text::internal::*;
    #[cfg(feature = "ufmt")]
    pub use ufmt_write::uWrite;
}
