//! From a file's timestamps to times on the virtual clock, and how far they can be trusted.

use super::sample::Sample;
use crate::replay::read::{FS_PER_NS, Header, Period};

/// Half the clock's range, so that a chip can add its waits to any time.
const LATEST: u64 = u64::MAX / 2;
/// Analysers' rates whose periods are no whole number of nanoseconds, from the slowest.
const UNEVEN_MEGAHERTZ: [u32; 8] = [3, 6, 12, 16, 24, 32, 48, 80];

pub(super) struct Timeline {
    unit: Period,
    start: u64,
    /// The first timestamp and the latest. Analysers count back from their trigger, below zero.
    stamps: Option<(i128, i128)>,
    pub(super) now: u64,
    last_change: Option<u64>,
    pub(super) grid: u64,
}

impl Timeline {
    pub(super) fn new(unit: Period, start: u64) -> Self {
        Self {
            unit,
            start,
            stamps: None,
            now: start,
            last_change: None,
            grid: 0,
        }
    }

    /// Returns whether a new instant has begun.
    pub(super) fn move_to(&mut self, stamp: i128) -> Result<bool, &'static str> {
        let (first, latest) = self.stamps.unwrap_or((stamp, stamp));
        if stamp < latest {
            return Err("time runs backwards");
        }
        let ns = stamp
            .checked_sub(first.min(0))
            .and_then(|steps| self.unit.times(steps.try_into().ok()?))
            .and_then(|ns| ns.checked_add(self.start))
            .filter(|&ns| ns <= LATEST)
            .ok_or("the time is too large")?;
        let is_new = stamp != latest || ns != self.now;
        (self.stamps, self.now) = (Some((first, stamp)), ns);
        Ok(is_new)
    }

    pub(super) fn note_change(&mut self) {
        let gap = self.now - self.last_change.replace(self.now).unwrap_or(self.now);
        if gap != 0 {
            self.grid = gcd(gap, self.grid);
        }
    }
}

/// By how many nanoseconds, exclusive, a recorded interval can fall short of the true one.
pub(super) fn resolution(header: &Header, unit: u64) -> u64 {
    let period = header.sample_period.map_or(unit, Period::fs);
    // Samples that fall between the file's timestamps were rounded to them.
    let rounding = if period % unit == 0 || period < unit {
        0
    } else {
        unit
    };
    period
        .max(unit)
        .saturating_add(rounding)
        .div_ceil(FS_PER_NS)
}

/// The same for an analyser that does not state its rate: the longest period that fits the edges.
pub(super) fn estimate_resolution(samples: &[Sample]) -> u64 {
    // The first sample is where the export begins, which need not be an edge.
    let steps = samples.windows(2).skip(1);
    let gaps = steps.map(|step| step[1].time - step[0].time);
    let grid = gaps.clone().fold(0, gcd).max(1);
    let mut periods = UNEVEN_MEGAHERTZ.iter().map(|&rate| 1e3 / f64::from(rate));
    let uneven = periods.find(|&period| {
        // Each time was rounded to a nanosecond.
        let fits = |gap: f64| (gap - (gap / period).round() * period).abs() <= 1.0;
        period > grid as f64 && gaps.clone().all(|gap| fits(gap as f64))
    });
    uneven.map_or(grid, |period| period.ceil() as u64 + 1)
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
