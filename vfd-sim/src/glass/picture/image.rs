//! A finished picture, and its PNG.
//!
//! A pixel is one brightness, which a palette turns into colour. That keeps files small and debug
//! builds quick.

use std::io::Write;

/// Brightness and its colour, from black through the phosphor's blue-green to nearly white.
const RAMP: [(f32, [f32; 3]); 6] = [
    (0.0, [3.0, 5.0, 7.0]),
    (0.1, [15.0, 31.0, 34.0]),
    (0.25, [8.0, 78.0, 76.0]),
    (0.55, [22.0, 180.0, 160.0]),
    (0.8, [56.0, 236.0, 204.0]),
    (1.0, [150.0, 255.0, 232.0]),
];

pub(super) struct Image {
    pub(super) width: usize,
    pub(super) height: usize,
    pub(super) pixels: Vec<u8>,
}

impl Image {
    pub(super) fn write_png(&self, file: impl Write) -> Result<(), png::EncodingError> {
        let mut writer = encoder(file, (self.width, self.height)).write_header()?;
        writer.write_image_data(&self.pixels)?;
        writer.finish()
    }

    /// The part of this size whose top left corner is at `left` and `top`. Beyond the edges it is black.
    pub(super) fn part(
        &self,
        (left, top): (usize, usize),
        (width, height): (usize, usize),
    ) -> Self {
        let mut pixels = vec![0; width * height];
        let rows = self.pixels.chunks(self.width).skip(top);
        for (to, from) in pixels.chunks_mut(width).zip(rows) {
            let shared = width.min(self.width - left);
            to[..shared].copy_from_slice(&from[left..][..shared]);
        }
        Self {
            width,
            height,
            pixels,
        }
    }
}

pub(super) fn encoder<W: Write>(
    file: W,
    (width, height): (usize, usize),
) -> png::Encoder<'static, W> {
    let mut encoder = png::Encoder::new(file, width as u32, height as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette((0..=u8::MAX).flat_map(colour).collect::<Vec<u8>>());
    encoder.set_filter(png::Filter::Up);
    encoder
}

fn colour(index: u8) -> [u8; 3] {
    let level = f32::from(index) / 255.0;
    let above = RAMP.partition_point(|stop| stop.0 < level).max(1);
    let ((low, from), (high, to)) = (RAMP[above - 1], RAMP[above]);
    let along = (level - low) / (high - low);
    std::array::from_fn(|channel| {
        (from[channel] + (to[channel] - from[channel]) * along).round() as u8
    })
}
