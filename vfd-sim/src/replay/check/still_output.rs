//! The chip was read, and its output never moved.

use super::finding::{Check, Evidence, Finding};
use crate::Pin;
use crate::replay::decode::Played;

#[derive(Default)]
pub(super) struct StillOutput {
    has_reads: bool,
}

impl<C> Check<C> for StillOutput {
    fn watch(&mut self, played: &Played<'_>) {
        self.has_reads |= played.transfers.iter().any(|transfer| transfer.is_read);
    }

    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let is_doubtful = self.has_reads && evidence.is_still(Pin::Do);
        evidence.doubt_of_probes(
            is_doubtful.then_some(Pin::Do).as_slice(),
            "answer to a read",
        )
    }
}
