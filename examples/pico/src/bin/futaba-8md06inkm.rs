//! A greeting that fades in, and then a clock, on the 8-character Futaba 8-MD-06INKM module.
#![no_std]
#![no_main]

use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use defmt::unwrap;
use embedded_hal::delay::DelayNs;
use embedded_hal_bus::spi::ExclusiveDevice;
use ht16523::modules::FUTABA_8MD06INKM;
use ht16523::prelude::*;
use ht16523::{FutabaCig, Spi, WithEnable, WithReset};
use rp2040_hal::gpio::PinState;
use vfd_clock::Clock;
use vfd_pico::Board;

/// A Pico has no battery, so its time starts here at every power-on.
const START: NaiveDateTime = NaiveDate::from_ymd_opt(2027, 3, 14)
    .unwrap()
    .and_hms_opt(9, 59, 58)
    .unwrap();

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        timer,
        mut delay,
        mut resets,
        spi0,
        ..
    } = Board::take();
    let bus = spi0.start(
        &mut resets,
        pins.gpio18,
        pins.gpio19,
        FUTABA_8MD06INKM.max_clock_hz(),
    );
    let cs = pins.gpio17.into_push_pull_output_in_state(PinState::High);
    let Ok(device) = ExclusiveDevice::new(bus, cs, delay);
    let link = WithReset::new(Spi::new(device), pins.gpio20.into_push_pull_output());
    // Some boards tie EN to 5 V, and it must then stay off the Pico: see the README.
    let link = WithEnable::new(link, pins.gpio21.into_push_pull_output());

    let mut vfd = FutabaCig::new(link, delay, FUTABA_8MD06INKM);
    unwrap!(vfd.init());
    unwrap!(vfd.set_brightness_percent(0));
    unwrap!(vfd.write_text("Grüß Sie"));
    for percent in 1..=100 {
        unwrap!(vfd.set_brightness_percent(percent));
        delay.delay_ms(10);
    }

    let mut clock = unwrap!(Clock::new(vfd.layout()));
    loop {
        let uptime = TimeDelta::microseconds(timer.get_counter().ticks() as i64);
        unwrap!(clock.show(&mut vfd, START + uptime));
        delay.delay_ms(10);
    }
}
