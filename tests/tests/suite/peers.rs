//! Our bus times, beside those of drivers from crates.io on the same simulated chips.

use std::time::Duration;

use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};
use vfd_common::Supply;
use vfd_sim::{BackpackKind, Ht16528Chip, Sim};
use vfd_tests::backpacks::{self, BOARDS};
use vfd_tests::others::{DRIVERS, Part};

#[test]
fn every_driver_shows_the_right_text_and_ours_takes_34_bytes_of_two_cycles() {
    let outcomes = DRIVERS.map(|(_, redraw)| redraw(Part::Ht16528));
    assert!(outcomes.iter().all(|outcome| outcome.is_text_right));
    let [ours, lcd, hd44780_driver] = outcomes.map(|outcome| outcome.redraw);
    assert_eq!(ours, Duration::from_nanos(34 * 2 * 500));
    assert!(ours < lcd && lcd < hd44780_driver);
}

#[test]
fn on_the_slowest_hd44780_ours_is_the_fastest_and_keeps_every_limit() {
    let [ours, lcd, hd44780_driver] = DRIVERS.map(|(_, redraw)| redraw(Part::Hd44780));
    assert!(ours.is_text_right && ours.violations == 0, "{ours:?}");
    assert!(ours.redraw < lcd.redraw && ours.redraw < hd44780_driver.redraw);
}

#[test]
fn ours_keeps_every_limit_and_sends_each_byte_in_one_transaction_of_four_states() {
    for board @ (kind, hertz) in BOARDS {
        let outcome = backpacks::ours(board).unwrap();
        assert!(
            outcome.is_text_right && outcome.violations.is_empty(),
            "{outcome:?}"
        );
        // A start, the address, any register, four states and a stop; then the chip's 53 µs.
        let clocks = if kind == BackpackKind::Adafruit {
            56
        } else {
            47
        };
        let period = Duration::from_secs(1) / hertz;
        let byte = clocks * period + Duration::from_micros(53);
        assert_eq!(outcome.redraws[0], 33 * byte + 3 * 9 * period);
    }
}

/// The reason why the benchmark waits first: that crate leaves the power-on reset to its caller.
#[test]
fn i2c_character_display_shows_nothing_unless_its_caller_waits_for_the_power_on_reset() {
    for (wait_ms, text) in [(0, ""), (50, "Hi")] {
        let sim = Sim::new(Ht16528Chip::hd44780(16, 2)).with_supply(Supply::V3_3);
        let i2c = sim.backpack(0x27, 100_000);
        sim.advance(Duration::from_millis(wait_ms));
        let mut lcd = CharacterDisplayPCF8574T::new(i2c, LcdDisplayType::Lcd16x2, sim.delay());
        lcd.init().unwrap();
        lcd.print("Hi").unwrap();
        sim.glass().assert_text(text);
    }
}
