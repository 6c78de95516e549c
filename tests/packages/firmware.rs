//! Firmware that uses every crate. It is linked, and never run.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::{black_box, spin_loop};

use embedded_hal::{delay::DelayNs, digital};
use ht16566_model::{Colon, Model, paint};
use vfd_common::{BitBang, CharacterDisplay, Dimming, Error, SerialPins};

struct Board;

impl digital::ErrorType for Board {
    type Error = Infallible;
}

impl digital::OutputPin for Board {
    fn set_low(&mut self) -> Result<(), Infallible> {
        black_box(Ok(()))
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        black_box(Ok(()))
    }
}

impl DelayNs for Board {
    fn delay_ns(&mut self, ns: u32) {
        black_box(ns);
    }
}

fn link() -> BitBang<Board, Board, Board> {
    BitBang::new(SerialPins {
        cs: Board,
        clock: Board,
        data: Board,
    })
}

fn clock<D: CharacterDisplay + Dimming>(mut vfd: D) -> Result<(), Error<D::BusError>> {
    vfd.init()?;
    paint(&mut vfd, 0, 0, &Model::new(), Colon::Blinking)
}

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let module = ht16528::Config::new(ht16528::Size::Chars20x2);
    let panel = ht16511::Config::new(&ht16511::panels::KENWOOD_DVF3070);
    let line = ht16523::Config::new(16);
    loop {
        let _ = clock(ht16528::Ht16528::new(link(), Board, module));
        let _ = clock(ht16511::Ht16511::new(link(), Board, panel));
        let _ = clock(ht16523::Ht16523::new(link(), Board, line));
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        spin_loop();
    }
}
