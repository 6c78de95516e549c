//! Finds the row of column names, and reads them.

use super::records::trim;
use crate::replay::read::signal::{FS_PER_NS, time_unit};
use crate::replay::read::text::decode;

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
            ["time", unit] => {
                time_unit(unit).map_or(Self::Channel, |fs| Self::Time(Some(fs / FS_PER_NS as f64)))
            }
            ["sample"] | ["sample", "number"] => Self::Sample,
            ["data", "hex"] => Self::Packed(16),
            ["data", "dec"] => Self::Packed(10),
            ["data", "bin"] => Self::Packed(2),
            ["packet", "id"] | ["start", "time"] => Self::Decoded,
            _ => Self::Channel,
        }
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
            for delimiter in *b",;\t|" {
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
}
