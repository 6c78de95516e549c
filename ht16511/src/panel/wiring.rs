//! Which strokes of a character each pin lights.

use crate::{SegmentFont, Segments};

/// Which strokes of a character a row of segment pins lights. Positions that are alike share one.
#[derive(Clone, Copy, Debug)]
pub struct Wiring {
    pub(super) strokes: &'static [Segments],
    pub(crate) font: &'static SegmentFont,
}

impl Wiring {
    /// `strokes` says what each pin lights, in the order of the pins.
    ///
    /// Give `Segments::empty()` for a pin that is no part of the character, and a union such as
    /// `Segments::UV.union(Segments::LV)` for strokes that share a pin. The font has 7, 14 or 16
    /// segments, to suit.
    pub const fn new(strokes: &'static [Segments]) -> Self {
        Self {
            strokes,
            font: suitable_font(strokes),
        }
    }

    /// Chooses another font. Any font works with any wiring.
    #[must_use]
    pub const fn font(mut self, font: &'static SegmentFont) -> Self {
        self.font = font;
        self
    }
}

const fn suitable_font(mut wiring: &[Segments]) -> &'static SegmentFont {
    let mut font = &SegmentFont::SEVEN;
    while let [strokes, rest @ ..] = wiring {
        if strokes.contains(Segments::A1) != strokes.contains(Segments::A2) {
            return &SegmentFont::SIXTEEN;
        }
        if strokes.intersects(Segments::STARBURST) {
            font = &SegmentFont::FOURTEEN;
        }
        wiring = rest;
    }
    font
}
