//! The two halves of a byte differ in RS or RW.

use super::finding::{Check, Evidence, Finding};
use crate::replay::decode::{Frames, Played};

#[derive(Default)]
pub(super) struct SplitByte {
    frames: Frames,
}

impl<C> Check<C> for SplitByte {
    fn watch(&mut self, played: &Played<'_>) {
        self.frames.measure(played);
    }

    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let rule = "the two halves of a byte differ in RS or RW, so a pulse was lost or false";
        let detail = format!("check {} at or before this time", evidence.bus.strobe);
        Finding::damage("nibble", rule, self.frames.split_bytes, detail)
    }
}
