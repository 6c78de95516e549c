//! The HT16523: one row of 5x7 characters on a write-only serial bus.

mod inspect;

use super::board::{Board, Limit, limit};
use super::serial::{Event, SerialPort, SerialSpec};
use super::{Chip, Model, SerialPins, Wiring};
use crate::glass::{DotMatrix, Glass, Lights, Rom};
use crate::pin::Pin;

static SERIAL: SerialSpec = SerialSpec {
    pins: SerialPins {
        select: Pin::Cs,
        clock: Pin::Sck,
        data_in: Pin::Si,
        data_out: None,
    },
    msb_first: false,
    clock_period: limit("TCYC", "SCK cycle of", 500, 500),
    clock_high: limit("TH-SCK", "SCK high for", 250, 250),
    clock_low: limit("TL-SCK", "SCK low for", 250, 250),
    data_setup: limit("TSETUP", "SI set up for", 250, 250),
    data_hold: limit("THOLD", "SI held for", 250, 250),
    select_setup: Some(limit(
        "TSTART",
        "CS falling to the first clock in",
        250,
        250,
    )),
    select_hold: limit("TSTOP", "last clock to CS rising in", 16_000, 16_000),
    select_high: limit("TCSH", "CS high for", 250, 250),
};
const DECODE: Limit = limit("TDEC", "gap between bytes of", 8_000, 8_000);
const RESET_PULSE: Limit = limit("TRW", "RST low for", 400, 400);
const AFTER_RESET: Limit = limit("TRSOFF", "RST rising to the first clock in", 3_000, 3_000);
const POWER_TO_RESET: Limit = limit("TRSON", "power-on to RST rising in", 250, 250);
/// The datasheet's typical time for its RC reset, which applies until the host resets the chip.
const POWER_TO_CLOCK: Limit = limit(
    "TRSON",
    "power-on to the first clock, with no RST pulse, in",
    1_000_000,
    1_000_000,
);
const WAKE_PULSE: Limit = limit("TWU", "waking pulse on CS of", 200, 200);
const AFTER_WAKE: Limit = limit("TOS", "wake-up to the first clock in", 1_000_000, 1_000_000);

/// A simulated HT16523, and as a snapshot from [`Sim::chip`](crate::Sim::chip), its state.
///
/// RAM is cleared to 0 at power-on and undefined (`None`) after a pulse on RST, as the datasheet
/// has it. The ROM's contents are not known: ASCII is assumed.
#[derive(Clone, Debug)]
pub struct Ht16523Chip {
    /// The DDRAM address of each character on the glass, from the left.
    grid_order: Vec<u8>,
    rom: Rom,
    port: SerialPort,
    expecting: Expecting,
    state: State,
    reset_fell_at: Option<u64>,
    reset_rose_at: Option<u64>,
    woke_at: Option<u64>,
}

#[derive(Clone, Copy, Debug)]
struct State {
    ddram: [Option<u8>; 16],
    cgram: [[Option<u8>; 5]; 8],
    adram: [Option<u8>; 16],
    ports: u8,
    duty: u8,
    digits: u8,
    /// D, S, H and L.
    lights: u8,
}

const DISPLAY_ON: u8 = 0b1000;
const STANDBY: u8 = 0b0100;
const ALL_ON: u8 = 0b0010;
const ALL_OFF: u8 = 0b0001;

impl State {
    fn after_reset(ram: Option<u8>) -> Self {
        Self {
            ddram: [ram; 16],
            cgram: [[ram; 5]; 8],
            adram: [ram; 16],
            ports: 0b11,
            duty: 0,
            digits: 0,
            lights: 0,
        }
    }
}

/// What the next byte of the frame is.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Expecting {
    Command,
    Ddram(usize),
    /// Counts columns: five to a glyph.
    Cgram(usize),
    Adram(usize),
    EndOfCommand,
    EndOfWakingPulse,
    EndOfResetFrame,
}

impl Ht16523Chip {
    /// A chip on glass of `characters` characters, with G1 at the left.
    ///
    /// # Panics
    /// Unless `characters` is from 1 to 16.
    pub fn new(characters: u8) -> Self {
        Self::from_grid_order(&Vec::from_iter(1..=characters))
    }

