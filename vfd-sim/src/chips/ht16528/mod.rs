//! The HT16528: one or two rows of 5x8 characters, with the HD44780's instructions.

mod controller;
mod inspect;
mod parallel;
mod serial;

use super::board::{Board, Limit, limit};
use super::{Chip, Model, Outputs, Wiring};
use crate::glass::{self, Cursor, DotMatrix, Glass, Lights};
use crate::pin::Pin;
use controller::{Controller, Quirks};
use parallel::ParallelBus;
use serial::SerialBus;

const AFTER_POWER_ON: Limit = limit(
    "tRES",
    "power-on to the first transfer in",
    100_000,
    100_000,
);
const AFTER_RESET: Limit = limit(
    "tRSTD",
    "RESET rising to the first transfer in",
    100_000,
    100_000,
);
const RESET_PULSE: Limit = limit("tWRE", "RESET low for", 500, 500);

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

/// An HT16528's character ROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rom {
    /// The HT16528-001, and on weak evidence the -003.
    European,
    /// The HT16528-002.
    Japanese,
}

/// A simulated HT16528, and as a snapshot from [`Sim::chip`](crate::Sim::chip), its state.
///
/// Until the host drives them, CS and RW are low and RESET is high, as on a board that ties them.
#[derive(Clone, Debug)]
pub struct Ht16528Chip {
    interface: Interface,
    columns: u8,
    rows: u8,
    rom: Rom,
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
    fn new(interface: Interface) -> Self {
        match interface {
            Interface::M68 => Self::Parallel(ParallelBus::new(&parallel::M68)),
            Interface::I80 => Self::Parallel(ParallelBus::new(&parallel::I80)),
            Interface::Serial => Self::Serial(SerialBus::new()),
        }
    }
}

impl Ht16528Chip {
    /// A chip with the Japanese ROM, on glass of this size.
    ///
    /// # Panics
    /// Unless the glass has 1 to 40 columns and 1 or 2 rows.
    pub fn new(interface: Interface, columns: u8, rows: u8) -> Self {
        assert!(
            (1..=40).contains(&columns) && (1..=2).contains(&rows),
            "an HT16528 has 1 to 40 columns and 1 or 2 rows"
        );
        let has_bus_holder = interface == Interface::I80;
        Self {
            interface,
            columns,
            rows,
            rom: Rom::Japanese,
            bus: Bus::new(interface),
            controller: Controller::new(Quirks {
                has_bus_holder,
                shift_moves_address: false,
            }),
            reset_fell_at: None,
            reset_rose_at: None,
        }
    }

    /// Gives the chip another ROM.
    #[must_use]
    pub fn with_rom(self, rom: Rom) -> Self {
        Self { rom, ..self }
    }

    /// Chooses whether the display shift instruction also moves the address counter.
    ///
    /// Holtek's table can be read that way; on the HD44780 it does not, which is the default.
    /// Safe firmware passes with both.
    #[must_use]
    pub fn with_shift_moving_address(mut self, moves: bool) -> Self {
        self.controller.quirks.shift_moves_address = moves;
        self
    }

    fn reset(&mut self) {
        self.controller = Controller::new(self.controller.quirks);
        self.bus = Bus::new(self.interface);
    }

    fn reset_edge(&mut self, board: &mut Board) {
        if board.is_high(Pin::Reset) {
            board.since(&RESET_PULSE, self.reset_fell_at);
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

    /// Where in DDRAM a cell of the glass is. With one line, the second row is dark.
    fn index_at(&self, row: u8, column: u8) -> Option<u8> {
        let length = self.controller.line_length();
        (row < self.line_count()).then(|| row * length + (column + self.shift()) % length)
    }

    fn code_at(&self, row: u8, column: u8) -> u8 {
        self.index_at(row, column)
            .map_or(b' ', |index| self.controller.ddram[usize::from(index)])
    }

    fn cells(&self) -> impl Iterator<Item = (u8, u8)> {
        (0..self.rows).flat_map(|row| (0..self.columns).map(move |column| (row, column)))
    }

    fn cursor(&self) -> Option<Cursor> {
        // In CGRAM too the cursor stands wherever the counter's value happens to fall.
        let index = self.controller.index_of(self.address())?;
        let (row, column) = self
            .cells()
            .find(|&(row, column)| self.index_at(row, column) == Some(index))?;
        Some(Cursor {
            row: row.into(),
            column: column.into(),
            underline: self.is_cursor_on(),
            blink: self.is_blinking(),
        })
    }
}

impl Chip for Ht16528Chip {}

impl Model for Ht16528Chip {
    fn wiring(&self) -> Wiring {
        use Pin::*;
        let (pins, resting_low, strobe): (&[Pin], &[Pin], _) = match self.interface {
            Interface::M68 => (
                &[Rs, Rw, E, Db0, Db1, Db2, Db3, Db4, Db5, Db6, Db7, Cs, Reset],
                &[Rs, Rw, E, Cs],
                E,
            ),
            Interface::I80 => (
                &[
                    Rs, Rd, Wr, Db0, Db1, Db2, Db3, Db4, Db5, Db6, Db7, Cs, Reset,
                ],
                &[Rs, Cs],
                Wr,
            ),
            Interface::Serial => (&[St, Sck, Si, Cs, Reset], &[Cs], Sck),
        };
        Wiring {
            chip: "HT16528",
            pins,
            resting_low,
            optional: &[Cs, Reset],
            strobe,
            serial: (self.interface == Interface::Serial).then_some(serial::SERIAL.pins),
            tied: false,
        }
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
            board.since(&AFTER_POWER_ON, board.powered_at);
            board.since(&AFTER_RESET, self.reset_rose_at);
        }
    }

    fn join(&mut self, board: &mut Board) {
        if !board.is_high(Pin::Reset) {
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
                bus.plant_nibble(rng.u8(..16))
            }
            _ => {}
        }
    }

    fn shows_undefined_ram(&self) -> bool {
        let is_undefined = |code: u8| {
            code < 0x10 && self.controller.cgram[usize::from(code % 8) * 8..][..8].contains(&None)
        };
        self.is_display_on()
            && self.controller.ddram.iter().any(|&code| is_undefined(code))
            && self
                .cells()
                .any(|(row, column)| is_undefined(self.code_at(row, column)))
    }

    fn glass(&self) -> Glass {
        let row = |row| {
            (0..self.columns)
                .map(|column| Some(self.code_at(row, column)))
                .collect()
        };
        Glass::dot_matrix(&DotMatrix {
            rows: (0..self.rows).map(row).collect(),
            rom: match self.rom {
                Rom::European => glass::Rom::European,
                Rom::Japanese => glass::Rom::Japanese,
            },
            cgram: self.cgram(),
            dot_rows: 8,
            cursor: self.cursor(),
            symbols: Vec::new(),
            lights: if self.is_display_on() {
                Lights::Normal
            } else {
                Lights::Off
            },
            duty: f32::from(self.brightness_percent()) / 100.0,
        })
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
