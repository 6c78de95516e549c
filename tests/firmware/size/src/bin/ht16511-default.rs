//! The job on an HT16511 over SPI, with a panel of ten characters and the default character set.
#![no_std]
#![no_main]

use ht16511::{Config, Ht16511, Spi, panels};
use vfd_size::stubs::{Delay, Port};
use vfd_size::{jobs, program, record_state};

const CONFIG: Config = Config::new(&panels::KENWOOD_DVF3070);

record_state!(Ht16511<Spi<Port>, Delay>, Port);
program!(jobs::direct(Ht16511::new(Spi::new(Port), Delay, CONFIG), 0).is_ok());
