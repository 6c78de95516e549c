//! The parts that the chip crates build their drivers from. None of it is public API.

mod flags;
mod flavours;
pub(crate) mod format;
pub(crate) mod options;
pub(crate) mod recovery;
pub(crate) mod runs;