    /// A chip on glass whose characters, from the left, are on these grids (G1 is 1).
    ///
    /// # Panics
    /// Unless there are 1 to 16 grids, each from 1 to 16.
    pub fn from_grid_order(grids: &[u8]) -> Self {
        assert!(
            (1..=16).contains(&grids.len()) && grids.iter().all(|grid| (1..=16).contains(grid)),
            "an HT16523 has 1 to 16 characters, on grids 1 to 16"
        );
        Self::powered_on(grids.iter().map(|grid| grid - 1).collect(), Rom::Ascii)
    }

    fn powered_on(grid_order: Vec<u8>, rom: Rom) -> Self {
        Self {
            grid_order,
            rom,
            port: SerialPort::new(&SERIAL),
            expecting: Expecting::Command,
            state: State::after_reset(Some(0)),
            reset_fell_at: None,
            reset_rose_at: None,
            woke_at: None,
        }
    }

    /// Gives the chip a ROM with ASCII 10H lower, as some related parts have: `0` is at 20H.
    #[must_use]
    pub fn with_lowered_ascii(self) -> Self {
        Self {
            rom: Rom::AsciiLowered,
            ..self
        }
    }

    fn lights(&self) -> Lights {
        match self.state.lights {
            0b1000 => Lights::Normal,
            0b1010 | 0b1011 => Lights::AllOn,
            _ => Lights::Off,
        }
    }

    fn reset_edge(&mut self, board: &mut Board) {
        if board.is_high(Pin::Rst) {
            board.since(&RESET_PULSE, self.reset_fell_at);
            board.since(&POWER_TO_RESET, board.powered_at);
            self.reset_rose_at = Some(board.now);
        } else {
            self.state = State::after_reset(None);
            self.expecting = Expecting::EndOfResetFrame;
            (self.reset_fell_at, self.woke_at) = (Some(board.now), None);
            board.redraw = true;
        }
    }

    fn open(&mut self, board: &mut Board) {
        self.expecting = if !board.is_high(Pin::Rst) {
            Expecting::EndOfResetFrame
        } else if self.is_in_standby() {
            self.state.lights &= !(STANDBY | DISPLAY_ON);
            self.woke_at = Some(board.now);
            Expecting::EndOfWakingPulse
        } else {
            Expecting::Command
        };
    }

    fn check_waits(&self, board: &mut Board) {
        let began = self.port.byte_began_at(board);
        board.between(&DECODE, self.port.byte_ended_at(), began);
        board.between(&AFTER_WAKE, self.woke_at, began);
        board.between(&AFTER_RESET, self.reset_rose_at, began);
        if self.reset_fell_at.is_none() {
            board.between(&POWER_TO_CLOCK, board.powered_at, began);
        }
    }

    fn receive(&mut self, byte: u8, board: &mut Board) {
        let state = &mut self.state;
        let mut refuse =
            |symbol, rule| board.undefined_with(symbol, rule, format_args!("{byte:02X}H"));
        match &mut self.expecting {
            Expecting::Command => self.command(byte, board),
            Expecting::Ddram(address) => {
                state.ddram[*address] = Some(byte);
                *address = (*address + 1) % 16;
            }
            Expecting::Cgram(column) => {
                state.cgram[*column / 5][*column % 5] = Some(byte & 0x7F);
                *column = (*column + 1) % 40;
            }
            Expecting::Adram(address) => {
                state.adram[*address] = Some(byte & 0b11);
                *address = (*address + 1) % 16;
            }
            Expecting::EndOfCommand => refuse("CS", "byte dropped after a one-byte command"),
            Expecting::EndOfWakingPulse => {
                refuse("S", "byte dropped in the frame that ends standby")
            }
            Expecting::EndOfResetFrame => refuse("RST", "byte dropped in a frame with RST low"),
        }
        board.redraw = true;
    }

