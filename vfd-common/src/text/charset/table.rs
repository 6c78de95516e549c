//! Small look-up tables, written as text, and packed and sorted at compile time.

/// Gives a byte for each of some characters below U+10000. [`table!`](crate::__table) makes one.
#[derive(Clone, Copy, Debug)]
pub struct Table(pub &'static [Entry]);

/// A character, low byte first, and the byte it stands for.
type Entry = [u8; 3];

const fn key([low, high, _]: Entry) -> u32 {
    u16::from_le_bytes([low, high]) as u32
}

impl Table {
    /// The byte for `character`.
    pub fn get(self, character: char) -> Option<u8> {
        let mut entries = self.0;
        loop {
            let (before, rest) = entries.split_at_checked(entries.len() / 2)?;
            let (&entry @ [.., value], after) = rest.split_first()?;
            if key(entry) == u32::from(character) {
                return Some(value);
            }
            entries = if key(entry) < u32::from(character) {
                after
            } else {
                before
            };
        }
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
        Table(&const { Line::pack::<{ Line::count(LINES) }>(LINES) })
    }};
}

impl Line {
    /// The number of characters in `lines`.
    pub const fn count(lines: &[Self]) -> usize {
        fill(lines, &mut [[0; 3]; 1024])
    }

    /// The entries of `lines`, in the order of their characters.
    pub const fn pack<const N: usize>(lines: &[Self]) -> [Entry; N] {
        let mut entries = [[0; 3]; N];
        fill(lines, &mut entries);
        entries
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

/// Sorts the entries of `lines` into `entries`, and counts them.
const fn fill(mut lines: &[Line], entries: &mut [Entry]) -> usize {
    let mut count = 0;
    while let [line, later @ ..] = lines {
        let (Line::From(_, keys) | Line::All(_, keys) | Line::Each(_, keys)) = *line;
        let mut keys = keys.as_bytes();
        let mut place = 0;
        while let Some((key, rest)) = split_first(keys) {
            assert!(key <= 0xFFFF, "tables hold characters below U+10000");
            if key != ' ' as u32 {
                let entry = [key as u8, (key >> 8) as u8, line.value(place)];
                count = insert(entries, count, entry);
            }
            (keys, place) = (rest, place + 1);
        }
        lines = later;
    }
    count
}

/// Adds `entry` to the first `count` of `entries` unless its key is there. Returns the new count.
const fn insert(entries: &mut [Entry], count: usize, entry: Entry) -> usize {
    let mut place = count;
    while place > 0 && key(entries[place - 1]) > key(entry) {
        place -= 1;
    }
    if place > 0 && key(entries[place - 1]) == key(entry) {
        return count;
    }
    let mut gap = count;
    while gap > place {
        entries[gap] = entries[gap - 1];
        gap -= 1;
    }
    entries[place] = entry;
    count + 1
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
