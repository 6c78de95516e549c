//! The data changes with the edge that takes it, and nothing shows which came first.

use super::finding::{Check, Evidence, Finding};
use crate::replay::decode::{Played, Ties};

#[derive(Default)]
pub(super) struct DoubtfulBits {
    ties: Ties,
}

impl<C> Check<C> for DoubtfulBits {
    fn watch(&mut self, played: &Played<'_>) {
        self.ties.measure(played.bus, played.samples);
    }

    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let (bus, is_proven) = (evidence.bus, evidence.repairs.ties_are_proven);
        let is_sure = !bus.reverses_ties && self.ties.vouch_for_usual_order(bus, is_proven);
        if is_sure || evidence.facts.is_i2c {
            return None;
        }
        let rule =
            "bits are in doubt, as the data changes in the same sample as the edge that takes it";
        Finding::damage("sampling", rule, self.ties.cases, "sample faster")
    }
}
