//! The job on an HT16523 over SPI, with `Charset::ASCII`.
#![no_std]
#![no_main]

use ht16523::{Charset, Config, Ht16523, Spi};
use vfd_size::stubs::{Delay, Port};
use vfd_size::{jobs, program, record_state};

const CONFIG: Config = Config::new(16).charset(&Charset::ASCII);

record_state!(Ht16523<Spi<Port>, Delay>, Port);
program!(jobs::direct(Ht16523::new(Spi::new(Port), Delay, CONFIG), 0).is_ok());
