//! Redraws each display in full, shows text that needs a font, and tries the delay adapter on a
//! slow timer. GP22 is high during each step. ../emulators/redraw.js knows the order and the pins.
#![no_std]
#![no_main]

use core::cell::RefCell;
use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal_bus::spi::RefCellDevice;
use ht16511::{Ht16511, panels};
use ht16523::Ht16523;
use ht16528::{Data4, Data8, Ht16528, M68, M68Pins, Size};
use rp2040_hal::Timer;
use vfd_common::{BitBang, CharacterDisplay, Screen, SerialPins, Spi, SpinDelay, Supply, font};
use vfd_pico::Board;

/// Each fills any of the displays, and they differ in every cell.
const TEXTS: [&str; 2] = [
    "ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKLMN",
    "NMLKJIHGFEDCBAZYXWVUTSRQPONMLKJIHGFEDCBA",
];

/// Needs more glyphs than a display has slots for.
const RUSSIAN: &str = "Будильник через 25 минут, дождь и ветер!";

/// embassy-time's delay with a tick of 32,768 Hz, as on an nRF or a low-power STM32.
#[derive(Clone, Copy)]
struct SlowTicks(Timer);

impl SlowTicks {
    const HZ: u64 = 32_768;

    fn now(self) -> u64 {
        self.0.get_counter().ticks() * Self::HZ / 1_000_000
    }
}

impl DelayNs for SlowTicks {
    fn delay_ns(&mut self, ns: u32) {
        let end = self.now() + (u64::from(ns) * Self::HZ).div_ceil(1_000_000_000);
        while self.now() < end {}
    }
}

/// What ../emulators/redraw.js expects `SpinDelay` to wait, in ns.
const WAITS: [u32; 10] = [
    1, 64, 65, 230, 1_000, 8_000, 20_000, 20_001, 53_000, 1_000_000,
];

fn marked(marker: &mut impl OutputPin, work: &mut dyn FnMut() -> bool) {
    assert!(marker.set_high().is_ok() && work() && marker.set_low().is_ok());
}

/// Two redraws: straight to the driver, and then through a screen.
#[inline(never)]
fn redraw(mut vfd: impl CharacterDisplay, marker: &mut impl OutputPin) {
    assert!(vfd.init().is_ok());
    let layout = vfd.layout();
    let cells = usize::from(layout.columns() * layout.rows());
    let [first, second] = black_box(TEXTS.map(|text| &text[..cells]));
    marked(marker, &mut || {
        vfd.set_cursor(0, 0).is_ok() && vfd.write_text(first).is_ok()
    });

    let mut screen = Screen::<40>::new(layout).unwrap();
    screen.write_text(first);
    assert!(screen.flush(&mut vfd).is_ok());
    marked(marker, &mut || {
        screen.clear();
        screen.write_text(second);
        screen.flush(&mut vfd).is_ok()
    });
}

/// Three flushes of a screen with a font: all of it, one digit, and nothing.
#[inline(never)]
fn redraw_with_font(mut vfd: impl CharacterDisplay, marker: &mut impl OutputPin) {
    assert!(vfd.init().is_ok());
    let screen = Screen::<40>::new(vfd.layout()).unwrap();
    let mut screen = screen.with_font(font::EUROPEAN);
    screen.write_text(TEXTS[0]);
    assert!(screen.flush(&mut vfd).is_ok());
    marked(marker, &mut || {
        screen.clear();
        screen.write_text(black_box(RUSSIAN));
        screen.flush(&mut vfd).is_ok()
    });
    marked(marker, &mut || {
        assert!(screen.set_cursor(17, 0).is_ok());
        screen.write_text(black_box("4"));
        screen.flush(&mut vfd).is_ok()
    });
    marked(marker, &mut || screen.flush(&mut vfd).is_ok());
}

