//! What a [`Screen`](crate::Screen) hands to a driver.

use core::num::NonZeroU16;

use crate::Glyph;
use crate::screen::{Glyphs, SlotSet};
use crate::text::marks::Mark;

/// Everything that a display should show, with the changes marked.
///
/// Only drivers meet this, in [`draw`](crate::CharacterDisplay::draw).
#[derive(Clone, Copy, Debug)]
pub struct Frame<'a> {
    pub(crate) cells: &'a [Cell],
    pub(crate) has_changed_cells: bool,
    pub(crate) glyphs: &'a Glyphs,
    /// Which of `glyphs` have to be defined.
    pub(crate) loads: SlotSet,
    pub(crate) restore: bool,
    pub(crate) id: FrameId,
}

impl<'a> Frame<'a> {
    /// What the driver is to remember once the frame is drawn.
    pub fn id(&self) -> FrameId {
        self.id
    }

    /// Every cell of the display, row by row.
    pub fn cells(&self) -> &'a [Cell] {
        self.cells
    }

    /// The glyphs to define before any cell is written, each with its slot.
    pub fn glyphs(&self) -> impl Iterator<Item = (u8, Glyph)> + use<'a> {
        let (slots, loads) = (self.glyphs.iter().enumerate(), self.loads);
        slots.filter_map(move |(slot, dots)| {
            Some((slot as u8, dots.filter(|_| loads.has(slot))?.glyph()))
        })
    }

    /// Whether the chip may be in any state, so that its settings have to be sent as well.
    pub fn is_restore(&self) -> bool {
        self.restore
    }

    /// Whether there is nothing to send.
    pub fn is_unchanged(&self) -> bool {
        !self.restore && self.loads == SlotSet::EMPTY && !self.has_changed_cells
    }
}

/// A checksum of the text and glyphs that a [`Frame`] leaves on a display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FrameId {
    text: NonZeroU16,
    glyphs: u16,
}

impl FrameId {
    pub(crate) fn of(cells: &[Cell], glyphs: &Glyphs) -> Self {
        let (mut text, mut dots) = (Checksum::START, Checksum::START);
        for cell in cells {
            text.add(u16::from_le_bytes([cell.code, cell.marks]));
        }
        for glyph in glyphs {
            let (left, right) = glyph.map_or((0, 0), |dots| dots.words());
            dots.add(left as u16);
            dots.add((left >> 16) as u16);
            dots.add(right as u16);
        }
        Self {
            text: NonZeroU16::new(text.folded()).unwrap_or(NonZeroU16::MIN),
            glyphs: dots.folded(),
        }
    }

    pub(crate) fn has_same_glyphs(self, other: Self) -> bool {
        self.glyphs == other.glyphs
    }
}

/// FNV-1a.
struct Checksum(u32);

impl Checksum {
    const START: Self = Self(0x811C_9DC5);

    fn add(&mut self, value: u16) {
        self.0 = (self.0 ^ u32::from(value)).wrapping_mul(0x0100_0193);
    }

    fn folded(&self) -> u16 {
        (self.0 >> 16 ^ self.0) as u16
    }
}

/// One character position of a [`Frame`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub(crate) code: u8,
    pub(crate) marks: u8,
    pub(crate) changed: bool,
}

impl Cell {
    /// The code in the display's character set.
    pub fn code(&self) -> u8 {
        self.code
    }

    /// Whether the point after the character is lit.
    pub fn has_point(&self) -> bool {
        self.has_mark(Mark::Point)
    }

    /// Whether the colon after the character is lit.
    pub fn has_colon(&self) -> bool {
        self.has_mark(Mark::Colon)
    }

    /// Whether the display may be showing something else here.
    pub fn is_changed(&self) -> bool {
        self.changed
    }
}
