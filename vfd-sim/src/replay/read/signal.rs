//! What a file says of itself before its first levels, whatever its format.

use super::period::Period;

#[derive(Debug, Default)]
pub(crate) struct Header {
    /// The length of one step of the timestamps. `None` where they count samples.
    pub(crate) unit_fs: Option<u64>,
    pub(crate) sample_period: Option<Period>,
    pub(crate) written_by_us: bool,
    /// The file has a row of levels for each instant, straight from an analyser.
    pub(crate) is_table: bool,
    pub(crate) signals: Vec<Signal>,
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

/// The femtoseconds in a unit such as `ms`, `msec` or `milliseconds`, in small letters.
pub(super) fn time_unit(unit: &str) -> Option<f64> {
    let unit = unit.replace(['µ', 'μ'], "u");
    let mut spellings = ["seconds", "second", "secs", "sec", "s"].into_iter();
    let prefix = spellings.find_map(|second| unit.strip_suffix(second))?;
    let prefixes = ["femto", "pico", "nano", "micro", "milli", ""];
    let letters = ["f", "p", "n", "u", "m", ""];
    let power = (0..prefixes.len()).find(|&at| [prefixes[at], letters[at]].contains(&prefix))?;
    Some(1000_f64.powi(power as i32))
}

/// Spells out what would steer a terminal or not show on it, such as `\u{202e}`.
pub(crate) fn printable(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        // After a letter, `escape_debug` lets combining marks be.
        if character.is_ascii_graphic() || format!("a{character}").escape_debug().count() == 2 {
            shown.push(character);
        } else {
            shown.extend(character.escape_unicode());
        }
    }
    shown
}