#[rp2040_hal::entry]
fn main() -> ! {
    let Board {
        pins,
        timer,
        delay,
        mut resets,
        spi0,
        ..
    } = Board::take();
    macro_rules! outputs {
        ($state:ident: $($name:ident = $pin:ident),+) => {
            $(let mut $name = pins.$pin.into_push_pull_output_in_state(PinState::$state);)+
        };
    }
    outputs!(Low: marker = gpio22, rs = gpio8, narrow_e = gpio9, wide_e = gpio10);
    outputs!(Low: db0 = gpio0, db1 = gpio1, db2 = gpio2, db3 = gpio3);
    outputs!(Low: db4 = gpio4, db5 = gpio5, db6 = gpio6, db7 = gpio7);
    outputs!(High: ht16528_st = gpio11, ht16523_cs = gpio12, ht16511_cs = gpio13);
    // The HT16511 takes no more than 1 MHz, so it gets a bus of plain pins.
    outputs!(High: ht16511_clk = gpio14, ht16511_di = gpio15);
    let spi = RefCell::new(spi0.start(
        &mut resets,
        pins.gpio18,
        pins.gpio19,
        ht16528::max_clock_hz(Supply::V5),
    ));

    macro_rules! narrow_bus {
        () => {
            M68::new(M68Pins {
                rs: &mut rs,
                e: &mut narrow_e,
                data: Data4 {
                    db4: &mut db4,
                    db5: &mut db5,
                    db6: &mut db6,
                    db7: &mut db7,
                },
            })
        };
    }
    macro_rules! redraw_all {
        ($delay:expr, $margin_ns:expr) => {
            let config = ht16528::Config::new(Size::Chars20x2)
                .power_up_ms(1)
                .supply(Supply::V5)
                .margin_ns($margin_ns);
            let data = Data8 {
                db0: &mut db0,
                db1: &mut db1,
                db2: &mut db2,
                db3: &mut db3,
                db4: &mut db4,
                db5: &mut db5,
                db6: &mut db6,
                db7: &mut db7,
            };
            let bus = M68::new(M68Pins {
                rs: &mut rs,
                e: &mut wide_e,
                data,
            });
            redraw(Ht16528::new(bus, $delay, config), &mut marker);

            redraw(Ht16528::new(narrow_bus!(), $delay, config), &mut marker);

            let Ok(device) = RefCellDevice::new(&spi, &mut ht16528_st, $delay);
            redraw(Ht16528::new(Spi::new(device), $delay, config), &mut marker);

            let config = ht16523::Config::new(16)
                .supply(Supply::V5)
                .margin_ns($margin_ns);
            let Ok(device) = RefCellDevice::new(&spi, &mut ht16523_cs, $delay);
            redraw(Ht16523::new(Spi::new(device), $delay, config), &mut marker);

            let config = ht16511::Config::new(&panels::KENWOOD_DVF3070).power_up_ms(0);
            let config = config.supply(Supply::V5).margin_ns($margin_ns);
            let link = BitBang::new(SerialPins {
                cs: &mut ht16511_cs,
                clock: &mut ht16511_clk,
                data: &mut ht16511_di,
            });
            redraw(Ht16511::new(link, $delay, config), &mut marker);
        };
    }
    // The timer counts microseconds, so without the adapter a wait can end one early.
    redraw_all!(timer, 1_000);
    redraw_all!(delay, 0);

    let config = ht16528::Config::new(Size::Chars20x2).power_up_ms(1);
    let vfd = Ht16528::new(narrow_bus!(), delay, config.supply(Supply::V5));
    redraw_with_font(vfd, &mut marker);

    let mut slow = SpinDelay::new(SlowTicks(timer), 125_000_000);
    for ns in WAITS {
        marked(&mut marker, &mut || {
            slow.delay_ns(black_box(ns));
            true
        });
    }
    let link = BitBang::new(SerialPins {
        cs: ht16511_cs,
        clock: ht16511_clk,
        data: ht16511_di,
    });
    let link = link.with_read_pin(pins.gpio16.into_pull_up_input());
    let config = ht16511::Config::new(&panels::KENWOOD_DVF3070).power_up_ms(0);
    let mut vfd = Ht16511::new(link, slow, config);
    assert!(vfd.init().is_ok() && vfd.write_text("SLOW TICKS").is_ok());
    marked(&mut marker, &mut || vfd.read_keys().is_ok());
    marked(&mut marker, &mut || vfd.restore().is_ok());
    loop {
        rp2040_hal::arch::wfi();
    }
}
