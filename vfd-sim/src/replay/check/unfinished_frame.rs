//! The recording ends inside a serial frame.

use super::finding::{Check, Evidence, Finding};
use crate::replay::decode::{Frames, Played};

#[derive(Default)]
pub(super) struct UnfinishedFrame {
    frames: Frames,
}

impl<C> Check<C> for UnfinishedFrame {
    fn watch(&mut self, played: &Played<'_>) {
        self.frames.measure(played);
    }

    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let select = evidence.line(evidence.bus.select?);
        let note = format!(
            "the recording ends inside a frame, which is not in the log: {select} is still low"
        );
        // A single clock is only the pin going to its idle level.
        Finding::note_if(self.frames.clocks > 1, note)
    }
}
