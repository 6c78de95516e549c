//! A running bus was read as 4 bits wide, and its strobes look like whole bytes.

use super::finding::{Check, Evidence, Finding};
use crate::Pin;
use crate::replay::decode::{Frames, Played, Strobes};
use crate::violation::Tally;

#[derive(Default)]
pub(super) struct WideBus {
    frames: Frames,
    strobes: Strobes,
    /// Runs of strobes with RS low that data followed, and those of just one strobe.
    instruction_runs: u64,
    lone_instructions: u64,
    run: u64,
    data_strobes: u64,
    /// Some data was not the high half of a printable character.
    has_low_half: bool,
}

impl<C> Check<C> for WideBus {
    fn watch(&mut self, played: &Played<'_>) {
        let bus = played.bus;
        if bus.is_serial() {
            return;
        }
        self.frames.measure(played);
        self.strobes.measure(bus, played.samples);
        for (before, _) in bus
            .latchings(played.samples)
            .filter(|(before, _)| !bus.is_reading(before))
        {
            if !before.levels.contains(Pin::Rs) {
                self.run += 1;
                continue;
            }
            let run = std::mem::take(&mut self.run);
            self.instruction_runs += u64::from(run > 0);
            self.lone_instructions += u64::from(run == 1);
            self.data_strobes += 1;
            self.has_low_half |= !matches!(before.levels.bus() >> 4, 2..=7);
        }
    }

    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let is_assumed = evidence.joined.as_ref()?.assumes_four_bits;
        if !is_assumed || evidence.facts.is_i2c || self.strobes.were_missed() {
            return None;
        }
        let are_lone =
            self.lone_instructions >= 2 && 2 * self.lone_instructions > self.instruction_runs;
        let are_high_halves = self.data_strobes >= 8 && !self.has_low_half;
        let splits = self.frames.split_bytes;
        if splits.count > 0 && (are_lone || are_high_halves) {
            let rule = "the bus seems to be 8 bits wide, and only DB4 to DB7 were read";
            let advice = "record all of DB0 to DB3 too";
            // A slow analyser also leaves lone strobes, so what is said of that must stay.
            return if evidence.facts.rate_is_known && self.strobes.short.count > 0 {
                Finding::damage("DB0", rule, Tally::once(splits.first), advice)
            } else {
                Finding::cause("DB0", rule, splits.first, advice)
            };
        }
        Finding::note_if(
            are_high_halves,
            "the text could as well be the high halves of bytes: if the bus is 8 bits wide, record all of DB0 to DB3 too",
        )
    }
}
