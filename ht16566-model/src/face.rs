//! The model's digits as text for another display.

use vfd_common::{Invalid, Layout};

use crate::{Colon, Model};

pub(crate) struct Face([u8; 5]);

impl Face {
    /// The text to write at a column and row, if it fits there.
    pub(crate) fn new(
        clock: &Model,
        colon: Colon,
        layout: &Layout,
        column: u8,
        row: u8,
    ) -> Result<Self, Invalid> {
        let panel_has_colon = layout.has_mark(':', column.saturating_add(1));
        let last_column = column.saturating_add(if panel_has_colon { 3 } else { 4 });
        if last_column >= layout.columns() || row >= layout.rows() {
            return Err(Invalid::Position);
        }

        let between = match (clock.colon(colon), panel_has_colon) {
            (true, _) => b':',
            (false, false) => b' ',
            // A panel's own colon has no cell to blank, and displays drop control characters.
            (false, true) => b'\r',
        };
        let [a, b, c, d] = clock
            .digits()
            .map(|digit| digit.map_or(b' ', |digit| b'0' + digit));
        Ok(Self([a, b, between, c, d]))
    }

    pub(crate) fn as_str(&self) -> &str {
        core::str::from_utf8(&self.0).unwrap_or_default()
    }
}
