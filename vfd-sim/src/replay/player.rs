//! Feeds recorded levels to a chip, one instant at a time.

use std::time::Duration;

use super::sample::{Ending, Facts, Sample};
use crate::Transfer;
use crate::bench::Bench;
use crate::chips::Chip;
use crate::pin::{Pin, PinSet, sort_simultaneous};
use crate::violation::Violations;

pub(super) struct Player<'a, C> {
    bench: &'a mut Bench<C>,
    facts: &'a Facts,
    /// The bench's own list, set aside so that memory does not grow.
    transfers: Option<Vec<Transfer>>,
    transfers_before: u64,
    previous: Option<Sample>,
    opening_frame: Option<OpeningFrame<C>>,
    skipped_opening_frame: bool,
    changes: Vec<(Pin, bool)>,
}

/// A serial frame that was open when the recording began. It is whole if the analyser was
/// triggered by select, and otherwise must be undone.
struct OpeningFrame<C> {
    chip_before: C,
    clocks: u64,
}

impl<'a, C: Chip> Player<'a, C> {
    pub(super) fn new(bench: &'a mut Bench<C>, facts: &'a Facts) -> Self {
        if !facts.written_by_us {
            bench.chip.expect_foreign_font();
        }
        for &(pin, _) in &facts.signals {
            bench.in_use.set(pin, true);
        }
        bench.board.powered_at = None;
        bench.board.resolution = facts.resolution;
        bench.board.coincident = (!facts.exact && !facts.rate_is_known).then(Violations::default);
        Self {
            transfers: bench.board.transfers.take(),
            transfers_before: bench.board.transfer_count,
            bench,
            facts,
            previous: None,
            opening_frame: None,
            skipped_opening_frame: false,
            changes: Vec::new(),
        }
    }

    pub(super) fn bench(&mut self) -> &mut Bench<C> {
        self.bench
    }

    pub(super) fn sample(&mut self, sample: Sample) {
        self.bench.wait(sample.time - self.bench.board.now);
        let resting = self.bench.wiring.resting_levels();
        let levels = sample.high | resting & !sample.low;
        let previous = self.previous.replace(sample);
        let mut changes = std::mem::take(&mut self.changes);
        for &(pin, _) in self.facts.signals.iter().filter(|(pin, _)| *pin != Pin::Do) {
            if sample.level(pin) != previous.unwrap_or_default().level(pin) {
                changes.push((pin, levels.contains(pin)));
            }
        }
        if previous.is_some() {
            sort_simultaneous(&mut changes);
            for &(pin, high) in &changes {
                let unknown = sample.unknown.contains(pin);
                self.bench.board.unknown.set(pin, unknown);
                self.apply(pin, high);
            }
        } else {
            self.bench.board.unknown = sample.unknown;
            self.start(resting, &changes);
        }
        changes.clear();
        self.changes = changes;
    }

    fn start(&mut self, mut levels: PinSet, changes: &[(Pin, bool)]) {
        // A clock whose BLANK nobody recorded has it tied high, or it would never show anything.
        if self.bench.wiring.pins.contains(&Pin::Blank) && !self.facts.has(Pin::Blank) {
            levels.set(Pin::Blank, true);
        }
        for &(pin, high) in changes {
            levels.set(pin, high);
        }
        self.bench.preset(levels);
        if self.bench.trace.is_some() {
            self.bench.restart_trace();
        }
        if self
            .bench
            .wiring
            .serial
            .is_some_and(|pins| !levels.contains(pins.select))
        {
            self.opening_frame = Some(OpeningFrame {
                chip_before: self.bench.chip.clone(),
                clocks: 0,
            });
            self.bench.board.excused = true;
        }
    }

    fn apply(&mut self, pin: Pin, high: bool) {
        let rose = high && !self.bench.board.is_high(pin);
        self.bench.set_level(pin, high);
        let (true, Some(pins), Some(frame)) =
            (rose, self.bench.wiring.serial, &mut self.opening_frame)
        else {
            return;
        };
        frame.clocks += u64::from(pin == pins.clock);
        if pin == pins.select {
            let has_17th_clock = pins.select == Pin::St && frame.clocks == 17;
            if frame.clocks % 8 != 0 && !has_17th_clock {
                // A single clock is only the pin going to its idle level.
                self.skipped_opening_frame = frame.clocks > 1;
                self.bench.chip = frame.chip_before.clone();
                self.bench.preset(self.bench.board.levels);
            }
            self.opening_frame = None;
            self.bench.board.excused = false;
        }
    }

    /// Gives the bench back as it was, and returns the notes for the report. It is also called
    /// when the file turns out to be damaged.
    pub(super) fn finish(self, ending: Ending) -> Vec<String> {
        let bench = self.bench;
        bench.wait(ending.time - bench.board.now);
        let mut notes = Vec::new();
        if self.skipped_opening_frame {
            notes.push("the recording begins inside a frame, which was skipped".into());
        }
        let board = &mut bench.board;
        for violation in board.coincident.take().unwrap_or_default().0 {
            if violation.required() >= Some(Duration::from_nanos(ending.grid)) {
                board.violations.merge(violation);
            } else {
                board.unresolved.insert(violation.symbol());
            }
        }
        if !board.unresolved.is_empty() {
            let symbols = Vec::from_iter(std::mem::take(&mut board.unresolved)).join(", ");
            notes.push(format!(
                "the recording is too coarse to tell whether these limits were kept: {symbols}"
            ));
        }
        if board.transfer_count == self.transfers_before && !bench.wiring.pins.contains(&Pin::Blank)
        {
            notes.push("the recording holds no whole transfer".into());
        }
        board.transfers = self.transfers;
        board.resolution = 1;
        board.excused = false;
        notes
    }
}
