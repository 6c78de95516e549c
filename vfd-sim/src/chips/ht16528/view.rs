//! Which RAM each cell of the display shows.

use super::Ht16528Chip;
use crate::glass::{Cursor, DotMatrix, Lights};

impl Ht16528Chip {
    /// Where in DDRAM a cell is. With one line, every second row is dark.
    fn index_at(&self, row: u8, column: u8) -> Option<u8> {
        let half = self.columns / 2;
        let (line, column) = match self.line_count() {
            _ if self.is_row_split => (column / half, column % half),
            4 => (row, column),
            _ => (row % 2, row / 2 * self.columns + column),
        };
        let length = self.controller.line_length();
        let place = (column + self.shift()) % length;
        (line < self.line_count()).then(|| line * length + place)
    }

    fn code_at(&self, row: u8, column: u8) -> u8 {
        self.index_at(row, column)
            .map_or(b' ', |index| self.controller.ddram[usize::from(index)])
    }

    fn cells(&self) -> impl Iterator<Item = (u8, u8)> {
        (0..self.rows).flat_map(|row| (0..self.columns).map(move |column| (row, column)))
    }

    /// Modules with four rows have no room for the cursor bar.
    fn has_eighth_row(&self) -> bool {
        !self.part().has_cursor_bar || self.rows < 4
    }

    fn cursor(&self) -> Option<Cursor> {
        // In CGRAM too the cursor stands wherever the counter's value happens to fall.
        let index = self.controller.index_of(self.address())?;
        let (row, column) = self
            .cells()
            .find(|&(row, column)| self.index_at(row, column) == Some(index))?;
        Some(Cursor {
            row: row.into(),
            column: column.into(),
            underline: self.is_cursor_on() && self.has_eighth_row(),
            blink: self.is_blinking(),
        })
    }

    pub(super) fn shows_undefined_glyph(&self) -> bool {
        let is_undefined = |code: u8| {
            code < 0x10 && self.controller.cgram[usize::from(code % 8) * 8..][..8].contains(&None)
        };
        self.is_display_on()
            && self.controller.ddram.iter().any(|&code| is_undefined(code))
            && self
                .cells()
                .any(|(row, column)| is_undefined(self.code_at(row, column)))
    }

    pub(super) fn matrix(&self) -> DotMatrix {
        let row = |row| {
            (0..self.columns)
                .map(|column| Some(self.code_at(row, column)))
                .collect()
        };
        DotMatrix {
            rows: (0..self.rows).map(row).collect(),
            rom: self.controller.setup.rom,
            cgram: self.cgram(),
            dot_rows: 7 + usize::from(self.has_eighth_row()),
            cursor_bar: self.part().has_cursor_bar,
            cursor: self.cursor(),
            symbols: Vec::new(),
            lights: if self.is_display_on() {
                Lights::Normal
            } else {
                Lights::Off
            },
            duty: f32::from(self.brightness_percent()) / f32::from(self.part().full_brightness),
        }
    }
}
