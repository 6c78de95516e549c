//! The chips' logic pins.

use std::fmt;
use std::ops::{BitAnd, BitOr, BitXor, Not};
use std::str::FromStr;

/// A logic pin of a simulated chip, named as in its datasheet.
///
/// | Chip | Pins |
/// |---|---|
/// | HT16523, PT6302, MSM9202 | `Cs`, `Sck`, `Si`, `Rst` |
/// | Futaba tubes | `Cs`, `Sck`, `Si`, `Rst`, and the module's `En` |
/// | HT16511 | `Cs`, `Clk`, `Di`, `Do` |
/// | HT16528, M68 | `Rs`, `Rw`, `E`, `Db0` to `Db7`, `Cs`, `Reset` |
/// | HT16528, i80 | `Rs`, `Rd`, `Wr`, `Db0` to `Db7`, `Cs`, `Reset` |
/// | HT16528, serial | `St`, `Sck`, `Si` (which is SO too), `Cs`, `Reset` |
/// | HT16566 | `Ac`, `Za`, `Hs`, `Ms`, `Blank`, `Dim1`, `Dim2` |
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the table above says it all")]
#[rustfmt::skip]
pub enum Pin {
    Db0, Db1, Db2, Db3, Db4, Db5, Db6, Db7,
    Cs, Sck, Si, Rst, Clk, Di, Do,
    Rs, Rw, E, Rd, Wr, St, Reset,
    Ac, Za, Hs, Ms, Blank, Dim1, Dim2,
    En,
}

impl Pin {
    /// DB0 to DB7.
    pub const DB: [Self; 8] = {
        use Pin::*;
        [Db0, Db1, Db2, Db3, Db4, Db5, Db6, Db7]
    };

    #[rustfmt::skip]
    const OTHERS: [Self; 22] = {
        use Pin::*;
        [Cs, Sck, Si, Rst, Clk, Di, Do, Rs, Rw, E, Rd, Wr, St, Reset, Ac, Za, Hs, Ms, Blank, Dim1, Dim2, En]
    };

    pub(crate) const COUNT: usize = Self::DB.len() + Self::OTHERS.len();
}

/// The datasheet's name in capitals, as in traces: `DB4`, `SCK`.
impl fmt::Display for Pin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_uppercase())
    }
}

/// Reads a pin's name in any letter case, with or without its slash: `db4`, `R/W`. `D4` is DB4.
impl FromStr for Pin {
    type Err = UnknownPin;

    fn from_str(name: &str) -> Result<Self, UnknownPin> {
        let name = name.replace('/', "").to_uppercase();
        let mut pins = Self::DB.into_iter().chain(Self::OTHERS);
        pins.find(|pin| pin.to_string() == name || pin.to_string().replace("DB", "D") == name)
            .ok_or(UnknownPin)
    }
}

/// No chip has a pin of that name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownPin;

impl fmt::Display for UnknownPin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "no such pin: the names are DB0 to DB7, {}",
            names(&Pin::OTHERS)
        )
    }
}

impl std::error::Error for UnknownPin {}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct PinSet(u32);

impl PinSet {
    pub(crate) const NONE: Self = Self(0);

    pub(crate) fn of(pins: &[Pin]) -> Self {
        Self(pins.iter().fold(0, |set, &pin| set | 1 << pin as u32))
    }

    /// The DB pins whose bits are set in `byte`.
    pub(crate) fn from_bus(byte: u8) -> Self {
        Self(byte.into())
    }

    /// DB0 to DB7 as a byte.
    pub(crate) fn bus(self) -> u8 {
        self.0 as u8
    }

    pub(crate) fn contains(self, pin: Pin) -> bool {
        self.0 >> pin as u32 & 1 == 1
    }

    pub(crate) fn set(&mut self, pin: Pin, member: bool) {
        self.0 = self.0 & !(1 << pin as u32) | u32::from(member) << pin as u32;
    }
}

impl BitAnd for PinSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for PinSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitXor for PinSet {
    type Output = Self;

    fn bitxor(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }
}

impl Not for PinSet {
    type Output = Self;

    fn not(self) -> Self {
        Self(!self.0)
    }
}

/// The pins' names with commas between them, for messages.
pub(crate) fn names(pins: &[Pin]) -> String {
    let names: Vec<_> = pins.iter().map(Pin::to_string).collect();
    names.join(", ")
}

/// Sorts changes that happen at one instant into the order that a correct host would have used:
/// a parallel strobe ends before its data and address move, and data is there before its clock.
pub(crate) fn sort_simultaneous(changes: &mut [(Pin, bool)]) {
    changes.sort_by_key(|change| match change {
        (Pin::E, false) | (Pin::Rd | Pin::Wr | Pin::Rst, true) => 0,
        (Pin::Reset | Pin::Ac | Pin::Blank, true) | (Pin::Cs | Pin::St, false) => 1,
        (Pin::E | Pin::Rd | Pin::Wr | Pin::Sck | Pin::Clk, _) => 3,
        (Pin::Cs | Pin::St, true) => 4,
        _ => 2,
    });
}
