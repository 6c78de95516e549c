//! Characters that are spelled out when a display lacks them.

/// A character below U+10000, low byte first, and up to three bytes of UTF-8 with NUL after them.
pub(crate) struct Spelling([u8; 2], [u8; 3]);

/// What a spelling stands for, which decides how it is kept apart from a number beside it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Kind {
    Word,
    Fraction,
    /// A raised digit or sign, shown at full size.
    Exponent,
}

const fn spell(character: char, word: &str) -> Spelling {
    let word = match *word.as_bytes() {
        [a] => [a, 0, 0],
        [a, b] => [a, b, 0],
        [a, b, c] => [a, b, c],
        _ => panic!("a spelling has up to three bytes"),
    };
    Spelling((character as u16).to_le_bytes(), word)
}

/// In the order of Unicode.
#[rustfmt::skip]
static SPELLINGS: &[Spelling] = &[
    spell('©', "(c)"), spell('®', "(R)"), spell('±', "+/-"),
    spell('²', "2"), spell('³', "3"), spell('¹', "1"),
    spell('¼', "1/4"), spell('½', "1/2"), spell('¾', "3/4"),
    spell('Æ', "AE"), spell('Þ', "TH"), spell('ß', "ss"), spell('æ', "ae"), spell('þ', "th"),
    spell('Ĳ', "IJ"), spell('ĳ', "ij"), spell('Œ', "OE"), spell('œ', "oe"),
    spell('Ǣ', "Æ"), spell('ǣ', "æ"), spell('Ǽ', "Æ"), spell('ǽ', "æ"),
    spell('ẞ', "SS"), spell('…', "..."),
    spell('⁰', "0"), spell('⁴', "4"), spell('⁵', "5"), spell('⁶', "6"),
    spell('⁷', "7"), spell('⁸', "8"), spell('⁹', "9"), spell('⁻', "-"),
    spell('℃', "°C"), spell('℉', "°F"), spell('№', "No"), spell('™', "TM"),
    spell('≤', "<="), spell('≥', ">="),
    spell('ﬀ', "ff"), spell('ﬁ', "fi"), spell('ﬂ', "fl"), spell('ﬃ', "ffi"), spell('ﬄ', "ffl"),
];

impl Spelling {
    pub(crate) fn of(character: char) -> Option<&'static Self> {
        let key = |spelling: &Self| u32::from(u16::from_le_bytes(spelling.0));
        let index = SPELLINGS.binary_search_by_key(&character.into(), key);
        SPELLINGS.get(index.ok()?)
    }

    pub(crate) const fn word(&self) -> &[u8] {
        match &self.1 {
            [word @ .., 0, 0] => word,
            [word @ .., 0] => word,
            word => word,
        }
    }

    pub(crate) const fn kind(&self) -> Kind {
        match self.1 {
            [_, 0, _] => Kind::Exponent,
            [b'0'..=b'9', ..] => Kind::Fraction,
            _ => Kind::Word,
        }
    }
}
