//! Pages through the character ROM of an HT16523 over SPI, eight codes at a time.
//!
//! Holtek's ROMs are not documented, so use this to see what yours holds. If the labels are garbled
//! too, its ASCII is not at the usual codes: the log names each page, and `Charset::new` describes it.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use embedded_hal::delay::DelayNs;
use embedded_hal_bus::spi::ExclusiveDevice;
use ht16523::prelude::*;
use ht16523::{Config, Ht16523, Spi};
use rp2040_hal::gpio::PinState;
use vfd_pico::Board;

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        mut delay,
        mut resets,
        spi0,
        ..
    } = Board::take();
    // If the text comes out backwards, use `Config::reversed`.
    let config = Config::new(16);
    let bus = spi0.start(&mut resets, pins.gpio18, pins.gpio19, config.max_clock_hz());
    let cs = pins.gpio17.into_push_pull_output_in_state(PinState::High);
    let Ok(device) = ExclusiveDevice::new(bus, cs, delay);

    let mut vfd = Ht16523::new(Spi::new(device), delay, config);
    unwrap!(vfd.init());
    unwrap!(vfd.write_text("HT16523 ROM"));
    delay.delay_ms(1000);

    // Starting where the letters usually are.
    let mut first: u8 = 0x40;
    loop {
        info!("codes {=u8:02X}H to {=u8:02X}H", first, first + 7);
        unwrap!(vfd.set_cursor(0, 0));
        unwrap!(write!(vfd, "{first:02X}H-{:02X}H ", first + 7));
        unwrap!(vfd.write_codes(&[0, 1, 2, 3, 4, 5, 6, 7].map(|offset| first + offset)));
        first = first.wrapping_add(8);
        delay.delay_ms(2000);
    }
}
