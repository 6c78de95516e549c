//! Text that scrolls up, as in a terminal.

use core::fmt;

use crate::text::reader::Text;
use crate::{Invalid, Overflow, Screen};

const BACKSPACE: u8 = 0x08;

/// Writes to a [`Screen`] as to a terminal: when the last row is used up, the text scrolls up.
///
/// - `\n` starts a new row. On the last row the scrolling waits until more is written, so that
///   `writeln!` leaves no row empty.
/// - `\r` goes back to the start of the row, and backspace (`\x08`) back by one cell within it.
///   Neither erases anything: send `"\x08 \x08"` to rub a character out.
/// - A long line wraps or is clipped, as the display's [`Overflow`] says.
///
/// It writes at the screen's own cursor, so call [`Screen::console`] afresh for each line.
///
/// ```
/// use vfd_common::{Charset, Layout, Overflow, Screen};
///
/// let mut screen = Screen::<16>::new(Layout::new(8, 2, &Charset::ASCII, Overflow::Wrap))?;
/// for step in 1..=3 {
///     writeln!(screen.console(), "step {step}")?;
/// }
/// assert_eq!(screen.to_string(), "step 2  \nstep 3  ");
/// screen.console().write_text("10%\r95%");
/// assert_eq!(screen.to_string(), "step 3  \n95%     ");
/// # Ok::<(), vfd_common::Invalid>(())
/// ```
#[derive(Debug)]
pub struct Console<'a, const CELLS: usize> {
    screen: &'a mut Screen<CELLS>,
}

impl<const CELLS: usize> Screen<CELLS> {
    /// A way to write at the cursor that scrolls up, and heeds carriage return and backspace.
    pub fn console(&mut self) -> Console<'_, CELLS> {
        Console { screen: self }
    }
}

impl<const CELLS: usize> Console<'_, CELLS> {
    /// Writes text at the cursor.
    pub fn write_text(&mut self, mut text: &str) {
        let is_control = |(_, byte): &(_, u8)| matches!(*byte, b'\n' | b'\r' | BACKSPACE);
        while let Some((at, control)) = text.bytes().enumerate().find(is_control) {
            self.print(text.get(..at).unwrap_or_default());
            self.control(control);
            text = text.get(at + 1..).unwrap_or_default();
        }
        self.print(text);
    }

    /// Makes `write!` work with `?`, as [`Screen::write_fmt`] does.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), Invalid> {
        fmt::write(self, text).map_err(|fmt::Error| Invalid::Format)
    }

    fn print(&mut self, text: &str) {
        let (mut text, charset) = (Text::new(text), self.screen.repertoire.charset);
        while let Some((character, _)) = self.screen.cursor.read(&mut text, &charset) {
            if self.is_below_last_row() {
                self.scroll();
            }
            let had_room = self.screen.write_character(character);
            if !had_room && self.screen.layout.overflow == Overflow::Wrap {
                self.scroll();
                self.screen.write_character(character);
            }
        }
    }

    fn control(&mut self, control: u8) {
        if self.is_below_last_row() {
            if control != b'\n' {
                return;
            }
            self.scroll();
        }
        let (layout, cursor) = (&self.screen.layout, &mut self.screen.cursor);
        let (column, row) = cursor.position();
        match control {
            b'\r' => cursor.move_to(0, row),
            BACKSPACE => cursor.move_to(column.saturating_sub(1), row),
            _ if row.saturating_add(1) < layout.rows() => cursor.move_to(0, row + 1),
            _ => {
                // Beyond the end as well, so that the screen's own `write_text` finds no cell.
                cursor.move_to(layout.columns(), layout.rows());
                cursor.close();
            }
        }
    }

    fn is_below_last_row(&self) -> bool {
        self.screen.cursor.position().1 >= self.screen.layout.rows()
    }

    /// Moves the text up, and the cursor to the start of the blank last row.
    fn scroll(&mut self) {
        let screen = &mut *self.screen;
        let (columns, cells) = (usize::from(screen.layout.columns()), screen.layout.cells());
        for index in 0..cells {
            if index < cells.saturating_sub(columns) {
                screen.cells.copy(index + columns, index);
            } else {
                screen.put(index, ' ');
            }
        }
        let last_row = screen.layout.rows().saturating_sub(1);
        screen.cursor.move_to(0, last_row);
    }
}

impl<const CELLS: usize> fmt::Write for Console<'_, CELLS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.write_text(text);
        Ok(())
    }
}

#[cfg(feature = "ufmt")]
impl<const CELLS: usize> ufmt_write::uWrite for Console<'_, CELLS> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.write_text(text);
        Ok(())
    }
}
