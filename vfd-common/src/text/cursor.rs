//! Where each character of a text goes.

use crate::text::reader::{Piece, Text};
use crate::{Charset, Invalid, Overflow};

/// In place of the last character: the cursor has been moved.
pub(super) const MOVED: char = '\0';
/// In place of the last character: it has no cell that an accent or a mark could still join.
pub(super) const CLOSED: char = '\n';

/// A text cursor that wraps or clips, as [`Overflow`] describes.
///
/// It stays beyond the end of a full row until the next character comes. It never leaves the last
/// row: a line break there puts it beyond the end.
#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    pub(super) last: char,
    pub(super) column: u8,
    row: u8,
    columns: u8,
    rows: u8,
    step: i8,
    overflow: Overflow,
}

impl Cursor {
    /// A cursor at the top left, moving right.
    pub const fn new(columns: u8, rows: u8, overflow: Overflow) -> Self {
        Self {
            last: MOVED,
            column: 0,
            row: 0,
            columns,
            rows,
            step: 1,
            overflow,
        }
    }

    /// The column, which may lie beyond either end of the row, and the row.
    pub const fn position(&self) -> (u8, u8) {
        (self.column, self.row)
    }

    /// What happens at the end of a row.
    pub const fn overflow(&self) -> Overflow {
        self.overflow
    }

    /// Changes the length of the rows, and the step from one character to the next: 1 or -1.
    pub fn set_flow(&mut self, columns: u8, step: i8) {
        (self.columns, self.step, self.last) = (columns, step, MOVED);
    }

    /// The column or address that comes after `place` in the direction of the text.
    pub const fn step_from(&self, place: u8) -> u8 {
        place.wrapping_add_signed(self.step)
    }

    /// Whether a cell exists.
    pub fn check(&self, column: u8, row: u8) -> Result<(), Invalid> {
        if column < self.columns && row < self.rows {
            Ok(())
        } else {
            Err(Invalid::Position)
        }
    }

    /// Moves to a column and row.
    pub fn move_to(&mut self, column: u8, row: u8) {
        (self.column, self.row, self.last) = (column, row, MOVED);
    }

    /// The next character to show, and whether the cursor stepped back to give the last an accent.
    #[inline]
    pub fn read(&mut self, text: &mut Text<'_>, charset: &Charset) -> Option<(char, bool)> {
        match text.read_printable_ascii() {
            Some(character) => Some((character, false)),
            None => self.read_any(text, charset),
        }
    }

    fn read_any(&mut self, text: &mut Text<'_>, charset: &Charset) -> Option<(char, bool)> {
        loop {
            let Piece {
                character,
                is_rewrite,
            } = text.read_any(charset, &mut self.last)?;
            if is_rewrite {
                self.column = self.column.wrapping_sub(self.step as u8);
            }
            if character != '\n' {
                return Some((character, is_rewrite));
            }
            self.break_line();
        }
    }

    /// Takes a cell for `character`, unless it falls outside the display.
    #[inline]
    pub fn place(&mut self, character: char) -> Option<(u8, u8)> {
        if self.column >= self.columns {
            self.last = CLOSED;
            if self.overflow == Overflow::Wrap {
                self.break_line();
            }
            if self.column >= self.columns {
                return None;
            }
        }
        let (column, row) = self.position();
        (self.column, self.last) = (self.step_from(column), character);
        Some((column, row))
    }

    /// Takes a cell for something that is not text, unless it falls outside the display.
    pub fn place_code(&mut self) -> Option<(u8, u8)> {
        self.place(MOVED)
    }

    #[inline(never)]
    fn break_line(&mut self) {
        self.last = CLOSED;
        self.column = self.columns;
        if self.row.wrapping_add(1) < self.rows {
            self.row = self.row.wrapping_add(1);
            self.column = if self.step > 0 {
                0
            } else {
                self.columns.wrapping_sub(1)
            };
        }
    }
}
