//! The data line of a serial bus never moved, or stopped moving.

use super::finding::{Check, Evidence, Finding};
use crate::pin::{Pin, PinSet};
use crate::replay::decode::{Played, steps};

#[derive(Default)]
pub(super) struct StillSerialData {
    /// Clocks, and frames that had some, since the data last changed.
    clocks: u64,
    frames: u64,
    has_clocks: bool,
}

impl<C> Check<C> for StillSerialData {
    fn watch(&mut self, played: &Played<'_>) {
        let bus = played.bus;
        if !bus.is_serial() {
            return;
        }
        for (before, now) in steps(played.samples) {
            if now.changed_since(before) & bus.data != PinSet::NONE {
                (self.clocks, self.frames) = (0, 0);
            }
            if bus.latches(before, now) {
                (self.clocks, self.has_clocks) = (self.clocks + 1, true);
            }
            if bus.ends_frame(before, now) {
                self.frames += u64::from(std::mem::take(&mut self.has_clocks));
            }
        }
    }

    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let mut pins = [Pin::Si, Pin::Di].into_iter();
        let pin = pins.find(|&pin| evidence.bus.data.contains(pin))?;
        // A lone byte can be a command of all ones or all zeros, and two cannot.
        match (evidence.is_still(pin), self.clocks, self.frames) {
            (true, 16.., _) => evidence.loose_probe(evidence.stillness(&[pin])),
            (true, 8.., _) => evidence.doubt_of_probes(&[pin], "result"),
            // The first of the frames is the one in which it last changed.
            (false, _, 3..) => Some(Finding::Note(format!(
                "{} did not move in the last frames: look for a probe that came off",
                evidence.line(pin)
            ))),
            _ => None,
        }
    }
}
