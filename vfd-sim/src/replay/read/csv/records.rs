//! Splits CSV into rows of cells, in constant memory.

use std::io::{BufRead, BufReader, Read};

use csv_core::ReadRecordResult;

use crate::replay::error::ReplayError;
use crate::replay::read::text::decode;

pub(super) const LONGEST_ROW: usize = 64 << 10;
const MOST_COLUMNS: usize = 1024;

pub(super) struct Records<R> {
    reader: BufReader<R>,
    parser: csv_core::Reader,
    /// The present row's cells, end to end.
    bytes: Box<[u8]>,
    ends: Box<[usize]>,
    length: usize,
    lines: Lines,
    is_cut_off: bool,
}

/// The number of the line that the last byte was on, whichever way lines end.
#[derive(Default)]
pub(super) struct Lines {
    ended: u64,
    last: u8,
}

impl Lines {
    pub(super) fn count(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.ended += u64::from(self.last == b'\n' || self.last == b'\r' && byte != b'\n');
            self.last = byte;
        }
    }
}

impl<R: Read> Records<R> {
    pub(super) fn new(reader: R, delimiter: u8, lines: Lines) -> Self {
        Self {
            reader: BufReader::with_capacity(1 << 16, reader),
            parser: csv_core::ReaderBuilder::new().delimiter(delimiter).build(),
            bytes: vec![0; LONGEST_ROW + 1].into(),
            ends: vec![0; MOST_COLUMNS].into(),
            length: 0,
            lines,
            is_cut_off: false,
        }
    }

    /// Moves to the next row that has something in it. Returns `false` at the end of the file.
    pub(super) fn advance(&mut self) -> Result<bool, ReplayError> {
        let (mut filled, mut cells) = (0, 0);
        loop {
            let input = self.reader.fill_buf()?;
            let (bytes, ends) = (&mut self.bytes[filled..], &mut self.ends[cells..]);
            let (result, taken, new_bytes, new_cells) = self.parser.read_record(input, bytes, ends);
            self.is_cut_off = input.is_empty();
            self.lines.count(&input[..taken]);
            self.reader.consume(taken);
            (filled, cells) = (filled + new_bytes, cells + new_cells);
            let excess = match result {
                ReadRecordResult::InputEmpty => continue,
                ReadRecordResult::End => return Ok(false),
                ReadRecordResult::Record => {
                    self.length = cells;
                    if self.width() > 0 {
                        return Ok(true);
                    }
                    (filled, cells) = (0, 0);
                    continue;
                }
                ReadRecordResult::OutputFull => format!(
                    "is longer than the limit of {} KiB, or has a quote that is never closed",
                    LONGEST_ROW >> 10
                ),
                ReadRecordResult::OutputEndsFull => {
                    format!("has more than the limit of {MOST_COLUMNS} columns")
                }
            };
            let line = self.line();
            return Err(ReplayError::Format(format!(
                "line {line}: the row {excess}"
            )));
        }
    }

    /// A cell without the space around it. It is empty beyond the end of the row.
    pub(super) fn cell(&self, column: usize) -> &[u8] {
        let ends = &self.ends[..self.length];
        let Some(&end) = ends.get(column) else {
            return &[];
        };
        let start = column.checked_sub(1).map_or(0, |before| ends[before]);
        trim(&self.bytes[start..end])
    }

    /// The number of cells, up to the last that is not empty.
    pub(super) fn width(&self) -> usize {
        let last = (0..self.length).rfind(|&column| !self.cell(column).is_empty());
        last.map_or(0, |last| last + 1)
    }

    /// Whether the file ends with no line end after the row.
    pub(super) fn is_cut_off(&self) -> bool {
        self.is_cut_off
    }

    pub(super) fn line(&self) -> u64 {
        self.lines.ended + 1
    }

    pub(super) fn fault(&self, column: usize, problem: &str) -> ReplayError {
        ReplayError::at(self.line(), &decode(self.cell(column)), problem)
    }
}

/// Takes off spaces, no-break spaces, and the quotes and marks that keep a cell as text.
pub(super) fn trim(mut cell: &[u8]) -> &[u8] {
    loop {
        cell = match cell {
            [..=b' ' | b'"' | b'\'' | b'=', rest @ ..] | [rest @ .., ..=b' ' | b'"' | b'\''] => {
                rest
            }
            [0xC2, 0xA0, rest @ ..] | [rest @ .., 0xC2, 0xA0] => rest,
            _ => return cell,
        };
    }
}
