//! Reading a screen's text back.

use core::fmt::{self, Write};
use core::iter;

use crate::text::marks::Gap;
use crate::{Mark, Screen};

impl<const CELLS: usize> Screen<CELLS> {
    /// The characters in a row, with each lit [`Mark`] after its cell. A row that does not exist is
    /// empty.
    ///
    /// This is the text as it was written, before any character is replaced by one that the display
    /// has. A reserved glyph reads as the character with its slot's number, from `'\0'`, a code
    /// as `\u{FFFD}`, the dots of a canvas as `▒`, and a character in motion as a whole one.
    ///
    /// With it you can test what an application shows with no display and no allocator. A screen
    /// also prints, with `\n` between its rows.
    ///
    /// ```
    /// use vfd_common::{Charset, Layout, Overflow, Screen};
    ///
    /// let mut screen = Screen::<12>::new(Layout::new(6, 2, &Charset::EUROPEAN, Overflow::Wrap))?;
    /// write!(screen, "Oven\n{}°C", 180)?;
    /// assert!(screen.read_row(1).eq("180°C ".chars()));
    /// assert_eq!(screen.to_string(), "Oven  \n180°C ");
    /// # Ok::<(), vfd_common::Invalid>(())
    /// ```
    pub fn read_row(&self, row: u8) -> impl Iterator<Item = char> {
        let exists = row < self.layout.rows();
        let columns = if exists { self.layout.columns() } else { 0 };
        (0..columns).flat_map(move |column| {
            let index = self.index(column, row);
            let gap = Gap(self.cells.marks(index));
            let lit = Gap::MARKS.into_iter().filter(move |&mark| gap.is_lit(mark));
            iter::once(self.cells.character(index)).chain(lit.map(Mark::character))
        })
    }
}

/// Every row as [`read_row`](Screen::read_row) gives it, with `\n` between them.
impl<const CELLS: usize> fmt::Display for Screen<CELLS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for row in 0..self.layout.rows() {
            if row > 0 {
                f.write_char('\n')?;
            }
            self.read_row(row)
                .try_for_each(|shown| f.write_char(shown))?;
        }
        Ok(())
    }
}
