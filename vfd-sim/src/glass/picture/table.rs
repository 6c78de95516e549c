//! Draws a table of grids by segments, with the name of each.

use super::canvas::Canvas;
use super::label::{self, DOT};
use crate::glass::table::Table;

const COLUMN: f32 = 42.0;
const ROW: f32 = 26.0;
/// Headings are dimmer than what is lit.
const HEADING_GLOW: f32 = 0.45;

pub(super) fn draw(table: &Table) -> Canvas {
    let corner = |segment: usize, grid: usize| (segment as f32 * COLUMN, grid as f32 * ROW);
    let mut canvas = Canvas::new(corner(table.segments + 1, table.rows.len() + 1));
    for segment in 1..=table.segments {
        let name = format!("S{segment}");
        label::draw(&mut canvas, corner(segment, 0), &name, HEADING_GLOW);
    }
    for (grid, row) in (1..).zip(&table.rows) {
        let name = format!("G{grid}");
        label::draw(&mut canvas, corner(0, grid), &name, HEADING_GLOW);
        for (segment, &lit) in (1..).zip(row) {
            let size = (COLUMN - 4.0 * DOT, label::HEIGHT);
            canvas.rectangle(corner(segment, grid), size, f32::from(lit));
        }
    }
    canvas
}
