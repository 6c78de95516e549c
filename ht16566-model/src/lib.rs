//! A model of the Holtek HT16566 24-hour VFD clock chip, and a GPIO controller for it.
#![no_std]
#![forbid(unsafe_code)]

mod input;
mod key;
mod model;
mod time;

pub use input::Input;
pub use model::{Colon, Model};
pub use time::{InvalidTime, Time};

/// The frequency of the chip's crystal: the model's cycles in one second.
pub const CRYSTAL_HZ: u32 = 4_194_304;
