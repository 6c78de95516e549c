//! The keys that set the clock chip were not recorded, or never moved.

use super::finding::{Check, Evidence, Finding};
use crate::Pin;

const KEYS: [Pin; 3] = [Pin::Hs, Pin::Ms, Pin::Za];

pub(super) struct IdleKeys;

impl<C> Check<C> for IdleKeys {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let facts = evidence.facts;
        if evidence.bus.carries_data() {
            return None;
        }
        if !KEYS.into_iter().any(|key| facts.has(key)) {
            let found = Vec::from_iter(facts.signals.iter().map(|&(pin, _)| evidence.line(pin)));
            return Some(Finding::Note(format!(
                "nothing else was recorded of this chip than {}: without its keys HS, MS and ZA, \
                 the time shown is only the time since the start or a reset",
                found.join(", ")
            )));
        }
        // Most hosts have no use for ZA.
        let is_idle =
            |&key: &Pin| evidence.is_still(key) && (key != Pin::Za || !evidence.ends_high(key));
        evidence.doubt_of_probes(&Vec::from_iter(KEYS.into_iter().filter(is_idle)), "time")
    }
}
