//! Splits a file into words in constant memory, whatever its line ends.

use std::io::{self, BufRead, BufReader, Read};

use crate::replay::error::ReplayError;
use crate::replay::read::text::decode;

/// The rest of a longer word is dropped.
pub(super) const LONGEST_WORD: usize = 4096;
/// A word and the white space before it. Without a limit, an endless file would never be refused.
const LONGEST_STRIDE: usize = 16 << 20;

pub(super) struct Words<R> {
    reader: BufReader<R>,
    word: Vec<u8>,
    /// The white space that ended the word, or `None` if the end of the file did.
    terminator: Option<u8>,
    line: u64,
}

impl<R: Read> Words<R> {
    pub(super) fn new(reader: R) -> Self {
        Self {
            reader: BufReader::with_capacity(1 << 16, reader),
            word: Vec::new(),
            terminator: Some(b' '),
            line: 1,
        }
    }

    fn byte(&mut self) -> io::Result<Option<u8>> {
        let byte = match self.reader.buffer().first() {
            Some(&byte) => Some(byte),
            None => self.reader.fill_buf()?.first().copied(),
        };
        self.reader.consume(1);
        Ok(byte)
    }

    /// Moves to the next word. Returns `false` at the end of the file.
    pub(super) fn advance(&mut self) -> Result<bool, ReplayError> {
        self.word.clear();
        for _ in 0..LONGEST_STRIDE {
            let previous = self.terminator;
            self.terminator = self.byte()?;
            if previous == Some(b'\n') || previous == Some(b'\r') && self.terminator != Some(b'\n')
            {
                self.line += 1;
            }
            match self.terminator {
                None => return Ok(!self.word.is_empty()),
                Some(..=b' ') if self.word.is_empty() => {}
                Some(..=b' ') => return Ok(true),
                Some(byte) if self.word.len() < LONGEST_WORD => self.word.push(byte),
                Some(_) => {}
            }
        }
        Err(self.fault(&format!(
            "a word or a run of white space is longer than the limit of {} MiB",
            LONGEST_STRIDE >> 20
        )))
    }

    pub(super) fn word(&self) -> &[u8] {
        &self.word
    }

    pub(super) fn text(&self) -> String {
        decode(&self.word)
    }

    /// Whether the file ends with no white space after the word, as one that was cut off does.
    pub(super) fn is_at_abrupt_end(&self) -> bool {
        self.terminator.is_none()
    }

    /// A fault at the present word.
    pub(super) fn fault(&self, problem: &str) -> ReplayError {
        ReplayError::at(self.line, &self.text(), problem)
    }
}
