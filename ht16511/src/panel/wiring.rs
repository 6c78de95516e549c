//! Which strokes of a character each pin lights.

use crate::font::Letters;
use crate::font::shapes::{FOURTEEN, SEVEN, SIXTEEN, Shapes};
use crate::{SegmentFont, Segments};

/// Which strokes of a character a row of segment pins lights. Positions that are alike share one.
#[derive(Clone, Copy, Debug)]
pub struct Wiring {
    pub(super) strokes: &'static [Segments],
    // Not a whole font, so that a built-in one links no room for added letters.
    pub(crate) shapes: &'static Shapes,
    pub(crate) letters: Option<&'static Letters>,
}

impl Wiring {
    /// `strokes` says what each pin lights, in the order of the pins.
    ///
    /// Give `Segments::empty()` for a pin that is no part of the character, and a union such as
    /// `Segments::UV.union(Segments::LV)` for strokes that share a pin. The shapes of the characters
    /// follow from the strokes:
    ///
    /// | The character has | It shows |
    /// |---|---|
    /// | 7, 14 or 16 segments | the [`SegmentFont`] of that name |
    /// | 7 segments and an extra stroke or two | the 7-segment font, with better letters where those strokes help: `T`, `D` and `I` with an upright, `N` with a diagonal |
    /// | 14 segments, of which some share a pin | the 14-segment font, with another shape for each character that would come out wrong |
    /// | only the strokes of a 1, which are `B` and `C` | `1`, and nothing for a character that needs more |
    pub const fn new(strokes: &'static [Segments]) -> Self {
        Self {
            strokes,
            shapes: suitable_shapes(strokes),
            letters: None,
        }
    }

    /// Chooses another font. Any font works with any wiring.
    ///
    /// Shapes that are still those of [`SegmentFont::FOURTEEN`] are adapted to the strokes, as
    /// [`new`](Self::new) describes.
    #[must_use]
    pub const fn font(mut self, font: &'static SegmentFont) -> Self {
        self.shapes = &font.shapes;
        self.letters = Some(&font.letters);
        self
    }

    /// What lights up when `shape` is asked for. That is more than `shape` where strokes share a pin.
    const fn showing(&self, shape: Segments) -> Segments {
        let (mut lit, mut pins) = (Segments::empty(), self.strokes);
        while let [strokes, rest @ ..] = pins {
            if strokes.intersects(shape) {
                lit = lit.union(*strokes);
            }
            pins = rest;
        }
        lit
    }

    /// Whether it can light the strokes of `shape` and no others. Dots do not count.
    pub(crate) const fn can_show(&self, shape: Segments) -> bool {
        let strokes = shape.without_dots();
        self.showing(strokes).without_dots().bits() == strokes.bits()
    }

    pub(crate) const fn has_any(&self, strokes: Segments) -> bool {
        !self.showing(strokes).is_empty()
    }

    pub(crate) const fn has_all(&self, strokes: Segments) -> bool {
        self.showing(strokes).contains(strokes)
    }
}

const fn suitable_shapes(mut pins: &[Segments]) -> &'static Shapes {
    let mut shapes = &SEVEN;
    while let [strokes, rest @ ..] = pins {
        if strokes.contains(Segments::A1) != strokes.contains(Segments::A2) {
            return &SIXTEEN;
        }
        if strokes.intersects(Segments::STARBURST) {
            shapes = &FOURTEEN;
        }
        pins = rest;
    }
    shapes
}
