//! Feeds recorded levels to a chip, one instant at a time.

#[allow(dead_code)]
#[path = "follower/mod.rs"]
pub(super) mod follower;

use super::ReplayError;
use super::changes::{Bits, Level};
use super::mapping::Mapping;
use crate::bench::Bench;
use crate::chips::Chip;
use crate::pin::{Pin, PinSet, sort_simultaneous};

pub(super) struct Player<'a, C> {
    bench: &'a mut Bench<C>,
    mapping: &'a Mapping<'a>,
    /// The file's order within an instant is the true one.
    exact: bool,
    taps: Vec<Tap<'a>>,
    applied: [Level; Pin::COUNT],
    dirty: bool,
    started: bool,
    opening_frame: Option<OpeningFrame<C>>,
    pub(super) skipped_opening_frame: bool,
    changes: Vec<(Pin, bool)>,
}

/// A wire of the recording that feeds a pin.
struct Tap<'a> {
    id: &'a [u8],
    position: usize,
    pin: Pin,
    /// Another tap for the same pin comes before it.
    is_twin: bool,
    level: Option<Level>,
}

/// A serial frame that was open when the recording began. It is whole if the analyser was
/// triggered by select, and otherwise must be undone.
struct OpeningFrame<C> {
    chip_before: C,
    clocks: u64,
}

impl<'a, C: Chip> Player<'a, C> {
    pub(super) fn new(bench: &'a mut Bench<C>, mapping: &'a Mapping<'a>, exact: bool) -> Self {
        let mut taps = Vec::new();
        for &(pin, ref wires) in mapping.pins.iter().filter(|(pin, _)| *pin != Pin::Do) {
            taps.extend(wires.iter().enumerate().map(|(index, wire)| Tap {
                id: &wire.signal.id,
                position: wire.position,
                pin,
                is_twin: index > 0,
                level: None,
            }));
        }
        Self {
            bench,
            mapping,
            exact: exact && !taps.iter().any(|tap| tap.is_twin),
            taps,
            applied: [Level::Floating; Pin::COUNT],
            dirty: false,
            started: false,
            opening_frame: None,
            skipped_opening_frame: false,
            changes: Vec::new(),
        }
    }

    pub(super) fn value(&mut self, id: &[u8], bits: Bits<'_>) -> Result<(), ReplayError> {
        for index in 0..self.taps.len() {
            let tap = &self.taps[index];
            if tap.id.first() == id.first() && tap.id == id {
                let level = Some(bits.at(tap.position));
                if self.exact && tap.level.is_some() {
                    self.settle()?;
                }
                self.taps[index].level = level;
                self.dirty = true;
            }
        }
        Ok(())
    }

    /// Ends the present instant, and moves to `time` on the virtual clock.
    pub(super) fn advance_to(&mut self, time: u64) -> Result<(), ReplayError> {
        self.settle()?;
        self.bench.wait(time - self.bench.board.now);
        Ok(())
    }

    /// Gives the chip the changes gathered so far.
    pub(super) fn settle(&mut self) -> Result<(), ReplayError> {
        if !self.started && self.awaits_first_level() || !std::mem::take(&mut self.dirty) {
            return Ok(());
        }
        let resting = self.bench.wiring.resting_levels();
        let mut changes = std::mem::take(&mut self.changes);
        for tap in &self.taps {
            let level = tap.level.unwrap_or(Level::Floating);
            let applied = &mut self.applied[tap.pin as usize];
            let is_driven = |level| matches!(level, Level::Low | Level::High);
            if level == *applied {
                continue;
            } else if !tap.is_twin {
                *applied = level;
                let high = if is_driven(level) {
                    level == Level::High
                } else {
                    resting.contains(tap.pin)
                };
                changes.push((tap.pin, high));
            } else if is_driven(level) || is_driven(*applied) {
                return Err(self.mapping.ambiguous(tap.pin));
            }
        }
        if std::mem::replace(&mut self.started, true) {
            sort_simultaneous(&mut changes);
            changes
                .iter()
                .for_each(|&(pin, high)| self.apply(pin, high));
        } else {
            self.start(resting, &changes);
        }
        changes.clear();
        self.changes = changes;
        Ok(())
    }

    /// A strobe that goes from `x` to its active level has made no edge that anybody saw, so the
    /// recording begins only when it has a level.
    fn awaits_first_level(&self) -> bool {
        let is_strobe = |pin| match self.bench.wiring.serial {
            Some(pins) => pin == pins.select,
            None => matches!(pin, Pin::E | Pin::Wr),
        };
        let mut strobes = self
            .taps
            .iter()
            .filter(|tap| is_strobe(tap.pin) && !tap.is_twin);
        strobes.any(|tap| matches!(tap.level, None | Some(Level::Unknown)))
    }

    fn start(&mut self, mut levels: PinSet, changes: &[(Pin, bool)]) {
        // A clock whose BLANK nobody recorded has it tied high, or it would never show anything.
        if self.bench.wiring.pins.contains(&Pin::Blank) && !self.mapping.has(Pin::Blank) {
            levels.set(Pin::Blank, true);
        }
        for &(pin, high) in changes {
            levels.set(pin, high);
            self.bench
                .board
                .unknown
                .set(pin, self.applied[pin as usize] == Level::Unknown);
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
        self.bench
            .board
            .unknown
            .set(pin, self.applied[pin as usize] == Level::Unknown);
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
}
