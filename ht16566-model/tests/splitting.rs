//! Any way of splitting an interval gives the state that stepping through it gives.

use core::time::Duration;

use fastrand::Rng;
use ht16566_model::{Colon, Input, Model, Time};

const HZ: u64 = 4_194_304;
/// In the order of [`Reference::high`].
const INPUTS: [Input; 7] = [
    Input::HourSet,
    Input::MinuteSet,
    Input::ZeroAdjust,
    Input::Reset,
    Input::Blank,
    Input::Dim1,
    Input::Dim2,
];

/// The chip as plain counters that all move one tick at a time.
#[derive(Default)]
struct Reference {
    /// Cycles in a tick: a power of two, so that every period is a whole number of ticks.
    tick: u64,
    high: [bool; 7],
    hour: u8,
    minute: u8,
    second: u8,
    subsecond: u64,
    since_reset: u64,
    reset_low: u64,
    pressed: [bool; 3],
    differed: [u64; 3],
    held: [u64; 3],
}

impl Reference {
    fn set(&mut self, index: usize, high: bool) {
        self.high[index] = high;
        if self.high[3] {
            self.reset_low = 0;
        }
        for key in 0..3 {
            if !self.high[4] {
                self.pressed[key] = false;
            }
            if !self.high[4] || self.high[key] != self.pressed[key] {
                self.differed[key] = 0;
            }
        }
    }

    fn step(&mut self) {
        if !self.high[3] {
            self.reset_low += self.tick;
        }
        if self.reset_low >= 8 {
            *self = Self {
                tick: self.tick,
                high: self.high,
                reset_low: 8,
                ..Self::default()
            };
            return;
        }
        self.since_reset += self.tick;
        self.subsecond = (self.subsecond + self.tick) % HZ;
        if self.subsecond == 0 {
            self.second = (self.second + 1) % 60;
            if self.second == 0 {
                self.minute = (self.minute + 1) % 60;
                if self.minute == 0 {
                    self.hour = (self.hour + 1) % 24;
                }
            }
        }
        if self.key_acts(0) {
            self.hour = (self.hour + 1) % 24;
        }
        if self.key_acts(1) {
            self.minute = (self.minute + 1) % 60;
        }
        if self.key_acts(2) && self.held[2] == 0 {
            self.hour = (self.hour + u8::from(self.minute >= 30)) % 24;
            (self.minute, self.second, self.subsecond) = (0, 0, 0);
        }
    }

    fn key_acts(&mut self, key: usize) -> bool {
        self.held[key] += self.tick;
        if self.high[4] && self.high[key] == self.pressed[key] {
            self.differed[key] += self.tick;
        }
        if self.differed[key] == HZ / 32 {
            self.pressed[key] = !self.pressed[key];
            (self.differed[key], self.held[key]) = (0, 0);
        }
        self.pressed[key] && self.held[key] % (HZ / 2) == 0
    }

    fn assert_matches(&self, model: &Model, seed: u64) {
        let time = Time::new(self.hour, self.minute).unwrap();
        assert_eq!(
            Ok(model.time()),
            time.with_second(self.second),
            "seed {seed}"
        );
        let [.., lit, dim1, dim2] = self.high;
        let width = 8192 / if dim1 { 2 } else { 1 } / if dim2 { 4 } else { 1 };
        let phase = self.since_reset % 16_384;
        let expected = (
            [0, 8192].map(|start| lit && (start..start + width).contains(&phase)),
            lit && self.subsecond < HZ / 2,
            self.since_reset % 65_536 >= 32_768,
        );
        let outputs = (
            model.grids(),
            model.colon(Colon::Blinking),
            model.output_64hz(),
        );
        assert_eq!(outputs, expected, "seed {seed}");
    }
}

/// Cuts `total` into up to six parts.
fn split(rng: &mut Rng, mut total: u64) -> Vec<u64> {
    let mut parts = Vec::new();
    for _ in 0..rng.u8(..6) {
        let part = rng.u64(..=total);
        total -= part;
        parts.push(part);
    }
    parts.push(total);
    parts
}

/// Changes a pin, mostly a key, and seldom for the worse on A/C and BLANK, which stop the keys.
fn random_change(rng: &mut Rng) -> (usize, bool) {
    let index = [0, 0, 0, 1, 1, 1, 1, 2, 3, 4, 5, 6][rng.usize(..12)];
    let rarely_low = matches!(index, 2..=4);
    (index, rng.bool() || rarely_low && rng.bool())
}

/// Runs random pin changes, with about one of `spans` ticks between them.
fn compare(seed: u64, tick: u64, spans: &[u64]) {
    let mut rng = Rng::with_seed(seed);
    let (hour, minute, second) = (rng.u8(..24), rng.u8(25..60), rng.u8(57..60));
    let mut reference = Reference {
        tick,
        high: [true, true, true, true, true, false, false],
        hour,
        minute,
        second,
        ..Reference::default()
    };
    let mut whole = Model::new();
    whole.set_input(Input::Blank, true);
    whole.set_time(
        Time::new(hour, minute)
            .unwrap()
            .with_second(second)
            .unwrap(),
    );
    let mut pieces = whole.clone();

    for _ in 0..40 {
        let (index, high) = random_change(&mut rng);
        reference.set(index, high);
        whole.set_input(INPUTS[index], high);
        pieces.set_input(INPUTS[index], high);

        let ticks = (rng.choice(spans).unwrap() + rng.u64(..3)).saturating_sub(1);
        (0..ticks).for_each(|_| reference.step());
        whole.advance_cycles(ticks * tick);
        for part in split(&mut rng, ticks * tick) {
            pieces.advance_cycles(part);
        }
        assert_eq!(pieces, whole, "seed {seed}");
        reference.assert_matches(&whole, seed);
    }
}

#[test]
fn agrees_cycle_by_cycle_around_the_filters() {
    for seed in 0..6 {
        compare(seed, 1, &[0, 8, 1024, 40_000, HZ / 32, HZ / 32]);
    }
}

/// Coarse ticks reach minutes and hours, and make events fall on the same tick often.
#[test]
fn agrees_tick_by_tick_over_hours() {
    for seed in 0..200 {
        compare(seed, HZ / 64, &[0, 2, 2, 30, 32, 64, 700, 3840, 9000]);
    }
    for seed in 0..8 {
        compare(seed, HZ / 32, &[1, 16, 1000, 130_000]);
    }
}

#[test]
fn durations_split_anywhere_up_to_centuries() {
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let mut whole = Model::new();
        whole.set_input(Input::Blank, true);
        for _ in 0..20 {
            let (index, high) = random_change(&mut rng);
            whole.set_input(INPUTS[index], high);
            let (mut pieces, mut by_cycles) = (whole.clone(), whole.clone());

            let nanos = rng.u64(..) >> rng.u8(..60);
            whole.advance(Duration::from_nanos(nanos));
            for part in split(&mut rng, nanos) {
                pieces.advance(Duration::from_nanos(part));
            }
            by_cycles.advance_cycles(nanos / 1_000_000_000 * HZ);
            by_cycles.advance(Duration::from_nanos(nanos % 1_000_000_000));
            assert_eq!(pieces, whole, "seed {seed}");
            assert_eq!(by_cycles, whole, "seed {seed}");
        }
    }
}
