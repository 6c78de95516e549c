//! What a file says of itself before its first levels, whatever its format.

pub(crate) const FS_PER_NS: u64 = 1_000_000;
const FS_PER_SECOND: u64 = 1_000_000_000 * FS_PER_NS;

#[derive(Debug, Default)]
pub(crate) struct Header {
    /// The length of one step of the timestamps. `None` where they count samples.
    pub(crate) unit_fs: Option<u64>,
    pub(crate) sample_rate: Option<f64>,
    pub(crate) written_by_us: bool,
    /// The file has a row of levels for each instant, straight from an analyser.
    pub(crate) is_table: bool,
    pub(crate) signals: Vec<Signal>,
}

impl Header {
    pub(crate) fn sample_period_fs(&self) -> Option<u64> {
        let period = FS_PER_SECOND as f64 / self.sample_rate?;
        Some((period.round() as u64).max(1))
    }
}

/// How the body of a file refers to a signal.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Id {
    Code(Box<[u8]>),
    /// Its place in a row.
    Channel(usize),
}

impl Id {
    pub(crate) fn channel(&self) -> Option<usize> {
        match *self {
            Self::Channel(place) => Some(place),
            Self::Code(_) => None,
        }
    }
}

#[derive(Debug)]
pub(crate) struct Signal {
    pub(crate) id: Id,
    /// The scopes and the name, with dots between them. One bit of a bus keeps its `[3]`.
    pub(crate) path: Box<str>,
    pub(super) name_start: usize,
    pub(crate) width: usize,
    /// The declared indices of a vector's leftmost and rightmost bits.
    pub(crate) range: (i32, i32),
}

impl Signal {
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    pub(super) fn channel(place: usize, name: &str) -> Self {
        Self {
            id: Id::Channel(place),
            path: name.into(),
            name_start: 0,
            width: 1,
            range: (0, 0),
        }
    }

    pub(crate) fn name(&self) -> &str {
        &self.path[self.name_start..]
    }

    /// How far from the right the bit with this declared index stands.
    pub(crate) fn position_of(&self, index: i32) -> Option<usize> {
        let (left, right) = self.range;
        let position = index.abs_diff(right) as usize;
        ((left.min(right)..=left.max(right)).contains(&index) && position < self.width)
            .then_some(position)
    }
}

/// Splits `10ns` into 10 and `ns`.
pub(super) fn quantity(text: &str) -> Option<(f64, String)> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let number: f64 = number.trim().replace(',', ".").parse().ok()?;
    (number > 0.0).then(|| (number, unit.to_lowercase()))
}

/// The femtoseconds in a unit such as `ms`.
pub(super) fn time_unit(unit: &str) -> Option<f64> {
    let unit = unit.replace(['µ', 'μ'], "u");
    let units = ["fs", "ps", "ns", "us", "ms", "s"];
    let power = units.iter().position(|known| *known == unit)?;
    Some(1000_f64.powi(power as i32))
}

pub(super) fn parse_hertz(text: &str) -> Option<f64> {
    let (number, unit) = quantity(text)?;
    let power = ["", "k", "m", "g"]
        .iter()
        .position(|known| *known == unit.trim_end_matches("hz"))?;
    Some(number * 1000_f64.powi(power as i32))
}

/// Keeps a file's control characters off the user's terminal.
pub(crate) fn printable(text: &str) -> String {
    text.replace(char::is_control, "?")
}
