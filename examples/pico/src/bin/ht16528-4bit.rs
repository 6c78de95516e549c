//! Unicode text on a 20x2 module, wired like an HD44780 in 4-bit mode.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use embedded_hal::delay::DelayNs;
use ht16528::prelude::*;
use ht16528::{Align, Data4, Field, Ht16528, M68, M68Pins, Screen, font, modules};
use vfd_pico::Board;

const TITLE: Field = Field::new(0, 0, 20);
const UPTIME: Field = Field::new(0, 1, 20).align(Align::Right);

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        timer,
        mut delay,
        ..
    } = Board::take();
    let bus = M68::new(M68Pins {
        rs: pins.gpio6.into_push_pull_output(),
        e: pins.gpio7.into_push_pull_output(),
        data: Data4 {
            db4: pins.gpio8.into_push_pull_output(),
            db5: pins.gpio9.into_push_pull_output(),
            db6: pins.gpio10.into_push_pull_output(),
            db7: pins.gpio11.into_push_pull_output(),
        },
    });
    // Name your own module here. For one that is not listed, make a `Config`.
    let mut vfd = Ht16528::new(bus, delay, modules::FUTABA_M202MD15AJ);
    unwrap!(vfd.init());

    // The ROM has no euro sign, so the font lends one.
    let mut screen = unwrap!(Screen::<40>::new(vfd.layout())).with_font(font::EUROPEAN);
    unwrap!(screen.write_field(TITLE, "Kühl: 4°C, 5€"));
    loop {
        let seconds = timer.get_counter().duration_since_epoch().to_secs();
        info!("up for {} s", seconds);
        unwrap!(screen.write_field(UPTIME, format_args!("{seconds} s")));
        unwrap!(screen.flush(&mut vfd));
        delay.delay_ms(1000);
    }
}
