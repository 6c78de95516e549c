//! The registers and RAM, and what each byte of a frame does to them.

use super::command::{Command, Protocol, Ram};
use crate::chips::{Board, Topic};

/// Futaba's levels above this one act as this one.
pub(super) const BRIGHTEST_DIMMING: u8 = 240;

#[derive(Clone, Debug)]
pub(super) struct Controller {
    pub(super) protocol: Protocol,
    pub(super) expecting: Expecting,
    /// The first byte of the frame.
    opcode: u8,
    has_data: bool,
    pub(super) ddram: Vec<Option<u8>>,
    /// Five columns to a glyph.
    pub(super) cgram: Vec<Option<u8>>,
    pub(super) adram: Vec<Option<u8>>,
    /// Two bytes to a grid pattern.
    pub(super) uram: Vec<Option<u8>>,
    pub(super) ports: u8,
    /// In sixteenths, but on a Futaba tube in 255ths.
    pub(super) duty: u8,
    pub(super) grids: u8,
    /// The host has not set `grids` since a reset that it knows of.
    pub(super) owes_grids: bool,
    pub(super) display_on: bool,
    pub(super) standby: bool,
    pub(super) all_on: bool,
    pub(super) all_off: bool,
}

/// What the next byte of the frame is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Expecting {
    Command,
    /// For this place in a RAM, counted in bytes.
    Data(Ram, usize),
    Timing,
    Dimming,
    /// Futaba's table gives two commands a second byte of no meaning, and its text does not.
    OptionalByte,
    EndOfCommand,
    EndOfRefusedFrame,
    EndOfWakingPulse,
    EndOfResetFrame,
}

impl Controller {
    pub(super) fn after_reset(protocol: Protocol) -> Self {
        let is_futaba = protocol == Protocol::Futaba;
        let (cells, cleared) = (if is_futaba { 24 } else { 16 }, is_futaba.then_some(0));
        Self {
            protocol,
            expecting: Expecting::Command,
            opcode: 0,
            has_data: false,
            ddram: vec![is_futaba.then_some(0x20); cells],
            cgram: vec![cleared; 40],
            adram: vec![cleared; cells],
            uram: vec![cleared; if is_futaba { 16 } else { 0 }],
            ports: if protocol == Protocol::Holtek {
                0b11
            } else {
                0
            },
            duty: if is_futaba { 0 } else { 8 },
            grids: 16,
            owes_grids: true,
            display_on: false,
            standby: false,
            all_on: false,
            all_off: protocol != Protocol::Holtek,
        }
    }

    pub(super) fn after_power_on(protocol: Protocol) -> Self {
        let mut controller = Self::after_reset(protocol);
        if protocol == Protocol::Holtek {
            controller.fill_ram(|| 0);
        }
        controller
    }

    /// A RAM, and the bits of a byte that it stores.
    fn ram(&mut self, ram: Ram) -> (&mut [Option<u8>], u8) {
        match ram {
            Ram::Characters => (&mut self.ddram, 0xFF),
            Ram::Glyphs => (&mut self.cgram, 0x7F),
            Ram::Symbols if self.protocol == Protocol::Futaba => (&mut self.adram, 0x0F),
            Ram::Symbols => (&mut self.adram, 0x03),
            Ram::GridPatterns => (&mut self.uram, 0xFF),
        }
    }

    fn fill_ram(&mut self, mut byte: impl FnMut() -> u8) {
        for ram in [
            Ram::Characters,
            Ram::Glyphs,
            Ram::Symbols,
            Ram::GridPatterns,
        ] {
            let (bytes, stored) = self.ram(ram);
            bytes.fill_with(|| Some(byte() & stored));
        }
    }

    pub(super) fn scramble(&mut self, rng: &mut fastrand::Rng) {
        self.fill_ram(|| rng.u8(..));
        if self.protocol == Protocol::Futaba {
            (self.duty, self.grids) = (rng.u8(..=BRIGHTEST_DIMMING), rng.u8(1..=16));
        } else {
            (self.ports, self.duty, self.grids) = (rng.u8(..4), rng.u8(8..16), rng.u8(9..=16));
        }
        self.set_lights(rng.bool(), rng.bool());
        match self.protocol {
            Protocol::Holtek => (self.display_on, self.standby) = (rng.bool(), rng.bool()),
            Protocol::Futaba => self.standby = rng.bool(),
            Protocol::Oki | Protocol::Princeton => {}
        }
    }

    /// Parts with no D bit count as on unless all lights are off.
    pub(super) fn set_lights(&mut self, all_on: bool, all_off: bool) {
        (self.all_on, self.all_off, self.display_on) = (all_on, all_off, all_on || !all_off);
    }

