//! Characters that are spelled out in several cells when a display lacks them.

/// A character below U+10000, and the two or three bytes of UTF-8 that spell it.
struct Spelling {
    character: u16,
    length: u8,
    word: [u8; 3],
}

const fn spell(character: char, word: &str) -> Spelling {
    let (length, word) = match *word.as_bytes() {
        [a, b] => (2, [a, b, 0]),
        [a, b, c] => (3, [a, b, c]),
        _ => panic!("a spelling has two or three bytes"),
    };
    Spelling {
        character: character as u16,
        length,
        word,
    }
}

/// In the order of Unicode.
#[rustfmt::skip]
static SPELLINGS: &[Spelling] = &[
    spell('©', "(c)"), spell('®', "(R)"), spell('±', "+/-"),
    spell('¼', "1/4"), spell('½', "1/2"), spell('¾', "3/4"),
    spell('Æ', "AE"), spell('Þ', "TH"), spell('ß', "ss"), spell('æ', "ae"), spell('þ', "th"),
    spell('Ĳ', "IJ"), spell('ĳ', "ij"), spell('Œ', "OE"), spell('œ', "oe"),
    spell('Ǆ', "DŽ"), spell('ǅ', "Dž"), spell('ǆ', "dž"),
    spell('Ǉ', "LJ"), spell('ǈ', "Lj"), spell('ǉ', "lj"),
    spell('Ǌ', "NJ"), spell('ǋ', "Nj"), spell('ǌ', "nj"),
    spell('Ǳ', "DZ"), spell('ǲ', "Dz"), spell('ǳ', "dz"),
    spell('ẞ', "SS"), spell('‥', ".."), spell('…', "..."),
    spell('℃', "°C"), spell('℉', "°F"), spell('№', "No"), spell('™', "TM"),
    spell('⅓', "1/3"), spell('⅔', "2/3"),
    spell('⅛', "1/8"), spell('⅜', "3/8"), spell('⅝', "5/8"), spell('⅞', "7/8"),
    spell('≤', "<="), spell('≥', ">="),
    spell('ﬀ', "ff"), spell('ﬁ', "fi"), spell('ﬂ', "fl"), spell('ﬃ', "ffi"), spell('ﬄ', "ffl"),
    spell('ﬅ', "st"), spell('ﬆ', "st"),
];

/// The UTF-8 that spells `character`, if it has a spelling and the display `lacks` it.
pub(crate) fn spelling(character: char, lacks: &dyn Fn(char) -> bool) -> Option<&'static [u8]> {
    let base = match character {
        'Ǣ' | 'Ǽ' => 'Æ',
        'ǣ' | 'ǽ' => 'æ',
        _ => character,
    };
    let key = u16::try_from(base).ok()?;
    let index = SPELLINGS.binary_search_by_key(&key, |spelling| spelling.character);
    let Spelling { length, word, .. } = SPELLINGS.get(index.ok()?)?;
    word.get(..usize::from(*length))
        .filter(|_| lacks(character) && lacks(base))
}
