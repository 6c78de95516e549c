//! The HT16528 and the other parts that have the HD44780's instructions.
//!
//! Each file imports only from those before it: `limits`, `parts`, `pace`, `words`, `controller`
//! with its `instructions`, the two buses, and then the chip itself.

mod controller;
mod inspect;
mod instructions;
mod limits;
mod modules;
mod pace;
mod parallel;
mod parts;
mod serial;
mod view;
mod words;

use super::board::{Board, Limit, limit};
use super::{Assumption, Chip, Model, Outputs, Wiring};
use crate::glass::{self, Glass};
use crate::pin::Pin;
use controller::{Controller, Setup};
use parallel::ParallelBus;
use parts::{Dialect, Part};
use serial::SerialBus;

const AFTER_RESET: Limit = limit(
    "tRSTD",
    "RESET rising to the first transfer in",
    100_000,
    100_000,
);

/// The bus that an HT16528's IM and MPU pins select.
///
/// A parallel bus is 4 bits wide when the host says so; DB pins that it leaves open read high.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Interface {
    /// RS, RW and E, as on the HD44780.
    M68,
    /// RS, RD and WR.
    I80,
    /// ST, SCK and SI/SO.
    Serial,
}

/// The character ROM of an HT16528 or a related part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rom {
    /// The HT16528-001, on weak evidence the -003, and the HD44780 A02. Its letters stand on the
    /// eighth row of dots.
    European,
    /// The HT16528-002, and what Noritake calls its Katakana font.
    Japanese,
    /// The PT6314-007: the European codes, with letters that stand on the seventh row of dots.
    EuropeanRaised,
    /// The International font of Noritake's CU-U modules.
    NoritakeInternational,
    /// The HD44780 A00: the Japanese table, with codes 10H to 1FH and 80H to 9FH blank.
    Hd44780Japanese,
}

/// A simulated HT16528, [module or related chip](#modules-and-related-chips), and as a snapshot
/// from [`Sim::chip`](crate::Sim::chip), its state.
///
/// Until the host drives them, CS and RW are low and RESET is high, as on a board that ties them.
///
#[doc = include_str!("assumptions.md")]
#[derive(Clone, Debug)]
pub struct Ht16528Chip {
    interface: Interface,
    columns: u8,
    rows: u8,
    /// Whether the right half of the one row shows the second line.
    is_row_split: bool,
    bus: Bus,
    controller: Controller,
    reset_fell_at: Option<u64>,
    reset_rose_at: Option<u64>,
}

#[derive(Clone, Debug)]
enum Bus {
    Parallel(ParallelBus),
    Serial(SerialBus),
}

impl Bus {
    fn new(part: &Part, interface: Interface) -> Self {
        match interface {
            Interface::M68 => Self::Parallel(ParallelBus::new(part.m68)),
            Interface::I80 => Self::Parallel(ParallelBus::new(part.i80)),
            Interface::Serial => Self::Serial(SerialBus::new()),
        }
    }
}

impl Ht16528Chip {
    /// An HT16528 with the Japanese ROM, on a display of this size. Of four rows, the third
    /// continues the first in RAM, and the fourth continues the second.
    ///
    /// # Panics
    /// Unless the display has 1 or 2 rows of 1 to 40 columns, or 4 rows of 1 to 20.
    pub fn new(interface: Interface, columns: u8, rows: u8) -> Self {
        Self::of(&parts::HT16528, interface, columns, rows)
    }

    fn of(part: &'static Part, interface: Interface, columns: u8, rows: u8) -> Self {
        assert!(
            matches!((columns, rows), (1..=40, 1 | 2) | (1..=20, 4)),
            "an HT16528 has 1 to 40 columns and 1 or 2 rows, or 1 to 20 columns and 4 rows"
        );
        Self {
            interface,
            columns,
            rows,
            is_row_split: false,
            bus: Bus::new(part, interface),
            controller: Controller::new(Setup {
                part,
                rom: glass::Rom::Japanese,
                has_bus_holder: interface == Interface::I80 && part.dialect == Dialect::Holtek,
                shift_moves_address: false,
                oscillator: None,
            }),
            reset_fell_at: None,
            reset_rose_at: None,
        }
    }

    /// Gives the chip another ROM.
    #[must_use]
    pub fn with_rom(mut self, rom: Rom) -> Self {
        self.controller.setup.rom = match rom {
            Rom::European => glass::Rom::European,
            Rom::Japanese => glass::Rom::Japanese,
            Rom::EuropeanRaised => glass::Rom::EuropeanRaised,
            Rom::NoritakeInternational => glass::Rom::NoritakeInternational,
            Rom::Hd44780Japanese => glass::Rom::Hd44780Japanese,
        };
        self
    }

    /// Wires a display of one row as two lines side by side, as most 16x1 LCDs are. Its right half
    /// starts at 40H, and is dark while the chip is set to one line.
    ///
    /// # Panics
    /// Unless the display has one row and an even number of columns.
    #[must_use]
    pub fn with_split_row(mut self) -> Self {
        assert!(
            self.rows == 1 && self.columns % 2 == 0,
            "only one row with an even number of columns can be split"
        );
        self.is_row_split = true;
        self
    }

