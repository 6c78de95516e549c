//! Writing text at a screen's cursor.

use core::fmt;

use super::cells::{Cells, Content};
use crate::font::dots::Dots;
use crate::text::cursor::{Cursor, Stand};
use crate::text::marks::{Change, Gaps};
use crate::{Invalid, Layout, Mark, Screen};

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
        let mut text = self.repertoire.text(text);
        while let Some((character, _)) = self.cursor.read(&mut text, self.repertoire.charset()) {
            self.cells.write(&mut self.cursor, &self.layout, character);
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
        let index = self.index(column, row);
        self.gaps().change(index, |gap| gap.set(mark, lit));
        Ok(())
    }

    /// Writes something that is not text at the cursor.
    pub(super) fn write_content(&mut self, content: Content) {
        if self.cursor.stand() == Stand::ScrollDue {
            self.cells.scroll(&mut self.cursor, &self.layout);
        }
        if let Some((column, row)) = self.cursor.place_code() {
            let index = self.index(column, row);
            self.gaps().replace_cell(index);
            self.set(index, content, None);
        }
    }

    pub(super) fn index(&self, column: u8, row: u8) -> usize {
        self.layout.index(column, row)
    }

    /// Replaces a character, and darkens the marks that belonged to it.
    pub(super) fn put(&mut self, index: usize, character: char) {
        self.gaps().replace_cell(index);
        self.cells.put(index, character);
    }

    /// Gives a cell content that is not text, and leaves its marks alone.
    pub(super) fn set(&mut self, index: usize, content: Content, dots: Option<Dots>) {
        self.repertoire.allow_other_content();
        self.cells.set(index, content, dots);
    }

    pub(super) fn gaps(&mut self) -> Gaps<'_> {
        Gaps(self.cells.marks_mut())
    }
}

impl<const CELLS: usize> Cells<CELLS> {
    /// Writes a character at a cursor, and returns whether there was room for it.
    pub(super) fn write(&mut self, cursor: &mut Cursor, layout: &Layout, character: char) -> bool {
        let Some(change) = Change::of(character, cursor, layout, Gaps(self.marks_mut())) else {
            return false;
        };
        if let Some(character) = change.character {
            self.put(layout.index(change.column, change.row), character);
        }
        true
    }

    /// Moves the text up, and the cursor to the start of the blank last row.
    pub(super) fn scroll(&mut self, cursor: &mut Cursor, layout: &Layout) {
        let (columns, cells) = (usize::from(layout.columns()), layout.cells());
        for index in 0..cells {
            if index + columns < cells {
                self.copy(index + columns, index);
            } else {
                Gaps(self.marks_mut()).replace_cell(index);
                self.put(index, ' ');
            }
        }
        cursor.start_scrolled_row();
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
