//! Counts the signs that the gap between two serial frames fell between samples.

use std::collections::BTreeMap;

use crate::replay::decode::bus::{Bus, Moment, steps};
use crate::violation::Tally;

/// So many lengths of pause are remembered.
const BYTE_GAPS: usize = 64;

#[derive(Debug, Default)]
pub(crate) struct Selects {
    frames: u64,
    /// Gaps of one sample between two frames.
    pub(crate) short: Tally,
    /// The lengths of the pauses between the bytes of a frame, each with the time of the first.
    byte_gaps: BTreeMap<u64, u64>,
    /// The shortest pause from one frame's last clock to the next one's first, and the sample period.
    frame_gap: Option<(u64, u64)>,
    /// Clocks in the frame that is open.
    clocks: u64,
    moved_at: Option<u64>,
    latched_at: Option<u64>,
}

impl Selects {
    pub(crate) fn measure(&mut self, bus: Bus, samples: &[Moment]) {
        let Some(select) = bus.select else { return };
        for (before, now) in steps(samples) {
            if !bus.is_selected(before) && bus.is_selected(now) {
                let is_short = self
                    .moved_at
                    .is_some_and(|at| bus.is_one_sample(now.time - at));
                self.short.count_if(is_short, before.time);
            }
            if now.changed_since(before).contains(select) {
                self.moved_at = Some(now.time);
            }
            if bus.latches(before, now) {
                self.see_clock(bus, now.time);
            }
            if bus.ends_frame(before, now) {
                (self.frames, self.clocks) = (self.frames + 1, 0);
            }
        }
    }

    fn see_clock(&mut self, bus: Bus, time: u64) {
        self.clocks += 1;
        let Some(pause) = self.latched_at.replace(time).map(|at| time - at) else {
            return;
        };
        if self.clocks == 1 && self.frame_gap.is_none_or(|(gap, _)| pause < gap) {
            self.frame_gap = Some((pause, bus.period));
        } else if self.clocks > 1 && self.clocks % 8 == 1 && self.byte_gaps.len() < BYTE_GAPS {
            self.byte_gaps.entry(pause).or_insert(time);
        }
    }

    /// Whether most gaps are so short that one between two samples would not show.
    pub(crate) fn could_be_missed(&self) -> bool {
        self.short.count > self.frames / 2
    }

    /// Where select is hardly seen between frames, a frame with a pause just like that between two
    /// frames, and unlike its usual one, is two frames. Returns the time of that pause.
    pub(crate) fn missed_at(&self) -> Option<u64> {
        let (gap, period) = self.frame_gap.filter(|_| self.short.count > 0)?;
        let usual = self.byte_gaps.keys().next()?;
        let mut alike = self
            .byte_gaps
            .range(gap.saturating_sub(period)..=gap.saturating_add(period));
        let found = alike.find(|&(length, _)| length - usual > period.saturating_mul(2));
        found.map(|(_, &time)| time)
    }
}
