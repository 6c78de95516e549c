//! Without a probe on RW, reads of the busy flag look like instructions.

use super::finding::{Check, Evidence, Finding};
use crate::Pin;
use crate::replay::decode::Played;

#[derive(Default)]
pub(super) struct HiddenReads {
    /// The instruction since the last data, and the one before that data.
    latest: Option<u8>,
    before: Option<u8>,
    /// How often they went up by one, as the address in a status does, and set no address.
    counted_steps: u64,
}

impl<C> Check<C> for HiddenReads {
    fn watch(&mut self, played: &Played<'_>) {
        for transfer in &played.transfers {
            if !transfer.is_data {
                self.latest = Some(transfer.bytes[0]).filter(|&byte| byte < 0x80);
                continue;
            }
            let due = self.before.map(|address| address + 1);
            self.counted_steps += u64::from(due.is_some() && self.latest == due);
            self.before = self.latest.take();
        }
    }

    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let facts = evidence.facts;
        let mut objections = evidence.objections.iter();
        let was_hurried = objections.any(|violation| matches!(violation.symbol(), "BF" | "IR"));
        let may_poll = was_hurried && facts.is_sampled() || self.counted_steps >= 3;
        if evidence.bus.strobe != Pin::E || !may_poll {
            None
        } else if !facts.has(Pin::Rw) {
            let note = "RW was not recorded, so any read of the busy flag was taken for an instruction: record RW too, unless it is tied low";
            Some(Finding::Note(note.into()))
        } else {
            let line = evidence.stillness(&[Pin::Rw]);
            let note = format!(
                "{line} throughout, so any read of the busy flag was taken for an instruction: check its probe, unless it is tied low"
            );
            Finding::note_if(
                evidence.is_still(Pin::Rw) && !evidence.ends_high(Pin::Rw),
                note,
            )
        }
    }
}