    fn command(&mut self, byte: u8, board: &mut Board) {
        self.expecting = Expecting::EndOfCommand;
        match byte >> 5 {
            0b000 => self.expecting = Expecting::Ddram(usize::from(byte & 0x0F)),
            0b001 => self.expecting = Expecting::Cgram(usize::from(byte & 0x07) * 5),
            0b010 => self.expecting = Expecting::Adram(usize::from(byte & 0x0F)),
            0b011 => self.state.ports = byte & 0x03,
            0b100 => self.state.duty = byte & 0x07,
            0b101 => self.state.digits = byte & 0x07,
            0b110 => self.state.lights = byte & 0x0F,
            _ => board.undefined_with("TEST", "factory test command", format_args!("{byte:02X}H")),
        }
    }

    fn close(&mut self, spare_bits: u8, board: &mut Board) {
        if self.expecting == Expecting::EndOfWakingPulse {
            board.since(&WAKE_PULSE, self.woke_at);
        }
        if spare_bits != 0 {
            board.undefined_with(
                "CS",
                "frame ended inside a byte",
                format_args!("{spare_bits} of 8 bits"),
            );
        }
        board.log(self.port.bytes(), false, false);
    }
}

impl Chip for Ht16523Chip {}

impl Model for Ht16523Chip {
    fn wiring(&self) -> Wiring {
        Wiring {
            chip: "HT16523",
            pins: &[Pin::Cs, Pin::Sck, Pin::Si, Pin::Rst],
            resting_low: &[],
            optional: &[],
            strobe: Pin::Sck,
            serial: Some(SERIAL.pins),
            tied: false,
        }
    }

    fn edge(&mut self, pin: Pin, board: &mut Board) {
        if pin == Pin::Rst {
            return self.reset_edge(board);
        }
        match self.port.edge(pin, !board.is_high(Pin::Cs), board) {
            Some(Event::Opened) => self.open(board),
            Some(Event::ByteBegun) => self.check_waits(board),
            Some(Event::Byte(byte)) => self.receive(byte, board),
            Some(Event::Closed(spare_bits)) => self.close(spare_bits, board),
            None => {}
        }
    }

    fn join(&mut self, board: &mut Board) {
        self.port.join(!board.is_high(Pin::Cs), board);
        self.expecting = Expecting::Command;
        if !board.is_high(Pin::Rst) {
            self.reset_edge(board);
            self.reset_fell_at = None;
        }
    }

    fn power_on(&mut self, _now: u64) {
        *self = Self::powered_on(self.grid_order.clone(), self.rom);
    }

    fn scramble(&mut self, rng: &mut fastrand::Rng, _now: u64) {
        self.state = State {
            ddram: [(); 16].map(|()| Some(rng.u8(..))),
            cgram: [[(); 5]; 8].map(|glyph| glyph.map(|()| Some(rng.u8(..0x80)))),
            adram: [(); 16].map(|()| Some(rng.u8(..4))),
            ports: rng.u8(..4),
            duty: rng.u8(..8),
            digits: rng.u8(..8),
            lights: rng.u8(..16),
        };
    }

    fn shows_undefined_ram(&self) -> bool {
        let State {
            ddram,
            cgram,
            adram,
            ..
        } = &self.state;
        let is_undefined = |at: usize| {
            let glyph = |code: u8| cgram.get(usize::from(code));
            adram[at].is_none()
                || ddram[at]
                    .is_none_or(|code| glyph(code).is_some_and(|glyph| glyph.contains(&None)))
        };
        let mut scanned = self.grid_order.iter().filter(|&&at| at < self.grids());
        self.lights() == Lights::Normal && scanned.any(|&at| is_undefined(at.into()))
    }

    fn glass(&self) -> Glass {
        let blank = if self.rom == Rom::AsciiLowered {
            0x10
        } else {
            0x20
        };
        let on_glass = |ram: &[Option<u8>; 16], dark: u8| -> Vec<_> {
            let cell = |&at: &u8| {
                if at < self.grids() {
                    ram[usize::from(at)]
                } else {
                    Some(dark)
                }
            };
            self.grid_order.iter().map(cell).collect()
        };
        Glass::dot_matrix(&DotMatrix {
            rows: vec![on_glass(&self.state.ddram, blank)],
            rom: self.rom,
            cgram: self.cgram(),
            dot_rows: 7,
            cursor: None,
            symbols: on_glass(&self.state.adram, 0),
            lights: self.lights(),
            duty: f32::from(self.duty()) / 16.0,
        })
    }
}
