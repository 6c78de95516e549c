//! Shows which key is pressed on an HT16511 front panel, over plain GPIO.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use embedded_hal::delay::DelayNs;
use ht16511::prelude::*;
use ht16511::{
    BitBang, Config, Debouncer, Ht16511, Icon, KeyEvent, Panel, Screen, SerialPins, panels,
};
use rp2040_hal::gpio::PinState;
use vfd_pico::Board;

/// Put your own panel here. `ht16511-discovery` helps to describe it.
const PANEL: Panel = panels::KENWOOD_DVF3070;
const PLAY: Icon = PANEL.icon("play").unwrap();

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        timer,
        mut delay,
        ..
    } = Board::take();
    let link = BitBang::new(SerialPins {
        cs: pins.gpio2.into_push_pull_output_in_state(PinState::High),
        clock: pins.gpio3.into_push_pull_output_in_state(PinState::High),
        data: pins.gpio4.into_push_pull_output(),
    });
    let link = link.with_read_pin(pins.gpio5.into_pull_up_input());
    let mut vfd = Ht16511::new(link, delay, Config::new(&PANEL));
    unwrap!(vfd.init());

    let mut screen = unwrap!(Screen::<16>::new(vfd.layout()));
    screen.write_text("PRESS KEY");
    let mut debouncer = Debouncer::new();
    loop {
        let now_ms = timer.get_counter().duration_since_epoch().to_millis() as u32;
        for event in debouncer.update(unwrap!(vfd.read_keys()), now_ms) {
            info!("{}", event);
            if let KeyEvent::Press(key) = event {
                screen.clear();
                unwrap!(write!(screen, "KEY S{} K{}", key.source(), key.input()));
            }
            unwrap!(vfd.set_icon(PLAY, !debouncer.keys().is_empty()));
        }
        unwrap!(screen.flush(&mut vfd));
        delay.delay_ms(10);
    }
}
