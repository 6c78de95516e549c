//! Finds the row of column names, and reads them.

use super::records::trim;
use crate::replay::read::period::FS_PER_NS;
use crate::replay::read::signal::time_unit;
use crate::replay::read::text::decode;

const DELIMITERS: [u8; 4] = *b",;\t|";

/// What a column holds, going by its name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Column {
    /// Times, in a unit of this many nanoseconds if the name states one.
    Time(Option<f64>),
    /// The numbers of samples.
    Sample,
    /// All channels in one number of this radix, as Logic 1 can export them.
    Packed(u32),
    /// Something that only a protocol analyser's table has.
    Decoded,
    Channel,
}

impl Column {
    pub(super) fn called(name: &[u8]) -> Self {
        let name = decode(trim(name)).to_lowercase();
        let parts = name.split(|c: char| !c.is_alphanumeric());
        match parts.filter(|part| !part.is_empty()).collect::<Vec<_>>()[..] {
            ["time"] => Self::Time(None),
            ["time" | "timestamp" | "t", unit] | ["time", "in", unit] => Self::time_in(unit),
            // A short unit alone, such as `MS`, is likelier to be a pin.
            [unit] if unit.ends_with("seconds") => Self::time_in(unit),
            ["sample"] | ["sample", "number"] => Self::Sample,
            ["data", "hex"] => Self::Packed(16),
            ["data", "dec"] => Self::Packed(10),
            ["data", "bin"] => Self::Packed(2),
            ["packet", "id"] | ["start", "time"] => Self::Decoded,
            _ => Self::Channel,
        }
    }

    fn time_in(unit: &str) -> Self {
        time_unit(unit).map_or(Self::Channel, |fs| Self::Time(Some(fs / FS_PER_NS as f64)))
    }
}

/// Where the row of names begins, and what separates its cells.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Heading {
    pub(super) offset: usize,
    pub(super) delimiter: u8,
}

impl Heading {
    /// Looks in the `start` of a file. A title may come first, and may hold the word "time" too,
    /// so a time with a unit is preferred.
    pub(crate) fn find(start: &[u8]) -> Option<Self> {
        let mut offset = 0;
        let mut fallback = None;
        for line in start.split(|byte| b"\r\n".contains(byte)) {
            for delimiter in DELIMITERS {
                let heading = Self { offset, delimiter };
                let cells = line.split(|&byte| byte == delimiter);
                for cell in cells.filter(|cell| cell.len() < line.len()) {
                    match Column::called(cell) {
                        Column::Time(Some(_)) => return Some(heading),
                        Column::Channel | Column::Packed(_) => {}
                        _ => fallback = fallback.or(Some(heading)),
                    }
                }
            }
            offset += line.len() + 1;
        }
        fallback
    }

    /// For a table with no known name: the row before the first that ends in a level.
    pub(crate) fn guess(start: &[u8]) -> Option<Self> {
        let (mut offset, mut before) = (0, (0, &start[..0]));
        for line in start.split(|byte| b"\r\n".contains(byte)) {
            let delimiter = DELIMITERS.into_iter().find(|delimiter| {
                let cells = |line| <[u8]>::split(line, |byte| byte == delimiter);
                let ends_in_level = matches!(cells(line).next_back().map(trim), Some(b"0" | b"1"));
                let width = cells(line).count();
                ends_in_level && width > 1 && width == cells(before.1).count()
            });
            if let Some(delimiter) = delimiter {
                return Some(Self {
                    offset: before.0,
                    delimiter,
                });
            }
            if !line.is_empty() {
                before = (offset, line);
            }
            offset += line.len() + 1;
        }
        None
    }
}
