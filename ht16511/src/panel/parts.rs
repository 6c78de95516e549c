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

    pub(crate) const fn is_within(&self, grids: u8, segments: u8) -> bool {
        self.grid.wrapping_sub(1) < grids && self.segment.wrapping_sub(1) < segments
    }
}

impl fmt::Display for Output {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "G{} S{}", self.grid, self.segment)
    }
}

/// The wiring of one character.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    pub(super) first: Output,
    pub(super) wiring: &'static [Segments],
    point: Option<Output>,
    colon: Option<Output>,
    pub(crate) font: &'static SegmentFont,
}

impl Position {
    /// A character on `grid`. `wiring` says what each segment pin lights, from `first_segment` up.
    ///
    /// Give `Segments::empty()` for a pin that is no part of it, and a union such as
    /// `Segments::UV.union(Segments::LV)` for strokes that share a pin. The font has 7, 14 or 16
    /// segments, to suit.
    pub const fn new(grid: u8, first_segment: u8, wiring: &'static [Segments]) -> Self {
        let first = Output::new(grid, first_segment);
        Self {
            first,
            wiring,
            point: None,
            colon: None,
            font: suitable_font(wiring),
        }
    }

    /// Adds the point that follows the character.
    #[must_use]
    pub const fn point(mut self, grid: u8, segment: u8) -> Self {
        self.point = Some(Output::new(grid, segment));
        self
    }

    /// Adds the colon that follows the character.
    #[must_use]
    pub const fn colon(mut self, grid: u8, segment: u8) -> Self {
        self.colon = Some(Output::new(grid, segment));
        self
    }

    /// Chooses the font.
    #[must_use]
    pub const fn font(mut self, font: &'static SegmentFont) -> Self {
        self.font = font;
        self
    }

    /// Each of the character's outputs, with the strokes that it lights.
    pub fn outputs(&self) -> impl Iterator<Item = (Output, Segments)> + use<> {
        let Output { grid, segment } = self.first;
        let output = move |offset: usize| Output::new(grid, segment.wrapping_add(offset as u8));
        let pins = self
            .wiring
            .iter()
            .enumerate()
            .filter(|(_, strokes)| !strokes.is_empty());
        pins.map(move |(offset, &strokes)| (output(offset), strokes))
    }

    /// The output of the point, if there is one.
    pub const fn point_output(&self) -> Option<Output> {
        self.point
    }

    /// The output of the colon, if there is one.
    pub const fn colon_output(&self) -> Option<Output> {
        self.colon
    }

    /// The output that shows `character` after this position's own.
    pub(crate) const fn mark(&self, character: char) -> Option<Output> {
        match character {
            '.' => self.point,
            ':' => self.colon,
            _ => None,
        }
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
