//! Small look-up tables, written as text, and packed and sorted at compile time.

/// Gives a byte for each of some characters below U+10000. [`table!`](crate::__table) makes one.
#[derive(Clone, Copy, Debug)]
pub struct Table {
    /// In rising order.
    pub(crate) keys: &'static [u16],
    pub(crate) values: &'static [u8],
}

impl Table {
    /// Takes what [`Line::pack`] gives.
    pub const fn new(keys: &'static [u16], values: &'static [u8]) -> Self {
        Self { keys, values }
    }

    /// The byte for `character`.
    pub fn get(self, character: char) -> Option<u8> {
        let key = u16::try_from(u32::from(character)).ok()?;
        self.values
            .get(self.keys.binary_search(&key).ok()?)
            .copied()
    }
}

/// How the characters in one line of a table get their bytes. A space is never a key.
#[derive(Clone, Copy, Debug)]
pub enum Line {
    /// Consecutive codes from this one, as in a row of a ROM. A space skips a code.
    From(u8, &'static str),
    /// All the same Latin-1 character.
    All(char, &'static str),
    /// The Latin-1 character at the same place in the first string.
    Each(&'static str, &'static str),
}

/// Packs [`Line`]s into a [`Table`]. Of two lines with the same character, the first counts.
#[doc(hidden)]
#[macro_export]
macro_rules! __table {
    ($($line:expr),+ $(,)?) => {{
        use $crate::internal::{Line, Line::*, Table};
        const LINES: &[Line] = &[$($line),+];
        const COUNT: usize = Line::count(LINES);
        const PACKED: ([u16; COUNT], [u8; COUNT]) = Line::pack(LINES);
        Table::new(&PACKED.0, &PACKED.1)
    }};
}

impl Line {
    /// The number of characters in `lines`.
    pub const fn count(lines: &[Self]) -> usize {
        fill(lines, &mut [0; 1024], &mut [0; 1024])
    }

    /// The characters of `lines` in rising order, and their bytes.
    pub const fn pack<const N: usize>(lines: &[Self]) -> ([u16; N], [u8; N]) {
        let (mut keys, mut values) = ([0; N], [0; N]);
        fill(lines, &mut keys, &mut values);
        (keys, values)
    }

    const fn value(self, place: u8) -> u8 {
        let value = match self {
            Self::From(first, _) => first as u32 + place as u32,
            Self::All(value, _) => value as u32,
            Self::Each(values, _) => nth(values.as_bytes(), place),
        };
        assert!(value <= 0xFF, "tables hold bytes");
        value as u8
    }
}

/// Sorts the entries of `lines` into `keys` and `values`, and counts them.
const fn fill(mut lines: &[Line], keys: &mut [u16], values: &mut [u8]) -> usize {
    let mut count = 0;
    while let [line, later @ ..] = lines {
        let (Line::From(_, text) | Line::All(_, text) | Line::Each(_, text)) = *line;
        let (mut text, mut place) = (text.as_bytes(), 0);
        while let Some((key, rest)) = split_first(text) {
            assert!(key <= 0xFFFF, "tables hold characters below U+10000");
            let mut index = count;
            while index > 0 && keys[index - 1] as u32 >= key {
                index -= 1;
            }
            if key != ' ' as u32 && (index == count || keys[index] as u32 != key) {
                let mut gap = count;
                while gap > index {
                    (keys[gap], values[gap]) = (keys[gap - 1], values[gap - 1]);
                    gap -= 1;
                }
                (keys[index], values[index]) = (key as u16, line.value(place));
                count += 1;
            }
            (text, place) = (rest, place + 1);
        }
        lines = later;
    }
    count
}

/// Splits the first character off UTF-8 text, as `str::chars` cannot in a `const`.
pub(crate) const fn split_first(text: &[u8]) -> Option<(u32, &[u8])> {
    let [first, rest @ ..] = text else {
        return None;
    };
    let (mut number, mut rest) = (*first as u32 & 0x7F >> first.leading_ones(), rest);
    while let [next @ 0x80..0xC0, after @ ..] = rest {
        (number, rest) = (number << 6 | *next as u32 & 0x3F, after);
    }
    Some((number, rest))
}

const fn nth(text: &[u8], place: u8) -> u32 {
    match split_first(text) {
        Some((character, _)) if place == 0 => character,
        Some((_, rest)) => nth(rest, place - 1),
        None => panic!("a line has more keys than values"),
    }
}
