//! The body of a VCD file: timestamps and value changes.

use std::io::Read;

use super::ReplayError;
use super::words::{LONGEST_WORD, Words};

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
}

pub(super) enum Change<'a> {
    Time(i128),
    Value { id: &'a [u8], bits: Bits<'a> },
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

pub(super) struct Changes<R> {
    pub(super) words: Words<R>,
    bits: Vec<Level>,
}

impl<R: Read> Changes<R> {
    pub(super) fn new(words: Words<R>) -> Self {
        Self {
            words,
            bits: Vec::new(),
        }
    }

    pub(super) fn next(&mut self) -> Result<Option<Change<'_>>, ReplayError> {
        while self.words.advance()? {
            let word = self.words.word();
            let (digits, id_start) = match word[0].to_ascii_lowercase() {
                b'#' => {
                    let time = std::str::from_utf8(&word[1..])
                        .ok()
                        .and_then(|time| time.parse().ok());
                    return time.map_or_else(
                        || self.refuse("a timestamp is a whole number"),
                        |time| Ok(Some(Change::Time(time))),
                    );
                }
                b'$' => {
                    self.skip_section()?;
                    continue;
                }
                // Reals and strings, and vectors too wide to have been read whole.
                kind if b"rs".contains(&kind) || word.len() == LONGEST_WORD && kind == b'b' => {
                    self.words.advance()?;
                    continue;
                }
                b'b' => (&word[1..], word.len()),
                _ => (&word[..1], 1),
            };
            self.bits.clear();
            self.bits
                .extend(digits.iter().map_while(|&digit| Level::parse(digit)));
            if self.bits.len() != digits.len() {
                return self.refuse("expected a timestamp or a value change");
            }
            let id_start = if id_start < word.len() {
                id_start
            } else if self.words.advance()? {
                0
            } else {
                break;
            };
            return Ok(Some(Change::Value {
                id: &self.words.word()[id_start..],
                bits: Bits(&self.bits),
            }));
        }
        Ok(None)
    }

    /// Skips a comment and the like. `$dumpvars` and its kin only wrap ordinary changes.
    fn skip_section(&mut self) -> Result<(), ReplayError> {
        let keyword = self.words.word().to_ascii_lowercase();
        if keyword == b"$enddefinitions" || keyword == b"$var" {
            return Err(ReplayError::at(
                &self.words,
                "a second header: are two recordings joined?",
            ));
        }
        if !keyword.starts_with(b"$dump") {
            while !self.words.word().eq_ignore_ascii_case(b"$end") && self.words.advance()? {}
        }
        Ok(())
    }

    /// An error, unless the word is only the stump of a file that was cut off.
    pub(super) fn refuse<T>(&self, problem: &str) -> Result<Option<T>, ReplayError> {
        if self.words.is_at_abrupt_end() {
            Ok(None)
        } else {
            Err(ReplayError::at(&self.words, problem))
        }
    }
}
