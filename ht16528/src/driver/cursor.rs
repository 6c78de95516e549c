//! The text cursor, and the visible one that the chip draws wherever its address counter is.

use vfd_common::internal::Stand;

use super::Ht16528;
use crate::{Direction, Display};

impl<B, D, C> Ht16528<B, D, C> {
    pub(super) fn shows_cursor(&self) -> bool {
        self.settings.display.shows_cursor()
    }

    /// Where the address counter belongs between calls.
    pub(super) fn cursor_address(&self) -> u8 {
        self.cursor_address_with(self.settings.display)
    }

    /// A visible cursor marks where the next letter will go. Nobody can see a hidden one, so that
    /// saves an address by staying at the end of a full row.
    pub(super) fn cursor_address_with(&self, display: Display) -> u8 {
        let next = display.shows_cursor().then(|| self.cursor.next_cell());
        self.ddram
            .address(next.flatten().unwrap_or_else(|| self.resting_cell()))
    }

    /// The cursor's cell. Past either end of a row it is in the hidden part, if the row has one.
    pub(super) fn resting_cell(&self) -> (u8, u8) {
        let ((column, row), last) = (self.cursor.cell(), self.ddram.row_length() - 1);
        match self.cursor.stand() {
            Stand::PastRight if column < last => (column + 1, row),
            Stand::PastLeft if self.columns <= last => (last, row),
            _ => (column, row),
        }
    }

    pub(super) fn step_cursor(&mut self, direction: Direction) {
        let (cell, from) = (self.cursor.cell(), self.resting_cell());
        let (column, row) = match (self.cursor.stand(), direction) {
            (Stand::PastRight, Direction::Left) | (Stand::PastLeft, Direction::Right) => cell,
            // There is no hidden part to go further into.
            (Stand::PastLeft, Direction::Left) if from == cell => {
                return self.cursor.forget_previous();
            }
            _ => self.ddram.neighbour(from, self.rows, direction),
        };
        self.cursor.move_to(column, row);
    }

    /// Counts the shift that autoscroll makes for the cell which the cursor has just left, and
    /// gives its address. The cursor has moved even if the write fails, and the shift goes with it.
    pub(super) fn take(&mut self, cell: (u8, u8)) -> u8 {
        if let Some(direction) = self.settings.entry.scroll() {
            self.settings.shift.add(direction);
        }
        self.ddram.address(cell)
    }
}
