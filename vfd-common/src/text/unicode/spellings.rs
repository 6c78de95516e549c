//! Characters that are spelled out in several cells when a display lacks them.

/// A character below U+10000, low byte first, and up to three of Latin-1 with NUL after them.
struct Spelling([u8; 2], [u8; 3]);

const fn spell(character: char, word: &[u8]) -> Spelling {
    let word = match *word {
        [a, b] => [a, b, 0],
        [a, b, c] => [a, b, c],
        _ => panic!("a spelling has two or three characters"),
    };
    Spelling((character as u16).to_le_bytes(), word)
}

/// In the order of Unicode.
static SPELLINGS: [Spelling; 20] = [
    spell('©', b"(c)"),
    spell('®', b"(R)"),
    spell('±', b"+/-"),
    spell('¼', b"1/4"),
    spell('½', b"1/2"),
    spell('¾', b"3/4"),
    spell('Ĳ', b"IJ"),
    spell('ĳ', b"ij"),
    spell('…', b"..."),
    spell('℃', b"\xB0C"),
    spell('℉', b"\xB0F"),
    spell('№', b"No"),
    spell('™', b"TM"),
    spell('≤', b"<="),
    spell('≥', b">="),
    spell('ﬀ', b"ff"),
    spell('ﬁ', b"fi"),
    spell('ﬂ', b"fl"),
    spell('ﬃ', b"ffi"),
    spell('ﬄ', b"ffl"),
];

/// The characters that spell `character`. The last may be NUL.
pub(crate) fn spelling(character: char) -> Option<[char; 3]> {
    for &Spelling(key, [first, second, third]) in &SPELLINGS {
        let key = u32::from(u16::from_le_bytes(key));
        if key >= character.into() {
            return (key == character.into()).then(|| [first.into(), second.into(), third.into()]);
        }
    }
    None
}
