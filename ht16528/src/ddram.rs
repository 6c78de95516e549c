//! Where each cell of the display is in the display RAM.
//!
//! The 80 bytes are divided into lines, round which a display shift goes. A row of the display is
//! the start of a line, except that four rows usually share two lines, and one row can span two.

use vfd_common::Invalid;
use vfd_common::internal::span;

use crate::{Direction, Function};

const SIZE: u8 = 80;

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Ddram {
    row_starts: [u8; 4],
    /// The bytes that belong to a row, with those beyond the edge of the display.
    row_length: u8,
    line_length: u8,
    /// From the start of one line to the start of the next.
    pitch: u8,
    /// The column from which a row goes on in the second line.
    seam: Option<u8>,
}

impl Ddram {
    pub(crate) const ONE_LINE: Self = Self {
        row_starts: [0x00; 4],
        row_length: SIZE,
        line_length: SIZE,
        pitch: 0x80,
        seam: None,
    };

    pub(crate) const TWO_LINES: Self = Self {
        row_starts: [0x00, 0x40, 0x00, 0x00],
        row_length: 40,
        line_length: 40,
        pitch: 0x40,
        seam: None,
    };

    pub(crate) const TWO_LINES_IN_ONE_ROW: Self = Self {
        row_length: 8 + 40,
        seam: Some(8),
        ..Self::TWO_LINES
    };

    pub(crate) const FOUR_ROWS_OF_16: Self = Self {
        row_starts: [0x00, 0x40, 0x10, 0x50],
        row_length: 16,
        ..Self::TWO_LINES
    };

    pub(crate) const FOUR_ROWS_OF_20: Self = Self {
        row_starts: [0x00, 0x40, 0x14, 0x54],
        row_length: 20,
        ..Self::TWO_LINES
    };

    /// Only the CU20045-UW4J has this.
    pub(crate) const FOUR_LINES: Self = Self {
        row_starts: [0x00, 0x20, 0x40, 0x60],
        row_length: 20,
        line_length: 20,
        pitch: 0x20,
        seam: None,
    };

    pub(crate) const fn function(&self) -> Function {
        if self.line_length == SIZE {
            Function::empty()
        } else {
            Function::TWO_LINES
        }
    }

    pub(crate) const fn row_length(&self) -> u8 {
        self.row_length
    }

    /// Whether a display shift moves each row as a whole.
    pub(crate) const fn can_shift(&self) -> bool {
        self.seam.is_none()
    }

    /// The bytes from the start of a row to the next row in its line, or else to the line's end.
    pub(crate) fn reach(&self, row: u8) -> u8 {
        match row {
            0 | 1 => self.row_length,
            _ => self.rest_of_line(self.address((0, row))),
        }
    }

    pub(crate) fn address(&self, (column, row): (u8, u8)) -> u8 {
        match self.seam {
            Some(seam) if column >= seam => self.pitch + (column - seam),
            _ => self.row_starts[usize::from(row % 4)] + column,
        }
    }

    /// The address that comes next in a direction, round all the lines.
    pub(crate) fn step(&self, address: u8, direction: Direction) -> u8 {
        let column = self.column(address);
        let line = address - column;
        match direction {
            Direction::Right if column + 1 < self.line_length => address + 1,
            Direction::Right => (line + self.pitch) % 0x80,
            Direction::Left if column > 0 => address - 1,
            Direction::Left => (line + (0x80 - self.pitch)) % 0x80 + (self.line_length - 1),
        }
    }

    /// Where the address counter is after a step, unless no datasheet says.
    pub(crate) fn counter_after(&self, address: u8, direction: Direction) -> Option<u8> {
        let next = self.step(address, direction);
        (self.pitch != Self::FOUR_LINES.pitch || next.abs_diff(address) == 1).then_some(next)
    }

    /// How many bytes there are from an address to the end of its line.
    pub(crate) fn rest_of_line(&self, address: u8) -> u8 {
        self.line_length.saturating_sub(self.column(address))
    }

    /// Whether there are `count` bytes from an address on.
    pub(crate) fn check(&self, address: u8, count: usize) -> Result<(), Invalid> {
        let column = self.column(address);
        if column >= self.line_length {
            return Err(Invalid::Address);
        }
        let line = usize::from(address) >> self.pitch.trailing_zeros();
        let index = line * usize::from(self.line_length) + usize::from(column);
        span(index, count, SIZE.into()).map(drop)
    }

    /// The cell that comes next in a direction, through the hidden part of each row and round all
    /// the `rows`.
    pub(crate) fn neighbour(
        &self,
        (column, row): (u8, u8),
        rows: u8,
        direction: Direction,
    ) -> (u8, u8) {
        let last = self.row_length - 1;
        match direction {
            Direction::Right if column < last => (column + 1, row),
            Direction::Right if row + 1 < rows => (0, row + 1),
            Direction::Right => (0, 0),
            Direction::Left if column > 0 => (column - 1, row),
            Direction::Left => (last, row.checked_sub(1).unwrap_or(rows - 1)),
        }
    }

    fn column(&self, address: u8) -> u8 {
        address & (self.pitch - 1)
    }
}

/// The address beside another. At the end of a line that is one which no cell has.
pub(crate) fn adjacent(address: u8, direction: Direction) -> Option<u8> {
    match direction {
        Direction::Left => address.checked_sub(1),
        Direction::Right => address.checked_add(1),
    }
}

/// A display shift, counted leftwards and round the whole RAM, which suits every line length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shift(u8);

impl Shift {
    pub(crate) const NONE: Self = Self(0);

    /// The shift instructions that come to this the shorter way round, and their direction.
    pub(crate) fn steps(self) -> (u8, Direction) {
        if self.0 <= SIZE / 2 {
            (self.0, Direction::Left)
        } else {
            (SIZE - self.0, Direction::Right)
        }
    }

    pub(crate) fn add(&mut self, direction: Direction) {
        self.0 = match direction {
            Direction::Left if self.0 + 1 < SIZE => self.0 + 1,
            Direction::Left => 0,
            Direction::Right => self.0.checked_sub(1).unwrap_or(SIZE - 1),
        };
    }
}
