//! The job on an HT16523 over SPI, with the default character set.
#![no_std]
#![no_main]

use ht16523::{Config, Ht16523, Spi};
use vfd_size::stubs::{Delay, Port};
use vfd_size::{jobs, program, record_state};

const CONFIG: Config = Config::new(16);

record_state!(Ht16523<Spi<Port>, Delay>, Port);
program!(jobs::direct(Ht16523::new(Spi::new(Port), Delay, CONFIG), 0).is_ok());
