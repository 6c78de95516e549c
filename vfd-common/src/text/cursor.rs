//! Where each character of a text goes.

use crate::text::reader::{Piece, Previous, Text};
use crate::{Charset, Invalid, Overflow};

/// Where a cursor stands with respect to its cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stand {
    /// In it, so that the next character goes there.
    InCell,
    /// Just to the right of it, where the row ends. The next character wraps or is dropped.
    PastRight,
    /// The same at the left end, for text that goes leftward.
    PastLeft,
    /// A console has ended the last row, and scrolls when it gets more to show.
    ScrollDue,
}

/// The direction in which text is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    /// From left to right.
    Rightward,
    /// From right to left.
    Leftward,
}

/// A text cursor that wraps or clips, as [`Overflow`] describes.
///
/// Its column and row are always those of a cell, and its [`Stand`] says whether it has gone past
/// that. It never leaves the last row: a line break there puts it past the end.
#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    column: u8,
    row: u8,
    stand: Stand,
    previous: Previous,
    /// The column that was taken last.
    previous_column: u8,
    /// Whether a point or colon that comes next may light the mark behind the cursor.
    pub(super) takes_mark: bool,
    columns: u8,
    rows: u8,
    flow: Flow,
    overflow: Overflow,
}

impl Cursor {
    /// A cursor at the top left, moving right.
    pub const fn new(columns: u8, rows: u8, overflow: Overflow) -> Self {
        Self {
            column: 0,
            row: 0,
            stand: Stand::InCell,
            previous: Previous::Nothing,
            previous_column: 0,
            takes_mark: true,
            columns,
            rows,
            flow: Flow::Rightward,
            overflow,
        }
    }

    /// The column and row of its cell.
    pub const fn cell(&self) -> (u8, u8) {
        (self.column, self.row)
    }

    /// Where it stands with respect to its [`cell`](Self::cell).
    pub const fn stand(&self) -> Stand {
        self.stand
    }

    /// The cell that the next character will take, unless that will be dropped.
    pub fn next_cell(&self) -> Option<(u8, u8)> {
        if self.has_room() {
            return Some(self.cell());
        }
        let wraps = self.overflow == Overflow::Wrap && self.has_row_below();
        wraps.then(|| (self.first_column(), self.row + 1))
    }

    /// The cell that it has just left, if that is in its row.
    pub fn cell_behind(&self) -> Option<(u8, u8)> {
        let column = match (self.stand, self.flow) {
            (Stand::InCell, Flow::Rightward) => self.column.checked_sub(1)?,
            (Stand::InCell, Flow::Leftward) => self.column.checked_add(1)?,
            (Stand::PastRight | Stand::PastLeft, _) => self.column,
            (Stand::ScrollDue, _) => return None,
        };
        Some((column, self.row))
    }

    /// What happens at the end of a row.
    pub const fn overflow(&self) -> Overflow {
        self.overflow
    }

    /// Changes the length of the rows and the direction of the text.
    pub fn set_flow(&mut self, columns: u8, flow: Flow) {
        (self.columns, self.flow) = (columns, flow);
        self.forget_previous();
        let beyond = self.column.saturating_add(1);
        if self.stand == Stand::PastRight && beyond < columns {
            self.move_to(beyond, self.row);
        }
    }

    /// Whether a cell exists.
    pub fn check(&self, column: u8, row: u8) -> Result<(), Invalid> {
        if column < self.columns && row < self.rows {
            Ok(())
        } else {
            Err(Invalid::Position)
        }
    }

    /// Moves into a cell. One that is hidden beyond the edge counts as the end of its row.
    pub fn move_to(&mut self, column: u8, row: u8) {
        (self.column, self.row, self.stand) = (column, row, Stand::InCell);
        (self.previous, self.takes_mark) = (Previous::Nothing, true);
    }

    /// Keeps an accent that comes next away from the last character, whose cell has been overwritten.
    pub fn forget_previous(&mut self) {
        self.previous = Previous::Nothing;
    }

    /// Keeps an accent or a mark that comes next away from the last character, if its column
    /// `is_overwritten`.
    pub fn notice_overwriting(&mut self, is_overwritten: impl FnOnce(u8) -> bool) {
        let has_character = !matches!(self.previous, Previous::Nothing);
        if has_character
            && self
                .cell_behind()
                .is_some_and(|(column, _)| is_overwritten(column))
        {
            self.close();
        }
    }

    /// Keeps both an accent and a mark that come next away from the cell behind the cursor.
    pub(crate) fn close(&mut self) {
        (self.previous, self.takes_mark) = (Previous::Nothing, false);
    }

