//! Fixed places on a screen, and aligned text in them.

use core::fmt;

use super::pen::{Pen, Start, for_each_character};
use crate::{Invalid, Screen};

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

/// A stretch of one row. Writing to it replaces all of it, and no other cell.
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
    pub(super) column: u8,
    pub(super) row: u8,
    pub(super) width: u8,
    align: Align,
    pub(super) pause: u16,
    pub(super) overflow_sign: Option<char>,
}

impl Field {
    /// `width` cells from a column and row, aligned left.
    pub const fn new(column: u8, row: u8, width: u8) -> Self {
        Self {
            column,
            row,
            width,
            align: Align::Left,
            pause: 0,
            overflow_sign: None,
        }
    }

    /// Changes the alignment.
    #[must_use]
    pub const fn align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    /// Fills the field with `sign` when a text does not fit, so that no number is ever shown with
    /// digits missing. A marquee scrolls such a text as usual.
    ///
    /// ```
    /// use vfd_common::{Charset, Field, Layout, Overflow, Screen};
    ///
    /// const READING: Field = Field::new(0, 0, 4).overflow_sign('-');
    ///
    /// let mut screen = Screen::<4>::new(Layout::new(4, 1, &Charset::ASCII, Overflow::Clip))?;
    /// screen.write_field(READING, format_args!("{}", -1234))?;
    /// assert_eq!(screen.to_string(), "----");
    /// # Ok::<(), vfd_common::Invalid>(())
    /// ```
    #[must_use]
    pub const fn overflow_sign(mut self, sign: char) -> Self {
        // In a cell, a control character would select a custom glyph.
        self.overflow_sign = Some(if sign < ' ' { ' ' } else { sign });
        self
    }

    /// Makes a [marquee](Screen::write_marquee) wait for `ticks` more ticks at the start of its text,
    /// each time round.
    #[must_use]
    pub const fn pause(mut self, ticks: u16) -> Self {
        self.pause = ticks;
        self
    }

    /// The column after the last.
    pub(super) const fn end(&self) -> u8 {
        self.column.saturating_add(self.width)
    }

    /// The blank cells to the left of something that takes `cells` cells.
    pub(super) fn padding(&self, cells: usize) -> u8 {
        let spare = usize::from(self.width).saturating_sub(cells) as u8;
        match self.align {
            Align::Left => 0,
            Align::Centre => spare / 2,
            Align::Right => spare,
        }
    }
}

/// The text of a [`Field`]: a reference to any kind of string, an integer, or `format_args!`.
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

macro_rules! in_decimal {
    ($($integer:ty)+) => {$(
        impl FieldText for $integer {
            fn pieces(&self, take: &mut dyn FnMut(&str)) -> Result<(), Invalid> {
                format_args!("{self}").pieces(take)
            }
        }
    )+};
}

in_decimal!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl<const CELLS: usize> Screen<CELLS> {
    /// Shows text in a field, padded with blanks or clipped at the right. A `\n` is a space here.
    ///
    /// Like the other field methods, it gives [`Invalid::Position`] for a field that does not lie
    /// within the display, and leaves the cursor alone.
    ///
    /// On a segment panel a text may start with the [`Mark`](crate::Mark) just before the field, so
    /// the fields `12` and `:34` show `12:34`. That mark belongs to the second field, and stays when
    /// the first is written again. A point or comma is kept inside its field if there is room.
    pub fn write_field(&mut self, field: Field, text: impl FieldText) -> Result<(), Invalid> {
        self.write_any_field(field, &text)
    }

    pub(super) fn write_any_field(
        &mut self,
        field: Field,
        text: &dyn FieldText,
    ) -> Result<(), Invalid> {
        self.field_start(field)?;
        let start = Start::aligned(&field, &self.layout, text, &self.repertoire)?;
        match (start, field.overflow_sign) {
            (None, Some(sign)) => self.fill(field, sign),
            _ => self.draw_text(field, start.unwrap_or(Start::Squeezed), text),
        }
    }

    pub(super) fn draw_text(
        &mut self,
        field: Field,
        start: Start,
        text: &dyn FieldText,
    ) -> Result<(), Invalid> {
        self.fill(field, ' ')?;
        let mut pen = Pen::new(&field, &self.layout, start);
        for_each_character(text, &self.repertoire, &mut |character| {
            pen.draw(&mut self.cells, character);
        })?;
        // This comes last, because writing the first cell darkens it.
        if let (Some(mark), Some(before)) = (pen.leading, field.column.checked_sub(1)) {
            let index = self.index(before, field.row);
            self.gaps().change(index, |gap| gap.lead(mark));
        }
        Ok(())
    }

    /// The index of a field's first cell, if all of it lies within the display.
    pub(super) fn field_start(&self, field: Field) -> Result<usize, Invalid> {
        let end = usize::from(field.column) + usize::from(field.width);
        let fits = end <= self.layout.columns().into() && field.row < self.layout.rows();
        fits.then(|| self.index(field.column, field.row))
            .ok_or(Invalid::Position)
    }

    /// As [`field_start`](Self::field_start), for a field that is about to be overwritten.
    pub(super) fn claim(&mut self, field: Field) -> Result<usize, Invalid> {
        let start = self.field_start(field)?;
        let covers =
            |(column, row)| row == field.row && (field.column..field.end()).contains(&column);
        if self.cursor.cell_behind().is_some_and(covers) {
            self.cursor.forget_previous();
        }
        Ok(start)
    }

    /// Blanks `rows` rows from a field down, if all of them lie within the display.
    pub(super) fn blank_rows(&mut self, field: Field, rows: u8) -> Result<(), Invalid> {
        self.field_start(field)?;
        let end = field.row.checked_add(rows);
        let end = end.filter(|&end| end <= self.layout.rows());
        (field.row..end.ok_or(Invalid::Position)?)
            .try_for_each(|row| self.fill(Field { row, ..field }, ' '))
    }

    pub(super) fn fill(&mut self, field: Field, character: char) -> Result<(), Invalid> {
        let start = self.claim(field)?;
        for index in start..start + usize::from(field.width) {
            self.put(index, character);
        }
        Ok(())
    }
}
