//! The job through the command layer, on the HD44780 that the other two crates are written for.
#![no_std]
#![no_main]

use core::hint::black_box;

use ht16528::{Command, Error, PinError, Raw, modules};
use vfd_size::jobs::four_bit;
use vfd_size::stubs::{Delay, Fault};

fn job() -> Result<(), Error<PinError<Fault>>> {
    let mut chip = Raw::with_config(four_bit(), Delay, modules::LCD_1602);
    chip.init()?;
    chip.send(Command::ClearDisplay)?;
    chip.send(Command::SetDdramAddress(0x42))?;
    chip.write(black_box("Hello").as_bytes())
}

vfd_size::program!(job().is_ok());
