//! The points and colons between the characters of a segment panel.

use super::cursor::{CLOSED, Cursor};

/// Where the points and colons of a segment panel stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Marks {
    pub(crate) points: u32,
    pub(crate) colons: u32,
}

impl Marks {
    pub(crate) const NONE: Self = Self {
        points: 0,
        colons: 0,
    };

    /// The mark after `column` that shows `character`, if the panel has one.
    pub(crate) fn find(self, character: char, column: usize) -> Option<Mark> {
        let (mark, columns) = match character {
            '.' => (Mark::Point, self.points),
            ':' => (Mark::Colon, self.colons),
            _ => return None,
        };
        (column < 32 && columns >> column & 1 != 0).then_some(mark)
    }
}

/// A sign between two characters of a segment panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    /// Lit by `.`.
    Point = 1,
    /// Lit by `:`.
    Colon = 2,
}

impl Cursor {
    /// Takes a point or colon just before the cursor, if `find` has one after that column.
    pub fn mark<T>(&mut self, find: impl FnOnce(u8) -> Option<T>) -> Option<T> {
        let mark = find(self.column.checked_sub(1).filter(|_| self.last != CLOSED)?)?;
        self.last = CLOSED;
        Some(mark)
    }
}
