//! The clock of `examples/clock` on a Futaba 8-MD-06INKM, with chrono's calendar and `core::fmt`.
#![no_std]
#![no_main]

use core::hint::black_box;

use chrono::NaiveDateTime;
use ht16523::modules::FUTABA_8MD06INKM;
use ht16523::{Error, FutabaCig, Spi, prelude::*};
use vfd_clock::Clock;
use vfd_size::stubs::{Delay, Fault, Port};
use vfd_size::{program, record_state};

fn job() -> Result<(), Error<Fault>> {
    let mut vfd = FutabaCig::new(Spi::new(Port), Delay, FUTABA_8MD06INKM);
    vfd.init()?;
    let mut clock = Clock::new(vfd.layout())?;
    loop {
        clock.show(&mut vfd, black_box(NaiveDateTime::MIN))?;
    }
}

record_state!((FutabaCig<Spi<Port>, Delay>, Clock), Port);
program!(job().is_ok());
