//! Bar graphs, lying and standing.

use crate::screen::cells::Content;
use crate::screen::shape::{BAR_CELLS, Shape};
use crate::{Field, Glyph, Invalid, Screen};

/// The cells of a vertical bar, from one row of dots up, for cells that are seven rows high.
#[rustfmt::skip]
static SEVEN_ROWS: [Shape; 7] = [
    level('▁', 1, 7), level('▂', 2, 7), level('▃', 3, 7), level('▄', 4, 7),
    level('▅', 5, 7), level('▆', 6, 7), level('▇', 7, 7),
];

/// The same for eight rows. The last is not `█`, which is a row shorter in some ROMs.
#[rustfmt::skip]
static EIGHT_ROWS: [Shape; 8] = [
    level('▁', 1, 8), level('▂', 2, 8), level('▃', 3, 8), level('▄', 4, 8),
    level('▅', 5, 8), level('▆', 6, 8), level('▇', 7, 8), level('▉', 8, 8),
];

const fn level(character: char, lit: u8, dot_rows: u8) -> Shape {
    let column = u8::MAX >> (8 - lit) << (dot_rows - lit);
    let stand_in = if 2 * lit > dot_rows { '#' } else { '_' };
    Shape::new(character, Glyph::from_columns([column; 5]), stand_in)
}

impl<const CELLS: usize> Screen<CELLS> {
    /// Fills a field from the left in the ratio `value` to `full`, rounded down to a column of dots.
    ///
    /// It takes up to two glyph slots where the ROM has no blocks. With no slot to be had, as on a
    /// segment panel, it shows whole cells of `#`.
    pub fn write_bar(&mut self, field: Field, value: u32, full: u32) -> Result<(), Invalid> {
        const DOTS: usize = BAR_CELLS.len() - 1;
        let start = self.claim(field)?;
        let width = usize::from(field.width);
        let dots = share_of(width * DOTS, value, full);
        for cell in 0..width {
            self.put(
                start + cell,
                BAR_CELLS[dots.saturating_sub(cell * DOTS).min(DOTS)],
            );
        }
        Ok(())
    }

    /// Shows a vertical bar for each of `levels`, one to a column, as in a spectrum analyser.
    ///
    /// `field` is the top row of the bars, which are `rows` rows high. A level of `full` or more
    /// fills that height, and a lower one is rounded down to a row of dots. Levels that the field
    /// has no room for are left out. Gives [`Invalid::Position`] if the bars reach outside the display.
    ///
    /// Each different height within a cell takes a glyph slot, so the bars can take all eight. With
    /// no slot to be had, as on a segment panel, a cell shows `_`, or `#` if it is over half full.
    ///
    /// ```
    /// use vfd_common::{Charset, Field, Layout, Overflow, Screen};
    ///
    /// let layout = Layout::new(4, 2, &Charset::ASCII, Overflow::Wrap).with_glyph_slots(8);
    /// let mut screen = Screen::<8>::new(layout)?;
    /// screen.write_vertical_bars(Field::new(0, 0, 4), 2, &[0, 25, 75, 100], 100)?;
    /// assert_eq!(screen.to_string(), "  ▄▉\n ▄▉▉");
    /// # Ok::<(), vfd_common::Invalid>(())
    /// ```
    pub fn write_vertical_bars(
        &mut self,
        field: Field,
        rows: u8,
        levels: &[u8],
        full: u8,
    ) -> Result<(), Invalid> {
        self.blank_rows(field, rows)?;
        let shapes: &[Shape] = match self.layout.dot_rows() {
            7 => &SEVEN_ROWS,
            _ => &EIGHT_ROWS,
        };
        let columns = field.column + field.padding(levels.len())..field.end();
        for (column, &level) in columns.zip(levels) {
            let mut dots = share_of(usize::from(rows) * shapes.len(), level.into(), full.into());
            for row in (field.row..field.row + rows).rev() {
                let lit = dots.min(shapes.len());
                if let Some(shape) = lit.checked_sub(1).and_then(|index| shapes.get(index)) {
                    self.set(self.index(column, row), Content::Shape(shape), None);
                }
                dots -= lit;
            }
        }
        Ok(())
    }
}

/// How many of `dots` are lit at the ratio `value` to `full`. None are if `full` is 0.
fn share_of(dots: usize, value: u32, full: u32) -> usize {
    // Counting spares firmware the 64-bit division routine.
    let is_reached = |dot: &usize| *dot as u64 * u64::from(full) <= u64::from(value) * dots as u64;
    match full {
        0 => 0,
        _ => (1..=dots).take_while(is_reached).count(),
    }
}
