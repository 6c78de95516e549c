//! Value change dumps.

mod changes;
mod header;
mod words;

pub(super) use changes::Changes;
pub(super) use words::Words;
