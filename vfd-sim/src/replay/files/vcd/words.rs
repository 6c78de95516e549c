//! Splits a file into words in constant memory, whatever its encoding and line ends.

use std::io::{self, BufRead, BufReader, Chain, Cursor, Read};

use crate::ReplayError;

/// The rest of a longer word is dropped.
pub(super) const LONGEST_WORD: usize = 4096;

pub(crate) struct Words<R> {
    reader: BufReader<Chain<Cursor<Vec<u8>>, R>>,
    /// For UTF-16, which byte of a code unit is the low one.
    utf16_low_byte: Option<usize>,
    word: Vec<u8>,
    /// The white space that ended the word, or `None` if the end of the file did.
    terminator: Option<u8>,
    line: u64,
}

impl<R: Read> Words<R> {
    pub(crate) fn new(mut reader: R) -> io::Result<Self> {
        let mut start = Vec::new();
        reader.by_ref().take(3).read_to_end(&mut start)?;
        // PowerShell's `>` writes UTF-16.
        let (mark_length, utf16_low_byte) = match start[..] {
            [0xEF, 0xBB, 0xBF] => (3, None),
            [0xFF, 0xFE, ..] => (2, Some(0)),
            [0xFE, 0xFF, ..] => (2, Some(1)),
            [1..=255, 0, 1..=255] => (0, Some(0)),
            [0, 1..=255, 0] => (0, Some(1)),
            _ => (0, None),
        };
        let reader = BufReader::with_capacity(
            1 << 16,
            Cursor::new(start.split_off(mark_length)).chain(reader),
        );
        Ok(Self {
            reader,
            utf16_low_byte,
            word: Vec::new(),
            terminator: Some(b' '),
            line: 1,
        })
    }

    fn byte(&mut self) -> io::Result<Option<u8>> {
        let byte = match self.reader.buffer().first() {
            Some(&byte) => Some(byte),
            None => self.reader.fill_buf()?.first().copied(),
        };
        self.reader.consume(1);
        Ok(byte)
    }

    /// Only ASCII has a meaning in VCD, so other UTF-16 characters need not survive.
    fn character(&mut self) -> io::Result<Option<u8>> {
        let Some(low) = self.utf16_low_byte else {
            return self.byte();
        };
        let unit = self.byte()?.zip(self.byte()?).map(<[u8; 2]>::from);
        Ok(unit.map(|unit| if unit[1 - low] == 0 { unit[low] } else { b'?' }))
    }

    /// Moves to the next word. Returns `false` at the end of the file.
    pub(super) fn advance(&mut self) -> io::Result<bool> {
        self.word.clear();
        loop {
            let previous = self.terminator;
            self.terminator = self.character()?;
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
    }

    pub(super) fn word(&self) -> &[u8] {
        &self.word
    }

    /// The word as UTF-8, or failing that as Latin-1.
    pub(super) fn text(&self) -> String {
        let latin1 = || self.word.iter().copied().map(char::from).collect();
        std::str::from_utf8(&self.word).map_or_else(|_| latin1(), String::from)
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
