//! The job on a Futaba 8-MD-06INKM over SPI, with its own character set.
#![no_std]
#![no_main]

use ht16523::modules::FUTABA_8MD06INKM;
use ht16523::{FutabaCig, Spi};
use vfd_size::stubs::{Delay, Port};
use vfd_size::{jobs, program, record_state};

record_state!(FutabaCig<Spi<Port>, Delay>, Port);
program!(jobs::direct(FutabaCig::new(Spi::new(Port), Delay, FUTABA_8MD06INKM), 0).is_ok());
