//! What the pins of a bus are for, and how a sample of them reaches a chip.

use crate::bench::Bench;
use crate::chips::{Model, Wiring};
use crate::pin::{Pin, PinSet, sort_simultaneous};
use crate::replay::pins::{Facts, Sample};

/// A sample, with the pins that nothing drives at their resting levels.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Moment {
    pub(crate) time: u64,
    pub(crate) levels: PinSet,
    pub(crate) unknown: PinSet,
}

impl Moment {
    pub(crate) fn changed_since(&self, before: &Self) -> PinSet {
        self.levels ^ before.levels
    }
}

/// Each sample but the first, with the one before it.
pub(crate) fn steps(samples: &[Moment]) -> impl Iterator<Item = (&Moment, &Moment)> {
    samples.iter().zip(samples.iter().skip(1))
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Bus {
    /// E, WR or the serial clock.
    pub(crate) strobe: Pin,
    /// The pin that frames the bytes of a serial bus.
    pub(crate) select: Option<Pin>,
    pub(crate) data: PinSet,
    /// The pins that have a signal.
    pub(crate) recorded: PinSet,
    /// The pins that are high while nothing drives them.
    pub(crate) resting: PinSet,
    /// The analyser's sample period, or the longest that it can be. 0 if the times are exact.
    pub(crate) period: u64,
    /// Data that changes in the sample of the latching edge is not taken in the usual order.
    /// Usually serial data changes before that edge, and parallel data after it.
    pub(crate) reverses_ties: bool,
}

impl Bus {
    pub(crate) fn new(wiring: &Wiring, recorded: PinSet) -> Self {
        // A clock whose BLANK nobody recorded has it tied high, or it would never show anything.
        let tied_high = PinSet::of(wiring.pins) & PinSet::of(&[Pin::Blank]) & !recorded;
        Self {
            resting: wiring.resting_levels() | tied_high,
            strobe: wiring.strobe,
            select: wiring.serial.map(|pins| pins.select),
            data: wiring
                .serial
                .map_or(PinSet::from_bus(0xFF), |pins| PinSet::of(&[pins.data_in])),
            recorded,
            period: 0,
            reverses_ties: false,
        }
    }

    pub(crate) fn moment(&self, sample: Sample) -> Moment {
        Moment {
            time: sample.time,
            levels: sample.high | self.resting & !sample.low,
            unknown: sample.unknown,
        }
    }

    /// Without a stated rate, no sample can be longer than the shortest step so far.
    pub(crate) fn learn_period(&mut self, facts: &Facts, samples: &[Moment]) {
        if facts.is_sampled() && facts.rate_is_known {
            self.period = facts.resolution;
        } else if facts.is_sampled() {
            let gaps = steps(samples).map(|(before, now)| now.time - before.time);
            let lengths = gaps.chain([self.period]).filter(|&length| length > 0);
            self.period = lengths.min().unwrap_or(0);
        }
    }

    /// The clock chip has only keys and levels.
    pub(crate) fn carries_data(&self) -> bool {
        self.strobe != Pin::Ms
    }

    pub(crate) fn is_serial(&self) -> bool {
        self.select.is_some()
    }

    pub(crate) fn is_selected(&self, sample: &Moment) -> bool {
        sample.levels & PinSet::of(&[Pin::Cs, Pin::St]) == PinSet::NONE
    }

    pub(crate) fn is_reading(&self, sample: &Moment) -> bool {
        sample.levels.contains(Pin::Rw)
            || self.strobe == Pin::Wr && !sample.levels.contains(Pin::Rd)
    }

    /// Whether a pulse is under way whose end will latch the data.
    pub(crate) fn is_strobing(&self, sample: &Moment) -> bool {
        match self.strobe {
            Pin::E => sample.levels.contains(Pin::E),
            strobe => !sample.levels.contains(strobe) || self.is_reading(sample),
        }
    }

    pub(crate) fn latches(&self, before: &Moment, now: &Moment) -> bool {
        let is_selected = self.is_selected(before) || self.is_serial() && self.is_selected(now);
        is_selected && self.is_strobing(before) && !self.is_strobing(now)
    }

    /// Each edge that latches data: the sample before it, and its own.
    pub(crate) fn latchings(self, samples: &[Moment]) -> impl Iterator<Item = (&Moment, &Moment)> {
        steps(samples).filter(move |(before, now)| self.latches(before, now))
    }

    /// Whether the host, with the chip selected, changed the data.
    pub(crate) fn moves_data(&self, before: &Moment, now: &Moment) -> bool {
        now.changed_since(before) & self.data != PinSet::NONE
            && self.is_selected(now)
            && !self.is_reading(before)
            && !self.is_reading(now)
    }

    pub(crate) fn moves_strobe(&self, before: &Moment, now: &Moment) -> bool {
        self.is_strobing(before) != self.is_strobing(now)
    }

    pub(crate) fn ends_frame(&self, before: &Moment, now: &Moment) -> bool {
        self.is_serial() && self.is_selected(before) && !self.is_selected(now)
    }

    /// Rounding makes some samples a little longer than others.
    pub(crate) fn is_one_sample(&self, length: u64) -> bool {
        length < self.period.saturating_add(self.period / 2)
    }

    /// Gives the chip what changed between two samples.
    pub(super) fn play(&self, bench: &mut Bench<impl Model>, before: &Moment, now: &Moment) {
        bench.wait(now.time - bench.board.now);
        bench.board.recorded_output = self
            .recorded
            .contains(Pin::Do)
            .then(|| now.levels.contains(Pin::Do));
        let known_or_not = now.unknown ^ before.unknown;
        let changed = (now.changed_since(before) | known_or_not) & !PinSet::of(&[Pin::Do]);
        let mut changes = [(self.strobe, false); Pin::COUNT];
        let mut count = 0;
        for &pin in bench
            .wiring
            .pins
            .iter()
            .filter(|&&pin| changed.contains(pin))
        {
            changes[count] = (pin, now.levels.contains(pin));
            count += 1;
        }
        let changes = &mut changes[..count];
        sort_simultaneous(changes);
        if self.reverses_ties && self.latches(before, now) {
            changes.sort_by_key(|&(pin, _)| self.data.contains(pin) == self.is_serial());
        }
        for &(pin, high) in &*changes {
            bench.board.unknown.set(pin, now.unknown.contains(pin));
            bench.set_level(pin, high);
        }
    }

    /// Hides a serial frame that is open in the first sample. Returns how many samples it fills.
    pub(crate) fn hide_opening_frame(&self, samples: &mut [Moment]) -> usize {
        let Some(select) = self.select else { return 0 };
        let open = samples
            .iter_mut()
            .take_while(|sample| !sample.levels.contains(select));
        open.map(|sample| sample.levels.set(select, true)).count()
    }
}
