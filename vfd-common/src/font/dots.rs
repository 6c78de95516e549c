//! A glyph as one number, which is quick to compare, copy and move down a row.

use core::num::NonZeroU64;

use crate::Glyph;

/// A byte for each column, the left one lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Dots(NonZeroU64);

/// Set in every value, so that an `Option<Dots>` takes no more room.
const PRESENT: NonZeroU64 = NonZeroU64::new(1 << 48).unwrap();
const LAST_ROW: u64 = 0x80_8080_8080;

impl Dots {
    pub(crate) fn of(glyph: &Glyph) -> Self {
        let [a, b, c, d, e] = glyph.columns();
        Self(PRESENT | u64::from_le_bytes([a, b, c, d, e, 0, 0, 0]))
    }

    pub(crate) fn glyph(self) -> Glyph {
        let [a, b, c, d, e, ..] = self.bits().to_le_bytes();
        Glyph::from_columns([a, b, c, d, e])
    }

    pub(crate) fn bits(self) -> u64 {
        self.0.get() ^ PRESENT.get()
    }

    /// One row further down, if there is room.
    pub(crate) fn lowered(self) -> Self {
        match self.bits() & LAST_ROW {
            0 => Self(PRESENT | self.bits() << 1),
            _ => self,
        }
    }

    pub(crate) fn without_last_row(self) -> Self {
        Self(PRESENT | self.bits() & !LAST_ROW)
    }
}
