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

    /// The address of a cell, or of the line's last for a column beyond it.
    pub(crate) fn address(self, (column, row): (u8, u8)) -> u8 {
        row.wrapping_mul(SECOND_LINE) | column.min(self.line_length.wrapping_sub(1))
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
        let column = column.min(self.line_length.wrapping_sub(1));
        let index = usize::from(row) * usize::from(self.line_length) + usize::from(column);
        self.position(match direction {
            Direction::Left => index + usize::from(SIZE) - 1,
            Direction::Right => index + 1,
        })
    }

    /// A display shift after one more step. It counts leftwards, and a line's length is no shift.
    pub(crate) fn shifted(self, shift: i8, step: i8) -> i8 {
        let shift = shift.wrapping_add(step);
        if shift.unsigned_abs() == self.line_length {
            0
        } else {
            shift
        }
    }
}
