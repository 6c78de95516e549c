//! The HT16511 and its relatives: segment glass, keys, switches and LEDs on a serial bus.

mod controls;
mod inspect;
mod keys;
mod variant;

use super::board::{Board, Limit, limit};
use super::serial::{Event, SerialPort, SerialSpec};
use super::{Chip, Model, Outputs, SerialPins, Wiring};
use crate::glass::{self, Font, Glass};
use crate::pin::{Pin, PinSet};
use keys::Keys;
use variant::Variant;

static SERIAL: SerialSpec = SerialSpec {
    pins: SerialPins {
        select: Pin::Cs,
        clock: Pin::Clk,
        data_in: Pin::Di,
        data_out: Some(Pin::Do),
    },
    msb_first: false,
    clock_period: limit("fmax", "CLK cycle of", 1000, 2000),
    clock_high: limit("tCW", "CLK high for", 400, 800),
    clock_low: limit("tCW", "CLK low for", 400, 800),
    data_setup: limit("tSU", "DI set up for", 100, 200),
    data_hold: limit("tH", "DI held for", 100, 200),
    select_setup: None,
    select_hold: limit("tCS", "last clock to CS rising in", 1000, 2000),
    select_high: limit("tSW", "CS high for", 1000, 2000),
};
const READ_WAIT: Limit = limit("tW", "wait before the read data of", 1000, 2000);
const OUTPUT_FALL: Limit = limit("tPHL", "CLK falling to reading a low DO in", 100, 200);
const OUTPUT_RISE: Limit = limit("tPLH", "CLK falling to reading a high DO in", 300, 600);

/// How an HT16511's DO pin is wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DataOut {
    /// A line of its own, with a pull-up.
    Separate,
    /// Joined to DI, so that the host must release that line to read.
    TiedToDataIn,
    /// Not connected: the host reads only ones.
    Absent,
}

/// A simulated HT16511, HT16512 or HT16515, and as a snapshot from
/// [`Sim::chip`](crate::Sim::chip), its state.
///
/// RAM and LEDs are undefined (`None`) at power-on. Undefined RAM is dark on the glass:
/// [`Sim::has_shown_undefined_ram`](crate::Sim::has_shown_undefined_ram) tells of it.
/// The relatives are given the HT16511's timing.
#[derive(Clone, Debug)]
pub struct Ht16511Chip {
    panel: glass::Wiring,
    font: Font,
    variant: &'static Variant,
    data_out: DataOut,
    port: SerialPort,
    expecting: Expecting,
    state: State,
    keys: Keys,
    switches: u8,
}

#[derive(Clone, Copy, Debug)]
struct State {
    ram: [Option<u8>; 48],
    leds: Option<u8>,
    /// Grids and segments.
    mode: (u8, u8),
    /// The low two bits of the data setting.
    data_mode: u8,
    fixed_address: bool,
    address: u8,
    display_on: bool,
    dimming: u8,
}

impl State {
    fn powered_on(variant: &Variant) -> Self {
        Self {
            ram: [None; 48],
            leds: None,
            mode: (variant.mode)(0x0F),
            data_mode: WRITE_DISPLAY,
            fixed_address: false,
            address: 0,
            display_on: false,
            dimming: 0,
        }
    }
}

const WRITE_DISPLAY: u8 = 0;
const WRITE_LEDS: u8 = 1;
const READ_KEYS: u8 = 2;

/// What the next byte of the frame is.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Expecting {
    Command,
    DisplayData,
    /// After an address beyond the RAM, which the datasheet allows.
    IgnoredData,
    Leds,
    /// The bytes yet to go out, lowest first.
    Read {
        data: u64,
        left: u8,
    },
    EndOfCommand,
}

impl Ht16511Chip {
    /// The chip that `panel` is for, wired to that glass, with DO on a line of its own.
    pub fn new<C: ht16511::chip::Chip>(panel: &ht16511::Panel<C>) -> Self {
        let variant = Variant::named(C::NAME);
        Self {
            panel: glass::Wiring::of(panel),
            font: Font::Ours,
            variant,
            data_out: DataOut::Separate,
            port: SerialPort::new(&SERIAL),
            expecting: Expecting::Command,
            state: State::powered_on(variant),
            keys: Keys::default(),
            switches: 0,
        }
    }

