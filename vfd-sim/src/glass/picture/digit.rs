//! The outlines of a slanted digit of 7, 14 or 16 segments, and of its point and colon.

use super::canvas::{Canvas, Point};
use crate::glass::segments::*;

/// Between the centre lines of the outer segments.
const WIDTH: f32 = 44.0;
const HEIGHT: f32 = 80.0;
const SLANT: f32 = 0.1;
/// The dark gap at each end of a bar.
const GAP: f32 = 1.3;
/// From the centre line of an outer segment to the edge of the space that a digit takes.
const BORDER: f32 = 5.0;

pub(super) const FULL_HEIGHT: f32 = HEIGHT + 2.0 * BORDER;

/// How far the next digit stands to the right of this one.
pub(super) fn pitch(digit: &Digit) -> f32 {
    WIDTH + if digit.has_marks() { 34.0 } else { 22.0 }
}

/// Draws `digit` with the top left of its space at `origin`.
pub(super) fn draw(canvas: &mut Canvas, origin: Point, digit: &Digit) {
    let mut paint = |outline: Vec<Point>, lit: bool| {
        let place = |(x, y): Point| {
            (
                origin.0 + BORDER + x + (HEIGHT - y) * SLANT,
                origin.1 + BORDER + y,
            )
        };
        let corners: Vec<Point> = outline.into_iter().map(place).collect();
        canvas.polygon(&corners, f32::from(lit));
    };
    for (strokes, outline) in outlines(digit) {
        if digit.strokes() & strokes == strokes {
            paint(outline, digit.lit & strokes != 0);
        }
    }
    let marks = [(digit.colon, 0.28), (digit.colon, 0.72), (digit.point, 1.0)];
    for (mark, down) in marks {
        if let Some(lit) = mark {
            paint(disc((WIDTH + 17.0, down * HEIGHT), 4.2), lit);
        }
    }
}

fn outlines(digit: &Digit) -> Vec<(Strokes, Vec<Point>)> {
    let starburst = digit.is_starburst();
    // Half the thickness of a bar.
    let half = if starburst { 3.1 } else { 4.4 };
    let (centre, middle) = (WIDTH / 2.0, HEIGHT / 2.0);
    let hub = if digit.strokes() & CENTRE == 0 {
        0.0
    } else {
        half + GAP
    };
    let mut outlines = vec![
        (F, bar((0.0, 0.0), (0.0, middle), half)),
        (E, bar((0.0, middle), (0.0, HEIGHT), half)),
        (B, bar((WIDTH, 0.0), (WIDTH, middle), half)),
        (C, bar((WIDTH, middle), (WIDTH, HEIGHT), half)),
        (UV, bar((centre, half), (centre, middle - hub), half * 0.9)),
        (
            LV,
            bar((centre, middle + hub), (centre, HEIGHT - half), half * 0.9),
        ),
        (CENTRE, disc((centre, middle), half + 0.4)),
    ];
    for (left, right, y, inset) in [
        (A1, A2, 0.0, 0.0),
        (G1, G2, middle, hub),
        (D1, D2, HEIGHT, 0.0),
    ] {
        let in_one_piece = digit.showing(left) & right != 0 && !(starburst && left == G1);
        if in_one_piece {
            outlines.push((left | right, bar((0.0, y), (WIDTH, y), half)));
        } else {
            outlines.push((left, bar((0.0, y), (centre - inset, y), half)));
            outlines.push((right, bar((centre + inset, y), (WIDTH, y), half)));
        }
    }
    for (stroke, right, lower) in [
        (UL, false, false),
        (UR, true, false),
        (LL, false, true),
        (LR, true, true),
    ] {
        outlines.push((stroke, diagonal(half + GAP, right, lower)));
    }
    outlines
}

/// A bar with pointed ends.
fn bar(from: Point, to: Point, half: f32) -> Vec<Point> {
    let length = (to.0 - from.0).hypot(to.1 - from.1);
    let (dx, dy) = ((to.0 - from.0) / length, (to.1 - from.1) / length);
    let (start, end) = (GAP, length - GAP);
    let outline = [
        (start, 0.0),
        (start + half, -half),
        (end - half, -half),
        (end, 0.0),
        (end - half, half),
        (start + half, half),
    ];
    let place = |(along, aside): Point| {
        (
            from.0 + along * dx - aside * dy,
            from.1 + along * dy + aside * dx,
        )
    };
    outline.map(place).to_vec()
}

/// The diagonal of the upper left quarter, `inset` from the bars around it, mirrored as asked.
fn diagonal(inset: f32, right: bool, lower: bool) -> Vec<Point> {
    const TIP: Point = (2.8, 7.0);
    let (near, far_x, far_y) = (inset, WIDTH / 2.0 - inset, HEIGHT / 2.0 - inset);
    let outline = [
        (near, near),
        (near + TIP.0, near),
        (far_x, far_y - TIP.1),
        (far_x, far_y),
        (far_x - TIP.0, far_y),
        (near, near + TIP.1),
    ];
    let mirror = |(x, y): Point| {
        (
            if right { WIDTH - x } else { x },
            if lower { HEIGHT - y } else { y },
        )
    };
    let mut corners = outline.map(mirror).to_vec();
    // One mirroring turns the corners anticlockwise.
    if right != lower {
        corners.reverse();
    }
    corners
}

fn disc(centre: Point, radius: f32) -> Vec<Point> {
    let corner = |step: u8| {
        let (sin, cos) = (f32::from(step) * 30.0).to_radians().sin_cos();
        (centre.0 + radius * cos, centre.1 + radius * sin)
    };
    (0..12).map(corner).collect()
}
