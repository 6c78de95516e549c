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

pub use bench::{Fault, LogEntry, Sim};
pub use chips::{
    Chip, DataOut, Ht16511Chip, Ht16523Chip, Ht16523Rom, Ht16528Chip, Ht16566Chip, Interface,
    Maker, Rom,
};
pub use glass::Glass;
pub use hal::{Backpack, BackpackKind, Delay, Error, Gpio, SpiBus, SpiDevice};
pub use pin::{Pin, UnknownPin};
pub use replay::{Replay, ReplayError, ReplayReport};
pub use trace::Trace;
pub use transfer::Transfer;
pub use vfd_common::Supply;
pub use violation::Violation;
