#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
pub mod chip;
mod command;
mod config;
mod debounce;
mod font;
mod keys;
mod panel;
pub mod panels;
mod ports;
mod ram;
mod segments;
mod timing;

/// For `panel!` alone. It is no part of the API.
#[doc(hidden)]
pub mod internal {
    pub use crate::font::alphabet::{Alphabet, charset, count_letters};
}

pub use blocking::{Discovery, Ht16511, Ht16512, Ht16515, Raw, prelude};
pub use command::{Addressing, Command};
pub use config::Config;
pub use debounce::{Debouncer, KeyEvent};
pub use font::{SEGMENT_CHARSET, SegmentFont};
pub use keys::{Key, Keys};
pub use panel::{Icon, Meter, Output, Panel, PanelError, Position, Wiring};
pub use ports::{FourLeds, Leds, Switches};
pub use segments::Segments;
pub use timing::max_clock_hz;
pub use vfd_common::{
    Align, BitBang, CharacterDisplay, Charset, Console, DimmableDisplay, Dimming, Error, ErrorType,
    Field, FieldText, GridPatterns, Grids, Invalid, Layout, Link, Mark, Overflow, PinError,
    PinName, ReadLink, ReadPin, Reads, Roll, Screen, SerialPins, Sign, Spi, SpinDelay, Supply,
    WriteOnly, divided_clock_hz, screen,
};
