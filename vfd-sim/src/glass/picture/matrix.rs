//! Lays out the dots of a dot-matrix display.

use super::canvas::Canvas;
use crate::glass::dots::{Dot, DotFace};

/// From one dot to the next, across and down, and the dark gap that this includes.
const ACROSS: f32 = 6.0;
const DOWN: f32 = 7.0;
const GAP: f32 = 1.0;
/// Between cells, and between rows of cells.
const CELL_GAP: f32 = 11.0;
const ROW_GAP: f32 = 18.0;
/// The symbols are two bars in a strip under each cell.
const SYMBOL_STRIP: f32 = 11.0;
const SYMBOL: (f32, f32) = (13.0, 4.0);

pub(super) fn draw(face: &DotFace) -> Canvas {
    let cell_pitch = 5.0 * ACROSS + CELL_GAP;
    let cell_height = face.dot_rows as f32 * DOWN;
    let row_pitch = cell_height + ROW_GAP;
    let strip = if face.symbols.is_empty() {
        0.0
    } else {
        SYMBOL_STRIP
    };
    let mut canvas = Canvas::new((
        face.columns() as f32 * cell_pitch - CELL_GAP,
        face.rows.len() as f32 * row_pitch - ROW_GAP + strip,
    ));
    for (row, cells) in face.rows.iter().enumerate() {
        let top = row as f32 * row_pitch;
        for (column, cell) in cells.iter().enumerate() {
            let left = column as f32 * cell_pitch;
            for (x, y) in (0..5).flat_map(|x| (0..face.dot_rows).map(move |y| (x, y))) {
                let width = match (face.cursor_bar && y == 7, x) {
                    (false, _) => ACROSS,
                    (true, 0) => 5.0 * ACROSS,
                    (true, _) => continue,
                };
                let corner = (left + x as f32 * ACROSS, top + y as f32 * DOWN);
                canvas.rectangle(
                    corner,
                    (width - GAP, DOWN - GAP),
                    glow(cell.dot(x, y), x + y),
                );
            }
        }
        for dot_row in [1.0, 5.0] {
            canvas.filament(top + (dot_row + 1.0) * DOWN - GAP);
        }
    }
    for (column, pair) in face.symbols.iter().enumerate() {
        for (&dot, offset) in pair.iter().zip([0.0, 5.0 * ACROSS - GAP - SYMBOL.0]) {
            let corner = (
                column as f32 * cell_pitch + offset,
                cell_height + SYMBOL_STRIP - SYMBOL.1,
            );
            canvas.rectangle(corner, SYMBOL, glow(dot, 0));
        }
    }
    canvas
}

/// Unknown dots make a dim chequerboard, so that they are never taken for a character.
fn glow(dot: Dot, square: usize) -> f32 {
    match dot {
        Dot::Lit => 1.0,
        Dot::Blinking => 0.3,
        Dot::Unknown if square % 2 == 0 => 0.3,
        Dot::Unknown | Dot::Dark => 0.0,
    }
}
