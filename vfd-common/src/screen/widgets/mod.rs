//! Things that applications draw on a screen. Firmware links only those that it calls.

mod bars;
mod big_digits;
mod console;
mod field;
mod marquee;
mod pen;
mod read_back;
mod signs;

pub use console::Console;
pub use field::{Align, Field, FieldText};
pub use signs::Sign;
