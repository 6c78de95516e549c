//! The chip was given no whole transfer.

use super::finding::{Check, Evidence, Finding};
use crate::violation::Tally;

pub(super) struct NothingDecoded;

impl<C> Check<C> for NothingDecoded {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        // A chip that is in reset has said so itself.
        let mut objections = evidence.objections.iter();
        let was_in_reset = objections.any(|violation| violation.symbol() == "RESET");
        if evidence.joined.is_some() || was_in_reset {
            return None;
        }
        let rule = "the recording holds no whole transfer for this chip, so any data was lost";
        let detail = "check the channels and the chip, or sample faster";
        Finding::damage("channels", rule, Tally::once(evidence.ending.time), detail)
    }
}
