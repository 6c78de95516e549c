//! Pulses fell between the samples, or may have.

use super::finding::{Check, Evidence, Finding};
use crate::replay::decode::{Frames, Played, Selects, Strobes};
use crate::violation::Tally;

#[derive(Default)]
pub(super) struct SlowSampling {
    frames: Frames,
    strobes: Strobes,
    selects: Selects,
}

impl<C> Check<C> for SlowSampling {
    fn watch(&mut self, played: &Played<'_>) {
        self.frames.measure(played);
        self.strobes.measure(played.bus, played.samples);
        self.selects.measure(played.bus, played.samples);
    }

    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        if let Some(losses) = self.losses(evidence) {
            let rule = "data was lost, as the sample rate is too slow for the pulses on this bus";
            return Finding::damage("sampling", rule, losses, "sample faster");
        }
        let is_barely_enough = self.strobes.could_be_missed() || self.selects.could_be_missed();
        Finding::note_if(
            is_barely_enough && evidence.facts.rate_is_known && evidence.facts.is_sampled(),
            "most pulses on a strobe or select line are one sample long, so some may have been missed: sample faster",
        )
    }
}

impl SlowSampling {
    fn losses<C>(&self, evidence: &Evidence<'_, C>) -> Option<Tally> {
        let Self {
            frames,
            strobes,
            selects,
        } = self;
        let (facts, bus) = (evidence.facts, evidence.bus);
        // The period is truly an analyser's, and not only the shortest step of a simulation.
        let is_on_grid =
            facts.rate_is_known || evidence.ending.grid.max(facts.resolution) >= bus.period;
        let mut objections = evidence.objections.iter();
        let is_garbled =
            facts.rate_is_known && objections.any(|violation| violation.required().is_none());
        let is_broken = frames.breaks() > 0;
        let is_proven = if bus.is_serial() {
            is_broken && strobes.unlatched_data.count > 0
        } else {
            (is_broken || is_on_grid) && strobes.were_missed()
        };
        if is_proven {
            Some(strobes.unlatched_data)
        } else if strobes.could_be_missed() && (is_broken || is_garbled) {
            Some(Tally::once(strobes.short.first))
        } else if is_garbled {
            (selects.short.count > 0).then(|| Tally::once(selects.short.first))
        } else {
            selects.missed_at().filter(|_| is_on_grid).map(Tally::once)
        }
    }
}
