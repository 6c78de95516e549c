#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod bus;
pub mod charsets;
pub mod chip;
mod command;
mod config;
mod ddram;
pub mod modules;
mod start;
mod timing;

pub use blocking::{BacklightBus, Bus, Ht16528, Raw, ReadBus, prelude};
pub use bus::{
    Data4, Data8, DataPort, I80, I80Pins, M68, M68Pins, Mcp23008, Pcf8574, PinMap, ReadPort,
    Register, WithSelect,
};
pub use command::{Brightness, Command, Direction, Display, Entry, Function, Status};
pub use config::{Config, Size};
pub use timing::max_clock_hz;
pub use vfd_common::{
    Align, BitBang, Canvas, CharacterDisplay, Charset, Console, DimmableDisplay, Dimming, Error,
    ErrorType, Field, FieldText, Glyph, Grids, Invalid, Layout, Overflow, PinError, PinName,
    ReadPin, Reads, Roll, Screen, SerialPins, Sign, Spi, SpinDelay, Supply, Timer, WithPinError,
    WithReset, WriteOnly, divided_clock_hz, font, font_subset, glyph, join_fonts, screen,
};
