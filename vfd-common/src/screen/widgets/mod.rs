//! Things that applications draw on a screen. Firmware links only those that it calls.

mod bars;
mod big_digits;
mod canvas;
mod console;
mod field;
mod marquee;
mod motion;
mod pen;
mod read_back;
mod signs;

pub use canvas::Canvas;
pub use console::Console;
pub use field::{Align, Field, FieldText};
pub use motion::Roll;
pub use signs::Sign;
