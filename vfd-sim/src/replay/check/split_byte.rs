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
        let mut detail = format!("check {} at or before this time", evidence.bus.strobe);
        if evidence.joined.as_ref()?.assumes_four_bits && !evidence.facts.is_i2c {
            detail += ", or record DB0 to DB3 too if the bus is 8 bits wide";
        }
        Finding::damage("nibble", rule, self.frames.split_bytes, detail)
    }
}
