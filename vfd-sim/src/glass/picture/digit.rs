//! The outlines of a slanted digit of 7, 14 or 16 segments, and of its marks.

use ht16511::Mark;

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
    WIDTH + if digit.marks.is_empty() { 22.0 } else { 34.0 }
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
    for (outline, lit) in marks(digit) {
        paint(outline, lit);
    }
}

/// The outline of each part of the marks, and whether it is lit.
fn marks(digit: &Digit) -> Vec<(Vec<Point>, bool)> {
    const X: f32 = WIDTH + 17.0;
    let dot = |down: f32| disc((X, down * HEIGHT), 4.2);
    let has = |mark| digit.light(mark).is_some();
    let mut parts = Vec::new();
    if has(Mark::Colon) {
        parts.extend(
            [dot(0.28), dot(0.72)]
                .into_iter()
                .zip(digit.halves(Mark::Colon)),
        );
    }
    let [comma_dot, tail] = digit.halves(Mark::Comma);
    if has(Mark::Point) || has(Mark::Comma) {
        parts.push((
            dot(1.0),
            comma_dot || digit.halves(Mark::Point) != [false; 2],
        ));
    }
    if has(Mark::Comma) {
        let top = HEIGHT + 5.0;
        parts.push((
            vec![(X - 1.0, top), (X + 4.0, top), (X - 3.0, top + 10.0)],
            tail,
        ));
    }
    parts
}

fn outlines(digit: &Digit) -> Vec<(Strokes, Vec<Point>)> {
    let starburst = digit.is_starburst();
    // Half the thickness of a bar.
    let half = if starburst { 3.1 } else { 4.4 };
    let (centre, middle) = (WIDTH / 2.0, HEIGHT / 2.0);
    let dots = [
        (CENTRE, (centre, middle)),
        (TOP_LEFT, (0.0, 0.0)),
        (TOP_CENTRE, (centre, 0.0)),
        (TOP_RIGHT, (WIDTH, 0.0)),
        (BOTTOM_LEFT, (0.0, HEIGHT)),
        (BOTTOM_CENTRE, (centre, HEIGHT)),
        (BOTTOM_RIGHT, (WIDTH, HEIGHT)),
    ];
    let has_dot = |at: Point| {
        dots.iter()
            .any(|&(dot, place)| place == at && digit.strokes() & dot != 0)
    };
    // A bar stops short of a dot at either end.
    let between = |from: Point, to: Point, half: f32| {
        let ends = [from, to].map(|end| if has_dot(end) { half + GAP } else { 0.0 });
        bar(from, to, half, ends)
    };
    let mut outlines = vec![
        (F, between((0.0, 0.0), (0.0, middle), half)),
        (E, between((0.0, middle), (0.0, HEIGHT), half)),
        (B, between((WIDTH, 0.0), (WIDTH, middle), half)),
        (C, between((WIDTH, middle), (WIDTH, HEIGHT), half)),
    ];
    // The uprights also keep clear of a middle bar that is in one piece.
    let clear = if starburst { 0.0 } else { half };
    outlines.extend([
        (
            UV,
            between((centre, half), (centre, middle - clear), half * 0.9),
        ),
        (
            LV,
            between(
                (centre, middle + clear),
                (centre, HEIGHT - half),
                half * 0.9,
            ),
        ),
    ]);
    outlines.extend(dots.map(|(dot, place)| (dot, disc(place, half + 0.4))));
    for (left, right, y) in [(A1, A2, 0.0), (G1, G2, middle), (D1, D2, HEIGHT)] {
        let is_split =
            digit.showing(left) & right == 0 || has_dot((centre, y)) || (starburst && left == G1);
        if is_split {
            outlines.push((left, between((0.0, y), (centre, y), half)));
            outlines.push((right, between((centre, y), (WIDTH, y), half)));
        } else {
            outlines.push((left | right, between((0.0, y), (WIDTH, y), half)));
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

/// A bar with pointed ends, each of which stops `short` by some distance.
fn bar(from: Point, to: Point, half: f32, short: [f32; 2]) -> Vec<Point> {
    let length = (to.0 - from.0).hypot(to.1 - from.1);
    let (dx, dy) = ((to.0 - from.0) / length, (to.1 - from.1) / length);
    let (start, end) = (GAP + short[0], length - GAP - short[1]);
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
