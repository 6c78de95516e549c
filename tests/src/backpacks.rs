//! Two backpack drivers from crates.io, and ours, redrawing a simulated 16x2 LCD over I2C.

use std::time::Duration;

use ht16528::prelude::*;
use ht16528::{Bus, Ht16528, Mcp23008, Pcf8574, Supply, modules};
use i2c_character_display::{AdafruitLCDBackpack, CharacterDisplayPCF8574T, LcdDisplayType};
use vfd_sim::{Backpack, BackpackKind, Delay, Ht16528Chip, Sim, Violation};

use crate::others::ROWS;

const ADDRESS: u8 = 0x27;

/// A backpack and its clock rate.
pub type Board = (BackpackKind, u32);

pub const BOARDS: [Board; 4] = [
    (BackpackKind::Common, 100_000),
    (BackpackKind::Common, 400_000),
    (BackpackKind::Common, 1_000_000),
    (BackpackKind::Adafruit, 100_000),
];

/// How a driver's start and two redraws went.
#[derive(Clone, Debug)]
pub struct Outcome {
    /// The first starts with the cursor at home, and the second from where the first left it.
    pub redraws: [Duration; 2],
    pub is_text_right: bool,
    /// The limits of the datasheet that were broken, from power-on.
    pub violations: Vec<Violation>,
}

/// `None` for a board that the driver does not know.
pub type Redraw = fn(Board) -> Option<Outcome>;

pub const DRIVERS: [(&str, Redraw); 3] = [
    ("ht16528", ours),
    ("i2c-character-display 0.6", i2c_character_display),
    ("lcd-lcm1602-i2c 0.3", lcd_lcm1602_i2c),
];

/// The least time for the first redraw: an address and 32 characters in one transaction.
pub fn floor((kind, hertz): Board) -> Duration {
    let period = Duration::from_secs(1) / hertz;
    let state = 9 * period;
    // A start, the address, the MCP23008's register, and a stop.
    let frame = 2 * period + state * if kind == BackpackKind::Adafruit { 2 } else { 1 };
    // Each half of a byte is two states. The first cannot end while the byte before is executed.
    let execution = Duration::from_nanos(37_000 * 270 / 190);
    let byte = (2 * state).max(execution) + 2 * state;
    // RS changes three times.
    frame + 33 * byte + 3 * state
}

/// An HD44780 at 5 V with its slowest oscillator, once its power-on reset is over.
fn lcd((kind, hertz): Board) -> (Sim<Ht16528Chip>, Backpack) {
    let sim = Sim::new(Ht16528Chip::hd44780(16, 2)).with_supply(Supply::V5);
    let i2c = sim.backpack_of(kind, ADDRESS, hertz);
    sim.advance(Duration::from_millis(50));
    (sim, i2c)
}

fn time(sim: &Sim<Ht16528Chip>, mut write_row: impl FnMut(u8, &str)) -> Outcome {
    let redraws = [[ROWS[1], ROWS[0]], ROWS].map(|[top, bottom]| {
        let start = sim.elapsed();
        write_row(0, top);
        write_row(1, bottom);
        sim.elapsed() - start
    });
    Outcome {
        redraws,
        is_text_right: sim.glass().text() == ROWS.join("\n"),
        violations: sim.violations(),
    }
}

pub fn ours(board: Board) -> Option<Outcome> {
    fn on(sim: &Sim<Ht16528Chip>, bus: impl Bus<Delay, Error = vfd_sim::Error>) -> Outcome {
        let mut lcd = Ht16528::new(bus, sim.delay(), modules::LCD_1602);
        lcd.init().unwrap();
        time(sim, |row, text| {
            lcd.set_cursor(0, row).unwrap();
            lcd.write_text(text).unwrap();
        })
    }
    let (sim, i2c) = lcd(board);
    Some(match board.0 {
        BackpackKind::Adafruit => on(&sim, Mcp23008::new(i2c, ADDRESS)),
        _ => on(&sim, Pcf8574::new(i2c, ADDRESS)),
    })
}

fn i2c_character_display(board: Board) -> Option<Outcome> {
    let (sim, i2c) = lcd(board);
    // The crate does not export the traits that a generic function would need.
    macro_rules! on {
        ($display:ident) => {{
            let size = LcdDisplayType::Lcd16x2;
            let mut lcd = $display::new_with_address(i2c, ADDRESS, size, sim.delay());
            lcd.init().unwrap();
            time(&sim, |row, text| {
                lcd.set_cursor(0, row).unwrap().print(text).unwrap();
            })
        }};
    }
    Some(match board.0 {
        BackpackKind::Adafruit => on!(AdafruitLCDBackpack),
        _ => on!(CharacterDisplayPCF8574T),
    })
}

fn lcd_lcm1602_i2c(board: Board) -> Option<Outcome> {
    if board.0 != BackpackKind::Common {
        return None;
    }
    let (sim, mut i2c) = lcd(board);
    let mut delay = sim.delay();
    let lcd = lcd_lcm1602_i2c::sync_lcd::Lcd::new(&mut i2c, &mut delay);
    let mut lcd = lcd.with_address(ADDRESS).with_rows(2).init().unwrap();
    Some(time(&sim, |row, text| {
        lcd.set_cursor(row, 0).unwrap();
        lcd.write_str(text).unwrap();
    }))
}
