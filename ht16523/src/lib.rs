#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod command;
mod config;
mod outputs;
mod row;
mod timing;

pub use blocking::{Ht16523, prelude};
pub use config::Config;
pub use outputs::{Lights, Ports, Symbols};
pub use timing::max_clock_hz;
pub use vfd_common::{
    Align, BitBang, CharacterDisplay, Charset, Dimming, Error, ErrorType, Field, FieldText, Glyph,
    Grids, Invalid, Layout, Link, Overflow, PinError, PinName, Screen, SerialPins, Spi, Supply,
    WithPinError, WithReset, WriteOnly, font, glyph,
};
