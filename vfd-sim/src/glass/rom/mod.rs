//! The character that each ROM code stands for.
//!
//! These tables are kept apart from the drivers' character sets, so that a slip in one shows up
//! against the other.

mod tables;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rom {
    European,
    EuropeanRaised,
    Japanese,
    Hd44780Japanese,
    NoritakeInternational,
    /// ASCII and nothing else that is known, on a part whose codes below 10H are custom glyphs.
    AsciiFrom20H,
    /// The same on a part whose codes below 08H are.
    Ascii,
    /// ASCII 10H lower, so that `0` is at 20H.
    AsciiLowered,
    Pt6302_001,
    Pt6302_002,
    Pt6302_003,
    Pt6302_005,
    Pt6302_006,
    Pt6302_007,
    Futaba02,
    Futaba07,
}

impl Rom {
    /// The table, and the first code that is not a custom glyph.
    pub(super) fn contents(self) -> (&'static [&'static str; 16], u8) {
        match self {
            Self::European | Self::EuropeanRaised => (&tables::EUROPEAN, 0x10),
            Self::Japanese => (&tables::JAPANESE, 0x10),
            Self::Hd44780Japanese => (&tables::HD44780_A00, 0x10),
            Self::NoritakeInternational => (&tables::NORITAKE_INTERNATIONAL, 0x10),
            Self::AsciiFrom20H => (&tables::ASCII, 0x10),
            Self::Ascii => (&tables::ASCII, 0x08),
            Self::AsciiLowered => (&tables::ASCII_LOWERED, 0x08),
            Self::Pt6302_001 => (&tables::PT6302_001, 0x08),
            Self::Pt6302_002 => (&tables::PT6302_002, 0x08),
            Self::Pt6302_003 => (&tables::PT6302_003, 0x08),
            Self::Pt6302_005 => (&tables::PT6302_005, 0x08),
            Self::Pt6302_006 => (&tables::PT6302_006, 0x08),
            Self::Pt6302_007 => (&tables::PT6302_007, 0x08),
            Self::Futaba02 => (&tables::FUTABA_02, 0x08),
            Self::Futaba07 => (&tables::FUTABA_07, 0x08),
        }
    }

    /// The CGRAM slot that `code` selects, if it selects one.
    pub(crate) fn slot(self, code: u8) -> Option<usize> {
        (code < self.contents().1).then_some(usize::from(code % 8))
    }

    /// The character at a `code` that selects no slot, where it is known.
    pub(crate) fn character(self, code: u8) -> Option<char> {
        let line = self.contents().0[usize::from(code >> 4)];
        let character = line.chars().nth(usize::from(code & 0x0F));
        character.filter(|&character| character != char::REPLACEMENT_CHARACTER)
    }

    /// The code of the space.
    pub(crate) fn blank(self) -> u8 {
        match self {
            Self::AsciiLowered | Self::Pt6302_003 => 0x10,
            _ => 0x20,
        }
    }
}
