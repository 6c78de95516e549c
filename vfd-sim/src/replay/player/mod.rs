//! Plays recorded levels to a chip, wherever the recording begins, and says what it cannot trust.
//!
//! Samples are played a window at a time. That look-ahead is what tells a false pulse from a true
//! one, and in which state the bus was at the start.

mod bus;
mod join;
mod misfit;
mod nibbles;
mod pulses;
mod trial;
mod verdict;
mod watch;

use super::sample::{Ending, Facts, Sample};
use crate::Transfer;
use crate::bench::Bench;
use crate::chips::Chip;
use crate::pin::{Pin, PinSet};
use crate::violation::{Tally, Violations};
use bus::Bus;
use join::Joined;
use nibbles::Start;
use watch::Watch;

/// Samples in a window: about 800 bytes of serial traffic, and more on a parallel bus.
const WINDOW: usize = 16_384;

/// A sample, with the pins that nothing drives at their resting levels.
#[derive(Clone, Copy, Debug)]
struct Moment {
    time: u64,
    levels: PinSet,
    unknown: PinSet,
}

impl Moment {
    fn changed_since(&self, before: &Self) -> PinSet {
        self.levels ^ before.levels
    }
}

pub(super) struct Player<'a, C> {
    bench: &'a mut Bench<C>,
    facts: &'a Facts,
    bus: Bus,
    resting: PinSet,
    /// The bench's own list, set aside so that memory does not grow.
    transfers: Option<Vec<Transfer>>,
    /// Once playing has begun, the first is the sample that was played last.
    window: Vec<Moment>,
    has_begun: bool,
    /// Nothing has driven the chip since its power came, so its state is only a default.
    may_assume: bool,
    /// The clocks of a frame that began before the recording, and whether it is still open.
    skipped: (usize, bool),
    /// Set at the first window that holds a transfer.
    joined: Option<Joined>,
    /// The recording was found not to fit the chip, which explains whatever else is wrong.
    is_misfit: bool,
    /// The other order of data and strobe within a sample makes no sense.
    ties_are_proven: bool,
    false_pulses: [Tally; 2],
    watch: Watch,
}

impl<'a, C: Chip> Player<'a, C> {
    pub(super) fn new(bench: &'a mut Bench<C>, facts: &'a Facts) -> Self {
        if !facts.written_by_us {
            bench.chip.expect_foreign_font();
        }
        let recorded = PinSet::of(&Vec::from_iter(facts.signals.iter().map(|&(pin, _)| pin)));
        bench.in_use = bench.in_use | recorded;
        let mut resting = bench.wiring.resting_levels();
        // A clock whose BLANK nobody recorded has it tied high, or it would never show anything.
        if bench.wiring.pins.contains(&Pin::Blank) && !facts.has(Pin::Blank) {
            resting.set(Pin::Blank, true);
        }
        let board = &mut bench.board;
        let may_assume = board.powered_at.take().is_some() && board.transfer_count == 0;
        (board.replaying, board.resolution) = (true, facts.resolution);
        board.coincident = (!facts.exact && !facts.rate_is_known).then(Violations::default);
        Self {
            bus: Bus::new(&bench.wiring, recorded),
            transfers: bench.board.transfers.take(),
            bench,
            facts,
            resting,
            window: Vec::new(),
            has_begun: false,
            may_assume,
            skipped: (0, false),
            joined: None,
            is_misfit: false,
            ties_are_proven: false,
            false_pulses: Default::default(),
            watch: Watch::default(),
        }
    }

    /// It lags behind the samples until [`Self::finish`].
    pub(super) fn bench(&mut self) -> &mut Bench<C> {
        self.bench
    }

    pub(super) fn sample(&mut self, sample: Sample) {
        self.window.push(Moment {
            time: sample.time,
            levels: sample.high | self.resting & !sample.low,
            unknown: sample.unknown,
        });
        if self.window.len() == WINDOW {
            // Whether the last sample is a false pulse shows only in the next.
            self.play_window(WINDOW - 1);
        }
    }

    /// The clock chip has only keys and levels.
    fn has_bus(&self) -> bool {
        !self.bench.wiring.pins.contains(&Pin::Blank)
    }

    fn is_sampled(&self) -> bool {
        !self.facts.exact && !self.facts.decoded
    }

    fn play_window(&mut self, end: usize) {
        if self.has_bus() {
            self.estimate_period();
            self.skip_opening_frame();
        }
        let is_first_window = !std::mem::replace(&mut self.has_begun, true);
        if is_first_window {
            let first = self.window[0];
            self.bench.wait(first.time - self.bench.board.now);
            self.bench.board.unknown = first.unknown;
            self.bench
                .preset(first.levels | self.resting & PinSet::of(&[Pin::Do]));
            if self.bench.trace.is_some() {
                self.bench.restart_trace();
            }
        }
        if self.has_bus() {
            self.remove_false_pulses();
            if self.joined.is_none() {
                self.join(is_first_window);
            }
        }
        self.watch.play(&self.bus, self.bench, &self.window[..end]);
        self.window.drain(..end - 1);
    }

