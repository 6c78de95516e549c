#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
pub mod charsets;
pub mod chip;
mod command;
mod config;
mod enable;
pub mod modules;
mod outputs;
mod ram;
mod timing;

pub use blocking::{FutabaCig, Ht16523, Msm9202, Pt6302, Raw, prelude};
pub use command::{Command, Control};
pub use config::Config;
pub use enable::WithEnable;
pub use outputs::{Lights, Ports, Symbols};
pub use timing::max_clock_hz;
pub use vfd_common::{
    Align, BitBang, Canvas, CharacterDisplay, Charset, Console, DimmableDisplay, Dimming, Error,
    ErrorType, Field, FieldText, Glyph, Grids, Invalid, Layout, Link, Overflow, PinError, PinName,
    Roll, Screen, SerialPins, Sign, Spi, SpinDelay, Supply, WithPinError, WithReset, WriteOnly,
    divided_clock_hz, font, font_subset, glyph, join_fonts, screen,
};