    /// The next character to show, and whether the cursor stepped back to replace the last with it.
    #[inline] // With `place`, it saves a tenth of a redraw.
    pub fn read(&mut self, text: &mut Text<'_>, charset: &Charset) -> Option<(char, bool)> {
        match text.read_plain_ascii(&mut self.previous) {
            Some(character) => Some((character, false)),
            None => self.read_any(text, charset),
        }
    }

    fn read_any(&mut self, text: &mut Text<'_>, charset: &Charset) -> Option<(char, bool)> {
        loop {
            match (charset.read)(text, charset, &mut self.previous)? {
                Piece::Character(character) => return Some((character, false)),
                Piece::Rewrite(character) => {
                    (self.column, self.stand) = (self.previous_column, Stand::InCell);
                    return Some((character, true));
                }
                Piece::LineBreak => self.break_line(),
                Piece::Nothing => {}
            }
        }
    }

    /// Takes a cell for the character that was just read, unless it falls outside the display.
    #[inline]
    pub fn place(&mut self) -> Option<(u8, u8)> {
        if !self.has_room() && !self.wrap() {
            self.close();
            return None;
        }
        self.previous_column = self.column;
        match self.flow {
            Flow::Rightward if self.column + 1 < self.columns => self.column += 1,
            Flow::Rightward => self.stand = Stand::PastRight,
            Flow::Leftward if self.column > 0 => self.column -= 1,
            Flow::Leftward => self.stand = Stand::PastLeft,
        }
        Some((self.previous_column, self.row))
    }

    /// Takes a cell for something that is not text, unless it falls outside the display.
    pub fn place_code(&mut self) -> Option<(u8, u8)> {
        (self.previous, self.takes_mark) = (Previous::Nothing, true);
        self.place()
    }

    fn has_room(&self) -> bool {
        self.stand == Stand::InCell && self.column < self.columns
    }

    /// Returns whether there is room after wrapping.
    fn wrap(&mut self) -> bool {
        if self.overflow == Overflow::Wrap {
            self.next_row();
        }
        self.has_room()
    }

    fn break_line(&mut self) {
        self.close();
        self.next_row();
    }

    fn next_row(&mut self) {
        if self.has_row_below() {
            (self.column, self.row) = (self.first_column(), self.row + 1);
            self.stand = Stand::InCell;
        } else if self.stand != Stand::ScrollDue {
            (self.column, self.stand) = match self.flow {
                Flow::Rightward => (self.last_column(), Stand::PastRight),
                Flow::Leftward => (0, Stand::PastLeft),
            };
        }
    }

    fn has_row_below(&self) -> bool {
        usize::from(self.row) + 1 < self.rows.into()
    }

    /// Where text starts in a row.
    fn first_column(&self) -> u8 {
        match self.flow {
            Flow::Rightward => 0,
            Flow::Leftward => self.last_column(),
        }
    }

    fn last_column(&self) -> u8 {
        self.columns.saturating_sub(1)
    }

    /// A console's line break, which on the last row leaves a scroll due.
    pub(crate) fn feed_line(&mut self) {
        if self.has_row_below() {
            self.move_to(0, self.row + 1);
        } else {
            self.stand = Stand::ScrollDue;
            self.close();
        }
    }

    /// Goes to the start of the row that a scroll has emptied. The character that was just read
    /// still takes an accent.
    pub(crate) fn start_scrolled_row(&mut self) {
        (self.column, self.stand) = (0, Stand::InCell);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_fills_each_row_from_its_start_and_the_cursor_stays_in_a_cell() {
        for (flow, columns, end) in [
            (Flow::Rightward, [0, 1, 2], Stand::PastRight),
            (Flow::Leftward, [2, 1, 0], Stand::PastLeft),
        ] {
            let mut cursor = Cursor::new(3, 2, Overflow::Wrap);
            cursor.set_flow(3, flow);
            cursor.move_to(columns[0], 0);
            for row in 0..2 {
                for column in columns {
                    assert_eq!(cursor.next_cell(), Some((column, row)));
                    assert_eq!(cursor.place(), Some((column, row)));
                }
                assert_eq!((cursor.cell(), cursor.stand()), ((columns[2], row), end));
            }
            assert_eq!((cursor.next_cell(), cursor.place()), (None, None));
        }
    }

    #[test]
    fn past_a_full_row_the_cursor_gets_a_cell_only_if_the_rows_grow() {
        for (columns, cell, stand) in [(1, (0, 0), Stand::PastRight), (2, (1, 0), Stand::InCell)] {
            let mut cursor = Cursor::new(1, 1, Overflow::Clip);
            cursor.place();
            cursor.set_flow(columns, Flow::Rightward);
            assert_eq!((cursor.cell(), cursor.stand()), (cell, stand));
        }
    }
}
