//! The decoder: what each byte of a frame does, and what it means.

use super::Ht16511Chip;
use crate::chips::{Board, Topic};

pub(super) const WRITE_DISPLAY: u8 = 0;
const WRITE_LEDS: u8 = 1;
const READ_KEYS: u8 = 2;

/// What the next byte of the frame is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Expecting {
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
    pub(super) fn store(&mut self, address: usize, byte: u8) {
        self.state.ram[address] = Some(byte & self.variant.mask_at(address));
    }

    pub(super) fn receive(&mut self, byte: u8, board: &mut Board) {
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
                board.explain(Topic::Data, format_args!(""));
                board.odd(byte != 0xFF && byte & !self.variant.mask_at(address) != 0);
                self.store(address, byte);
                self.state.address += u8::from(!self.state.fixed_address);
            }
            Expecting::IgnoredData => board.odd(byte != 0),
            Expecting::Leds => {
                (self.state.leds, self.expecting) = (Some(byte), Expecting::EndOfCommand);
                let (lit, width) = (self.lit_leds().unwrap_or(0), self.variant.leds.into());
                board.explain(Topic::Other, format_args!("lit: {lit:0width$b}"));
            }
            Expecting::Read { left: 0, .. } => {
                board.undefined("DO", "read past the end of the data")
            }
            Expecting::Read { left: 1, .. }
                if self.state.data_mode == READ_KEYS && self.variant.key_data_repeats =>
            {
                self.send(self.keys.latched, self.variant.key_bytes())
            }
            Expecting::Read { data, left } => self.send(data >> 8, left - 1),
            Expecting::EndOfCommand => refuse("CS", "byte dropped after a complete command"),
        }
        board.redraw = true;
    }

    pub(super) fn close(&self, board: &mut Board) {
        let bytes = self.port.bytes();
        if self.is_reading() && board.meaning.is_some() {
            let answer = self.explain_answer(&bytes[1..]);
            board.explain(Topic::Other, format_args!("{answer}"));
        }
        board.log(bytes, false, self.is_reading());
    }

    fn send(&mut self, data: u64, left: u8) {
        self.expecting = Expecting::Read { data, left };
        self.port.send(if left == 0 { 0xFF } else { data as u8 });
    }

    fn command(&mut self, byte: u8, board: &mut Board) {
        self.expecting = Expecting::EndOfCommand;
        board.odd(byte < 0xC0 && byte & 0x30 != 0);
        match byte >> 6 {
            0b00 => self.display_mode(byte, board),
            0b01 => self.data_setting(byte, board),
            0b10 => self.display_control(byte, board),
            _ => self.set_address(byte & self.variant.address_mask, board),
        }
    }

    fn display_mode(&mut self, byte: u8, board: &mut Board) {
        let state = &mut self.state;
        let mode @ (grids, segments) = (self.variant.mode)(byte);
        if mode != state.mode && state.mode_is_known {
            state.display_on = false;
            self.keys.stop_scanning();
        }
        (state.mode, state.mode_is_known, state.mode_was_set) = (mode, true, true);
        // Of several codes for one mode, firmware takes the first or the last.
        let is_same = |code: u8| (self.variant.mode)(code) == mode;
        board.odd(is_same(byte + 1) && is_same(byte.wrapping_sub(1)));
        board.explain(
            Topic::Mode,
            format_args!("display mode: {grids} grids of {segments} segments"),
        );
    }

    fn data_setting(&mut self, byte: u8, board: &mut Board) {
        if byte & 0x08 != 0 {
            board.undefined_with("TEST", "factory test mode", format_args!("{byte:02X}H"));
        }
        (self.state.fixed_address, self.state.data_mode) = (byte & 0x04 != 0, byte & 0x03);
        let meaning = match self.state.data_mode {
            WRITE_DISPLAY if self.state.fixed_address => "data setting: write, fixed address",
            WRITE_DISPLAY => "data setting: write, incrementing address",
            WRITE_LEDS => {
                self.expecting = Expecting::Leds;
                "write LEDs"
            }
            READ_KEYS => {
                self.send(self.keys.latched, self.variant.key_bytes());
                "read keys"
            }
            _ => {
                if self.variant.switches > 0 {
                    self.send(self.switches.into(), 1);
                } else {
                    board.undefined("SW", "switches read on a chip that has none");
                }
                "read switches"
            }
        };
        board.explain(Topic::Other, format_args!("{meaning}"));
    }

    fn display_control(&mut self, byte: u8, board: &mut Board) {
        (self.state.display_on, self.state.dimming) = (byte & 0x08 != 0, byte & 0x07);
        if self.is_display_on() {
            self.keys.start_scanning(self.grids(), board.now);
        }
        let (state, duty) = (if self.is_display_on() { "on" } else { "off" }, self.duty());
        board.explain(
            Topic::Switch,
            format_args!("display {state}, brightness {duty}/16"),
        );
    }

    fn set_address(&mut self, address: u8, board: &mut Board) {
        self.state.address = address;
        board.explain(
            Topic::Address,
            format_args!("write display RAM from {address:02X}H"),
        );
        if usize::from(address) < self.variant.ram_size {
            self.expecting = Expecting::DisplayData;
            let grid = usize::from(address) / self.variant.bytes_per_grid + 1;
            board.explain(Topic::Address, format_args!("starts in grid G{grid}"));
        } else {
            self.expecting = Expecting::IgnoredData;
            board.explain(Topic::Address, format_args!("no such address, so ignored"));
        }
    }

    /// Names the keys or switches that are set in the bytes which came back.
    fn explain_answer(&self, answer: &[u8]) -> String {
        if answer.iter().all(|&byte| byte == 0xFF) {
            return "no answer: DO is not connected, or was not recorded".into();
        }
        let variant = &self.variant;
        let answer = &answer[..answer.len().min(variant.key_bytes().into())];
        let bytes = Vec::from_iter(answer.iter().map(|byte| format!("{byte:02X}"))).join(" ");
        let bits = (0..8 * answer.len() as u8)
            .filter(|bit| answer[usize::from(bit / 8)] >> (bit % 8) & 1 == 1);
        let (label, names): (_, Vec<_>) = if self.state.data_mode == READ_KEYS {
            let per_source = variant.bits_per_source;
            let key = |bit| format!("S{} K{}", bit / per_source + 1, bit % per_source);
            ("pressed", bits.map(key).collect())
        } else {
            let bits = bits.filter(|&bit| bit < variant.switches);
            ("high", bits.map(|bit| format!("SW{}", bit + 1)).collect())
        };
        if names.is_empty() {
            format!("got {bytes}; none {label}")
        } else {
            format!("got {bytes}; {label}: {}", names.join(", "))
        }
    }
}
