//! A pulse of one sample reset a chip that was in use.

use super::finding::{Check, Evidence, Finding};
use crate::chips::Chip;
use crate::pin::{Pin, PinSet};
use crate::replay::decode::{Played, steps};
use crate::violation::Tally;

#[derive(Default)]
pub(super) struct ShortReset {
    first_transfer_at: Option<u64>,
    fell_at: Option<u64>,
    cases: Tally,
}

impl<C: Chip> Check<C> for ShortReset {
    fn watch(&mut self, played: &Played<'_>) {
        let first_transfer = played.transfers.first().map(|transfer| transfer.time);
        self.first_transfer_at = self.first_transfer_at.or(first_transfer);
        let resets = PinSet::of(&[Pin::Rst, Pin::Reset]);
        for (before, now) in steps(played.samples) {
            if now.changed_since(before) & resets == PinSet::NONE {
                continue;
            }
            if now.levels & resets == PinSet::NONE {
                self.fell_at = Some(now.time);
            } else if let (Some(fell_at), Some(in_use_at)) = (self.fell_at, self.first_transfer_at)
            {
                let is_short = played.bus.is_one_sample(now.time - fell_at);
                self.cases
                    .count_if(is_short && in_use_at < now.time, before.time);
            }
        }
    }

    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        // Without a stated rate, a true reset may be the shortest thing in the recording.
        if !evidence.facts.rate_is_known && evidence.chip.glass().duty() > 0.0 {
            return None;
        }
        let rule = "a pulse of one sample reset the chip, and may be false";
        Finding::damage(
            "pulse",
            rule,
            self.cases,
            "check the wiring of the reset pin",
        )
    }
}
