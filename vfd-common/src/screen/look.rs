//! How badly a cell needs a glyph loaded, and what it shows when none can be.

use crate::font::dots::Dots;

/// What a cell needs of the glyph slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Need {
    /// It has not been looked up.
    Unknown,
    /// The ROM will do, or it has a reserved slot.
    Nothing,
    /// A bar, a shape, or a character that would show as the replacement.
    Essential,
    /// A picture, a motion, or a typeface's character that the ROM lacks.
    Drawing,
    /// Its stand-in only hints at it, as `W` does at `Ш`.
    Important,
    /// Its stand-in reads well, as `e` does for `ę`.
    Optional,
    /// A typeface's form of a character that the ROM has too.
    Typeface,
}

impl Need {
    /// The order in which slots are given out.
    pub(super) const BY_URGENCY: [Self; 5] = [
        Self::Essential,
        Self::Drawing,
        Self::Important,
        Self::Optional,
        Self::Typeface,
    ];

    /// Its place in a set of needs.
    pub(super) const fn bit(self) -> u8 {
        1 << self as u8
    }

    /// Whether the cell never shows its stand-in for just a moment: see [`steady`](super::steady).
    pub(super) const fn is_steady(self) -> bool {
        matches!(self, Self::Drawing | Self::Typeface)
    }
}

/// How a cell is shown.
#[derive(Clone, Copy, Debug)]
pub(super) struct Look {
    pub(super) need: Need,
    /// The glyph that it wants a slot for.
    pub(super) dots: Option<Dots>,
    /// The code to show when it has no slot.
    pub(super) code: u8,
    /// The same beside a digit. It differs if the other would run into the number.
    pub(super) code_beside_digit: u8,
}

impl Look {
    pub(super) const UNKNOWN: Self = Self {
        need: Need::Unknown,
        dots: None,
        code: 0,
        code_beside_digit: 0,
    };

    pub(super) fn show(&mut self, code: u8) {
        (self.code, self.code_beside_digit) = (code, code);
    }
}
