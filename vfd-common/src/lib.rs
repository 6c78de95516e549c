#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod charset;
mod config;
mod cursor;
mod dimming;
mod error;
mod flags;
pub mod font;
mod format;
mod frame;
mod glyph;
mod layout;
mod link;
mod pin_error;
mod runs;
mod screen;
mod text;
mod timer;
mod unicode;

pub use blocking::link::{Link, ReadLink};
pub use blocking::traits::{CharacterDisplay, Dimming, GridPatterns, Grids};
pub use charset::Charset;
pub use error::{Error, ErrorType, Invalid};
pub use frame::{Cell, Frame, FrameId};
pub use glyph::Glyph;
pub use layout::{Layout, Overflow};
pub use link::{BitBang, ReadPin, Reads, SerialPins, Spi, WithReset, WriteOnly};
pub use pin_error::{PinError, PinName, WithPinError};
pub use screen::{Align, Field, FieldText, Screen};
pub use timer::{Supply, Timer};

/// The blocking traits, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use crate::{CharacterDisplay as _, Dimming as _, GridPatterns as _, Grids as _};
}

/// For the chip crates of this family alone. It is no part of the API.
#[doc(hidden)]
pub mod internal {
    pub use crate::__common_options as common_options;
    pub use crate::__flags as flags;
    pub use crate::__impl_write as impl_write;
    pub use crate::config::Options;
    pub use crate::cursor::Cursor;

    pub use crate::link::{Protocol, drive, sense};
    pub use crate::runs::{next_run, span};
    pub use crate::text::Text;
}
