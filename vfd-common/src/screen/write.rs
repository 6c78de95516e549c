//! Writing text at a screen's cursor.

use core::fmt;

use crate::text::reader::Text;
use crate::{Invalid, Screen};

impl<const CELLS: usize> Screen<CELLS> {
    /// Blanks the buffer and moves its cursor to the top left.
    pub fn clear(&mut self) {
        self.cells.clear();
        self.cursor.move_to(0, 0);
    }

    /// Moves the buffer's cursor, or gives [`Invalid::Position`].
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Invalid> {
        self.cursor.check(column, row)?;
        self.cursor.move_to(column, row);
        Ok(())
    }

    /// Writes text at the cursor, by the same rules as the display's own
    /// [`write_text`](CharacterDisplay::write_text).
    pub fn write_text(&mut self, text: &str) {
        let mut text = Text::new(text);
        while let Some((character, _)) = self.cursor.read(&mut text, &self.repertoire.charset) {
            let find =
                |column: u8| Some((column, self.layout.marks.find(character, column.into())?));
            if let Some((column, mark)) = self.cursor.mark(find) {
                let index = self.index(column, self.cursor.position().1);
                self.add_mark(index, mark as u8);
            } else if let Some((column, row)) = self.cursor.place(character) {
                self.put(self.index(column, row), character);
            }
        }
    }

    /// Makes `write!` work with `?` beside the drivers' calls. It fails only if a value's own
    /// formatting code does.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), Invalid> {
        fmt::write(self, text).map_err(|fmt::Error| Invalid::Format)
    }

    pub(super) fn index(&self, column: u8, row: u8) -> usize {
        usize::from(row) * usize::from(self.layout.columns()) + usize::from(column)
    }

    pub(super) fn put(&mut self, index: usize, character: char) {
        self.cells.put(index, character);
    }

    pub(super) fn add_mark(&mut self, index: usize, mark: u8) {
        self.cells.set_marks(index, self.cells.marks(index) | mark);
    }
}

impl<const CELLS: usize> fmt::Write for Screen<CELLS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.write_text(text);
        Ok(())
    }
}

#[cfg(feature = "ufmt")]
impl<const CELLS: usize> ufmt_write::uWrite for Screen<CELLS> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.write_text(text);
        Ok(())
    }
}