    pub(super) fn receive(&mut self, byte: u8, board: &mut Board) {
        let expected = std::mem::replace(&mut self.expecting, Expecting::EndOfCommand);
        self.has_data = expected != Expecting::Command;
        match expected {
            Expecting::Command => self.command(byte, board),
            Expecting::Data(ram, at) => {
                board.explain(Topic::Data, format_args!(""));
                let (bytes, stored) = self.ram(ram);
                bytes[at] = Some(byte & stored);
                self.expecting = Expecting::Data(ram, (at + 1) % bytes.len());
            }
            Expecting::Timing => {
                (self.grids, self.owes_grids) = (1 + (byte & 0x0F), false);
                board.explain(Topic::Mode, format_args!("{} digits", self.grids));
                if byte & 0x80 != 0 {
                    let count = 1 + (byte >> 4 & 7);
                    board.explain(Topic::Mode, format_args!("{count} grid patterns"));
                }
            }
            Expecting::Dimming => {
                self.duty = byte.min(BRIGHTEST_DIMMING);
                board.explain(Topic::Brightness, format_args!("dimming {}/255", self.duty));
            }
            Expecting::OptionalByte => {}
            Expecting::EndOfCommand => {
                let rule = match self.protocol {
                    Protocol::Futaba => "byte dropped after a two-byte command",
                    _ => "byte dropped after a one-byte command",
                };
                let hint = self.protocol.hint(self.opcode, true);
                board.undefined_with("CS", rule, format_args!("{byte:02X}H{hint}"));
            }
            Expecting::EndOfRefusedFrame => self.expecting = expected,
            Expecting::EndOfWakingPulse | Expecting::EndOfResetFrame => {
                let (symbol, rule) = match expected {
                    Expecting::EndOfResetFrame => ("RST", "byte dropped in a frame with RST low"),
                    _ => ("S", "byte dropped in the frame that ends standby"),
                };
                board.undefined_with(symbol, rule, format_args!("{byte:02X}H"));
                self.expecting = expected;
            }
        }
    }

    fn command(&mut self, byte: u8, board: &mut Board) {
        let (command, ignored) = self.protocol.decode(byte);
        self.opcode = byte;
        board.odd(byte & ignored != 0);
        let topic = match command {
            Command::Write(ram, address) => {
                let at = usize::from(address) * ram.bytes_to_an_address();
                self.expecting = Expecting::Data(ram, at);
                Topic::Address
            }
            Command::Ports(ports) => {
                self.ports = ports;
                Topic::Other
            }
            Command::Duty(duty) => {
                self.duty = duty;
                Topic::Brightness
            }
            Command::Digits(grids) => {
                self.grids = grids;
                Topic::Mode
            }
            Command::Switches {
                display_on,
                standby,
                all_on,
                all_off,
            } => {
                self.set_lights(all_on, all_off);
                (self.display_on, self.standby) = (display_on, standby);
                Topic::Switch
            }
            Command::Lights { all_on, all_off } => {
                self.set_lights(all_on, all_off);
                if self.protocol == Protocol::Futaba {
                    self.expecting = Expecting::OptionalByte;
                    if all_on {
                        board.undefined("HS", "all lights on, which Futaba forbids");
                    }
                }
                Topic::Switch
            }
            Command::Standby(standby) => {
                (self.standby, self.expecting) = (standby, Expecting::OptionalByte);
                Topic::Other
            }
            // Their second bytes explain these two.
            Command::Timing => return self.expecting = Expecting::Timing,
            Command::Dimming => return self.expecting = Expecting::Dimming,
            Command::LeaveTest => Topic::Other,
            Command::Test | Command::Unknown => {
                let (symbol, rule) = match command {
                    Command::Test => ("TEST", "factory test command"),
                    _ => ("SI", "frame dropped for a command that this chip lacks"),
                };
                let hint = self.protocol.hint(byte, false);
                board.undefined_with(symbol, rule, format_args!("{byte:02X}H{hint}"));
                self.expecting = Expecting::EndOfRefusedFrame;
                Topic::Other
            }
        };
        board.explain(topic, format_args!("{command}"));
    }

    /// Says what is missing from the frame that has just ended.
    pub(super) fn close(&self, board: &mut Board) {
        let remark = match self.expecting {
            Expecting::Data(..) if !self.has_data => "no data follows",
            Expecting::Data(ram, at) if at % ram.bytes_to_an_address() != 0 => {
                "the last is cut short"
            }
            Expecting::Timing | Expecting::Dimming => "a command without its second byte",
            _ => return,
        };
        board.odd(true);
        board.explain(Topic::Other, format_args!("{remark}"));
    }
}
