//! The ways to wire the chip, besides the serial link that it shares with the others.

mod backpack;
mod data;
mod parallel;
mod select;

pub use backpack::Pcf8574;
pub use data::{Data4, Data8, DataPort, ReadPort};
pub(crate) use parallel::OptionalPin;
pub use parallel::{I80, I80Pins, M68, M68Pins};
pub(crate) use select::Selected;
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
