//! Without RW, reads of the busy flag look like instructions.

use super::finding::{Check, Evidence, Finding};
use crate::Pin;

pub(super) struct HiddenReads;

impl<C> Check<C> for HiddenReads {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let facts = evidence.facts;
        let lacks_rw = evidence.bus.strobe == Pin::E && !facts.has(Pin::Rw) && facts.is_sampled();
        let mut objections = evidence.objections.iter();
        Finding::note_if(
            lacks_rw && objections.any(|violation| matches!(violation.symbol(), "BF" | "IR")),
            "RW was not recorded, so any read of the busy flag was taken for an instruction: record RW too, unless it is tied low",
        )
    }
}
