//! The file formats. Each gives a list of signals, and then a stream of changes.

#[cfg(feature = "cli")]
mod csv;
#[cfg(feature = "cli")]
mod formats;
#[cfg(feature = "cli")]
mod gzip;
#[cfg(feature = "cli")]
mod session;
mod signal;
mod text;
mod vcd;
#[cfg(not(feature = "cli"))]
mod vcd_only;

#[cfg(feature = "cli")]
pub(super) use formats::Body;
pub(super) use signal::{FS_PER_NS, Header, Id, Signal};
#[cfg(not(feature = "cli"))]
pub(super) use vcd_only::Body;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Level {
    Low,
    High,
    /// `z`, or no value yet: the pin rests where its resistor or the board puts it.
    Floating,
    Unknown,
}

impl Level {
    /// Knows VHDL's letters as well as Verilog's.
    fn parse(character: u8) -> Option<Self> {
        Some(match character.to_ascii_lowercase() {
            b'0' | b'l' => Self::Low,
            b'1' | b'h' => Self::High,
            b'z' => Self::Floating,
            b'x' | b'u' | b'w' | b'-' => Self::Unknown,
            _ => return None,
        })
    }

    pub(super) fn is_driven(self) -> bool {
        matches!(self, Self::Low | Self::High)
    }
}

impl From<bool> for Level {
    fn from(high: bool) -> Self {
        if high { Self::High } else { Self::Low }
    }
}

pub(super) enum Change<'a> {
    Time(i128),
    Value {
        code: &'a [u8],
        bits: Bits<'a>,
    },
    /// A time, and the levels of the channels then.
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    Row(i128, &'a [Level]),
}

/// A value as it is written, with the highest bit first.
#[derive(Clone, Copy)]
pub(super) struct Bits<'a>(&'a [Level]);

impl Bits<'_> {
    /// A vector may leave out its leading zeros, or all but one leading `x` or `z`.
    pub(super) fn at(self, position: usize) -> Level {
        match (self.0.iter().rev().nth(position), self.0.first()) {
            (Some(&level), _) | (None, Some(&level @ (Level::Floating | Level::Unknown))) => level,
            (None, _) => Level::Low,
        }
    }
}
