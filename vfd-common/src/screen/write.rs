//! Writing text at a screen's cursor.

use core::fmt;

use super::cells::Cells;
use super::glyphs::Shape;
use crate::text::marks::{Change, Gap, Marks};
use crate::text::reader::Text;
use crate::{Invalid, Mark, Screen};

impl<const CELLS: usize> Screen<CELLS> {
    /// Blanks the buffer, with all its marks, and moves its cursor to the top left.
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
    /// [`write_text`](crate::CharacterDisplay::write_text).
    pub fn write_text(&mut self, text: &str) {
        let mut text = Text::new(text);
        while let Some((character, _)) = self.cursor.read(&mut text, &self.repertoire.charset) {
            self.write_character(character);
        }
    }

    /// Makes `write!` work with `?` beside the drivers' calls. It fails only if a value's own
    /// formatting code does.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), Invalid> {
        fmt::write(self, text).map_err(|fmt::Error| Invalid::Format)
    }

    /// Lights or darkens the mark that follows a cell of a segment panel. The text and the cursor
    /// stay as they are.
    ///
    /// A mark that is lit this way stays lit whatever is written around it, until this call darkens
    /// it or the screen is cleared. Gives [`Invalid::Position`] if there is no such mark.
    ///
    /// ```
    /// use vfd_common::{Charset, Layout, Mark, Overflow, Screen};
    ///
    /// // Four digits, with a colon after the second.
    /// let layout = Layout::new(4, 1, &Charset::ASCII, Overflow::Clip).with_marks(0, 0b10);
    /// let mut screen = Screen::<4>::new(layout)?;
    /// screen.write_text("1234");
    /// screen.set_mark(1, 0, Mark::Colon, true)?;
    /// screen.set_cursor(0, 0)?;
    /// screen.write_text("13");
    /// assert_eq!(screen.to_string(), "13:34");
    /// # Ok::<(), vfd_common::Invalid>(())
    /// ```
    pub fn set_mark(&mut self, column: u8, row: u8, mark: Mark, lit: bool) -> Result<(), Invalid> {
        self.cursor.check(column, row)?;
        if !self.layout.marks.has(mark, column) {
            return Err(Invalid::Position);
        }
        self.change_gap(self.index(column, row), |gap| gap.set(mark, lit));
        Ok(())
    }

    /// Returns whether there was room for it.
    pub(super) fn write_character(&mut self, character: char) -> bool {
        let marks = &self.layout.marks;
        let has = |mark, column| marks.has(mark, column);
        let change = self.cursor.place_with_marks(character, has);
        self.apply(change);
        change.is_some()
    }

    pub(super) fn apply(&mut self, change: Option<Change>) {
        let Some(change) = change else { return };
        let index = self.index(change.column, change.row);
        if let Some(character) = change.character {
            self.put(index, character);
        }
        if let Some(mark) = change.mark {
            self.change_gap(index, |gap| gap.write(mark));
        }
    }

    pub(super) fn index(&self, column: u8, row: u8) -> usize {
        usize::from(row) * usize::from(self.layout.columns()) + usize::from(column)
    }

    pub(super) fn put(&mut self, index: usize, character: char) {
        self.replace(index, |cells| cells.put(index, character));
    }

    pub(super) fn put_shape(&mut self, index: usize, shape: &'static Shape) {
        self.replace(index, |cells| cells.put_shape(index, shape));
    }

    /// Replaces what a cell shows, and darkens only the marks that belonged to it.
    fn replace(&mut self, index: usize, put: impl FnOnce(&mut Cells<CELLS>)) {
        if self.layout.marks == Marks::NONE {
            return put(&mut self.cells);
        }
        let mut gap = Gap(self.cells.marks(index));
        gap.replace_left();
        put(&mut self.cells);
        self.cells.set_marks(index, gap.0);
        if let Some(before) = index.checked_sub(1) {
            self.change_gap(before, Gap::replace_right);
        }
    }

    pub(super) fn change_gap(&mut self, index: usize, change: impl FnOnce(&mut Gap)) {
        let mut gap = Gap(self.cells.marks(index));
        change(&mut gap);
        self.cells.set_marks(index, gap.0);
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
