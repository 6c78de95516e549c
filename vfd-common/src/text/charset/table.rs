//! Small look-up tables, written as text and packed at compile time.

/// A character below U+10000, low byte first, and the byte it stands for.
pub(crate) type Entry = [u8; 3];

/// The byte that `table` gives for `key`.
pub(crate) fn look_up(table: &[Entry], key: u32) -> Option<u8> {
    let matches = |[low, high, _]: &&Entry| u32::from(u16::from_le_bytes([*low, *high])) == key;
    table.iter().find(matches).map(|[_, _, value]| *value)
}

/// How the characters in one line of a table get their bytes.
#[derive(Clone, Copy)]
pub(crate) enum Line {
    /// Consecutive codes from this one, as in a row of a ROM. A space skips a code.
    From(u8, &'static str),
    /// All the same Latin-1 character.
    All(char, &'static str),
    /// The Latin-1 character at the same place in the first string.
    Each(&'static str, &'static str),
}

/// Packs [`Line`]s into a `&[Entry]`.
macro_rules! table {
    ($($line:expr),+ $(,)?) => {{
        use $crate::text::charset::table::{Line, Line::*, count, pack};
        const LINES: &[Line] = &[$($line),+];
        &pack::<{ count(LINES) }>(LINES)
    }};
}
pub(crate) use table;

/// Splits the first character off UTF-8 text, as `str::chars` cannot in a `const`.
const fn split_first(text: &[u8]) -> Option<(u32, &[u8])> {
    match *text {
        [] => None,
        [a @ ..0x80, ref rest @ ..] => Some((a as u32, rest)),
        [a @ ..0xE0, b, ref rest @ ..] => Some(((a as u32 & 0x1F) << 6 | b as u32 & 0x3F, rest)),
        [a @ ..0xF0, b, c, ref rest @ ..] => Some((
            (a as u32 & 0x0F) << 12 | (b as u32 & 0x3F) << 6 | c as u32 & 0x3F,
            rest,
        )),
        _ => panic!("tables hold characters below U+10000"),
    }
}

/// Fills `entries` as far as it reaches, and counts all the entries in `lines`.
const fn fill(mut lines: &[Line], entries: &mut [Entry]) -> usize {
    let mut count = 0;
    while let [line, later @ ..] = lines {
        let (Line::From(_, keys) | Line::All(_, keys) | Line::Each(_, keys)) = *line;
        let mut keys = keys.as_bytes();
        let mut place = 0;
        while let Some((key, rest)) = split_first(keys) {
            if key != ' ' as u32 {
                if count < entries.len() {
                    entries[count] = [key as u8, (key >> 8) as u8, value(*line, place)];
                }
                count += 1;
            }
            (keys, place) = (rest, place + 1);
        }
        lines = later;
    }
    count
}

const fn value(line: Line, place: u8) -> u8 {
    let value = match line {
        Line::From(first, _) => first as u32 + place as u32,
        Line::All(value, _) => value as u32,
        Line::Each(values, _) => nth(values.as_bytes(), place),
    };
    assert!(value <= 0xFF, "tables hold bytes");
    value as u8
}

const fn nth(text: &[u8], place: u8) -> u32 {
    match split_first(text) {
        Some((character, _)) if place == 0 => character,
        Some((_, rest)) => nth(rest, place - 1),
        None => panic!("a line has more keys than values"),
    }
}

pub(crate) const fn count(lines: &[Line]) -> usize {
    fill(lines, &mut [])
}

pub(crate) const fn pack<const N: usize>(lines: &[Line]) -> [Entry; N] {
    let mut entries = [[0; 3]; N];
    fill(lines, &mut entries);
    entries
}
