//! What the player says at the end of a recording: violations for lost data, notes for the rest.

use std::time::Duration;

use super::Player;
use crate::chips::Chip;
use crate::pin::Pin;
use crate::replay::sample::Ending;
use crate::violation::Tally;

impl<C: Chip> Player<'_, C> {
    pub(super) fn report_losses(&mut self, ending: Ending) {
        let (bus, watch) = (&self.bus, &self.watch);
        let is_dark = self.bench.chip.glass().duty() == 0.0;
        let log = &mut self.bench.board.violations;
        let chip_objected = log.0.iter().any(|violation| violation.required().is_none());
        let is_on_grid =
            self.facts.rate_is_known || ending.grid.max(self.facts.resolution) >= bus.period;
        let once = |first: Option<u64>| Tally {
            first: first.unwrap_or(0),
            count: first.is_some().into(),
        };

        let rule = "data arrived as 8 bits, but DB0 to DB3 carry nothing";
        let half_byte = once(self.joined.as_ref().and_then(|joined| joined.half_byte_at));
        log.add_cause(
            "DB0",
            rule,
            half_byte,
            format_args!("record them too, or else the switch to 4 bits was lost"),
        );
        watch.report(
            bus,
            is_on_grid,
            chip_objected && self.facts.rate_is_known,
            log,
        );
        if !self.facts.decoded
            && (bus.reverses_ties || !watch.vouches_for_ties(bus, self.ties_are_proven))
        {
            let rule = "bits are in doubt, as the data changes in the same sample as the edge that takes it";
            log.add_cause("sampling", rule, watch.ties, format_args!("sample faster"));
        }
        for (pulses, pin, rule) in [
            (
                self.false_pulses[0],
                bus.strobe,
                "a false pulse of one sample was left out, though the chip may have taken it",
            ),
            (
                self.false_pulses[1],
                bus.select.unwrap_or(bus.strobe),
                "a false pulse of one sample that would end a frame was left out",
            ),
        ] {
            log.add_cause(
                "pulse",
                rule,
                pulses,
                format_args!("check the wiring of {pin}"),
            );
        }
        if is_dark || self.facts.rate_is_known {
            let rule = "a pulse of one sample reset the chip, and may be false";
            log.add_cause(
                "pulse",
                rule,
                watch.short_resets,
                format_args!("check the wiring of the reset pin"),
            );
        }
        // A recording may lie within one frame, but no chip takes a frame of over 64 bytes.
        let (skipped_clocks, never_closed) = self.skipped;
        if !watch.has_bytes
            && (skipped_clocks == 0 && watch.activity > 64
                || never_closed && skipped_clocks > 8 * 64)
        {
            let rule =
                "the signals are busy but carry no transfer for this chip, so any data was lost";
            let detail = format_args!("check the channels and the chip, or sample faster");
            log.add_cause("channels", rule, once(Some(ending.time)), detail);
        }
    }

    pub(super) fn notes(&self) -> Vec<String> {
        let (watch, is_serial) = (&self.watch, self.bus.is_serial());
        let sampled_barely =
            self.facts.rate_is_known && self.is_sampled() && watch.could_miss_pulses();
        let mut violations = self.bench.board.violations.0.iter();
        let may_hide_reads = self.bus.strobe == Pin::E
            && !self.facts.has(Pin::Rw)
            && self.is_sampled()
            && violations.any(|violation| matches!(violation.symbol(), "BF" | "IR"));
        let notes = [
            (
                may_hide_reads,
                "RW was not recorded, so any read of the busy flag was taken for an instruction: record RW too, unless it is tied low",
            ),
            // A single clock is only the pin going to its idle level.
            (
                self.skipped.0 > 1,
                "the recording begins inside a frame, which was skipped",
            ),
            (
                is_serial && watch.clocks > 1,
                "the recording ends inside a frame, which is not in the log",
            ),
            (
                sampled_barely,
                "most pulses on a strobe or select line are one sample long, so some may have been missed: sample faster",
            ),
            (
                self.joined.is_none(),
                "the recording holds no whole transfer",
            ),
        ];
        let notes = notes
            .into_iter()
            .filter(|&(applies, _)| applies)
            .map(|(_, note)| note.into());
        notes
            .chain(self.joined.iter().flat_map(|joined| joined.notes.clone()))
            .collect()
    }

    /// Judges the limits that were measured as no time at all, now that the sample period is known.
    pub(super) fn judge_coarse_limits(&mut self, ending: Ending) -> Option<String> {
        let board = &mut self.bench.board;
        for violation in board.coincident.take().unwrap_or_default().0 {
            if violation.required() >= Some(Duration::from_nanos(ending.grid)) {
                board.violations.merge(violation);
            } else {
                board.unresolved.insert(violation.symbol());
            }
        }
        let symbols = Vec::from_iter(std::mem::take(&mut board.unresolved)).join(", ");
        (!symbols.is_empty()).then(|| {
            format!("the recording is too coarse to tell whether these limits were kept: {symbols}")
        })
    }
}
