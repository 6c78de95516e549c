//! Unicode text on a 20x2 module, wired like an HD44780 in 4-bit mode.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use embedded_hal::delay::DelayNs;
use ht16528::prelude::*;
use ht16528::{Align, Charset, Config, Data4, Field, Ht16528, M68, M68Pins, Screen, Size, font};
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
    // This suits any 20x2 VFD module. Naming yours instead, as in `modules::FUTABA_M202MD15AJ`,
    // starts it sooner and uses all of its built-in characters.
    let config = Config::new(Size::Chars20x2).charset(&Charset::ASCII_WITH_FALLBACKS);
    let mut vfd = Ht16528::new(bus, delay, config);
    unwrap!(vfd.init());

    // The font lends the characters that are not built in.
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
