//! The job on an HT16528, through the command layer.
#![no_std]
#![no_main]

use core::hint::black_box;

use ht16528::{Command, Error, PinError, Raw};
use vfd_size::jobs::four_bit;
use vfd_size::stubs::{Delay, Fault};

fn job() -> Result<(), Error<PinError<Fault>>> {
    let mut chip = Raw::new(four_bit(), Delay);
    chip.init()?;
    chip.send(Command::ClearDisplay)?;
    chip.send(Command::SetDdramAddress(0x42))?;
    chip.write(black_box("Hello").as_bytes())
}

vfd_size::program!(job().is_ok());
