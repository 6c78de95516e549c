//! Things that applications draw on a screen. Firmware links only those that it calls.

mod field;

pub use field::{Align, Field, FieldText};
