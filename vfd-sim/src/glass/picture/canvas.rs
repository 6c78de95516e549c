//! Paints shapes of phosphor behind dark glass, and adds their glow.

use super::image::Image;

pub(super) type Point = (f32, f32);

/// Pixels between the edge of the picture and the origin of the shapes.
const MARGIN: usize = 34;
const GLASS: f32 = 0.035;
const UNLIT_PHOSPHOR: f32 = 0.065;

pub(super) struct Canvas {
    width: usize,
    height: usize,
    /// What shows with the power off.
    body: Vec<f32>,
    light: Vec<f32>,
}

impl Canvas {
    /// A piece of glass with room for shapes from the origin to `size`.
    pub(super) fn new(size: Point) -> Self {
        let [width, height] = [size.0, size.1].map(|side| side.ceil() as usize + 2 * MARGIN);
        let mut body = Vec::with_capacity(width * height);
        for y in 0..height {
            body.extend((0..width).map(|x| envelope(x.min(width - 1 - x), y.min(height - 1 - y))));
        }
        Self {
            width,
            height,
            body,
            light: vec![0.0; width * height],
        }
    }

    pub(super) fn rectangle(&mut self, (x, y): Point, (width, height): Point, glow: f32) {
        let (right, bottom) = (x + width, y + height);
        self.polygon(&[(x, y), (right, y), (right, bottom), (x, bottom)], glow);
    }

    /// Paints a convex patch of phosphor that glows from 0 to 1. The corners run clockwise.
    pub(super) fn polygon(&mut self, corners: &[Point], glow: f32) {
        let margin = MARGIN as f32;
        let corners: Vec<Point> = corners
            .iter()
            .map(|&(x, y)| (x + margin, y + margin))
            .collect();
        let next = corners.iter().cycle().skip(1);
        let edges: Vec<_> = corners
            .iter()
            .zip(next)
            .map(|(&from, &to)| Edge::new(from, to))
            .collect();
        for y in span(corners.iter().map(|corner| corner.1), self.height) {
            for x in span(corners.iter().map(|corner| corner.0), self.width) {
                let mut coverage = 1.0;
                for edge in &edges {
                    coverage = edge.coverage(x, y).min(coverage);
                }
                if coverage > 0.0 {
                    let pixel = y * self.width + x;
                    self.body[pixel] += coverage * UNLIT_PHOSPHOR;
                    self.light[pixel] += coverage * glow;
                }
            }
        }
    }

    /// Stretches a cathode wire across the glass, in front of whatever is painted so far.
    pub(super) fn filament(&mut self, y: f32) {
        let start = (y as usize + MARGIN) * self.width;
        for pixel in start + MARGIN / 2..start + self.width - MARGIN / 2 {
            self.body[pixel] = GLASS + 0.03;
            self.light[pixel] *= 0.8;
        }
    }

    pub(super) fn size(&self) -> (usize, usize) {
        (self.width, self.height)
    }

    pub(super) fn into_image(self, duty: f32) -> Image {
        // The eye sees a short duty as far brighter than its share of the time.
        let exposure = duty.powf(0.45);
        let near = self.blur(&self.light, 2);
        let far = self.blur(&self.blur(&near, 6), 9);
        let mut pixels = vec![0; self.body.len()];
        for (index, pixel) in pixels.iter_mut().enumerate() {
            let glow = 0.58 * self.light[index] + 0.26 * near[index] + 0.46 * far[index];
            *pixel = ((self.body[index] + exposure * glow) * 255.0) as u8;
        }
        Image {
            width: self.width,
            height: self.height,
            pixels,
        }
    }

    fn blur(&self, pixels: &[f32], radius: usize) -> Vec<f32> {
        let transposed = blur_rows_and_transpose(pixels, self.width, radius);
        blur_rows_and_transpose(&transposed, self.height, radius)
    }
}

/// One side of a convex polygon, as a unit normal that points inwards and an offset.
struct Edge {
    normal: Point,
    offset: f32,
}

impl Edge {
    fn new(from: Point, to: Point) -> Self {
        let length = (to.0 - from.0).hypot(to.1 - from.1);
        let normal = ((from.1 - to.1) / length, (to.0 - from.0) / length);
        Self {
            normal,
            offset: normal.0 * from.0 + normal.1 * from.1,
        }
    }

    /// Roughly the share of the pixel that is inside; not clamped.
    fn coverage(&self, x: usize, y: usize) -> f32 {
        self.normal.0 * (x as f32 + 0.5) + self.normal.1 * (y as f32 + 0.5) - self.offset + 0.5
    }
}

fn span(coordinates: impl Iterator<Item = f32> + Clone, limit: usize) -> std::ops::Range<usize> {
    let low = coordinates.clone().fold(f32::MAX, f32::min);
    let high = coordinates.fold(0.0, f32::max);
    low as usize..limit.min(high.ceil() as usize)
}

/// The brightness of the empty tube, this far from the nearest sides of the picture: a black
/// surround, a rim with round corners that catches some light, then glass.
fn envelope(x: usize, y: usize) -> f32 {
    const RIM: f32 = 7.5;
    const CORNER: usize = 20;
    if x >= CORNER && y >= CORNER {
        return GLASS;
    }
    let [across, down] = [x, y].map(|inset| CORNER.saturating_sub(inset) as f32);
    let inside = CORNER as f32 - across.hypot(down) - RIM;
    GLASS * inside.clamp(0.0, 1.0) + 0.09 * (1.0 - inside.abs() / 1.5).max(0.0)
}

/// A box blur along each row. Two calls blur both ways and restore the orientation.
fn blur_rows_and_transpose(pixels: &[f32], width: usize, radius: usize) -> Vec<f32> {
    let height = pixels.len() / width;
    let share = 1.0 / (2 * radius + 1) as f32;
    let mut blurred = vec![0.0; pixels.len()];
    let output = blurred.as_mut_slice();
    for (y, row) in pixels.chunks(width).enumerate() {
        // The margin is dark and wider than the glow, so the ends of a row stay 0.
        let mut sum = 0.0;
        for x in radius + 1..width - radius {
            sum += row[x + radius] - row[x - radius - 1];
            output[x * height + y] = sum * share;
        }
    }
    blurred
}
