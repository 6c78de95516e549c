//! Fixed places on a screen: aligned text, a marquee and a bar graph.

use core::fmt;

use crate::Screen;
use crate::screen::glyphs::BAR_CELLS;
use crate::text::marks::Marks;
use crate::text::reader::{Piece, Text};
use crate::{Charset, Invalid};

/// The blank cells between the end of a marquee's text and its start coming round again.
const MARQUEE_GAP: usize = 3;

/// Where text stands in a [`Field`] that it does not fill.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// At the left.
    #[default]
    Left,
    /// In the middle. An odd cell goes to the right.
    Centre,
    /// At the right.
    Right,
}

/// A stretch of one row. Writing to it replaces all of it, and touches nothing else.
///
/// ```
/// use vfd_common::{Align, Field, Invalid, Screen};
///
/// const TITLE: Field = Field::new(0, 0, 14);
/// const TIME: Field = Field::new(15, 0, 5).align(Align::Right);
/// const PROGRESS: Field = Field::new(0, 1, 20);
///
/// fn paint(screen: &mut Screen<40>, title: &str, second: u32, tick: u32) -> Result<(), Invalid> {
///     screen.write_marquee(TITLE, title, tick)?;
///     screen.write_field(TIME, format_args!("{}:{:02}", second / 60, second % 60))?;
///     screen.write_bar(PROGRESS, second, 215)
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Field {
    column: u8,
    row: u8,
    width: u8,
    align: Align,
}

impl Field {
    /// `width` cells from a column and row, aligned left.
    pub const fn new(column: u8, row: u8, width: u8) -> Self {
        Self {
            column,
            row,
            width,
            align: Align::Left,
        }
    }

    /// Changes the alignment.
    #[must_use]
    pub const fn align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    fn padding(&self, cells: usize) -> usize {
        let spare = usize::from(self.width).saturating_sub(cells);
        match self.align {
            Align::Left => 0,
            Align::Centre => spare / 2,
            Align::Right => spare,
        }
    }
}

/// The text of a [`Field`]: a reference to any kind of string, or `format_args!`.
pub trait FieldText {
    /// Hands over the text in pieces. It is called more than once, to measure and then to write.
    #[doc(hidden)]
    fn pieces(&self, take: &mut dyn FnMut(&str)) -> Result<(), Invalid>;
}

impl<T: AsRef<str> + ?Sized> FieldText for &T {
    fn pieces(&self, take: &mut dyn FnMut(&str)) -> Result<(), Invalid> {
        take(self.as_ref());
        Ok(())
    }
}

impl FieldText for fmt::Arguments<'_> {
    fn pieces(&self, take: &mut dyn FnMut(&str)) -> Result<(), Invalid> {
        let written = crate::driver::format::write_pieces::<()>(*self, |piece| {
            take(piece);
            Ok(())
        });
        written.map_err(|_| Invalid::Format)
    }
}

impl<const CELLS: usize> Screen<CELLS> {
    /// Shows text in a field, padded with blanks or clipped at the right. A `\n` is a space here.
    ///
    /// Like the other field methods, it gives [`Invalid::Position`] for a field that does not lie
    /// within the display, and leaves the cursor alone.
    pub fn write_field(&mut self, field: Field, text: impl FieldText) -> Result<(), Invalid> {
        let start = self.field_start(field)?;
        let (charset, marks) = (self.repertoire.charset, self.layout.marks);
        let (column, width) = (usize::from(field.column), usize::from(field.width));

        // On a segment panel the length of a text depends on where its points and colons fall.
        let mut padding = if marks == Marks::NONE { 0 } else { width };
        loop {
            let cells = lay_out(&text, &charset, marks, column + padding, &mut |_, _| {})?;
            let wanted = field.padding(cells);
            if marks == Marks::NONE {
                padding = wanted;
            }
            if padding <= wanted {
                break;
            }
            padding -= 1;
        }

        self.blank(start, width);
        lay_out(
            &text,
            &charset,
            marks,
            column + padding,
            &mut |cell, ink| match ink {
                _ if padding + cell >= width => {}
                Ink::Character(character) => self.put(start + padding + cell, character),
                Ink::Mark(mark) => self.add_mark(start + padding + cell, mark),
            },
        )?;
        Ok(())
    }

