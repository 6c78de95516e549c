//! The analyser recorded nothing for a while.

use super::finding::{Check, Evidence, Finding};
use crate::violation::Tally;

pub(super) struct Gap;

impl<C> Check<C> for Gap {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let rule = "the analyser recorded nothing for a while, so data may be lost";
        Finding::damage("gap", rule, Tally::once(evidence.ending.first_gap?), "")
    }
}
