//! Drawing single dots across a block of cells.

use crate::font::dots::Dots;
use crate::screen::cells::Content;
use crate::screen::steady::Steadying;
use crate::{Field, Glyph, Invalid, Layout, Screen};

const CELL_WIDTH: u32 = 5;

/// The dots of a block of `COLUMNS` by `ROWS` cells, to draw on and then
/// [write into a screen](Screen::write_canvas).
///
/// `x` counts from the left and `y` from the top. With the feature `graphics` a canvas is a
/// `DrawTarget` of embedded-graphics, in `BinaryColor`, for that library's shapes, fonts and images.
///
/// A blank cell takes no glyph slot, and cells that look the same share one. So any picture fits on
/// eight cells, such as the 40x7 dots of an 8-character tube. If a larger one needs more slots than
/// are free, the cells that come last in reading order stay blank, and
/// [`Screen::missing_glyphs`] counts them.
///
/// ```
/// use vfd_common::{Canvas, CharacterDisplay, Error, Screen};
///
/// fn plot<D: CharacterDisplay>(vfd: &mut D, heights: &[u8]) -> Result<(), Error<D::BusError>> {
///     let mut screen = Screen::<80>::new(vfd.layout())?;
///     let mut canvas = Canvas::<8, 1>::new(vfd.layout());
///     for (x, &height) in (0..).zip(heights) {
///         canvas.set_dot(x, 6 - i32::from(height), true);
///     }
///     screen.write_canvas(0, 0, &canvas)?;
///     screen.flush(vfd)
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Canvas<const COLUMNS: usize, const ROWS: usize> {
    /// The columns of each cell, as a glyph has them.
    cells: [[[u8; CELL_WIDTH as usize]; COLUMNS]; ROWS],
    across: Axis,
    down: Axis,
}

/// How the cells follow each other in one direction, in dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Axis {
    cell: u32,
    gap: u32,
}

impl Axis {
    const fn length(self, cells: usize) -> u32 {
        let pitch = self.cell + self.gap;
        (cells as u32)
            .saturating_mul(pitch)
            .saturating_sub(self.gap)
    }

