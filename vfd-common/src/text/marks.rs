//! The points and colons between the characters of a segment panel.

use super::cursor::{CLOSED, Cursor};

/// A small sign that a segment panel has between two characters, and that takes no cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Mark {
    /// A decimal point, which `.` lights. So does `,` where there is no comma.
    Point = 1,
    /// A colon, which `:` lights.
    Colon = 2,
    /// A comma, which `,` lights.
    Comma = 4,
}

/// Where the marks of a segment panel stand: bit `n` is set where one follows column `n`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Marks {
    pub(crate) points: u32,
    pub(crate) colons: u32,
    pub(crate) commas: u32,
}

impl Marks {
    pub(crate) const NONE: Self = Self {
        points: 0,
        colons: 0,
        commas: 0,
    };

    /// The mark after `column` that shows `character`, if the panel has one.
    pub(crate) fn find(self, character: char, column: usize) -> Option<Mark> {
        let has = |columns: u32| column < 32 && columns >> column & 1 != 0;
        match character {
            ',' if has(self.commas) => Some(Mark::Comma),
            '.' | ',' if has(self.points) => Some(Mark::Point),
            ':' if has(self.colons) => Some(Mark::Colon),
            _ => None,
        }
    }
}

impl crate::Cell {
    /// Whether a mark after the character is lit.
    pub fn has_mark(&self, mark: Mark) -> bool {
        self.marks & mark as u8 != 0
    }
}

impl Cursor {
    /// Takes a point or colon just before the cursor, if `find` has one after that column.
    pub fn mark<T>(&mut self, find: impl FnOnce(u8) -> Option<T>) -> Option<T> {
        let mark = find(self.column.checked_sub(1).filter(|_| self.last != CLOSED)?)?;
        self.last = CLOSED;
        Some(mark)
    }
}
