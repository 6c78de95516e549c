//! The job, with `hd44780-driver`.
#![no_std]
#![no_main]

use core::hint::black_box;

use hd44780_driver::{HD44780, error::Result};
use vfd_size::stubs::{Delay, Pin};

fn job() -> Result<()> {
    let mut lcd = HD44780::new_4bit(Pin(0), Pin(1), Pin(4), Pin(5), Pin(6), Pin(7), &mut Delay)?;
    lcd.clear(&mut Delay)?;
    lcd.set_cursor_pos(0x42, &mut Delay)?;
    lcd.write_str(black_box("Hello"), &mut Delay)
}

vfd_size::program!(job().is_ok());