    /// The cell at a position and the dot within it, unless that is in a gap.
    fn locate(self, position: i32) -> Option<(usize, usize)> {
        let (position, pitch) = (u32::try_from(position).ok()?, self.cell + self.gap);
        let (cell, dot) = (position.checked_div(pitch)?, position.checked_rem(pitch)?);
        (dot < self.cell).then_some((cell.try_into().ok()?, dot as usize))
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Canvas<COLUMNS, ROWS> {
    /// A dark canvas for a display, whose cells are five dots wide and seven or eight high.
    pub const fn new(layout: Layout) -> Self {
        Self {
            cells: [[[0; CELL_WIDTH as usize]; COLUMNS]; ROWS],
            across: Axis {
                cell: CELL_WIDTH,
                gap: 0,
            },
            down: Axis {
                cell: layout.dot_rows() as u32,
                gap: 0,
            },
        }
    }

    /// Counts the glass between two cells as so many dots `across` and `down`, which never light.
    /// A slanting line then runs straight from cell to cell, as if behind bars.
    ///
    /// ```
    /// use vfd_common::{Canvas, Charset, Layout, Overflow};
    ///
    /// let tube = Layout::new(8, 1, &Charset::ASCII, Overflow::Clip).with_seven_dot_rows();
    /// assert_eq!(Canvas::<8, 1>::new(tube).dots(), (40, 7));
    /// assert_eq!(Canvas::<8, 1>::new(tube).with_gap(1, 0).dots(), (47, 7));
    /// ```
    #[must_use]
    pub const fn with_gap(mut self, across: u8, down: u8) -> Self {
        (self.across.gap, self.down.gap) = (across as u32, down as u32);
        self
    }

    /// The width and the height, with the gaps.
    pub const fn dots(&self) -> (u32, u32) {
        (self.across.length(COLUMNS), self.down.length(ROWS))
    }

    /// Lights or darkens a dot. One that lies outside the canvas or in a gap is left out.
    pub fn set_dot(&mut self, x: i32, y: i32, lit: bool) {
        if let Some((column, bit)) = self.dot_mut(x, y) {
            *column = if lit { *column | bit } else { *column & !bit };
        }
    }

    /// Darkens every dot.
    pub fn erase(&mut self) {
        self.cells.as_flattened_mut().as_flattened_mut().fill(0);
    }

    fn dot_mut(&mut self, x: i32, y: i32) -> Option<(&mut u8, u8)> {
        let ((column, x), (row, y)) = (self.across.locate(x)?, self.down.locate(y)?);
        let cell = self.cells.get_mut(row)?.get_mut(column)?;
        Some((cell.get_mut(x)?, 1_u8.checked_shl(y as u32)?))
    }
}

impl<const CELLS: usize> Screen<CELLS> {
    /// Shows a [`Canvas`] with its top left cell at a column and row, or gives
    /// [`Invalid::Position`] if it reaches outside the display. The cursor stays where it is.
    pub fn write_canvas<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        column: u8,
        row: u8,
        canvas: &Canvas<COLUMNS, ROWS>,
    ) -> Result<(), Invalid> {
        let (Ok(columns), Ok(rows)) = (u8::try_from(COLUMNS), u8::try_from(ROWS)) else {
            return Err(Invalid::Position);
        };
        self.blank_rows(Field::new(column, row, columns), rows)?;
        for (row, cells) in (row..=u8::MAX).zip(&canvas.cells) {
            for (index, &cell) in (self.index(column, row)..usize::MAX).zip(cells) {
                let dots = Dots::of(&Glyph::from_columns(cell));
                if !dots.is_blank() {
                    self.set(index, Content::Picture, Some(dots));
                }
            }
        }
        self.frames.steadying = Some(Steadying::STEPS);
        Ok(())
    }
}

#[cfg(feature = "graphics")]
mod graphics {
    use core::convert::Infallible;

    use embedded_graphics_core::Pixel;
    use embedded_graphics_core::draw_target::DrawTarget;
    use embedded_graphics_core::geometry::{OriginDimensions, Size};
    use embedded_graphics_core::pixelcolor::BinaryColor;

    use super::Canvas;

    impl<const COLUMNS: usize, const ROWS: usize> OriginDimensions for Canvas<COLUMNS, ROWS> {
        fn size(&self) -> Size {
            self.dots().into()
        }
    }

    /// ```
    /// use embedded_graphics::pixelcolor::BinaryColor;
    /// use embedded_graphics::prelude::*;
    /// use embedded_graphics::primitives::{Line, PrimitiveStyle};
    /// use vfd_common::{Canvas, Charset, Layout, Overflow, Screen};
    ///
    /// let tube = Layout::new(8, 1, &Charset::ASCII, Overflow::Clip).with_glyph_slots(8);
    /// let mut canvas = Canvas::<8, 1>::new(tube).with_gap(1, 0);
    /// Line::new(Point::new(0, 6), Point::new(20, 0))
    ///     .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
    ///     .draw(&mut canvas)?;
    ///
    /// let mut screen = Screen::<8>::new(tube)?;
    /// screen.write_canvas(0, 0, &canvas)?;
    /// assert_eq!(screen.to_string(), "▒▒▒▒    ");
    /// # Ok::<(), vfd_common::Invalid>(())
    /// ```
    impl<const COLUMNS: usize, const ROWS: usize> DrawTarget for Canvas<COLUMNS, ROWS> {
        type Color = BinaryColor;
        type Error = Infallible;

        fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
        where
            I: IntoIterator<Item = Pixel<BinaryColor>>,
        {
            for Pixel(point, colour) in pixels {
                self.set_dot(point.x, point.y, colour.is_on());
            }
            Ok(())
        }
    }
}
