//! A greeting that fades in, and then a stopwatch, on the 8-character Futaba 8-MD-06INKM module.
#![no_std]
#![no_main]

use defmt::{info, unwrap};
use embedded_hal::delay::DelayNs;
use embedded_hal_bus::spi::ExclusiveDevice;
use ht16523::modules::FUTABA_8MD06INKM;
use ht16523::prelude::*;
use ht16523::{FutabaCig, Screen, Spi, WithEnable, WithReset};
use rp2040_hal::gpio::PinState;
use vfd_pico::Board;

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

    let mut screen = unwrap!(Screen::<8>::new(vfd.layout()));
    loop {
        let seconds = timer.get_counter().duration_since_epoch().to_secs();
        info!("up for {} s", seconds);
        let (hours, minutes) = (seconds / 3600 % 100, seconds / 60 % 60);
        screen.clear();
        unwrap!(write!(
            screen,
            "{hours:02}:{minutes:02}:{:02}",
            seconds % 60
        ));
        // Futaba advises sending everything again now and then, in case noise has upset the chip.
        unwrap!(screen.restore(&mut vfd));
        delay.delay_ms(250);
    }
}
