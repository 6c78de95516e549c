//! What a display can show, and where.

use crate::Charset;
pub use crate::text::marks::Mark;
use crate::text::marks::{MARK_RULES, MarkRules, Marks};

/// What happens to text that reaches the end of a row.
///
/// Either way `\n` starts the next row, and whatever would fall below the last row is dropped
/// until the cursor is moved or the display cleared. Nothing scrolls, and nothing comes back
/// round to the top.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// It carries on in the next row. A full row followed by `\n` is one line break, not two.
    #[default]
    Wrap,
    /// It is dropped, up to the next `\n`.
    Clip,
}

/// A display's size and abilities: what a [`Screen`](crate::Screen) needs to know about it.
///
/// Drivers give theirs from [`layout`](crate::CharacterDisplay::layout).
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub(crate) charset: &'static Charset,
    pub(crate) marks: Marks,
    // A function, so that firmware for a dot-matrix display does not link it.
    pub(crate) mark_rules: Option<MarkRules>,
    columns: u8,
    rows: u8,
    glyph_slots: u8,
    dot_rows: u8,
    pub(crate) overflow: Overflow,
}

#[cfg(feature = "defmt")]
impl defmt::Format for Layout {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Layout {{ columns: {}, rows: {}, glyph_slots: {}, dot_rows: {}, overflow: {}, marks: {}, .. }}",
            self.columns,
            self.rows,
            self.glyph_slots,
            self.dot_rows,
            self.overflow,
            self.marks
        );
    }
}

/// The most custom glyphs that a display can have.
pub(crate) const GLYPH_SLOTS: usize = 8;

impl Layout {
    /// Describes a display with no custom glyphs, points or colons.
    pub const fn new(columns: u8, rows: u8, charset: &'static Charset, overflow: Overflow) -> Self {
        Self {
            charset,
            marks: Marks::NONE,
            mark_rules: None,
            columns,
            rows,
            glyph_slots: 0,
            dot_rows: 8,
            overflow,
        }
    }

    /// Adds custom glyphs, shown by the codes from 0 up. At most eight are used.
    #[must_use]
    pub const fn with_glyph_slots(mut self, slots: u8) -> Self {
        const MOST: u8 = GLYPH_SLOTS as u8;
        self.glyph_slots = if slots < MOST { slots } else { MOST };
        self
    }

    /// Says that a cell has seven rows of dots and not eight. What lies below is a cursor bar or
    /// nothing, so a screen draws nothing of its own there.
    #[must_use]
    pub const fn with_seven_dot_rows(mut self) -> Self {
        self.dot_rows = 7;
        self
    }

    /// Adds points and colons, the [`Mark`]s of a segment panel: bit `n` is set where one follows column `n`.
    #[must_use]
    pub const fn with_marks(mut self, points: u32, colons: u32) -> Self {
        (self.marks.points, self.marks.colons) = (points, colons);
        self.mark_rules = Some(MARK_RULES);
        self
    }

    /// Adds commas: bit `n` is set where one follows column `n`.
    #[must_use]
    pub const fn with_commas(mut self, commas: u32) -> Self {
        self.marks.commas = commas;
        self.mark_rules = Some(MARK_RULES);
        self
    }

    /// The characters in a row.
    pub const fn columns(&self) -> u8 {
        self.columns
    }

    /// The number of rows.
    pub const fn rows(&self) -> u8 {
        self.rows
    }

    /// The number of custom glyphs: 8 on the dot-matrix chips, 0 on a segment panel.
    pub const fn glyph_slots(&self) -> u8 {
        self.glyph_slots
    }

    /// The rows of dots in a cell: 7 or 8.
    pub const fn dot_rows(&self) -> u8 {
        self.dot_rows
    }

    /// Whether a `.`, `:` or `,` written after `column` lights a [`Mark`] and takes no cell.
    pub fn has_mark(&self, mark: char, column: u8) -> bool {
        self.marks.find(mark, column).is_some()
    }

    /// Where a cell is in a list of all of them, row by row.
    pub(crate) fn index(&self, column: u8, row: u8) -> usize {
        usize::from(row) * usize::from(self.columns) + usize::from(column)
    }

    pub(crate) const fn cells(&self) -> usize {
        self.columns as usize * self.rows as usize
    }

    /// Takes on another display's ROM and height of cell, and returns whether they were different.
    pub(crate) fn take_cells_of(&mut self, other: &Self) -> bool {
        let is_same = core::ptr::eq(self.charset, other.charset) && self.dot_rows == other.dot_rows;
        (self.charset, self.dot_rows) = (other.charset, other.dot_rows);
        !is_same
    }

    pub(crate) fn is_same_size(&self, other: &Self) -> bool {
        (self.columns, self.rows, self.glyph_slots)
            == (other.columns, other.rows, other.glyph_slots)
    }
}
