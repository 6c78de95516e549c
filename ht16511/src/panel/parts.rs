//! What a panel is made of.

use core::fmt;

use crate::{SegmentFont, Segments};

/// One segment on one grid: one bit of the display RAM. It prints as `G2 S9`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Output {
    grid: u8,
    segment: u8,
}

impl Output {
    /// Both are numbered as the chip's pins, from 1. So bit 0 of a grid is segment 1.
    pub const fn new(grid: u8, segment: u8) -> Self {
        Self { grid, segment }
    }

    /// The number of the G pin.
    pub const fn grid(&self) -> u8 {
        self.grid
    }

    /// The number of the S pin.
    pub const fn segment(&self) -> u8 {
        self.segment
    }

    /// Lies beyond every chip's RAM, so setting it does nothing. It is smaller than an `Option`.
    const UNWIRED: Self = Self::new(u8::MAX, u8::MAX);

    const fn if_wired(self) -> Option<Self> {
        if matches!(self, Self::UNWIRED) {
            None
        } else {
            Some(self)
        }
    }

    pub(crate) const fn is_within(&self, grids: u8, segments: u8) -> bool {
        self.grid.wrapping_sub(1) < grids && self.segment.wrapping_sub(1) < segments
    }
}

impl fmt::Display for Output {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "G{} S{}", self.grid, self.segment)
    }
}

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

/// One character of a panel.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    pub(super) first: Output,
    pub(crate) wiring: &'static Wiring,
    pub(crate) point: Output,
    pub(crate) colon: Output,
}

impl Position {
    /// A character on `grid`, whose `wiring` starts at the pin S`first_segment`.
    pub const fn new(grid: u8, first_segment: u8, wiring: &'static Wiring) -> Self {
        Self {
            first: Output::new(grid, first_segment),
            wiring,
            point: Output::UNWIRED,
            colon: Output::UNWIRED,
        }
    }

    /// Adds the point that follows the character.
    #[must_use]
    pub const fn point(mut self, grid: u8, segment: u8) -> Self {
        self.point = Output::new(grid, segment);
        self
    }

    /// Adds the colon that follows the character.
    #[must_use]
    pub const fn colon(mut self, grid: u8, segment: u8) -> Self {
        self.colon = Output::new(grid, segment);
        self
    }

    /// Each of the character's outputs, with the strokes that it lights.
    pub fn outputs(&self) -> impl Iterator<Item = (Output, Segments)> + use<> {
        let Output { grid, segment } = self.first;
        let output = move |offset: usize| Output::new(grid, segment.wrapping_add(offset as u8));
        let pins = self
            .wiring
            .strokes
            .iter()
            .enumerate()
            .filter(|(_, strokes)| !strokes.is_empty());
        pins.map(move |(offset, &strokes)| (output(offset), strokes))
    }

    /// The output of the point, if there is one.
    pub const fn point_output(&self) -> Option<Output> {
        self.point.if_wired()
    }

    /// The output of the colon, if there is one.
    pub const fn colon_output(&self) -> Option<Output> {
        self.colon.if_wired()
    }

    /// The output that shows `character` after this position's own.
    pub(crate) const fn mark(&self, character: char) -> Option<Output> {
        match character {
            '.' => self.point,
            ':' => self.colon,
            _ => Output::UNWIRED,
        }
        .if_wired()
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

/// A named sign, lit by one output or by several together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Icon {
    name: &'static str,
    outputs: &'static [Output],
}

impl Icon {
    /// Names an icon.
    pub const fn new(name: &'static str, outputs: &'static [Output]) -> Self {
        Self { name, outputs }
    }

    /// Its name.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The outputs that light it.
    pub const fn outputs(&self) -> &'static [Output] {
        self.outputs
    }
}

/// A named level meter: a row of outputs that light from one end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Meter(Icon);

impl Meter {
    /// Names a meter. Its lowest step comes first.
    pub const fn new(name: &'static str, steps: &'static [Output]) -> Self {
        Self(Icon::new(name, steps))
    }

    /// Its name.
    pub const fn name(&self) -> &'static str {
        self.0.name
    }

    /// Its steps, lowest first.
    pub const fn outputs(&self) -> &'static [Output] {
        self.0.outputs
    }
}