    /// Wires DO another way.
    #[must_use]
    pub fn with_data_out(self, data_out: DataOut) -> Self {
        Self { data_out, ..self }
    }

    /// The RAM of each grid that is lit, as far as the mode's segments reach.
    fn scanned_ram(&self) -> impl Iterator<Item = &[Option<u8>]> {
        let grids = if self.is_display_on() {
            self.grids()
        } else {
            0
        };
        let chunks = self
            .state
            .ram
            .chunks(self.variant.bytes_per_grid)
            .take(grids.into());
        chunks.map(|grid| &grid[..self.segments().div_ceil(8).into()])
    }

    fn store(&mut self, address: usize, byte: u8) {
        let is_last = (address + 1) % self.variant.bytes_per_grid == 0;
        self.state.ram[address] = Some(if is_last {
            byte & self.variant.last_byte_mask
        } else {
            byte
        });
    }

    fn receive(&mut self, byte: u8, board: &mut Board) {
        let mut refuse =
            |symbol, rule| board.undefined_with(symbol, rule, format_args!("{byte:02X}H"));
        let address = usize::from(self.state.address);
        match self.expecting {
            Expecting::Command => self.command(byte, board),
            Expecting::DisplayData if self.state.data_mode != WRITE_DISPLAY => {
                refuse(
                    "DATA",
                    "display data dropped, as the data setting is not 40H or 44H",
                );
            }
            Expecting::DisplayData if address >= self.variant.ram_size => {
                refuse("ADDRESS", "display data dropped past the end of the RAM");
            }
            Expecting::DisplayData => {
                self.store(address, byte);
                self.state.address += u8::from(!self.state.fixed_address);
            }
            Expecting::IgnoredData => {}
            Expecting::Leds => {
                (self.state.leds, self.expecting) = (Some(byte), Expecting::EndOfCommand)
            }
            Expecting::Read { left: 0, .. } => {
                board.undefined("DO", "read past the end of the data")
            }
            Expecting::Read { data, left } => self.send(data >> 8, left - 1),
            Expecting::EndOfCommand => refuse("CS", "byte dropped after a complete command"),
        }
        board.redraw = true;
    }

    fn send(&mut self, data: u64, left: u8) {
        self.expecting = Expecting::Read { data, left };
        self.port.send(if left == 0 { 0xFF } else { data as u8 });
    }

    fn command(&mut self, byte: u8, board: &mut Board) {
        self.expecting = Expecting::EndOfCommand;
        let state = &mut self.state;
        match byte >> 6 {
            0b00 => {
                let mode = (self.variant.mode)(byte);
                if mode != state.mode {
                    (state.mode, state.display_on) = (mode, false);
                    self.keys.stop_scanning();
                }
            }
            0b01 => self.data_setting(byte, board),
            0b10 => {
                (state.display_on, state.dimming) = (byte & 0x08 != 0, byte & 0x07);
                if state.display_on {
                    self.keys.start_scanning(state.mode.0, board.now);
                }
            }
            _ => {
                state.address = byte & self.variant.address_mask;
                let exists = usize::from(state.address) < self.variant.ram_size;
                self.expecting = if exists {
                    Expecting::DisplayData
                } else {
                    Expecting::IgnoredData
                };
            }
        }
    }

    fn data_setting(&mut self, byte: u8, board: &mut Board) {
        if byte & 0x08 != 0 {
            board.undefined_with("TEST", "factory test mode", format_args!("{byte:02X}H"));
        }
        (self.state.fixed_address, self.state.data_mode) = (byte & 0x04 != 0, byte & 0x03);
        match self.state.data_mode {
            WRITE_DISPLAY => {}
            WRITE_LEDS => self.expecting = Expecting::Leds,
            READ_KEYS => self.send(self.keys.latched, self.variant.key_bytes()),
            _ if self.variant.switches > 0 => self.send(self.switches.into(), 1),
            _ => board.undefined("SW", "switches read on a chip that has none"),
        }
    }

