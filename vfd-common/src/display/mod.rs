//! What every display has in common: the traits, a layout, frames and errors.
//!
//! `traits.rs` and `borrowed.rs` are compiled twice, by `blocking.rs` and `asynch.rs`.

pub(crate) mod dimming;
pub(crate) mod error;
pub(crate) mod frame;
pub(crate) mod layout;
