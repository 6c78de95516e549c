//! An HT16528's serial transfers are not all of one length.

use super::finding::{Check, Evidence, Finding};
use crate::replay::decode::{Frames, Played};

#[derive(Default)]
pub(super) struct MixedLengths {
    frames: Frames,
}

impl<C> Check<C> for MixedLengths {
    fn watch(&mut self, played: &Played<'_>) {
        self.frames.measure(played);
    }

    fn judge(&self, _: &Evidence<'_, C>) -> Option<Finding> {
        let rule = "some transfers have 16 clocks and some 17, so a clock pulse was lost or false";
        Finding::damage("frame", rule, self.frames.odd_lengths(), "")
    }
}
