//! The body of a VCD file: timestamps and value changes.

use std::io::Read;

use super::words::{LONGEST_WORD, Words};
use crate::replay::error::ReplayError;
use crate::replay::read::{Bits, Change, Header, Level};

pub(crate) struct Changes<R> {
    words: Words<R>,
    bits: Vec<Level>,
}

impl<R: Read> Changes<R> {
    pub(crate) fn open(text: R) -> Result<(Header, Self), ReplayError> {
        let mut words = Words::new(text);
        let header = Header::read_vcd(&mut words)?;
        let bits = Vec::new();
        Ok((header, Self { words, bits }))
    }

    pub(crate) fn next(&mut self) -> Result<Option<Change<'_>>, ReplayError> {
        while self.words.advance()? {
            let word = self.words.word();
            let (digits, id_start) = match word[0].to_ascii_lowercase() {
                b'#' => {
                    let time = std::str::from_utf8(&word[1..])
                        .ok()
                        .and_then(|time| time.parse().ok());
                    return time.map_or_else(
                        || self.refuse("a timestamp is a whole number").map(|()| None),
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
                return self
                    .refuse("expected a timestamp or a value change")
                    .map(|()| None);
            }
            let id_start = if id_start < word.len() {
                id_start
            } else if self.words.advance()? {
                0
            } else {
                break;
            };
            return Ok(Some(Change::Value {
                code: &self.words.word()[id_start..],
                bits: Bits(&self.bits),
            }));
        }
        Ok(None)
    }

    /// Skips a comment and the like. `$dumpvars` and its kin only wrap ordinary changes.
    fn skip_section(&mut self) -> Result<(), ReplayError> {
        let keyword = self.words.word().to_ascii_lowercase();
        if keyword == b"$enddefinitions" || keyword == b"$var" {
            return Err(self
                .words
                .fault("a second header: are two recordings joined?"));
        }
        if !keyword.starts_with(b"$dump") {
            while !self.words.word().eq_ignore_ascii_case(b"$end") && self.words.advance()? {}
        }
        Ok(())
    }

    /// An error, unless the word is only the stump of a file that was cut off.
    pub(crate) fn refuse(&self, problem: &str) -> Result<(), ReplayError> {
        if self.words.is_at_abrupt_end() {
            Ok(())
        } else {
            Err(self.words.fault(problem))
        }
    }
}