    fn estimate_period(&mut self) {
        if self.is_sampled() && self.facts.rate_is_known {
            self.bus.period = self.facts.resolution;
        } else if self.is_sampled() {
            let gaps = self
                .window
                .windows(2)
                .map(|pair| pair[1].time - pair[0].time);
            let lengths = gaps.chain([self.bus.period]).filter(|&length| length > 0);
            self.bus.period = lengths.min().unwrap_or(0);
        }
    }

    fn skip_opening_frame(&mut self) {
        let (bus, window) = (self.bus, &mut self.window[..]);
        let (clocks, is_open) = &mut self.skipped;
        if !self.has_begun {
            *is_open = bus.is_serial()
                && bus.is_selected(&window[0])
                && !join::opening_frame_is_whole(&self.bench.chip, bus, window);
        }
        if *is_open {
            // The two samples left over from the window before are hidden already.
            let rest = &mut window[if self.has_begun { 2 } else { 0 }..];
            let length = rest
                .iter()
                .take_while(|sample| bus.is_selected(sample))
                .count();
            *clocks += bus.latchings(&rest[..length]).count();
            *is_open = bus.hide_opening_frame(rest) == rest.len();
        }
    }

    fn start_of(&self, bus: Bus, samples: &[Moment]) -> Start<C> {
        Start::find(
            &self.bench.chip,
            bus,
            samples,
            self.may_assume && self.joined.is_none(),
        )
    }

    fn remove_false_pulses(&mut self) {
        let found = pulses::find(self.bus, &self.window);
        if found.is_empty() {
            return;
        }
        let cleaned = pulses::without(&found, &self.window);
        let troubles = |samples| self.start_of(self.bus, samples).trial.troubles();
        if troubles(&cleaned) > troubles(&self.window) {
            return;
        }
        for (place, pin) in found {
            self.false_pulses[usize::from(pin != self.bus.strobe)]
                .count_if(true, self.window[place].time);
        }
        self.window = cleaned;
    }

    fn join(&mut self, is_first_window: bool) {
        let mut start = self.start_of(self.bus, &self.window);
        if self.is_sampled() && start.trial.watch.ties.count > 0 {
            let reversed = Bus {
                reverses_ties: !self.bus.reverses_ties,
                ..self.bus
            };
            let other = self.start_of(reversed, &self.window);
            let (usual, unusual) = (start.trial.troubles(), other.trial.troubles());
            let is_suggested = start.trial.watch.suggests_reversed_ties(&self.bus);
            self.ties_are_proven = usual == 0 && unusual > 0;
            if unusual == 0 && usual > 0 || unusual <= usual && is_suggested {
                (self.bus, start) = (reversed, other);
            }
        }
        // What a slow analyser leaves of the traffic can fit anything.
        let is_starved = self.facts.rate_is_known && start.trial.watch.could_miss_strobes();
        let is_worth_a_look = !is_starved && (is_first_window || !start.trial.transfers.is_empty());
        if is_worth_a_look && self.may_assume && !self.is_misfit && !self.facts.decoded {
            let Bench { chip, board, .. } = &mut *self.bench;
            self.is_misfit = misfit::report(
                chip,
                self.bus,
                &self.window,
                &self.facts.signals,
                &mut board.violations,
            );
        }
        if !start.trial.transfers.is_empty() {
            let resets = self.bus.recorded & PinSet::of(&[Pin::Rst, Pin::Reset]);
            let may_assume = self.may_assume
                && join::may_have_missed_start(&start, &self.window, self.facts.exact, resets);
            self.joined = Some(join::join(&mut self.bench.chip, &start, may_assume));
        }
    }

    /// Gives the bench back as it was, and returns the notes for the report. It is also called
    /// when the file turns out to be damaged.
    pub(super) fn finish(mut self, ending: Ending) -> Vec<String> {
        if !self.window.is_empty() {
            self.play_window(self.window.len());
        }
        self.bench.wait(ending.time - self.bench.board.now);
        let mut notes = Vec::new();
        if self.has_bus() {
            if !self.is_misfit {
                self.report_losses(ending);
            }
            notes = self.notes();
        }
        notes.extend(self.judge_coarse_limits(ending));

        let bench = self.bench;
        // Firmware may switch the display on just before it clears the RAM, and nobody sees that.
        let shows_power_on = self.joined.is_some_and(|joined| joined.shows_power_on);
        bench.has_shown_undefined_ram = shows_power_on
            && if self.facts.exact {
                bench.has_shown_undefined_ram
            } else {
                bench.chip.shows_undefined_ram()
            };
        let board = &mut bench.board;
        (board.transfers, board.resolution) = (self.transfers, 1);
        (board.replaying, board.recorded_output) = (false, None);
        notes
    }
}
