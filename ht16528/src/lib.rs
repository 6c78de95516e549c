#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod bus;
mod command;
mod config;
mod ddram;
mod timing;

pub use blocking::{Bus, Ht16528, ReadBus, prelude};
pub use bus::{
    Data4, Data8, DataPort, I80, I80Pins, M68, M68Pins, Pcf8574, ReadPort, Register, WithSelect,
};
pub use command::Direction;
pub use config::{Config, Size};
pub use timing::max_clock_hz;
pub use vfd_common::{
    Align, BitBang, CharacterDisplay, Charset, Dimming, Error, ErrorType, Field, FieldText, Glyph,
    Grids, Invalid, Layout, Overflow, PinError, PinName, ReadPin, Reads, Screen, SerialPins, Spi,
    Supply, Timer, WithPinError, WithReset, WriteOnly, font, glyph,
};