    /// Shows text that is too long for its field scrolled left by `tick` cells, round and round.
    /// Text that fits stands still, as with [`write_field`](Self::write_field).
    pub fn write_marquee(
        &mut self,
        field: Field,
        text: impl FieldText,
        tick: u32,
    ) -> Result<(), Invalid> {
        let start = self.field_start(field)?;
        let (charset, width) = (self.repertoire.charset, usize::from(field.width));
        if lay_out(
            &text,
            &charset,
            self.layout.marks,
            field.column.into(),
            &mut |_, _| {},
        )? <= width
        {
            return self.write_field(field, text);
        }

        // Points and colons take cells here, or the text would jerk as they pass the panel's own.
        let period =
            lay_out(&text, &charset, Marks::NONE, 0, &mut |_, _| {})?.saturating_add(MARQUEE_GAP);
        let offset = tick.checked_rem(period as u32).unwrap_or(0) as usize;
        self.blank(start, width);
        lay_out(&text, &charset, Marks::NONE, 0, &mut |cell, ink| {
            let place = cell
                .checked_sub(offset)
                .unwrap_or_else(|| period - offset + cell);
            if let (Ink::Character(character), true) = (ink, place < width) {
                self.put(start + place, character);
            }
        })?;
        Ok(())
    }

    /// Fills a field from the left in the ratio `value` to `full`, rounded down to a column of dots.
    ///
    /// It takes up to two glyph slots where the ROM has no blocks. With no slot to be had, as on a
    /// segment panel, it shows whole cells of `#`.
    pub fn write_bar(&mut self, field: Field, value: u32, full: u32) -> Result<(), Invalid> {
        const DOTS: usize = BAR_CELLS.len() - 1;
        let start = self.field_start(field)?;
        let width = usize::from(field.width);
        // Counting spares firmware the 64-bit division routine.
        let reached =
            |dot: &usize| *dot as u64 * u64::from(full) <= u64::from(value) * (width * DOTS) as u64;
        let dots = if full == 0 {
            0
        } else {
            (1..=width * DOTS).take_while(reached).count()
        };
        for cell in 0..width {
            self.put(
                start + cell,
                BAR_CELLS[dots.saturating_sub(cell * DOTS).min(DOTS)],
            );
        }
        Ok(())
    }

    fn field_start(&self, field: Field) -> Result<usize, Invalid> {
        let end = usize::from(field.column) + usize::from(field.width);
        let fits = end <= self.layout.columns().into() && field.row < self.layout.rows();
        fits.then(|| self.index(field.column, field.row))
            .ok_or(Invalid::Position)
    }

    fn blank(&mut self, start: usize, width: usize) {
        for index in start..start + width {
            self.put(index, ' ');
        }
    }
}

enum Ink {
    Character(char),
    Mark(u8),
}

/// Runs through `text` as if it began at `column`, and returns the number of cells that it takes.
fn lay_out(
    text: &impl FieldText,
    charset: &Charset,
    marks: Marks,
    column: usize,
    draw: &mut dyn FnMut(usize, Ink),
) -> Result<usize, Invalid> {
    const NONE: char = '\0';
    let (mut cells, mut last) = (0_usize, NONE);
    text.pieces(&mut |piece| {
        let mut piece = Text::new(piece);
        while let Some(Piece {
            character,
            is_rewrite,
        }) = piece.read(charset, &mut last)
        {
            let previous = cells.saturating_sub(1);
            if let Some(mark) = marks
                .find(character, column + previous)
                .filter(|_| last != NONE)
            {
                last = NONE;
                draw(previous, Ink::Mark(mark as u8));
            } else {
                last = if character == '\n' { ' ' } else { character };
                let cell = if is_rewrite { previous } else { cells };
                draw(cell, Ink::Character(last));
                cells = cell + 1;
            }
        }
    })?;
    Ok(cells)
}
