//! The registers, RAM and instructions, behind any of the buses.

use super::pace::{Access, Execution};
use super::parts::{Dialect, Part, Speed};
use super::words::{Content, Place};
use crate::chips::{Board, Topic};
use crate::glass::Rom;

pub(super) const BLANK: u8 = 0x20;

#[derive(Clone, Debug)]
pub(super) struct Controller {
    /// The lines, one after another.
    pub(super) ddram: [u8; 80],
    pub(super) cgram: [Option<u8>; 64],
    pub(super) address: u8,
    pub(super) in_cgram: bool,
    /// The address was set before a recording began.
    pub(super) is_address_unknown: bool,
    /// Places shifted to the left, modulo 80.
    pub(super) shift: u8,
    pub(super) increments: bool,
    pub(super) shifts_on_write: bool,
    pub(super) display_on: bool,
    pub(super) cursor_on: bool,
    pub(super) blink_on: bool,
    pub(super) eight_bit: bool,
    /// 1, 2 or 4.
    pub(super) lines: u8,
    /// BR1 and BR0.
    pub(super) dimming: u8,
    /// What the next data read returns. Writes pass through it, which makes a read after one stale.
    data_register: u8,
    /// What the next data read returns on an i80 bus, which runs one read behind.
    bus_holder: u8,
    awaits_function_set: bool,
    awaits_brightness: bool,
    execution: Option<Execution>,
    pub(super) setup: Setup,
}

/// All that a reset leaves alone.
#[derive(Clone, Copy, Debug)]
pub(super) struct Setup {
    pub(super) part: &'static Part,
    pub(super) rom: Rom,
    pub(super) has_bus_holder: bool,
    pub(super) shift_moves_address: bool,
    pub(super) oscillator: Option<u32>,
}

impl Controller {
    pub(super) fn new(setup: Setup) -> Self {
        Self {
            ddram: [BLANK; 80],
            cgram: [None; 64],
            address: 0,
            in_cgram: false,
            is_address_unknown: false,
            shift: 0,
            increments: true,
            shifts_on_write: false,
            display_on: false,
            cursor_on: false,
            blink_on: false,
            eight_bit: true,
            lines: setup.part.lines,
            dimming: 0,
            data_register: BLANK,
            bus_holder: BLANK,
            awaits_function_set: true,
            awaits_brightness: false,
            execution: None,
            setup,
        }
    }

    /// The host cannot know that the chip was reset, so it owes no Function Set.
    pub(super) fn forget_reset(&mut self) {
        self.awaits_function_set = false;
    }

    pub(super) fn scramble(&mut self, rng: &mut fastrand::Rng) {
        rng.fill(&mut self.ddram);
        self.cgram.fill_with(|| Some(rng.u8(..0x20)));
        for flag in [
            &mut self.in_cgram,
            &mut self.increments,
            &mut self.shifts_on_write,
            &mut self.display_on,
            &mut self.cursor_on,
            &mut self.blink_on,
            &mut self.eight_bit,
        ] {
            *flag = rng.bool();
        }
        match self.setup.part.dialect {
            Dialect::Noritake => self.awaits_brightness = rng.bool(),
            _ => self.lines = 1 + u8::from(rng.bool()),
        }
        self.address = if self.in_cgram {
            rng.u8(..64)
        } else {
            self.address_of(rng.u8(..80))
        };
        (self.shift, self.dimming, self.data_register) = (rng.u8(..80), rng.u8(..4), rng.u8(..));
    }

    pub(super) fn brightness_percent(&self) -> u8 {
        match self.setup.part.dialect {
            Dialect::Hitachi => 100,
            _ => self.setup.part.full_brightness / 4 * (4 - self.dimming),
        }
    }

    pub(super) fn line_length(&self) -> u8 {
        80 / self.lines
    }

    /// From the first address of one line to that of the next.
    fn line_pitch(&self) -> u8 {
        0x80 / self.lines
    }

    /// Where in `ddram` an address is, if it exists with this number of lines.
    pub(super) fn index_of(&self, address: u8) -> Option<u8> {
        let (line, column) = (address / self.line_pitch(), address % self.line_pitch());
        (column < self.line_length()).then(|| line * self.line_length() + column)
    }

    fn address_of(&self, index: u8) -> u8 {
        index / self.line_length() * self.line_pitch() + index % self.line_length()
    }

    pub(super) fn place(&self) -> Place {
        if self.is_address_unknown {
            Place::Unknown
        } else if self.in_cgram {
            Place::Cgram(self.address)
        } else {
            Place::Ddram(self.address)
        }
    }

    fn content(&self, byte: u8) -> Content {
        if self.in_cgram {
            Content::Dots(byte)
        } else {
            Content::Code(byte, self.setup.rom)
        }
    }

    /// What a read would return, without its effects.
    pub(super) fn peek(&self, access: Access, board: &Board) -> u8 {
        let part = self.setup.part;
        match self.execution {
            _ if access.data && self.setup.has_bus_holder => self.bus_holder,
            _ if access.data => self.data_register,
            Some(execution) => execution.status(self.address, board.now),
            None if part.speed != Speed::Instant && part.is_powering_up(board.now, board) => 0x80,
            None => self.address,
        }
    }

