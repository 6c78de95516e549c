//! The addresses of the display RAM: one line of 80, or two of 40 at 00H and 40H.

use core::ops::Range;

use vfd_common::Invalid;
use vfd_common::internal::span;

use crate::Direction;

const SIZE: u8 = 80;
const SECOND_LINE: u8 = 0x40;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Ddram {
    line_length: u8,
}

impl Ddram {
    pub(crate) const fn new(rows: u8) -> Self {
        Self {
            line_length: SIZE / rows,
        }
    }

    pub(crate) const fn rows(self) -> u8 {
        if self.line_length == SIZE { 1 } else { 2 }
    }

    pub(crate) const fn line_length(self) -> u8 {
        self.line_length
    }

    /// A cell itself, or the line's last for a column beyond it.
    pub(crate) fn clamp(self, (column, row): (u8, u8)) -> (u8, u8) {
        (column.min(self.line_length.wrapping_sub(1)), row)
    }

    pub(crate) fn address(self, position: (u8, u8)) -> u8 {
        let (column, row) = self.clamp(position);
        row.wrapping_mul(SECOND_LINE).wrapping_add(column)
    }

    /// The column and row of the `index`th byte, in the order that the address counter takes.
    pub(crate) fn position(self, index: usize) -> (u8, u8) {
        let index = (index % usize::from(SIZE)) as u8;
        index
            .checked_sub(self.line_length)
            .map_or((index, 0), |column| (column, 1))
    }

    /// The indices of `count` bytes from an address, if they all exist.
    pub(crate) fn span(self, address: u8, count: usize) -> Result<Range<usize>, Invalid> {
        let index = match address.checked_sub(SECOND_LINE) {
            Some(column) if self.rows() == 2 => usize::from(column) + usize::from(self.line_length),
            _ if address < self.line_length => address.into(),
            _ => return Err(Invalid::Address),
        };
        span(index, count, SIZE.into())
    }

    /// Where one step of the address counter leads from a cell.
    pub(crate) fn neighbour(self, (column, row): (u8, u8), direction: Direction) -> (u8, u8) {
        // After a full line the cursor is beyond its last cell, and one step left is that cell.
        let is_after_line = column == self.line_length && direction == Direction::Left;
        let column = if is_after_line {
            column
        } else {
            self.clamp((column, row)).0
        };
        let index = usize::from(row) * usize::from(self.line_length) + usize::from(column);
        self.position(match direction {
            Direction::Left => index + usize::from(SIZE) - 1,
            Direction::Right => index + 1,
        })
    }

    /// The fewest shift instructions that come to `shift`, and their direction.
    pub(crate) fn shortest(self, Shift(left): Shift) -> (u8, Direction) {
        let left = left.checked_sub(self.line_length).unwrap_or(left);
        let right = self.line_length - left;
        if left <= right {
            (left, Direction::Left)
        } else {
            (right, Direction::Right)
        }
    }
}

/// A display shift, counted leftwards and round the whole RAM, which suits either line length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shift(u8);

impl Shift {
    pub(crate) const NONE: Self = Self(0);

    pub(crate) const fn one(direction: Direction) -> Self {
        match direction {
            Direction::Left => Self(1),
            Direction::Right => Self(SIZE - 1),
        }
    }

    pub(crate) fn add(&mut self, Self(more): Self) {
        let sum = self.0.wrapping_add(more);
        self.0 = sum.checked_sub(SIZE).unwrap_or(sum);
    }
}
