//! A history of the glass as an animated PNG.

use std::time::Duration;

use super::image::{Image, encoder};
use super::{ENCODES, canvas, image};
use crate::Glass;

/// A frame at 60 Hz still counts. Browsers stretch one of 10 ms or less to 100 ms.
const SHORTEST_FRAME: Duration = Duration::from_millis(15);
/// A run of briefer states that lasts this long is no redraw, but a display that never rests.
const LONGEST_REDRAW: Duration = Duration::from_millis(100);

struct Frame<'a> {
    glass: &'a Glass,
    start: Duration,
    end: Duration,
}

/// `history` has at least one state, and its last one shows until `end`.
pub(crate) fn animated_png(history: &[(Duration, Glass)], end: Duration) -> Vec<u8> {
    encode(&frames(history, end)).expect(ENCODES)
}

/// Cuts the history after each state that can be seen. A frame is the longest state of its piece.
fn frames(history: &[(Duration, Glass)], end: Duration) -> Vec<Frame<'_>> {
    let end_of = |index: usize| history.get(index + 1).map_or(end, |(next, _)| *next);
    let length_of = |index: usize| end_of(index) - history[index].0;

    let mut frames: Vec<Frame> = Vec::new();
    let mut first = 0;
    for last in 0..history.len() {
        let (start, end) = (history[first].0, end_of(last));
        if length_of(last) < SHORTEST_FRAME && end - start < LONGEST_REDRAW {
            continue;
        }
        let longest = (first..=last).max_by_key(|&index| length_of(index));
        let glass = &history[longest.unwrap_or(last)].1;
        match frames.last_mut() {
            Some(frame) if frame.glass == glass => frame.end = end,
            _ => frames.push(Frame { glass, start, end }),
        }
        first = last + 1;
    }
    match frames.last_mut() {
        Some(frame) => frame.end = end,
        None => frames.push(Frame {
            glass: &history[history.len() - 1].1,
            start: history[0].0,
            end,
        }),
    }
    frames
}

fn encode(frames: &[Frame]) -> Result<Vec<u8>, png::EncodingError> {
    // A table of outputs changes its size with the chip's mode.
    let sizes = frames.iter().map(|frame| canvas(frame.glass).size());
    let size = sizes.fold((0, 0), |a, b| (a.0.max(b.0), a.1.max(b.1)));

    let mut file = Vec::new();
    let mut encoder = encoder(&mut file, size);
    let for_ever = 0;
    encoder.set_animated(frames.len() as u32, for_ever)?;
    let mut writer = encoder.write_header()?;
    let mut shown = None;
    for frame in frames {
        let image = image(frame.glass).part((0, 0), size);
        let (corner, size) = shown.map_or(((0, 0), size), |shown| changed(&shown, &image));
        // The writer checks each of these against the last value of the other.
        writer.reset_frame_position()?;
        writer.set_frame_dimension(size.0 as u32, size.1 as u32)?;
        writer.set_frame_position(corner.0 as u32, corner.1 as u32)?;
        let (numerator, denominator) = seconds(frame);
        writer.set_frame_delay(numerator, denominator)?;
        writer.write_image_data(&image.part(corner, size).pixels)?;
        shown = Some(image);
    }
    writer.finish()?;
    Ok(file)
}

/// The corner and the size of the rectangle in which two images differ. PNG has no empty one.
fn changed(old: &Image, new: &Image) -> ((usize, usize), (usize, usize)) {
    let (left, top, right, bottom) = (0..new.pixels.len())
        .filter(|&index| old.pixels[index] != new.pixels[index])
        .map(|index| (index % new.width, index / new.width))
        .map(|(x, y)| (x, y, x, y))
        .reduce(|a, b| (a.0.min(b.0), a.1.min(b.1), a.2.max(b.2), a.3.max(b.3)))
        .unwrap_or_default();
    ((left, top), (right - left + 1, bottom - top + 1))
}

/// A frame's length as a fraction. Its two ends are rounded, so that errors do not add up.
fn seconds(frame: &Frame) -> (u16, u16) {
    let ms = frame.end.as_millis() - frame.start.as_millis();
    match u16::try_from(ms) {
        Ok(ms) => (ms, 1_000),
        Err(_) => (u16::try_from(ms / 1_000).unwrap_or(u16::MAX), 1),
    }
}
