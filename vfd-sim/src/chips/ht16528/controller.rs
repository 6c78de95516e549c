//! The HT16528's registers, RAM and instructions, behind any of its buses.

use crate::chips::board::Board;

const BLANK: u8 = 0x20;

/// RS and R/W.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Access {
    pub(super) data: bool,
    pub(super) read: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Controller {
    /// With two lines, the second starts at index 40.
    pub(super) ddram: [u8; 80],
    pub(super) cgram: [Option<u8>; 64],
    pub(super) address: u8,
    pub(super) in_cgram: bool,
    /// Places shifted to the left, modulo 80.
    pub(super) shift: u8,
    pub(super) increments: bool,
    pub(super) shifts_on_write: bool,
    pub(super) display_on: bool,
    pub(super) cursor_on: bool,
    pub(super) blink_on: bool,
    pub(super) eight_bit: bool,
    pub(super) two_lines: bool,
    /// BR1 and BR0.
    pub(super) dimming: u8,
    /// What the next data read returns. Writes pass through it, which makes a read after one stale.
    data_register: u8,
    /// The i80 bus holder, while it holds a written byte and so owes a dummy read.
    bus_holder: Option<u8>,
    awaits_function_set: bool,
    pub(super) quirks: Quirks,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Quirks {
    pub(super) has_bus_holder: bool,
    pub(super) shift_moves_address: bool,
}

impl Controller {
    pub(super) fn new(quirks: Quirks) -> Self {
        Self {
            ddram: [BLANK; 80],
            cgram: [None; 64],
            address: 0,
            in_cgram: false,
            shift: 0,
            increments: true,
            shifts_on_write: false,
            display_on: false,
            cursor_on: false,
            blink_on: false,
            eight_bit: true,
            two_lines: true,
            dimming: 0,
            data_register: BLANK,
            bus_holder: None,
            awaits_function_set: true,
            quirks,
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
            &mut self.two_lines,
        ] {
            *flag = rng.bool();
        }
        self.address = if self.in_cgram {
            rng.u8(..64)
        } else {
            self.address_of(rng.u8(..80))
        };
        (self.shift, self.dimming, self.data_register) = (rng.u8(..80), rng.u8(..4), rng.u8(..));
    }

    pub(super) fn line_length(&self) -> u8 {
        if self.two_lines { 40 } else { 80 }
    }

    /// Where in `ddram` an address is, if it exists with this number of lines.
    pub(super) fn index_of(&self, address: u8) -> Option<u8> {
        match (self.two_lines, address) {
            (true, 0x00..=0x27) | (false, 0x00..=0x4F) => Some(address),
            (true, 0x40..=0x67) => Some(address - 0x40 + 40),
            _ => None,
        }
    }

    fn address_of(&self, index: u8) -> u8 {
        if self.two_lines && index >= 40 {
            index - 40 + 0x40
        } else {
            index
        }
    }

    /// What a read would return, without its effects.
    pub(super) fn peek(&self, access: Access) -> u8 {
        if access.data {
            self.bus_holder.unwrap_or(self.data_register)
        } else {
            self.address
        }
    }

    /// Completes a transfer. For a read, `byte` is what [`Self::peek`] gave.
    pub(super) fn execute(&mut self, access: Access, byte: u8, board: &mut Board) {
        board.log(&[byte], access.data, access.read);
        board.redraw = true;
        match (access.read, access.data) {
            (false, false) => self.instruction(byte, board),
            (false, true) => self.write(byte, board),
            (true, false) => {}
            (true, true) => self.read(board),
        }
        if !access.read {
            self.bus_holder = self.quirks.has_bus_holder.then_some(byte);
            let function_set = !access.data && byte >> 5 == 1;
            if std::mem::take(&mut self.awaits_function_set) && !function_set {
                let rule = "Function Set must be the first write after a reset";
                board.undefined_with("IR", rule, format_args!("got {byte:02X}H"));
            }
        }
    }

    fn instruction(&mut self, byte: u8, board: &mut Board) {
        let bit = |n: u8| byte >> n & 1 == 1;
        match byte {
            0x00 => board.undefined("IR", "00H is no instruction"),
            0x01 => {
                (self.ddram, self.increments) = ([BLANK; 80], true);
                self.home();
            }
            0x02..=0x03 => self.home(),
            0x04..=0x07 => (self.increments, self.shifts_on_write) = (bit(1), bit(0)),
            0x08..=0x0F => {
                (self.display_on, self.cursor_on, self.blink_on) = (bit(2), bit(1), bit(0))
            }
            0x10..=0x17 => {
                self.step_address(bit(2));
                if !self.in_cgram {
                    self.fetch();
                }
            }
            0x18..=0x1F => {
                self.shift_display(!bit(2));
                if self.quirks.shift_moves_address {
                    self.step_address(bit(2));
                }
            }
            0x20..=0x3F => {
                (self.eight_bit, self.two_lines, self.dimming) = (bit(4), bit(3), byte & 3)
            }
            0x40..=0x7F => self.set_address(true, byte & 0x3F),
            0x80..=0xFF => {
                self.set_address(false, byte & 0x7F);
                self.check_address("undefined DDRAM address set", board);
            }
        }
    }

    fn home(&mut self) {
        (self.address, self.in_cgram, self.shift) = (0, false, 0);
    }

    fn set_address(&mut self, in_cgram: bool, address: u8) {
        (self.in_cgram, self.address) = (in_cgram, address);
        self.fetch();
    }

    fn check_address(&self, rule: &'static str, board: &mut Board) {
        if !self.in_cgram && self.index_of(self.address).is_none() {
            let valid = if self.two_lines {
                "00H-27H and 40H-67H"
            } else {
                "00H-4FH"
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

    fn read(&mut self, board: &mut Board) {
        if self.bus_holder.take().is_none() {
            self.check_address("data read at an undefined DDRAM address", board);
            self.step_address(self.increments);
        }
        self.fetch();
    }

    /// Bits that no RAM backs read as 1, so that a host which fails to mask them shows it.
    fn fetch(&mut self) {
        let byte = if self.in_cgram {
            self.cgram[usize::from(self.address)].map(|row| row | 0xE0)
        } else {
            self.index_of(self.address)
                .map(|index| self.ddram[usize::from(index)])
        };
        self.data_register = byte.unwrap_or(0xFF);
    }

    fn step_address(&mut self, up: bool) {
        self.address = match self.index_of(self.address) {
            _ if self.in_cgram => step(self.address, up, 64),
            Some(index) => self.address_of(step(index, up, 80)),
            None => step(self.address, up, 128),
        };
    }

    fn shift_display(&mut self, left: bool) {
        self.shift = step(self.shift, left, 80);
    }
}

fn step(value: u8, up: bool, modulus: u8) -> u8 {
    (value + if up { 1 } else { modulus - 1 }) % modulus
}
