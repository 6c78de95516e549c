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

/// A set of the characters that have a spelling, with a bit for each.
pub(crate) type Spelled = u32;

/// `character` as a set of one, and the characters that spell it. The last may be NUL.
pub(crate) const fn spelling(character: char) -> Option<(Spelled, [char; 3])> {
    let (mut rest, mut bit) = (SPELLINGS.as_slice(), 1);
    while let &[Spelling(key, [first, second, third]), ref later @ ..] = rest {
        let key = u16::from_le_bytes(key) as u32;
        if key == character as u32 {
            return Some((bit, [first as char, second as char, third as char]));
        } else if key > character as u32 {
            break;
        }
        (rest, bit) = (later, bit << 1);
    }
    None
}
