//! Small lettering, for the names of icons, meters and outputs.

use super::canvas::{Canvas, Point};
use crate::glass::shapes::shape;

/// The side of one dot of the lettering.
pub(super) const DOT: f32 = 2.0;
pub(super) const HEIGHT: f32 = 7.0 * DOT;
const LETTER: f32 = 6.0 * DOT;

pub(super) fn draw(canvas: &mut Canvas, origin: Point, name: &str, glow: f32) {
    for (index, letter) in name.to_uppercase().chars().enumerate() {
        let columns = shape(letter).or(shape('?')).unwrap_or_default().columns();
        let dots = (0..5).flat_map(|x| (0..7).map(move |y| (x, y)));
        for (x, y) in dots.filter(|&(x, y)| columns[x] >> y & 1 == 1) {
            let corner = (
                origin.0 + index as f32 * LETTER + x as f32 * DOT,
                origin.1 + y as f32 * DOT,
            );
            canvas.rectangle(corner, (DOT, DOT), glow);
        }
    }
}

pub(super) fn width(name: &str) -> f32 {
    name.to_uppercase().chars().count() as f32 * LETTER - DOT
}
