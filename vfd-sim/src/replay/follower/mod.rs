//! Follows a recorded bus with a chip, wherever the recording begins.

use crate::bench::Bench;
use crate::chips::Chip;
use crate::pin::{Pin, PinSet, sort_simultaneous};

/// The pins' levels from a time on.
#[derive(Clone, Copy, Debug)]
pub(in crate::replay) struct Sample {
    /// On the virtual clock.
    pub(in crate::replay) time: u64,
    /// A pin that nothing drives is at its resting level.
    pub(in crate::replay) levels: PinSet,
    /// The pins that the recording shows as `x`.
    pub(in crate::replay) unknown: PinSet,
}

pub(in crate::replay) struct Follower<'a, C> {
    /// It may be behind the samples until [`Self::finish`].
    pub(in crate::replay) bench: &'a mut Bench<C>,
    started: bool,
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

impl<'a, C: Chip> Follower<'a, C> {
    /// `recorded` has the pins that have a signal. The samples of an `exact` recording are every
    /// change in its true order, several of them at one time if need be.
    pub(in crate::replay) fn new(bench: &'a mut Bench<C>, _recorded: PinSet, _exact: bool) -> Self {
        Self {
            bench,
            started: false,
            opening_frame: None,
            skipped_opening_frame: false,
            changes: Vec::new(),
        }
    }

    /// The first sample has the levels at which the recording begins.
    pub(in crate::replay) fn feed(&mut self, mut sample: Sample) {
        self.bench.wait(sample.time - self.bench.board.now);
        self.bench.board.unknown = sample.unknown;
        sample
            .levels
            .set(Pin::Do, self.bench.board.is_high(Pin::Do));
        if !std::mem::replace(&mut self.started, true) {
            return self.start(sample.levels);
        }
        let mut changes = std::mem::take(&mut self.changes);
        let pins = self.bench.wiring.pins.iter();
        let levels = pins.map(|&pin| (pin, sample.levels.contains(pin)));
        changes.extend(levels.filter(|&(pin, high)| self.bench.board.is_high(pin) != high));
        sort_simultaneous(&mut changes);
        for (pin, high) in changes.drain(..) {
            self.apply(pin, high);
        }
        self.changes = changes;
    }

    /// Plays what is left, up to the time at which the recording ends. Returns notes for the user.
    pub(in crate::replay) fn finish(self, end: u64) -> Vec<String> {
        self.bench.wait(end - self.bench.board.now);
        let note = "the recording begins inside a frame, which was skipped";
        Vec::from_iter(self.skipped_opening_frame.then(|| note.into()))
    }

    fn start(&mut self, levels: PinSet) {
        self.bench.preset(levels);
        if self.bench.trace.is_some() {
            self.bench.restart_trace();
        }
        let serial = self.bench.wiring.serial;
        if serial.is_some_and(|pins| !levels.contains(pins.select)) {
            self.opening_frame = Some(OpeningFrame {
                chip_before: self.bench.chip.clone(),
                clocks: 0,
            });
            self.bench.board.excused = true;
        }
    }

    fn apply(&mut self, pin: Pin, high: bool) {
        self.bench.set_level(pin, high);
        let (true, Some(pins), Some(frame)) =
            (high, self.bench.wiring.serial, &mut self.opening_frame)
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
}
