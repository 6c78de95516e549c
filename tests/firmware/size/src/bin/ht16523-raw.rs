//! The job on an HT16523 over SPI, one command at a time.
#![no_std]
#![no_main]

use core::hint::black_box;

use ht16523::{Command, Error, Lights, Link, Raw, Spi};
use vfd_size::stubs::{Delay, Port};
use vfd_size::{program, record_state};

fn job<L: Link<Delay>>(mut chip: Raw<L, Delay>) -> Result<(), Error<L::Error>> {
    chip.init()?;
    chip.send(Command::SetDigits(16))?;
    chip.send(Command::SetDuty(7))?;
    chip.write(Command::WriteAdram(0), &[0; 16])?;
    chip.write(Command::WriteDdram(0), &[b' '; 16])?;
    chip.send(Command::SetLights(Lights::Normal))?;
    chip.write(Command::WriteDdram(2), black_box(b"Hello"))
}

record_state!(Raw<Spi<Port>, Delay>, Port);
program!(job(Raw::new(Spi::new(Port), Delay)).is_ok());
