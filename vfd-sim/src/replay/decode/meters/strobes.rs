//! Counts the signs that strobes or clock pulses fell between samples.

use crate::pin::PinSet;
use crate::replay::decode::bus::{Bus, Moment, steps};
use crate::violation::Tally;

#[derive(Debug, Default)]
pub(crate) struct Strobes {
    count: u64,
    /// Those of one sample.
    pub(crate) short: Tally,
    /// Data that came and went with no strobe to take it.
    pub(crate) unlatched_data: Tally,
    /// Changes of the data since the strobe last moved, and the lines that made them.
    changes: u64,
    toggled: PinSet,
    changed_at: u64,
    moved_at: Option<u64>,
    latched_at: Option<u64>,
    shortest_cycle: Option<u64>,
}

impl Strobes {
    pub(crate) fn measure(&mut self, bus: Bus, samples: &[Moment]) {
        for (before, now) in steps(samples) {
            if bus.is_reading(before) || bus.is_reading(now) {
                (self.changes, self.toggled) = (0, PinSet::NONE);
            } else if bus.moves_data(before, now) {
                self.see_change(bus, before, now);
            }
            if bus.moves_strobe(before, now) {
                self.see_edge(bus, before, now);
            }
            if bus.ends_frame(before, now) {
                self.changes = 0;
            }
        }
    }

    fn see_change(&mut self, bus: Bus, before: &Moment, now: &Moment) {
        let changed = now.changed_since(before) & bus.data;
        let went_unlatched = if bus.is_serial() {
            // The line may go to its idle level between two bytes, and then to the next bit.
            self.changes >= 2
        } else {
            // Firmware may set the lines one by one, and may rest them between strobes.
            let lines = bus.data & bus.recorded;
            let rests = [PinSet::NONE, lines].contains(&(before.levels & lines));
            let held = now.time - self.changed_at;
            let lasted = self
                .shortest_cycle
                .is_some_and(|cycle| held >= cycle - cycle / 4);
            let lingered = self.changes >= 1 && lasted && !bus.is_one_sample(held);
            let came_back = self.latched_at.is_some() && changed & self.toggled != PinSet::NONE;
            (lingered || came_back) && !bus.is_strobing(before) && !rests
        };
        self.unlatched_data
            .count_if(went_unlatched, self.changed_at);
        (self.changes, self.changed_at) = (self.changes + 1, now.time);
        self.toggled = self.toggled | changed;
    }

    fn see_edge(&mut self, bus: Bus, before: &Moment, now: &Moment) {
        let began_at = self.moved_at.replace(now.time);
        (self.changes, self.toggled) = (0, PinSet::NONE);
        if !bus.latches(before, now) {
            return;
        }
        // Parallel data that changes with the edge is for the next strobe.
        if !bus.is_serial() && !bus.reverses_ties && !bus.is_reading(before) {
            self.toggled = now.changed_since(before) & bus.data;
            self.changes = u64::from(self.toggled != PinSet::NONE);
        }
        if let Some(cycle) = self.latched_at.replace(now.time).map(|at| now.time - at) {
            self.shortest_cycle = Some(cycle.min(self.shortest_cycle.unwrap_or(cycle)));
        }
        if let Some(at) = began_at {
            self.count += 1;
            self.short.count_if(bus.is_one_sample(now.time - at), at);
        }
    }

    /// Whether most are so short that one between two samples would not show.
    pub(crate) fn could_be_missed(&self) -> bool {
        self.short.count > self.count / 2
    }

    pub(crate) fn were_missed(&self) -> bool {
        self.could_be_missed() && self.unlatched_data.count > 0
    }
}
