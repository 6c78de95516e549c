//! Borrows the bench for a replay: plays samples to its chip, writes the trace, and gives it back.

use std::io::Write;
use std::time::Duration;

use super::decode::{Bus, Moment, Played};
use super::error::ReplayError;
use super::pins::{Ending, Facts};
use crate::bench::Bench;
use crate::chips::Chip;
use crate::pin::{Pin, PinSet};
use crate::trace::VcdWriter;
use crate::violation::Violations;

/// Where what the chip's pins do is to go.
pub(super) struct Outputs<W> {
    pub(super) vcd: Option<W>,
    pub(super) keeps_trace: bool,
}

pub(super) struct Player<'a, C, W: Write> {
    pub(super) bench: &'a mut Bench<C>,
    /// Nothing has driven the chip since its power came.
    pub(super) is_fresh: bool,
    has_begun: bool,
    /// The resolution of the recording, unless it is exact.
    sampled_at: Option<u64>,
    vcd: Option<VcdWriter<W>>,
    keeps_trace: bool,
}

impl<'a, C: Chip, W: Write> Player<'a, C, W> {
    pub(super) fn new(bench: &'a mut Bench<C>, facts: &Facts, outputs: Outputs<W>) -> Self {
        let Outputs { vcd, keeps_trace } = outputs;
        let sampled_at = (!facts.exact).then_some(facts.resolution);
        let is_traced = |pin: &_| facts.has(*pin) || !bench.wiring.optional.contains(pin);
        let traced = bench.wiring.pins.iter().copied().filter(is_traced);
        let vcd = vcd.map(|writer| VcdWriter::new(writer, traced.collect(), sampled_at));
        bench.restart_trace();
        bench.trace.take_if(|_| !keeps_trace && vcd.is_none());

        if !facts.written_by_us {
            bench.chip.expect_foreign_font();
        }
        bench.in_use = bench.in_use | facts.recorded();
        let board = &mut bench.board;
        let is_fresh = board.powered_at.take().is_some() && board.transfer_count == 0;
        (board.replaying, board.resolution) = (true, facts.resolution);
        board.coincident = (!facts.exact && !facts.rate_is_known).then(Violations::default);
        Self {
            bench,
            is_fresh,
            has_begun: false,
            sampled_at,
            vcd,
            keeps_trace,
        }
    }

    /// Puts the pins at the levels of the recording's first sample. Later calls do nothing.
    pub(super) fn begin(&mut self, bus: Bus, first: Moment) {
        if std::mem::replace(&mut self.has_begun, true) {
            return;
        }
        let bench = &mut *self.bench;
        bench.wait(first.time - bench.board.now);
        bench.board.unknown = first.unknown;
        bench.preset(first.levels | bus.resting & PinSet::of(&[Pin::Do]));
        if bench.trace.is_some() {
            bench.restart_trace();
        }
    }

    pub(super) fn play<'s>(&mut self, bus: Bus, samples: &'s [Moment]) -> Played<'s> {
        Played::to(self.bench, bus, samples)
    }

    /// Moves the trace so far to its writer, unless it is to be kept.
    pub(super) fn flush(&mut self) -> Result<(), ReplayError> {
        match (&mut self.vcd, &mut self.bench.trace, self.keeps_trace) {
            (Some(vcd), Some(trace), false) => vcd.drain(trace).map_err(ReplayError::unwritten),
            _ => Ok(()),
        }
    }

    /// Waits for the end of the recording, and judges the limits that were measured as no time at
    /// all, now that the sample period is known. Returns the symbols of those that stay in doubt.
    pub(super) fn end(&mut self, ending: &Ending) -> Vec<&'static str> {
        self.bench.wait(ending.time - self.bench.board.now);
        let board = &mut self.bench.board;
        for violation in board.coincident.take().unwrap_or_default().0 {
            if violation.required() >= Some(Duration::from_nanos(ending.grid)) {
                board.violations.merge(violation);
            } else {
                board.unresolved.insert(violation.symbol());
            }
        }
        Vec::from_iter(std::mem::take(&mut board.unresolved))
    }

    /// Gives the bench back. The recording's `faults` go before the chip's violations, which they
    /// may explain. Only a recording that `shows_power_on` can tell that RAM was never written.
    pub(super) fn finish(
        self,
        faults: Violations,
        shows_power_on: bool,
    ) -> Result<(), ReplayError> {
        let bench = self.bench;
        // Firmware may switch the display on just before it clears the RAM, and nobody sees that.
        if self.sampled_at.is_some() {
            bench.has_shown_undefined_ram = bench.chip.shows_undefined_ram();
        }
        bench.has_shown_undefined_ram &= shows_power_on;
        let board = &mut bench.board;
        board.violations.0.splice(..0, faults.0);
        (board.replaying, board.resolution, board.recorded_output) = (false, 1, None);

        let written = match (self.vcd, &bench.trace) {
            (Some(vcd), Some(trace)) => vcd.finish(trace, board.now),
            _ => Ok(()),
        };
        match &mut bench.trace {
            Some(trace) if self.keeps_trace => trace.resolution = self.sampled_at,
            _ => bench.restart_trace(),
        }
        written.map_err(ReplayError::unwritten)
    }
}