    fn is_reading(&self) -> bool {
        matches!(self.expecting, Expecting::Read { .. })
    }

    /// The pins on which the host sees the chip's output.
    fn output_pins(&self) -> &'static [Pin] {
        match self.data_out {
            DataOut::Separate => &[Pin::Do],
            DataOut::TiedToDataIn => &[Pin::Do, Pin::Di],
            DataOut::Absent => &[],
        }
    }
}

impl Chip for Ht16511Chip {}

impl Model for Ht16511Chip {
    fn wiring(&self) -> Wiring {
        Wiring {
            chip: self.variant.name,
            pins: &[Pin::Cs, Pin::Clk, Pin::Di, Pin::Do],
            resting_low: &[],
            optional: &[],
            strobe: Pin::Clk,
            serial: Some(SERIAL.pins),
            tied: self.data_out == DataOut::TiedToDataIn,
        }
    }

    fn edge(&mut self, pin: Pin, board: &mut Board) {
        match self.port.edge(pin, !board.is_high(Pin::Cs), board) {
            Some(Event::Opened) => self.expecting = Expecting::Command,
            Some(Event::ByteBegun) if self.is_reading() && self.port.bytes().len() == 1 => {
                self.port.check_read_wait(&READ_WAIT, board);
            }
            Some(Event::Byte(byte)) => self.receive(byte, board),
            // The datasheet defines a byte that CS cuts short: it is dropped.
            Some(Event::Closed(_)) => board.log(self.port.bytes(), false, self.is_reading()),
            _ => {}
        }
    }

    fn join(&mut self, board: &mut Board) {
        self.port.join(!board.is_high(Pin::Cs), board);
        self.expecting = Expecting::Command;
    }

    fn power_on(&mut self, _now: u64) {
        self.state = State::powered_on(self.variant);
        self.port = SerialPort::new(&SERIAL);
        self.keys.stop_scanning();
        self.keys.latched = 0;
    }

    fn scramble(&mut self, rng: &mut fastrand::Rng, now: u64) {
        self.state = State {
            leds: Some(rng.u8(..)),
            mode: (self.variant.mode)(rng.u8(..16)),
            data_mode: rng.u8(..4),
            fixed_address: rng.bool(),
            address: rng.u8(..) & self.variant.address_mask,
            display_on: rng.bool(),
            dimming: rng.u8(..8),
            ..self.state
        };
        (0..self.variant.ram_size).for_each(|address| self.store(address, rng.u8(..)));
        if self.is_display_on() || rng.bool() {
            self.keys.start_scanning(self.grids(), now);
        }
    }

    fn glass(&self) -> Glass {
        let mut lit = [0; 16];
        for (lit, bytes) in lit.iter_mut().zip(self.scanned_ram()) {
            let bits = bytes
                .iter()
                .rfold(0, |bits, byte| bits << 8 | u32::from(byte.unwrap_or(0)));
            *lit = bits & ((1 << self.segments()) - 1);
        }
        let duty = if self.is_display_on() {
            f32::from(self.duty()) / 16.0
        } else {
            0.0
        };
        Glass::segment_panel(&self.panel, &lit, duty, self.font)
    }

    fn shows_undefined_ram(&self) -> bool {
        self.scanned_ram().any(|grid| grid.contains(&None))
    }

    fn expect_foreign_font(&mut self) {
        self.font = Font::Unknown;
    }

    fn catch_up(&mut self, now: u64) {
        self.keys.catch_up(now);
    }

    fn sampled(&self, pin: Pin, board: &mut Board) {
        if let Some(high) = self
            .port
            .output()
            .filter(|_| self.output_pins().contains(&pin))
        {
            board.since(
                if high { &OUTPUT_RISE } else { &OUTPUT_FALL },
                self.port.fell_at(),
            );
        }
    }

    fn outputs(&self) -> Outputs {
        let pulled = if self.port.output() == Some(false) {
            self.output_pins()
        } else {
            &[]
        };
        Outputs {
            low: PinSet::of(pulled),
            ..Outputs::default()
        }
    }
}
