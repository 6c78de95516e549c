//! What the body of a file holds, whatever its format.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Level {
    Low,
    High,
    /// `z`, or no value yet: the pin rests where its resistor or the board puts it.
    Floating,
    Unknown,
}

impl Level {
    /// Knows VHDL's letters as well as Verilog's.
    pub(super) fn parse(character: u8) -> Option<Self> {
        Some(match character.to_ascii_lowercase() {
            b'0' | b'l' => Self::Low,
            b'1' | b'h' => Self::High,
            b'z' => Self::Floating,
            b'x' | b'u' | b'w' | b'-' => Self::Unknown,
            _ => return None,
        })
    }

    pub(crate) fn is_driven(self) -> bool {
        matches!(self, Self::Low | Self::High)
    }
}

impl From<bool> for Level {
    fn from(high: bool) -> Self {
        if high { Self::High } else { Self::Low }
    }
}

pub(crate) enum Change<'a> {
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
pub(crate) struct Bits<'a>(pub(super) &'a [Level]);

impl Bits<'_> {
    /// A vector may leave out its leading zeros, or all but one leading `x` or `z`.
    pub(crate) fn at(self, position: usize) -> Level {
        match (self.0.iter().rev().nth(position), self.0.first()) {
            (Some(&level), _) | (None, Some(&level @ (Level::Floating | Level::Unknown))) => level,
            (None, _) => Level::Low,
        }
    }
}
