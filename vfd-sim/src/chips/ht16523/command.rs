//! The three sets of opcodes, and what the first byte of a frame means in each.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Protocol {
    Holtek,
    Oki,
    /// OKI's, and a command that leaves the test mode.
    Princeton,
    Futaba,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Ram {
    Characters,
    Glyphs,
    Symbols,
    GridPatterns,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Command {
    /// Data follows, from this address on.
    Write(Ram, u8),
    Ports(u8),
    /// In sixteenths.
    Duty(u8),
    Digits(u8),
    /// The HT16523's D, S, H and L.
    Switches {
        display_on: bool,
        standby: bool,
        all_on: bool,
        all_off: bool,
    },
    Lights {
        all_on: bool,
        all_off: bool,
    },
    Standby(bool),
    /// The number of digits follows.
    Timing,
    /// The level follows.
    Dimming,
    LeaveTest,
    Test,
    Unknown,
}

impl Protocol {
    /// The command, and those of its bits that the chip ignores.
    pub(super) fn decode(self, byte: u8) -> (Command, u8) {
        use {Command::*, Protocol::*, Ram::*};
        let bit = |n: u8| byte >> n & 1 == 1;
        let digits = Digits(if byte & 7 == 0 { 16 } else { 8 + (byte & 7) });
        let lights = |on, off| Lights {
            all_on: bit(on),
            all_off: bit(off),
        };
        match (self, byte) {
            (Holtek, 0x00..=0x1F) => (Write(Characters, byte & 0x0F), 0x10),
            (Holtek, 0x20..=0x3F) => (Write(Glyphs, byte & 7), 0x18),
            (Holtek, 0x40..=0x5F) => (Write(Symbols, byte & 0x0F), 0x10),
            (Holtek, 0x60..=0x7F) => (Ports(byte & 3), 0x1C),
            (Holtek, 0x80..=0x9F) => (Duty(8 + (byte & 7)), 0x18),
            (Holtek, 0xA0..=0xBF) => (digits, 0x18),
            (Holtek, 0xC0..=0xDF) => {
                let [display_on, standby, all_on, all_off] = [3, 2, 1, 0].map(bit);
                (
                    Switches {
                        display_on,
                        standby,
                        all_on,
                        all_off,
                    },
                    0x10,
                )
            }
            (Holtek, 0xE0..=0xFF) => (Test, 0),

            (Oki | Princeton, 0x10..=0x1F) => (Write(Characters, byte & 0x0F), 0),
            (Oki | Princeton, 0x20..=0x2F) => (Write(Glyphs, byte & 7), 0x08),
            (Oki | Princeton, 0x30..=0x3F) => (Write(Symbols, byte & 0x0F), 0),
            (Oki | Princeton, 0x40..=0x4F) => (Ports(byte & 3), 0x0C),
            (Oki | Princeton, 0x50..=0x5F) => (Duty(8 + (byte & 7)), 0x08),
            (Oki | Princeton, 0x60..=0x6F) => (digits, 0x08),
            (Oki | Princeton, 0x70..=0x7F) => (lights(1, 0), 0x0C),
            (Princeton, 0x80 | 0x88) => (LeaveTest, 0x08),

            (Futaba, 0x20..=0x37) => (Write(Characters, byte & 0x1F), 0),
            (Futaba, 0x40..=0x5F) => (Write(Glyphs, byte & 7), 0x18),
            (Futaba, 0x60..=0x77) => (Write(Symbols, byte & 0x1F), 0),
            (Futaba, 0x80..=0x9F) => (Write(GridPatterns, byte & 7), 0x18),
            (Futaba, 0xE0..=0xE3) => (Timing, 0x03),
            (Futaba, 0xE4..=0xE7) => (Dimming, 0x03),
            (Futaba, 0xE8..=0xEB) => (lights(0, 1), 0),
            (Futaba, 0xEC..=0xEF) => (Standby(bit(0)), 0x02),
            _ => (Unknown, 0),
        }
    }

    /// For a frame that began with `first` and that this chip cannot take: the chip whose
    /// protocol it fits, in words that end a message. `has_data` if more bytes followed.
    pub(super) fn hint(self, first: u8, has_data: bool) -> String {
        let others = [
            (Self::Futaba, "a Futaba tube"),
            (Self::Princeton, "a PT6302"),
            (Self::Holtek, "an HT16523"),
        ];
        let mut others = others.into_iter().filter(|&(other, _)| other != self);
        let hint = others.find_map(|(other, name)| {
            let (command, ignored) = other.decode(first);
            let fits = match command {
                Command::Test | Command::Unknown => false,
                Command::Write(..) | Command::Timing | Command::Dimming => true,
                _ => !has_data,
            };
            (fits && first & ignored == 0)
                .then(|| format!("; is this {name}, where {first:02X}H means \"{command}\"?"))
        });
        hint.unwrap_or_default()
    }
}

impl Ram {
    pub(super) fn bytes_to_an_address(self) -> usize {
        match self {
            Self::Characters | Self::Symbols => 1,
            Self::GridPatterns => 2,
            Self::Glyphs => 5,
        }
    }
}

impl fmt::Display for Command {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lights = |all_on, all_off| match (all_on, all_off) {
            (true, _) => "all lights on",
            (false, true) => "all lights off",
            (false, false) => "lights normal",
        };
        match *self {
            Self::Write(Ram::Characters, at) => write!(f, "write characters from address {at}"),
            Self::Write(Ram::Glyphs, at) => write!(f, "write glyphs from slot {at}"),
            Self::Write(Ram::Symbols, at) => write!(f, "write symbols from address {at}"),
            Self::Write(Ram::GridPatterns, at) => {
                write!(f, "write grid patterns from address {at}")
            }
            Self::Ports(bits) => {
                let [p1, p2] = [1, 2].map(|port| if bits & port == 0 { "low" } else { "high" });
                write!(f, "ports: P1 {p1}, P2 {p2}")
            }
            Self::Duty(sixteenths) => write!(f, "duty {sixteenths}/16"),
            Self::Digits(count) => write!(f, "{count} digits"),
            Self::Switches {
                display_on,
                standby,
                all_on,
                all_off,
            } => {
                let display = if display_on { "on" } else { "off" };
                let standby = if standby { ", standby" } else { "" };
                write!(f, "display {display}, {}{standby}", lights(all_on, all_off))
            }
            Self::Lights { all_on, all_off } => f.write_str(lights(all_on, all_off)),
            Self::Standby(true) => f.write_str("enter standby"),
            Self::Standby(false) => f.write_str("leave standby"),
            Self::Timing => f.write_str("set the number of digits"),
            Self::Dimming => f.write_str("set the dimming"),
            Self::LeaveTest => f.write_str("test mode off"),
            Self::Test => f.write_str("factory test"),
            Self::Unknown => f.write_str("no command"),
        }
    }
}
