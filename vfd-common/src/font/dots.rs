//! A glyph as two words, which are quick to compare, copy and move down a row.

use core::num::NonZeroU32;

use crate::Glyph;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Dots {
    /// A byte for each of four columns, the left one lowest.
    left: u32,
    /// The fifth column, and [`PRESENT`].
    right: NonZeroU32,
}

/// Set in every glyph, so that an `Option<Dots>` takes no more room.
const PRESENT: NonZeroU32 = NonZeroU32::new(1 << 8).unwrap();
const LAST_ROW: u32 = 0x8080_8080;

impl Dots {
    fn new(left: u32, right: u32) -> Self {
        let right = PRESENT | right & 0xFF;
        Self { left, right }
    }

    pub(crate) fn of(glyph: &Glyph) -> Self {
        let [a, b, c, d, right] = glyph.columns();
        Self::new(u32::from_le_bytes([a, b, c, d]), right.into())
    }

    pub(crate) fn glyph(self) -> Glyph {
        let [a, b, c, d] = self.left.to_le_bytes();
        Glyph::from_columns([a, b, c, d, self.right.get() as u8])
    }

    /// For a checksum. They are never both zero.
    pub(crate) fn words(self) -> (u32, u32) {
        (self.left, self.right.get())
    }

    pub(crate) fn is_blank(self) -> bool {
        self == Self::new(0, 0)
    }

    /// One row further down, if there is room.
    pub(crate) fn lowered(self) -> Self {
        let (left, right) = self.words();
        match (left | right) & LAST_ROW {
            0 => Self::new(left << 1, right << 1),
            _ => self,
        }
    }

    pub(crate) fn without_last_row(self) -> Self {
        let (left, right) = self.words();
        Self::new(left & !LAST_ROW, right & !LAST_ROW)
    }
}
