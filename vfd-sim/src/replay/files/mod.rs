//! The file formats. Each gives a list of signals, and then a stream of changes.

mod signal;
mod vcd;

use std::io::Read;

pub(super) use signal::{FS_PER_NS, Header, Id, Signal};

use super::ReplayError;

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

pub(super) enum Change<'a> {
    Time(i128),
    Value { code: &'a [u8], bits: Bits<'a> },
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

pub(super) struct Body<R>(vcd::Changes<R>);

pub(super) fn read<R: Read>(reader: R) -> Result<(Header, Body<R>), ReplayError> {
    let mut words = vcd::Words::new(reader)?;
    let header = Header::read_vcd(&mut words)?;
    Ok((header, Body(vcd::Changes::new(words))))
}

impl<R: Read> Body<R> {
    pub(super) fn next(&mut self) -> Result<Option<Change<'_>>, ReplayError> {
        self.0.next()
    }

    /// An error that names the present place, unless that is the stump of a file that was cut off.
    pub(super) fn refuse(&self, problem: &str) -> Result<(), ReplayError> {
        self.0.refuse::<()>(problem).map(drop)
    }
}
