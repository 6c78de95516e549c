//! Counts changes of the data in the sample of the latching edge, and on either side of it.

use crate::replay::decode::bus::{Bus, Moment, steps};
use crate::violation::Tally;

#[derive(Debug, Default)]
pub(crate) struct Ties {
    /// Data that changed in the sample of the latching edge, and in the one before and after.
    pub(crate) cases: Tally,
    just_before: u64,
    just_after: u64,
    /// Serial data that changed with the edge and back in the next sample.
    spikes: u64,
    /// Parallel data that changed in the middle of a write strobe.
    during_strobe: u64,
    changed_at: u64,
    latched_at: Option<u64>,
}

impl Ties {
    pub(crate) fn measure(&mut self, bus: Bus, samples: &[Moment]) {
        for (before, now) in steps(samples) {
            if bus.moves_data(before, now) {
                self.see_change(bus, before, now);
            }
            if bus.latches(before, now) {
                let is_next_sample = bus.is_one_sample(now.time - before.time);
                self.just_before += u64::from(self.changed_at == before.time && is_next_sample);
                self.latched_at = Some(now.time);
            }
        }
    }

    fn see_change(&mut self, bus: Bus, before: &Moment, now: &Moment) {
        self.cases.count_if(bus.latches(before, now), now.time);
        if let Some(latched_at) = self.latched_at {
            let (was_strobing, is_strobing) = (bus.is_strobing(before), bus.is_strobing(now));
            let follows_edge = bus.is_one_sample(now.time - latched_at) && !is_strobing;
            self.just_after += u64::from(follows_edge && !was_strobing);
            self.spikes += u64::from(follows_edge && latched_at == self.changed_at);
            self.during_strobe += u64::from(was_strobing && is_strobing);
        }
        self.changed_at = now.time;
    }

    /// Whether the other changes of the data lie on the unusual side of the latching edge.
    pub(crate) fn suggest_reversal(&self, bus: Bus) -> bool {
        if bus.is_serial() {
            self.just_after > self.just_before
        } else {
            self.during_strobe > 0
        }
    }

    /// Whether the other changes of the data show that the usual order is the true one.
    pub(crate) fn vouch_for_usual_order(&self, bus: Bus, is_only_sensible_order: bool) -> bool {
        if bus.is_serial() {
            // A host that lets go of the line to read does so just after an edge.
            let is_set_up_late = self.just_before > 4 * self.just_after;
            self.spikes == 0 && (is_set_up_late || self.just_after == 0 && is_only_sensible_order)
        } else {
            self.during_strobe == 0
        }
    }
}
