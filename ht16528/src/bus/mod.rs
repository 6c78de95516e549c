//! The ways to wire the chip, each in a file. `traits.rs` is what they have in common.

mod data;
mod mcp23008;
mod parallel;
mod pcf8574;
mod pin_map;
mod port;
mod reset;
mod select;
mod serial;

pub use data::{Data4, Data8, DataPort, ReadPort};
pub use mcp23008::Mcp23008;
pub use parallel::{I80, I80Pins, M68, M68Pins};
pub use pcf8574::Pcf8574;
pub use pin_map::PinMap;
pub use select::WithSelect;

/// The register that a transfer goes to or comes from: the level of RS.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// RS low: an instruction, or on reading the address counter.
    Instruction,
    /// RS high: a byte of DDRAM or CGRAM.
    Data,
}
