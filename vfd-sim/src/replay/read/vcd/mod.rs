//! Value change dumps.

mod changes;
mod header;
mod words;

pub(super) use changes::Changes;
