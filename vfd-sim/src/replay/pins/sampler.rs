//! Gathers a file's changes into samples of the pins.

use std::collections::VecDeque;
use std::io::Read;

use super::mapping::Mapping;
use super::names::Wire;
use super::numbered_channels::{Channels, Numbered};
use super::sample::{Ending, Sample};
use super::timeline::Timeline;
use crate::pin::{Pin, PinSet};
use crate::replay::error::ReplayError;
use crate::replay::read::{Body, Change, Id, Level};

/// The samples that are read early, to settle what a file's header leaves open.
const LOOK_AHEAD: usize = 16_384;

pub(crate) struct Sampler<'a, R> {
    body: &'a mut Body<R>,
    taps: Taps<'a>,
    timeline: Timeline,
    has_ended: bool,
    ahead: VecDeque<Sample>,
    /// The time of the first row of a table in which a pin that had a level has none.
    first_gap: Option<u64>,
}

/// The wires that are listened to, with their present levels.
struct Taps<'a> {
    taps: Vec<Tap<'a>>,
    /// Channels that are only looked at, each with its number and whether it is high.
    numbered: Vec<(u32, Wire<'a>, bool)>,
    /// Their levels in the latest sample.
    settled_numbered: Channels,
    mapping: &'a Mapping<'a>,
    /// The file's order within an instant is the true one.
    exact: bool,
    dirty: bool,
    latest: Option<Sample>,
    /// The pins that have changed since the first sample.
    moved: PinSet,
}

struct Tap<'a> {
    wire: Wire<'a>,
    pin: Pin,
    /// Another tap for the same pin comes before it.
    is_twin: bool,
    level: Option<Level>,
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
            numbered: Vec::new(),
            settled_numbered: 0,
            mapping,
            dirty: false,
            latest: None,
            moved: PinSet::NONE,
        };
        body.watch(taps.channels());
        Self {
            body,
            taps,
            timeline,
            has_ended: false,
            ahead: VecDeque::new(),
            first_gap: None,
        }
    }

    /// Returns the first samples, which are still to come from [`next`](Self::next).
    pub(super) fn look_ahead(
        &mut self,
        mut numbered: Option<&mut Numbered<'a>>,
    ) -> Result<&[Sample], ReplayError> {
        let channels = numbered.iter().flat_map(|numbered| &numbered.channels);
        self.taps.numbered = channels
            .map(|&(number, wire)| (number, wire, false))
            .collect();
        self.body.watch(self.taps.channels());
        while self.ahead.len() < LOOK_AHEAD {
            let Some(sample) = self.read()? else { break };
            if let Some(numbered) = &mut numbered {
                numbered.observe(sample, self.taps.settled_numbered);
            }
            let is_new = |last: &Sample| {
                Sample {
                    time: last.time,
                    ..sample
                } != *last
            };
            if self.ahead.back().is_none_or(is_new) {
                self.ahead.push_back(sample);
            }
        }
        self.taps.numbered.clear();
        self.body.watch(self.taps.channels());
        Ok(self.ahead.make_contiguous())
    }

    pub(crate) fn next(&mut self) -> Result<Option<Sample>, ReplayError> {
        match self.ahead.pop_front() {
            None => self.read(),
            sample => Ok(sample),
        }
    }

    fn read(&mut self) -> Result<Option<Sample>, ReplayError> {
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
                    Err(problem) => self.refuse(problem)?,
                },
                Some(Change::Row(stamp, levels)) => match self.timeline.move_to(stamp) {
                    Ok(_) => {
                        let now = self.timeline.now;
                        self.timeline.note_change();
                        let level_of = |wire: &Wire<'_>| Some(levels[wire.signal.id.channel()?]);
                        if self.taps.loses_a_level(level_of) {
                            self.first_gap.get_or_insert(now);
                        }
                        self.taps.update(now, level_of)?;
                        self.taps.settle(now)?
                    }
                    Err(problem) => self.refuse(problem)?,
                },
                None => self.end()?,
            };
            if sample.is_some() {
                return Ok(sample);
            }
        }
        Ok(None)
    }

    fn refuse(&mut self, problem: &str) -> Result<Option<Sample>, ReplayError> {
        self.body.refuse(problem)?;
        self.end()
    }

    fn end(&mut self) -> Result<Option<Sample>, ReplayError> {
        self.has_ended = true;
        self.taps.settle(self.timeline.now)
    }

    pub(crate) fn ending(&self) -> Ending {
        Ending {
            time: self.timeline.now,
            grid: self.timeline.grid,
            // A gap at the very end is only a channel that stopped a little before the others.
            first_gap: self.first_gap.filter(|&time| time < self.timeline.now),
            assumes_seconds: self.body.assumes_seconds(),
            last: self.taps.latest.unwrap_or_default(),
            moved: self.taps.moved,
        }
    }
}

impl Taps<'_> {
    /// The places in a row that are listened to.
    fn channels(&self) -> Vec<usize> {
        let numbered = self.numbered.iter().map(|(_, wire, _)| wire);
        let wires = self.taps.iter().map(|tap| &tap.wire).chain(numbered);
        wires.filter_map(|wire| wire.signal.id.channel()).collect()
    }

    fn loses_a_level(&self, level_of: impl Fn(&Wire<'_>) -> Option<Level>) -> bool {
        self.taps.iter().any(|tap| {
            tap.level.is_some_and(Level::is_driven) && level_of(&tap.wire) == Some(Level::Unknown)
        })
    }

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
        for (_, wire, is_high) in &mut self.numbered {
            if let Some(level) = level_of(wire) {
                *is_high = level == Level::High;
                self.dirty = true;
            }
        }
        Ok(ended)
    }

    /// The sample that the changes so far make, if there were any.
    fn settle(&mut self, time: u64) -> Result<Option<Sample>, ReplayError> {
        if self.latest.is_none() && self.awaits_first_level() || !std::mem::take(&mut self.dirty) {
            return Ok(None);
        }
        let numbered = self.numbered.iter();
        self.settled_numbered = numbered
            .map(|&(number, _, high)| Channels::from(high) << number)
            .sum();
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
        if let Some(before) = self.latest.replace(sample) {
            self.moved = self.moved | before.high ^ sample.high | before.low ^ sample.low;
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
