//! Bold digits that roll on a Futaba 8-MD-06INKM, with `Charset::ASCII` and no formatting.
#![no_std]
#![no_main]

use core::hint::black_box as any;

use ht16523::modules::FUTABA_8MD06INKM;
use ht16523::{Charset, Error, Field, FutabaCig, Roll, Screen, Spi, font, prelude::*};
use vfd_size::stubs::{Delay, Fault, Port};
use vfd_size::{program, record_state};

fn job() -> Result<(), Error<Fault>> {
    let config = FUTABA_8MD06INKM.charset(&Charset::ASCII);
    let mut vfd = FutabaCig::new(Spi::new(Port), Delay, config);
    vfd.init()?;
    let mut screen = Screen::<8>::new(vfd.layout())?.with_typeface(font::BOLD_DIGITS);
    loop {
        let (old, new) = (any("12:59:59"), any("13:00:00"));
        screen.write_rolling(Field::new(0, 0, 8), old, new, Roll::Up, any(0))?;
        screen.flush(&mut vfd)?;
    }
}

record_state!((FutabaCig<Spi<Port>, Delay>, Screen<8>), Port);
program!(job().is_ok());
