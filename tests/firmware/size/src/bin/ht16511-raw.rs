//! The job on an HT16511 over SPI, one command at a time. Its five characters are segment patterns.
#![no_std]
#![no_main]

use core::hint::black_box;

use ht16511::{Addressing, Command, Error, Link, Raw, Spi};
use vfd_size::stubs::{Delay, Port};
use vfd_size::{program, record_state};

fn job<L: Link<Delay>>(mut chip: Raw<L, Delay>) -> Result<(), Error<L::Error>> {
    chip.init()?;
    chip.send(Command::DisplayMode(12))?;
    chip.send(Command::WriteDisplay(Addressing::Increment))?;
    chip.write(Command::SetAddress(0), &[0; 36])?;
    chip.send(Command::DisplayControl { on: true, level: 7 })?;
    chip.write(Command::SetAddress(6), black_box(&[0x55; 15]))
}

record_state!(Raw<Spi<Port>, Delay>, Port);
program!(job(Raw::new(Spi::new(Port), Delay)).is_ok());