    /// Reports a transfer that the part is still too busy to take at this time.
    pub(super) fn check_ready(&self, access: Access, at: u64, board: &mut Board) {
        if let Some(execution) = self.execution.filter(|_| access != Access::STATUS) {
            execution.check_done(at, board);
        }
    }

    /// Completes a transfer. For a read, `byte` is what the host got.
    pub(super) fn execute(&mut self, access: Access, byte: u8, board: &mut Board) {
        board.redraw = true;
        if access != Access::STATUS {
            self.get_busy((!access.data).then_some(byte), board);
        }
        match (access.read, access.data) {
            (false, false) => self.instruction(byte, board),
            (false, true) => self.write(byte, board),
            (true, false) => self.read_status(byte, board),
            (true, true) => self.read(byte, board),
        }
        if !access.read {
            self.bus_holder = byte;
            let function_set = !access.data && byte >> 5 == 1;
            self.awaits_brightness = function_set && self.setup.part.dialect == Dialect::Noritake;
            if std::mem::take(&mut self.awaits_function_set) && !function_set {
                let rule = "Function Set must be the first write after a reset";
                board.undefined_with("IR", rule, format_args!("got {byte:02X}H"));
            }
        }
        board.log(&[byte], access.data, access.read);
    }

    fn get_busy(&mut self, instruction: Option<u8>, board: &mut Board) {
        let is_start =
            self.setup.part.dialect == Dialect::Hitachi && matches!(instruction, Some(0x30..=0x3F));
        let starts = match self.execution {
            _ if !is_start => 0,
            Some(last) if last.starts() > 0 => {
                last.check_starting_wait(board);
                last.starts() + 1
            }
            _ => usize::from(self.awaits_function_set),
        };
        let (speed, oscillator) = (self.setup.part.speed, self.setup.oscillator);
        self.execution =
            Execution::begin(speed, oscillator, instruction, self.address, starts, board);
    }

    pub(super) fn check_address(&self, rule: &'static str, board: &mut Board) {
        if !self.in_cgram && !self.is_address_unknown && self.index_of(self.address).is_none() {
            let valid = match self.lines {
                1 => "00H-4FH",
                2 => "00H-27H and 40H-67H",
                _ => "00H-13H, 20H-33H, 40H-53H and 60H-73H",
            };
            let address = self.address;
            board.undefined_with(
                "ADD",
                rule,
                format_args!("{address:02X}H is outside {valid}"),
            );
        }
    }

    fn write(&mut self, byte: u8, board: &mut Board) {
        if self.awaits_brightness {
            self.dimming = byte & 3;
            // An LCD's firmware that writes text here loses its first letter.
            board.odd(byte > 3);
            let percent = self.brightness_percent();
            return board.explain(Topic::Brightness, format_args!("brightness {percent}%"));
        }
        board.explain(
            Topic::Data,
            format_args!("write {} to {}", self.content(byte), self.place()),
        );
        if self.is_address_unknown {
            return;
        }
        self.check_address("data dropped at an undefined DDRAM address", board);
        if self.in_cgram {
            self.cgram[usize::from(self.address)] = Some(byte & 0x1F);
        } else if let Some(index) = self.index_of(self.address) {
            self.ddram[usize::from(index)] = byte;
        }
        if self.shifts_on_write && !self.in_cgram {
            self.shift_display(self.increments);
        }
        self.data_register = byte;
        self.step_address(self.increments);
    }

    fn read_status(&mut self, byte: u8, board: &mut Board) {
        let is_busy = byte & 0x80 != 0;
        let (state, address) = (if is_busy { "busy" } else { "ready" }, byte & 0x7F);
        board.explain(
            Topic::Other,
            format_args!("read status: {state}, address {address:02X}H"),
        );
        if board.replaying && !is_busy {
            // The recorded chip may be faster than ours.
            self.execution = None;
        }
    }

    fn read(&mut self, byte: u8, board: &mut Board) {
        let content = self.content(byte);
        if self.setup.has_bus_holder {
            board.explain(
                Topic::Other,
                format_args!("read {content}, and fetch {}", self.place()),
            );
            self.fetch();
            self.bus_holder = self.data_register;
        } else {
            board.explain(
                Topic::Other,
                format_args!("read {content} from {}", self.place()),
            );
        }
        self.check_address("data read at an undefined DDRAM address", board);
        self.step_address(self.increments);
        self.fetch();
    }

    /// Bits that no RAM backs read as 1, so that a host which fails to mask them shows it.
    pub(super) fn fetch(&mut self) {
        let byte = if self.in_cgram {
            self.cgram[usize::from(self.address)].map(|row| row | 0xE0)
        } else {
            self.index_of(self.address)
                .map(|index| self.ddram[usize::from(index)])
        };
        self.data_register = byte.unwrap_or(0xFF);
    }

    pub(super) fn step_address(&mut self, up: bool) {
        self.address = match self.index_of(self.address) {
            _ if self.in_cgram => step(self.address, up, 64),
            Some(index) => self.address_of(step(index, up, 80)),
            None => step(self.address, up, 128),
        };
    }

    pub(super) fn shift_display(&mut self, left: bool) {
        self.shift = step(self.shift, left, 80);
    }
}

fn step(value: u8, up: bool, modulus: u8) -> u8 {
    (value + if up { 1 } else { modulus - 1 }) % modulus
}
