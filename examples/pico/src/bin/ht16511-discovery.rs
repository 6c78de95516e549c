//! Lights each segment of an unknown HT16511 panel in turn, and logs its name and the keys held.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use embedded_hal::delay::DelayNs;
use ht16511::prelude::*;
use ht16511::{BitBang, Config, Discovery, Ht16511, Panel, SerialPins, panel};
use rp2040_hal::gpio::PinState;
use vfd_pico::{Board, TIMER_MARGIN_NS};

/// Count the grids on your glass. The fewer there are, the more segments each can have.
const UNKNOWN: Panel = panel! { chip: Ht16511, grids: 12 };

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins, mut timer, ..
    } = Board::take();
    let link = BitBang::new(SerialPins {
        cs: pins.gpio2.into_push_pull_output_in_state(PinState::High),
        clock: pins.gpio3.into_push_pull_output_in_state(PinState::High),
        data: pins.gpio4.into_push_pull_output(),
    });
    let link = link.with_read_pin(pins.gpio5.into_pull_up_input());
    let mut vfd = Ht16511::new(
        link,
        timer,
        Config::new(&UNKNOWN).margin_ns(TIMER_MARGIN_NS),
    );
    unwrap!(vfd.init());

    let mut discovery = Discovery::new();
    loop {
        let (lit, keys) = unwrap!(discovery.step_with_keys(&mut vfd));
        info!(
            "G{} S{} is lit; keys down: {}",
            lit.grid(),
            lit.segment(),
            keys
        );
        timer.delay_ms(1000);
    }
}
