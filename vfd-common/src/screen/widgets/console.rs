//! Text that scrolls up, as in a terminal.

use core::fmt;

use crate::text::cursor::Stand;
use crate::{Invalid, Overflow, Screen};

const BACKSPACE: u8 = 0x08;

/// Writes to a [`Screen`] as to a terminal: when the last row is used up, the text scrolls up.
///
/// - `\n` starts a new row. On the last row the scrolling waits until more is written, so that
///   `writeln!` leaves no row empty. A sign, glyph or code that is written to the screen counts too.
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
        let Screen {
            layout,
            repertoire,
            cursor,
            cells,
            ..
        } = self.screen;
        let mut text = repertoire.text(text);
        while let Some((character, _)) = cursor.read(&mut text, repertoire.charset()) {
            let before = *cursor;
            let may_scroll =
                before.stand() == Stand::ScrollDue || layout.overflow == Overflow::Wrap;
            if !cells.write(cursor, layout, character) && may_scroll {
                *cursor = before;
                cells.scroll(cursor, layout);
                cells.write(cursor, layout, character);
            }
        }
    }

    fn control(&mut self, control: u8) {
        let Screen {
            layout,
            cursor,
            cells,
            ..
        } = self.screen;
        let (column, row) = cursor.cell();
        match (control, cursor.stand()) {
            (b'\n', Stand::ScrollDue) => {
                cells.scroll(cursor, layout);
                cursor.feed_line();
            }
            (b'\n', _) => cursor.feed_line(),
            (_, Stand::ScrollDue) => {}
            (BACKSPACE, _) => {
                cursor.move_to(cursor.cell_behind().map_or(column, |cell| cell.0), row)
            }
            _ => cursor.move_to(0, row),
        }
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
