//! A character of a panel, with the marks that follow it.

use super::{Output, Wiring};
use crate::{Mark, Segments};

/// One character of a panel, and the marks in the gap to its right.
///
/// A mark belongs to the character on its left, whichever grid it is on.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    pub(super) first: Output,
    pub(crate) wiring: &'static Wiring,
    /// The first output of each mark, in the order of [`Mark`].
    first_of_mark: [Option<Output>; 3],
    /// The outputs of marks that have several. A first output may be here again.
    more_marks: &'static [(Mark, u8, u8)],
}

impl Position {
    /// A character on `grid`, whose `wiring` starts at the pin S`first_segment`.
    pub const fn new(grid: u8, first_segment: u8, wiring: &'static Wiring) -> Self {
        Self {
            first: Output::new(grid, first_segment),
            wiring,
            first_of_mark: [None; 3],
            more_marks: &[],
        }
    }

    /// Adds the point that follows the character.
    #[must_use]
    pub const fn point(mut self, grid: u8, segment: u8) -> Self {
        self.first_of_mark[Mark::Point as usize] = Some(Output::new(grid, segment));
        self
    }

    /// Adds the colon that follows the character.
    #[must_use]
    pub const fn colon(mut self, grid: u8, segment: u8) -> Self {
        self.first_of_mark[Mark::Colon as usize] = Some(Output::new(grid, segment));
        self
    }

    /// Adds the comma that follows the character.
    #[must_use]
    pub const fn comma(mut self, grid: u8, segment: u8) -> Self {
        self.first_of_mark[Mark::Comma as usize] = Some(Output::new(grid, segment));
        self
    }

    /// Sets the marks that take several outputs, as one `(mark, grid, segment)` for each output.
    /// Give them all in one call: a second call leaves each earlier mark only its first output.
    ///
    /// Such a mark may share an output with another mark in the same gap.
    ///
    /// ```
    /// use ht16511::{Mark::{Colon, Comma}, Panel, Position, Segments as S, Wiring, panel};
    ///
    /// const DIGIT: Wiring = Wiring::new(&[S::A, S::B, S::C, S::D, S::E, S::F, S::G]);
    /// const SCALES: Panel = panel! {
    ///     chip: Ht16511,
    ///     grids: 8,
    ///     positions: [
    ///         // Each dot of this colon has an output of its own.
    ///         Position::new(1, 1, &DIGIT).marks(&[(Colon, 1, 8), (Colon, 2, 10)]),
    ///         // This comma is the point and a tail.
    ///         Position::new(2, 1, &DIGIT).point(2, 8).marks(&[(Comma, 2, 8), (Comma, 2, 9)]),
    ///     ],
    /// };
    /// assert_eq!(SCALES.positions()[0].mark_outputs(Colon).count(), 2);
    /// ```
    #[must_use]
    pub const fn marks(mut self, outputs: &'static [(Mark, u8, u8)]) -> Self {
        self.more_marks = outputs;
        let mut outputs = outputs;
        while let [(mark, grid, segment), rest @ ..] = outputs {
            if !self.has_mark(*mark) {
                self.first_of_mark[*mark as usize] = Some(Output::new(*grid, *segment));
            }
            outputs = rest;
        }
        self
    }

    /// Each of the character's outputs, with the strokes that it lights.
    pub fn outputs(&self) -> impl Iterator<Item = (Output, Segments)> + use<> {
        let (grid, segment) = (self.first.grid(), self.first.segment());
        let output = move |offset: usize| Output::new(grid, segment.saturating_add(offset as u8));
        let pins = self.wiring.strokes.iter().enumerate();
        pins.filter(|(_, strokes)| !strokes.is_empty())
            .map(move |(offset, &strokes)| (output(offset), strokes))
    }

    /// The outputs that light `mark` together. There are none if this position lacks the mark.
    pub fn mark_outputs(&self, mark: Mark) -> impl Iterator<Item = Output> + '_ {
        (0..usize::MAX).map_while(move |index| self.mark_output(mark, index))
    }

    /// The output of the point, or the first of them, if there is a point.
    pub const fn point_output(&self) -> Option<Output> {
        self.mark_output(Mark::Point, 0)
    }

    /// The output of the colon, or the first of them, if there is a colon.
    pub const fn colon_output(&self) -> Option<Output> {
        self.mark_output(Mark::Colon, 0)
    }

    pub(crate) const fn has_mark(&self, mark: Mark) -> bool {
        self.first_of_mark[mark as usize].is_some()
    }

    /// One of the outputs of `mark`, counted from 0. A `const fn` cannot use an iterator.
    pub(super) const fn mark_output(&self, mark: Mark, mut index: usize) -> Option<Output> {
        let Some(first) = self.first_of_mark[mark as usize] else {
            return None;
        };
        if index == 0 {
            return Some(first);
        }
        let mut more = self.more_marks;
        while let [(kind, grid, segment), rest @ ..] = more {
            let output = Output::new(*grid, *segment);
            if *kind as u8 == mark as u8 && !output.is(first) {
                index -= 1;
                if index == 0 {
                    return Some(output);
                }
            }
            more = rest;
        }
        None
    }
}
