//! An HT16523 and an HT16528 on one SPI bus, each with a select line of its own.
//!
//! One wants the LSB first and the other the MSB. The drivers see to that, so the bus never changes.
#![no_std]
#![no_main]

use core::cell::RefCell;

use defmt::{info, unwrap};
use embedded_hal::delay::DelayNs;
use embedded_hal_bus::spi::RefCellDevice;
use ht16523::Ht16523;
use ht16528::{Ht16528, Size};
use rp2040_hal::gpio::PinState;
use vfd_common::{CharacterDisplay, Error, Spi};
use vfd_pico::Board;

const SMALL: ht16523::Config = ht16523::Config::new(16);
const LARGE: ht16528::Config = ht16528::Config::new(Size::Chars20x2);

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        mut delay,
        mut resets,
        spi0,
        ..
    } = Board::take();
    let hz = SMALL.max_clock_hz().min(LARGE.max_clock_hz());
    let bus = RefCell::new(spi0.start(&mut resets, pins.gpio18, pins.gpio19, hz));
    let cs = pins.gpio17.into_push_pull_output_in_state(PinState::High);
    let st = pins.gpio20.into_push_pull_output_in_state(PinState::High);

    let Ok(device) = RefCellDevice::new(&bus, cs, delay);
    let mut small = Ht16523::new(Spi::new(device), delay, SMALL);
    let Ok(device) = RefCellDevice::new(&bus, st, delay);
    let mut large = Ht16528::new(Spi::new(device), delay, LARGE);
    unwrap!(small.init());
    unwrap!(large.init());

    let mut count: u32 = 0;
    loop {
        info!("count {}", count);
        unwrap!(show(&mut small, "HT16523", count));
        unwrap!(show(&mut large, "HT16528", count));
        count = count.wrapping_add(1);
        delay.delay_ms(250);
    }
}

/// The same code serves either chip.
fn show<D: CharacterDisplay>(
    vfd: &mut D,
    name: &str,
    count: u32,
) -> Result<(), Error<D::BusError>> {
    vfd.set_cursor(0, 0)?;
    write!(vfd, "{name} #{count}")
}
