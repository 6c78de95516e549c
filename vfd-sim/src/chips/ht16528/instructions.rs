//! What each instruction does, and what the log says of it.

use std::fmt;

use super::controller::{BLANK, Controller};
use super::parts::Dialect;
use crate::chips::{Board, Topic};

impl Controller {
    pub(super) fn instruction(&mut self, byte: u8, board: &mut Board) {
        let bit = |n: u8| byte >> n & 1 == 1;
        let either = |n: u8, set: &'static str, clear| if bit(n) { set } else { clear };
        let mut explain = |topic, phrase: fmt::Arguments<'_>| board.explain(topic, phrase);
        match byte {
            0x00 => {
                explain(Topic::Other, format_args!("no instruction"));
                board.undefined("IR", "00H is no instruction");
            }
            0x01 => {
                explain(Topic::Clear, format_args!("clear display"));
                (self.ddram, self.increments) = ([BLANK; 80], true);
                self.home();
            }
            0x02..=0x03 => {
                explain(Topic::Address, format_args!("return home"));
                self.home();
            }
            0x04..=0x07 => {
                let (step, shift) = (either(1, "up", "down"), either(0, "on", "off"));
                explain(
                    Topic::Other,
                    format_args!("entry mode: address counts {step}, display shift {shift}"),
                );
                (self.increments, self.shifts_on_write) = (bit(1), bit(0));
            }
            0x08..=0x0F => {
                let [display, cursor, blink] = [2, 1, 0].map(|n| either(n, "on", "off"));
                explain(
                    Topic::Switch,
                    format_args!("display {display}, cursor {cursor}, blink {blink}"),
                );
                (self.display_on, self.cursor_on, self.blink_on) = (bit(2), bit(1), bit(0));
            }
            0x10..=0x17 => {
                explain(
                    Topic::Other,
                    format_args!("move cursor {}", either(2, "right", "left")),
                );
                self.step_address(bit(2));
                if !self.in_cgram {
                    self.fetch();
                }
            }
            0x18..=0x1F => {
                explain(
                    Topic::Other,
                    format_args!("shift display {}", either(2, "right", "left")),
                );
                self.shift_display(!bit(2));
                if self.setup.shift_moves_address {
                    self.step_address(bit(2));
                }
            }
            0x20..=0x3F => self.function_set(byte, board),
            0x40..=0x7F => self.set_address(true, byte & 0x3F, board),
            0x80..=0xFF => self.set_address(false, byte & 0x7F, board),
        }
    }

    fn function_set(&mut self, byte: u8, board: &mut Board) {
        let dialect = self.setup.part.dialect;
        self.eight_bit = byte & 0x10 != 0;
        if dialect != Dialect::Noritake {
            self.lines = 1 + (byte >> 3 & 1);
        }
        let lines = self.lines_in_words();
        let rest = match dialect {
            Dialect::Noritake => String::new(),
            Dialect::Hitachi if byte & 0x0C == 0x04 => format!(", {lines}, 5x10 dots"),
            Dialect::Hitachi => format!(", {lines}, 5x8 dots"),
            Dialect::Holtek => {
                self.dimming = byte & 3;
                format!(", {lines}, brightness {}%", self.brightness_percent())
            }
        };
        let bits = if self.eight_bit { 8 } else { 4 };
        board.explain(Topic::Mode, format_args!("function set: {bits} bits{rest}"));
    }

    pub(super) fn lines_in_words(&self) -> &'static str {
        if self.lines == 1 { "1 line" } else { "2 lines" }
    }

    fn home(&mut self) {
        (self.address, self.in_cgram, self.shift) = (0, false, 0);
        self.is_address_unknown = false;
    }

    fn set_address(&mut self, in_cgram: bool, address: u8, board: &mut Board) {
        (self.in_cgram, self.address, self.is_address_unknown) = (in_cgram, address, false);
        board.explain(Topic::Address, format_args!("set {}", self.place()));
        self.check_address("undefined DDRAM address set", board);
        self.fetch();
    }
}
