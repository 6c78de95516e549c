//! Gathers a file's changes into samples of the pins.

use std::io::Read;

use super::ReplayError;
use super::files::{Body, Change, FS_PER_NS, Id, Level};
use super::mapping::Mapping;
use super::names::Wire;
use super::sample::{Ending, Sample};
use crate::pin::Pin;

pub(super) struct Sampler<'a, R> {
    body: &'a mut Body<R>,
    taps: Taps<'a>,
    timeline: Timeline,
    has_ended: bool,
}

/// The wires that are listened to, with their present levels.
struct Taps<'a> {
    taps: Vec<Tap<'a>>,
    mapping: &'a Mapping<'a>,
    /// The file's order within an instant is the true one.
    exact: bool,
    dirty: bool,
    started: bool,
}

struct Tap<'a> {
    wire: Wire<'a>,
    pin: Pin,
    /// Another tap for the same pin comes before it.
    is_twin: bool,
    level: Option<Level>,
}

/// Turns a file's timestamps into times on the virtual clock.
pub(super) struct Timeline {
    unit_fs: u64,
    start: u64,
    /// The first timestamp and the latest. Analysers count back from their trigger, below zero.
    stamps: Option<(i128, i128)>,
    now: u64,
    last_change: Option<u64>,
    grid: u64,
}

impl<'a, R: Read> Sampler<'a, R> {
    pub(super) fn new(
        body: &'a mut Body<R>,
        mapping: &'a Mapping<'a>,
        timeline: Timeline,
        exact: bool,
    ) -> Self {
        let mut taps = Vec::new();
        for &(pin, ref wires) in &mapping.pins {
            taps.extend(wires.iter().enumerate().map(|(index, &wire)| Tap {
                wire,
                pin,
                is_twin: index > 0,
                level: None,
            }));
        }
        let taps = Taps {
            exact: exact && !taps.iter().any(|tap| tap.is_twin),
            taps,
            mapping,
            dirty: false,
            started: false,
        };
        Self {
            body,
            taps,
            timeline,
            has_ended: false,
        }
    }

    pub(super) fn next(&mut self) -> Result<Option<Sample>, ReplayError> {
        while !self.has_ended {
            let now = self.timeline.now;
            let sample = match self.body.next()? {
                Some(Change::Value { code, bits }) => {
                    self.timeline.note_change();
                    self.taps.update(now, |wire| match &wire.signal.id {
                        Id::Code(own) if own.first() == code.first() && **own == *code => {
                            Some(bits.at(wire.position))
                        }
                        _ => None,
                    })?
                }
                Some(Change::Time(stamp)) => match self.timeline.move_to(stamp) {
                    Ok(true) => self.taps.settle(now)?,
                    Ok(false) => None,
                    Err(problem) => {
                        self.body.refuse(problem)?;
                        self.end()?
                    }
                },
                None => self.end()?,
            };
            if sample.is_some() {
                return Ok(sample);
            }
        }
        Ok(None)
    }

    fn end(&mut self) -> Result<Option<Sample>, ReplayError> {
        self.has_ended = true;
        self.taps.settle(self.timeline.now)
    }

    pub(super) fn ending(&self) -> Ending {
        Ending {
            time: self.timeline.now,
            grid: self.timeline.grid,
        }
    }
}

impl Taps<'_> {
    /// Takes the levels that `level_of` has. In an exact file that ends the sample before.
    fn update(
        &mut self,
        time: u64,
        level_of: impl Fn(&Wire<'_>) -> Option<Level>,
    ) -> Result<Option<Sample>, ReplayError> {
        let mut ended = None;
        let mut is_first = true;
        for index in 0..self.taps.len() {
            let old = self.taps[index].level;
            if let Some(level) = level_of(&self.taps[index].wire).filter(|&new| Some(new) != old) {
                if std::mem::take(&mut is_first) && self.exact && old.is_some() {
                    ended = self.settle(time)?;
                }
                self.taps[index].level = Some(level);
                self.dirty = true;
            }
        }
        Ok(ended)
    }

    /// The sample that the changes so far make, if there were any.
    fn settle(&mut self, time: u64) -> Result<Option<Sample>, ReplayError> {
        if !self.started && self.awaits_first_level() || !std::mem::take(&mut self.dirty) {
            return Ok(None);
        }
        self.started = true;
        let mut sample = Sample {
            time,
            ..Sample::default()
        };
        for tap in &self.taps {
            let level = tap.level.unwrap_or(Level::Floating);
            if !tap.is_twin {
                sample.set(tap.pin, level);
                continue;
            }
            let first = sample.level(tap.pin);
            if level != first && (level.is_driven() || first.is_driven()) {
                return Err(self.mapping.ambiguous(tap.pin));
            }
        }
        Ok(Some(sample))
    }

    /// A strobe that goes from `x` to its active level has made no edge that anybody saw, so the
    /// recording begins only when it has a level.
    fn awaits_first_level(&self) -> bool {
        self.taps.iter().any(|tap| {
            Some(tap.pin) == self.mapping.strobe
                && !tap.is_twin
                && matches!(tap.level, None | Some(Level::Unknown))
        })
    }
}

impl Timeline {
    pub(super) fn new(unit_fs: u64, start: u64) -> Self {
        Self {
            unit_fs,
            start,
            stamps: None,
            now: start,
            last_change: None,
            grid: 0,
        }
    }

    /// Returns whether a new instant has begun.
    fn move_to(&mut self, stamp: i128) -> Result<bool, &'static str> {
        // Half the clock's range, so that a chip can add its waits to any time.
        const LATEST: u64 = u64::MAX / 2;
        let (first, latest) = self.stamps.unwrap_or((stamp, stamp));
        if stamp < latest {
            return Err("time runs backwards");
        }
        let ns = stamp
            .checked_sub(first.min(0))
            .and_then(|steps| u128::try_from(steps).ok()?.checked_mul(self.unit_fs.into()))
            .and_then(|fs| u64::try_from(fs / u128::from(FS_PER_NS)).ok())
            .and_then(|ns| ns.checked_add(self.start))
            .filter(|&ns| ns <= LATEST)
            .ok_or("the time is too large")?;
        let is_new = stamp != latest || ns != self.now;
        (self.stamps, self.now) = (Some((first, stamp)), ns);
        Ok(is_new)
    }

    fn note_change(&mut self) {
        let gap = self.now - self.last_change.replace(self.now).unwrap_or(self.now);
        if gap != 0 {
            self.grid = gcd(gap, self.grid);
        }
    }
}

pub(super) fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
