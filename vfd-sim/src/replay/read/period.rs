//! Sample rates and time steps, kept as fractions so that no error adds up.

use std::time::Duration;

pub(crate) const FS_PER_NS: u64 = 1_000_000;
const NS_PER_SECOND: u128 = 1_000_000_000;

/// `steps` of them take `ns` nanoseconds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Period {
    ns: u128,
    steps: u128,
}

impl Period {
    pub(crate) fn from_fs(fs: u64) -> Self {
        Self {
            ns: fs.into(),
            steps: FS_PER_NS.into(),
        }
    }

    pub(crate) fn from_duration(period: Duration) -> Self {
        Self {
            ns: period.as_nanos().max(1),
            steps: 1,
        }
    }

    /// From a rate such as `24 MHz`, `500k` or `1e6`.
    pub(crate) fn from_rate(text: &str) -> Option<Self> {
        let text = text.trim().to_lowercase();
        let text = text.strip_suffix("hz").unwrap_or(&text);
        let mut prefixes = [('k', 1e3), ('m', 1e6), ('g', 1e9)].into_iter();
        let scaled = prefixes.find_map(|(prefix, scale)| Some((text.strip_suffix(prefix)?, scale)));
        let (number, scale) = scaled.unwrap_or((text, 1.0));
        let hertz = number.trim().parse::<f64>().ok()? * scale;
        // The samples in 10⁹ seconds are a whole number, for any rate that people write.
        (1.0..=1e15).contains(&hertz).then(|| Self {
            ns: NS_PER_SECOND * NS_PER_SECOND,
            steps: (hertz * 1e9).round() as u128,
        })
    }

    /// The whole nanoseconds in so many periods.
    pub(crate) fn times(self, count: u128) -> Option<u64> {
        u64::try_from(count.checked_mul(self.ns)? / self.steps).ok()
    }

    /// To the nearest femtosecond.
    pub(crate) fn fs(self) -> u64 {
        let fs = (self.ns * u128::from(FS_PER_NS) + self.steps / 2) / self.steps;
        fs.try_into().unwrap_or(u64::MAX)
    }
}
