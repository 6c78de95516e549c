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
pub use chips::*;
pub use glass::Glass;
pub use hal::*;
pub use pin::{Pin, UnknownPin};
pub use replay::*;
pub use trace::Trace;
pub use transfer::Transfer;
pub use vfd_common::Supply;
pub use violation::Violation;