    /// Chooses whether the display shift instruction also moves the address counter.
    ///
    /// Holtek's table can be read that way; on the HD44780 it does not, which is the default.
    /// Safe firmware passes with both.
    #[must_use]
    pub fn with_shift_moving_address(mut self, moves: bool) -> Self {
        self.controller.setup.shift_moves_address = moves;
        self
    }

    fn part(&self) -> &'static Part {
        self.controller.setup.part
    }

    fn reset(&mut self) {
        self.controller = Controller::new(self.controller.setup);
        self.bus = Bus::new(self.part(), self.interface);
    }

    fn reset_edge(&mut self, board: &mut Board) {
        if board.is_high(Pin::Reset) {
            let ns = self.part().reset_pulse.unwrap_or(0);
            board.since(&limit("tWRE", "RESET low for", ns, ns), self.reset_fell_at);
            self.reset_rose_at = Some(board.now);
        } else {
            self.reset();
            self.join_bus(board);
            self.reset_fell_at = Some(board.now);
            board.redraw = true;
        }
    }

    fn join_bus(&mut self, board: &Board) {
        match &mut self.bus {
            Bus::Parallel(bus) => bus.join(board),
            Bus::Serial(bus) => bus.join(board),
        }
    }
}

impl Chip for Ht16528Chip {}

impl Model for Ht16528Chip {
    fn wiring(&self) -> Wiring {
        use Pin::*;
        let (pins, resting_low, strobe): (&[Pin], &[Pin], _) = match self.interface {
            Interface::M68 => (
                &[Rs, Rw, E, Db0, Db1, Db2, Db3, Db4, Db5, Db6, Db7, Reset, Cs],
                &[Rs, Rw, E, Cs],
                E,
            ),
            Interface::I80 => (
                &[
                    Rs, Rd, Wr, Db0, Db1, Db2, Db3, Db4, Db5, Db6, Db7, Reset, Cs,
                ],
                &[Rs, Cs],
                Wr,
            ),
            Interface::Serial => (&[St, Sck, Si, Reset, Cs], &[Cs], Sck),
        };
        let pins = match (self.part().reset_pulse, self.part().has_cs) {
            (_, true) => pins,
            (Some(_), false) => &pins[..pins.len() - 1],
            (None, false) => &pins[..pins.len() - 2],
        };
        Wiring {
            chip: self.part().name,
            pins,
            resting_low,
            optional: &[Cs, Reset],
            strobe,
            serial: (self.interface == Interface::Serial).then_some(serial::SERIAL.pins),
            tied: false,
        }
    }

    fn is_5v_only(&self) -> bool {
        self.part().is_5v_only
    }

    fn edge(&mut self, pin: Pin, board: &mut Board) {
        if pin == Pin::Reset {
            return self.reset_edge(board);
        }
        let transfer_began = match &mut self.bus {
            Bus::Parallel(bus) => bus.edge(pin, &mut self.controller, board),
            Bus::Serial(bus) => bus.edge(pin, &mut self.controller, board),
        };
        if transfer_began {
            board.since(&AFTER_RESET, self.reset_rose_at);
        }
    }

    fn join(&mut self, board: &mut Board) {
        if self.part().is_reset_low(board) {
            self.reset();
        } else if board.powered_at.is_none() {
            self.controller.forget_reset();
        }
        self.join_bus(board);
    }

    fn power_on(&mut self, _now: u64) {
        self.reset();
        (self.reset_fell_at, self.reset_rose_at) = (None, None);
    }

    fn scramble(&mut self, rng: &mut fastrand::Rng, _now: u64) {
        self.controller.scramble(rng);
        match &mut self.bus {
            Bus::Parallel(bus) if !self.controller.eight_bit && rng.bool() => {
                bus.plant_nibble(Some(rng.u8(..16)))
            }
            _ => {}
        }
    }

    fn assume(&mut self, assumption: Assumption) -> Option<String> {
        let controller = &mut self.controller;
        let words = match (assumption, &mut self.bus) {
            (Assumption::Mode, _) if controller.setup.part.dialect != Dialect::Noritake => {
                controller.lines = if self.rows > 1 || self.is_row_split {
                    2
                } else {
                    1
                };
                controller.lines_in_words()
            }
            (Assumption::DisplayOn, _) => {
                controller.display_on = true;
                "display on"
            }
            (Assumption::FourBits { mid_byte }, Bus::Parallel(bus)) => {
                controller.eight_bit = false;
                if mid_byte {
                    bus.plant_nibble(None);
                    "4 bits, starting at a low nibble"
                } else {
                    "4 bits, starting at a high nibble"
                }
            }
            (Assumption::UnknownAddress, _) => {
                controller.is_address_unknown = true;
                "an unknown address"
            }
            _ => return None,
        };
        Some(words.into())
    }

    fn shows_undefined_ram(&self) -> bool {
        self.shows_undefined_glyph()
    }

    fn glass(&self) -> Glass {
        Glass::dot_matrix(&self.matrix())
    }

    fn sampled(&self, pin: Pin, board: &mut Board) {
        match &self.bus {
            Bus::Parallel(bus) => bus.sampled(pin, board),
            Bus::Serial(bus) => bus.sampled(pin, board),
        }
    }

    fn outputs(&self) -> Outputs {
        match &self.bus {
            Bus::Parallel(bus) => bus.outputs(&self.controller),
            Bus::Serial(bus) => bus.outputs(),
        }
    }
}
