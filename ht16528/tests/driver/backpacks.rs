//! The backlight and the timing of each I2C backpack, on a simulated LCD.

use ht16528::{BacklightBus, Mcp23008, PinMap, WithReset, modules::LCD_1602};
use vfd_sim::{BackpackKind, Interface, Pin};

use super::*;

/// Calls a function with a simulated LCD and the bus to it, for each kind of backpack.
macro_rules! on_each_backpack {
    ($hertz:expr, $test:ident) => {
        let board = |kind| {
            let sim = Sim::new(Ht16528Chip::hd44780(16, 2));
            (sim.backpack_of(kind, 0x20, $hertz), sim)
        };
        for (kind, map) in [
            (BackpackKind::Common, PinMap::COMMON),
            (BackpackKind::Mjkdz, PinMap::MJKDZ),
            (BackpackKind::Lcdxio, PinMap::LCDXIO),
        ] {
            let (i2c, sim) = board(kind);
            $test(&sim, Pcf8574::new(i2c, 0x20).with_pin_map(map));
        }
        let (i2c, sim) = board(BackpackKind::Adafruit);
        $test(&sim, Mcp23008::new(i2c, 0x20));
    };
}

#[test]
fn the_backlight_stays_as_it_was_set() {
    fn test(sim: &Module, bus: impl BacklightBus<Delay, Error = vfd_sim::Error>) {
        let mut lcd = Ht16528::new(bus, sim.delay(), LCD_1602);
        let mut screen = Screen::<32>::new(lcd.layout()).unwrap();
        for on in [false, true, false] {
            lcd.set_backlight(on).unwrap();
            assert_eq!(sim.is_backlight_on(), on);
            lcd.init().unwrap();
            lcd.write_text("Night").unwrap();
            sim.glass().assert_text("Night");
            assert_eq!(sim.is_backlight_on(), on);
            screen.flush(&mut lcd).unwrap();
            assert_eq!(sim.is_backlight_on(), on);
            sim.assert_no_violations();

            sim.inject(1, Fault::Error);
            assert!(lcd.write_text("ab").is_err());
            screen.restore(&mut lcd).unwrap();
            assert_eq!(sim.is_backlight_on(), on);
        }

        // A flush with nothing to show still makes up for a switch that failed.
        sim.inject(0, Fault::Error);
        assert!(lcd.set_backlight(true).is_err());
        screen.flush(&mut lcd).unwrap();
        assert!(sim.is_backlight_on());
    }
    on_each_backpack!(100_000, test);
}

#[test]
fn the_backlight_is_on_by_default_and_every_limit_is_kept_at_any_clock() {
    fn test(sim: &Module, bus: impl BacklightBus<Delay, Error = vfd_sim::Error>) {
        let mut lcd = Ht16528::new(bus, sim.delay(), LCD_1602);
        lcd.init().unwrap();
        lcd.write_text("one\ntwo").unwrap();
        sim.glass().assert_text("one\ntwo");
        sim.assert_no_violations();
        assert!(sim.is_backlight_on());
    }
    for hertz in [100_000, 400_000, 1_000_000, 3_400_000] {
        on_each_backpack!(hertz, test);
    }
}

#[test]
fn the_async_driver_reaches_the_backlight_through_a_reset_pin() {
    use ht16528::asynch::{Ht16528, prelude::*};

    let sim = Sim::new(Ht16528Chip::new(Interface::M68, 16, 2));
    let backpack = Pcf8574::new(sim.backpack(0x27, 100_000), 0x27);
    let bus = WithReset::new(backpack, sim.output(Pin::Reset));
    let mut vfd = Ht16528::new(bus, sim.delay(), Config::new(Size::Chars16x2));
    pollster::block_on(async {
        vfd.init().await?;
        vfd.set_backlight(false).await?;
        vfd.write_text("Night").await
    })
    .unwrap();
    sim.glass().assert_text("Night");
    assert!(!sim.is_backlight_on());
}
