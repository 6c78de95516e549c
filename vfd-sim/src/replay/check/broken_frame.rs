//! A serial frame is not whole bytes.

use super::finding::{Check, Evidence, Finding};
use crate::replay::decode::{Frames, Played};

#[derive(Default)]
pub(super) struct BrokenFrame {
    frames: Frames,
}

impl<C> Check<C> for BrokenFrame {
    fn watch(&mut self, played: &Played<'_>) {
        self.frames.measure(played);
    }

    fn judge(&self, _: &Evidence<'_, C>) -> Option<Finding> {
        let rule = "a frame is not whole bytes, so a clock pulse was lost or false, or there are spare bits";
        let detail = format!("it has {} clocks", self.frames.broken_length);
        Finding::damage("frame", rule, self.frames.broken, detail)
    }
}
