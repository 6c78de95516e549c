//! RS, RW or a data line of a parallel bus never moved.
//!
//! Sound traffic can leave any of them still: plain text never raises DB7, and a scroll never raises
//! RS. So that is a violation only if the traffic also bears one of the [`signs`].

mod signs;

use signs::Traffic;

use super::finding::{Check, Evidence, Finding};
use crate::Transfer;
use crate::pin::{Pin, PinSet};
use crate::replay::decode::Played;

/// A line that is still throughout is so in the first strobes, and only these are kept.
const STROBES: usize = 4096;

#[derive(Default)]
pub(super) struct StillParallelLine {
    /// The levels that each strobe took.
    strobes: Vec<PinSet>,
    transfers: Vec<Transfer>,
}

impl<C> Check<C> for StillParallelLine {
    fn watch(&mut self, played: &Played<'_>) {
        let bus = played.bus;
        if bus.is_serial() || self.strobes.len() >= STROBES {
            return;
        }
        // A strobe that is under way at the start is often only the pins floating high.
        let is_under_way = self.strobes.is_empty() && bus.is_strobing(&played.samples[0]);
        let latchings = bus.latchings(played.samples).skip(is_under_way.into());
        self.strobes
            .extend(latchings.map(|(before, _)| before.levels));
        self.transfers.extend_from_slice(&played.transfers);
    }

    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        if self.transfers.is_empty() {
            return None;
        }
        let low_lines = evidence.bus.recorded & PinSet::from_bus(0x0F);
        let traffic = Traffic {
            strobes: &self.strobes,
            transfers: &self.transfers,
            low_lines_move: evidence.ending.moved & low_lines != PinSet::NONE,
        };
        let is_wide = 4 * self.transfers.len() > 3 * self.strobes.len();
        let data = Pin::DB[if is_wide { 0 } else { 4 }..].iter().copied();
        // RW is often tied low.
        let reading = evidence.ends_high(Pin::Rw).then_some(Pin::Rw);
        let lines = [Pin::Rs].into_iter().chain(reading).chain(data);
        let (stuck, doubtful): (Vec<_>, Vec<_>) = lines
            .filter(|&pin| evidence.is_still(pin))
            .partition(|&pin| traffic.shows_stuck(pin, evidence.ends_high(pin)));
        if stuck.is_empty() {
            return evidence.doubt_of_probes(&doubtful, "text");
        }
        let mut detail = evidence.stillness(&stuck);
        if !doubtful.is_empty() {
            detail += &format!(
                "; also {}, which may be right",
                evidence.stillness(&doubtful)
            );
        }
        evidence.loose_probe(detail)
    }
}
