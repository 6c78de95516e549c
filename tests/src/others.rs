//! Two HD44780 drivers from crates.io, and ours, redrawing 16x2 on a simulated HT16528 or HD44780.
//!
//! That the others show the right text is also a check on the simulator.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal_02::blocking::delay::{DelayMs, DelayUs};
use ht16528::chip::Chip;
use ht16528::prelude::*;
use ht16528::{Config, Data4, Ht16528, M68, M68Pins, Size, Supply};
use vfd_sim::{Delay, Gpio, Ht16528Chip, Interface, Pin, Sim};

pub(crate) const ROWS: [&str; 2] = ["Sixteen columns,", "and two rows: 32"];

/// The chip under test, at 5 V.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Ht16528,
    /// With its slowest oscillator.
    Hd44780,
}

/// How a driver's start and redraw went.
#[derive(Clone, Copy, Debug)]
pub struct Outcome {
    pub redraw: Duration,
    pub is_text_right: bool,
    /// The limits of the datasheet that were broken, from power-on.
    pub violations: usize,
}

pub type Redraw = fn(Part) -> Outcome;

pub const DRIVERS: [(&str, Redraw); 3] = [
    ("ht16528", ours),
    ("lcd 0.4", lcd),
    ("hd44780-driver 0.4", hd44780_driver),
];

/// RS, E, and DB4 to DB7. A pin write takes no time, so only the drivers' own waits count.
fn module(part: Part) -> (Sim<Ht16528Chip>, [Gpio; 6]) {
    let chip = match part {
        Part::Ht16528 => Ht16528Chip::new(Interface::M68, 16, 2),
        Part::Hd44780 => Ht16528Chip::hd44780(16, 2).with_oscillator(190_000),
    };
    let sim = Sim::new(chip).with_supply(Supply::V5);
    sim.advance(Duration::from_millis(50));
    let pins = [Pin::Rs, Pin::E, Pin::Db4, Pin::Db5, Pin::Db6, Pin::Db7].map(|pin| sim.output(pin));
    (sim, pins)
}

fn time(sim: &Sim<Ht16528Chip>, mut write_row: impl FnMut(u8, &str)) -> Outcome {
    let start = sim.elapsed();
    write_row(1, ROWS[1]);
    write_row(0, ROWS[0]);
    Outcome {
        redraw: sim.elapsed() - start,
        is_text_right: sim.glass().text() == ROWS.join("\n"),
        violations: sim.violations().len(),
    }
}

fn ours(part: Part) -> Outcome {
    match part {
        Part::Ht16528 => ours_with(part, Config::new(Size::Chars16x2)),
        Part::Hd44780 => ours_with(part, Config::hd44780(Size::Chars16x2)),
    }
}

fn ours_with(part: Part, config: Config<impl Chip>) -> Outcome {
    let (sim, [rs, e, db4, db5, db6, db7]) = module(part);
    let bus = M68::new(M68Pins {
        rs,
        e,
        data: Data4 { db4, db5, db6, db7 },
    });
    let mut vfd = Ht16528::new(bus, sim.delay(), config.supply(Supply::V5));
    vfd.init().unwrap();
    time(&sim, |row, text| {
        vfd.set_cursor(0, row)
            .and_then(|()| vfd.write_text(text))
            .unwrap()
    })
}

fn lcd(part: Part) -> Outcome {
    let (sim, pins) = module(part);
    let mut lcd = lcd::Display::new(LcdBoard(pins, sim.delay()));
    lcd.init(lcd::FunctionLine::Line2, lcd::FunctionDots::Dots5x8);
    lcd.display(
        lcd::DisplayMode::DisplayOn,
        lcd::DisplayCursor::CursorOff,
        lcd::DisplayBlink::BlinkOff,
    );
    time(&sim, |row, text| {
        lcd.position(0, row);
        lcd.print(text);
    })
}

fn hd44780_driver(part: Part) -> Outcome {
    let (sim, pins) = module(part);
    let ([rs, e, db4, db5, db6, db7], mut delay) = (pins.map(Old), Old(sim.delay()));
    let mut lcd = hd44780_driver::HD44780::new_4bit(rs, e, db4, db5, db6, db7, &mut delay).unwrap();
    time(&sim, |row, text| {
        lcd.set_cursor_pos(row * 0x40, &mut delay).unwrap();
        lcd.write_str(text, &mut delay).unwrap();
    })
}

struct LcdBoard([Gpio; 6], Delay);

impl lcd::Hardware for LcdBoard {
    fn rs(&mut self, high: bool) {
        self.0[0].set_state(high.into()).unwrap();
    }

    fn enable(&mut self, high: bool) {
        self.0[1].set_state(high.into()).unwrap();
    }

    fn data(&mut self, nibble: u8) {
        for (bit, pin) in self.0[2..].iter_mut().enumerate() {
            pin.set_state((nibble >> bit & 1 != 0).into()).unwrap();
        }
    }
}

impl lcd::Delay for LcdBoard {
    fn delay_us(&mut self, us: u32) {
        self.1.delay_us(us);
    }
}

/// A pin or a delay under embedded-hal 0.2.
struct Old<T>(T);

impl embedded_hal_02::digital::v2::OutputPin for Old<Gpio> {
    type Error = vfd_sim::Error;

    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.0.set_high()
    }
}

impl DelayUs<u16> for Old<Delay> {
    fn delay_us(&mut self, us: u16) {
        self.0.delay_us(us.into());
    }
}

impl DelayMs<u8> for Old<Delay> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.delay_ms(ms.into());
    }
}
