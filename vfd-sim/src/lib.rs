#![doc = include_str!("../README.md")]

mod bench;
mod chips;
mod glass;
mod hal;
mod pin;
mod replay;
mod trace;
mod transfer;
mod violation;

pub use bench::{Fault, Sim};
pub use chips::{
    Chip, DataOut, Ht16511Chip, Ht16523Chip, Ht16528Chip, Ht16566Chip, Interface, Rom,
};
pub use glass::Glass;
pub use hal::{Backpack, Delay, Error, Gpio, SpiBus, SpiDevice};
pub use pin::{Pin, UnknownPin};
pub use replay::{Replay, ReplayError, ReplayReport};
pub use trace::Trace;
pub use transfer::Transfer;
pub use vfd_common::Supply;
pub use violation::Violation;
