//! Lights each segment of an unknown HT16511 panel in turn, and logs its name and the keys held.
//!
//! The log goes to the Pico's USB socket as a serial port, and to a debug probe if there is one.
#![no_std]
#![no_main]

use core::fmt::Write;

use defmt::{info, unwrap};
use ht16511::{BitBang, Config, Discovery, Ht16511, Panel, SerialPins, panel};
use rp2040_hal::fugit::ExtU64;
use rp2040_hal::gpio::PinState;
use vfd_pico::{Board, UsbLog};

/// Count the grids of your display. The fewer there are, the more segments each can have.
const UNKNOWN: Panel = panel! { chip: Ht16511, grids: 12 };

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        timer,
        delay,
        mut resets,
        usb,
        ..
    } = Board::take();
    let link = BitBang::new(SerialPins {
        cs: pins.gpio2.into_push_pull_output_in_state(PinState::High),
        clock: pins.gpio3.into_push_pull_output_in_state(PinState::High),
        data: pins.gpio4.into_push_pull_output(),
    });
    let link = link.with_read_pin(pins.gpio5.into_pull_up_input());
    let mut vfd = Ht16511::new(link, delay, Config::new(&UNKNOWN));
    unwrap!(vfd.init());

    let usb = usb.start(&mut resets);
    let mut log = UsbLog::new(&usb);
    let mut discovery = Discovery::new();
    loop {
        let (lit, keys) = unwrap!(discovery.step_with_keys(&mut vfd));
        info!("{} is lit; keys down: {}", lit, keys);
        // A terminal that has stopped reading is no reason to stop.
        let _ = write!(log, "{lit} is lit; keys down: {keys:?}\r\n");

        let next_step = timer.get_counter() + 1.secs();
        while timer.get_counter() < next_step {
            log.poll();
        }
    }
}
