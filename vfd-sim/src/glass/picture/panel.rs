//! Lays out a segment panel: icons above the digits, discs to their left, and meters below.
//!
//! A panel description does not say where its icons are or what they look like, so each is drawn
//! as its name.

use super::canvas::{Canvas, Point};
use super::digit;
use super::label::{self, DOT};
use crate::glass::segments::{SegmentFace, Sign};

const LINE: f32 = label::HEIGHT + 10.0;
const LABEL_GAP: f32 = 16.0;
/// Between the digits and the lines above and below them.
const CLEARANCE: f32 = 18.0;
const METER_STEP: f32 = 26.0;
const DISC_PITCH: f32 = digit::FULL_HEIGHT + 24.0;

pub(super) fn draw(face: &SegmentFace) -> Canvas {
    let (discs, meters): (Vec<&Sign>, Vec<&Sign>) =
        face.meters.iter().partition(|meter| meter.is_disc);
    let digits_width =
        discs.len() as f32 * DISC_PITCH + face.digits.iter().map(digit::pitch).sum::<f32>();
    let name_width = widest(
        meters
            .iter()
            .map(|meter| label::width(meter.name) + LABEL_GAP),
    );
    let meters_width = name_width
        + widest(
            meters
                .iter()
                .map(|meter| meter.parts.len() as f32 * METER_STEP),
        );
    let widest_icon = widest(face.icons.iter().map(|icon| label::width(icon.name)));
    let width = digits_width.max(meters_width).max(widest_icon);

    let icon_lines = wrap(&face.icons, width);
    let digits_top = block_height(icon_lines.len());
    let digits_bottom = digits_top + digit::FULL_HEIGHT;
    let mut canvas = Canvas::new((width, digits_bottom + block_height(meters.len())));

    for (line, icons) in icon_lines.into_iter().enumerate() {
        let mut x = ((width - line_width(icons)) / 2.0).round();
        for icon in icons {
            label::draw(
                &mut canvas,
                (x, line as f32 * LINE),
                icon.name,
                f32::from(icon.level() > 0),
            );
            x += label::width(icon.name) + LABEL_GAP;
        }
    }
    let mut x = (width - digits_width) / 2.0;
    for disc in discs {
        draw_disc(&mut canvas, (x, digits_top), disc);
        x += DISC_PITCH;
    }
    for digit in &face.digits {
        digit::draw(&mut canvas, (x, digits_top), digit);
        x += digit::pitch(digit);
    }
    for (line, meter) in meters.iter().enumerate() {
        let origin = (
            ((width - meters_width) / 2.0).round(),
            digits_bottom + CLEARANCE + line as f32 * LINE,
        );
        draw_meter(&mut canvas, origin, name_width, meter);
    }
    for down in [0.2, 0.4, 0.6, 0.8] {
        canvas.filament(digits_top + down * digit::FULL_HEIGHT);
    }
    canvas
}

/// A ring as high as a digit, with its first sector at the top and the rest clockwise.
fn draw_disc(canvas: &mut Canvas, origin: Point, disc: &Sign) {
    /// A sector is painted in slices, which keeps each patch convex.
    const SLICES: u8 = 4;
    const FILLED: f32 = 0.76;
    let radius = digit::FULL_HEIGHT / 2.0;
    let corner = |sectors: f32, out: f32| {
        let (sin, cos) = (sectors / disc.parts.len() as f32 * std::f32::consts::TAU).sin_cos();
        (
            origin.0 + radius * (1.0 + out * sin),
            origin.1 + radius * (1.0 - out * cos),
        )
    };
    for (sector, &lit) in disc.parts.iter().enumerate() {
        for slice in 0..SLICES {
            let [from, to] = [slice, slice + 1]
                .map(|edge| sector as f32 + FILLED * (f32::from(edge) / f32::from(SLICES) - 0.5));
            let outline = [
                corner(from, 1.0),
                corner(to, 1.0),
                corner(to, 0.5),
                corner(from, 0.5),
            ];
            canvas.polygon(&outline, f32::from(lit));
        }
    }
}

fn draw_meter(canvas: &mut Canvas, origin: Point, name_width: f32, meter: &Sign) {
    label::draw(canvas, origin, meter.name, f32::from(meter.level() > 0));
    for (step, &lit) in meter.parts.iter().enumerate() {
        let corner = (
            origin.0 + name_width + step as f32 * METER_STEP,
            origin.1 + DOT,
        );
        canvas.rectangle(
            corner,
            (METER_STEP - 5.0, label::HEIGHT - 2.0 * DOT),
            f32::from(lit),
        );
    }
}

fn wrap(mut icons: &[Sign], width: f32) -> Vec<&[Sign]> {
    let mut lines = Vec::new();
    while !icons.is_empty() {
        let fitting = (2..=icons.len()).take_while(|&count| line_width(&icons[..count]) <= width);
        let (line, rest) = icons.split_at(fitting.last().unwrap_or(1));
        lines.push(line);
        icons = rest;
    }
    lines
}

fn line_width(icons: &[Sign]) -> f32 {
    icons
        .iter()
        .map(|icon| label::width(icon.name) + LABEL_GAP)
        .sum::<f32>()
        - LABEL_GAP
}

/// The height of some lines of lettering, with their clearance from the digits.
fn block_height(lines: usize) -> f32 {
    lines
        .checked_sub(1)
        .map_or(0.0, |more| label::HEIGHT + more as f32 * LINE + CLEARANCE)
}

fn widest(widths: impl Iterator<Item = f32>) -> f32 {
    widths.fold(0.0, f32::max)
}
