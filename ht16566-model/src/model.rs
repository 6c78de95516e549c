//! The chip as a function of its pin levels and of time.

use core::time::Duration;

use crate::key::Key;
use crate::{CRYSTAL_HZ, Input, Time};

const SECOND: u64 = CRYSTAL_HZ as u64;
/// The fewest whole cycles that a pulse of more than 2 µs can span.
const RESET_CYCLES: u32 = 8;
const GRID_PERIOD: u32 = CRYSTAL_HZ / 256;
const MONITOR_PERIOD: u32 = CRYSTAL_HZ / 64;
/// Segments of 0 to 9, with a in bit 0.
const NUMERALS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];

/// Which of the chip's two colon outputs the tube is wired to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Colon {
    /// `col`: lit for the first half of each second.
    #[default]
    Blinking,
    /// `col'`: always lit.
    Steady,
}

/// An HT16566, exact to one cycle of its crystal.
///
/// Set its inputs with [`set_input`](Self::set_input), let time pass with
/// [`advance`](Self::advance) or [`advance_cycles`](Self::advance_cycles), and read its outputs.
/// The [crate's documentation](crate#what-the-model-assumes) lists what it assumes where the
/// datasheet is silent.
///
/// ```
/// use core::time::Duration;
/// use ht16566_model::{Input, Model};
///
/// let mut clock = Model::new();
/// clock.set_input(Input::Blank, true);
/// clock.set_input(Input::HourSet, false);
/// clock.advance(Duration::from_millis(1200)); // one step at once, then two at 2 Hz
/// assert_eq!(clock.time().to_string(), "3:00");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Model {
    /// One bit for each [`Input`] that is high.
    levels: u8,
    time: Time,
    /// Cycles into the present second.
    subsecond: u32,
    /// Cycles into the present period of the 64 Hz output. Zero adjust leaves this alone.
    scan: u32,
    /// Billionths of a cycle that [`Self::advance`] has yet to spend.
    remainder: u32,
    /// Cycles until a low A/C takes effect: 0 while it holds the chip in reset.
    resets_in: Option<u32>,
    hour_set: Key,
    minute_set: Key,
    zero_adjust: Key,
}

impl Model {
    /// A chip at power-on: 0:00, with every input at the level of its internal resistor.
    ///
    /// BLANK is pulled down, so the display is dark until [`Input::Blank`] is set high.
    pub const fn new() -> Self {
        Self {
            levels: mask(Input::Reset)
                | mask(Input::ZeroAdjust)
                | mask(Input::HourSet)
                | mask(Input::MinuteSet),
            time: Time::MIDNIGHT,
            subsecond: 0,
            scan: 0,
            remainder: 0,
            resets_in: None,
            hour_set: Key::RELEASED,
            minute_set: Key::RELEASED,
            zero_adjust: Key::RELEASED,
        }
    }

    /// Jumps to the start of the given second, unless A/C holds the chip in reset.
    ///
    /// The real chip cannot do this. It lets a stand-in start from a real-time clock.
    pub fn set_time(&mut self, time: Time) {
        if !self.in_reset() {
            self.time = time;
            self.subsecond = 0;
        }
    }

    /// Sets the level of an input pin, from now on.
    pub fn set_input(&mut self, input: Input, high: bool) {
        self.levels = self.levels & !mask(input) | if high { mask(input) } else { 0 };
        self.resets_in =
            (!self.input(Input::Reset)).then_some(self.resets_in.unwrap_or(RESET_CYCLES));
        self.sense_keys();
    }

    /// Whether an input pin is high.
    pub fn input(&self, input: Input) -> bool {
        self.levels & mask(input) != 0
    }

    /// Lets time pass. Fractions of a cycle are carried to the next call, so nothing drifts.
    pub fn advance(&mut self, elapsed: Duration) {
        const BILLION: u64 = 1_000_000_000;
        const DAY: u64 = 24 * 60 * 60;
        // The longest durations overflow a count of cycles. Once the inputs have settled, though,
        // every day is the same, even with keys held: one whole day can stand for many.
        let seconds = match elapsed.as_secs() {
            short @ ..DAY => short,
            long => DAY + long % DAY,
        };
        let billionths = u64::from(elapsed.subsec_nanos()) * SECOND + u64::from(self.remainder);
        self.remainder = (billionths % BILLION) as u32;
        self.advance_cycles(seconds * SECOND + billionths / BILLION);
    }

    /// Lets so many cycles of the crystal pass, in a time that does not depend on their number.
    pub fn advance_cycles(&mut self, mut cycles: u64) {
        // At most five rounds: one for each input that is settling, and one for the rest.
        while cycles > 0 && !self.in_reset() {
            let deadlines = [
                self.resets_in,
                self.hour_set.settles_in(),
                self.minute_set.settles_in(),
                self.zero_adjust.settles_in(),
            ];
            let span = deadlines
                .into_iter()
                .flatten()
                .fold(cycles, |span, deadline| span.min(deadline.into()));
            self.count(span);
            self.settle(span);
            cycles -= span;
        }
    }

    /// The time that the chip holds, whether or not it is shown.
    pub fn time(&self) -> Time {
        self.time
    }

    /// The numerals shown, left to right. A leading zero is `None`, as are all four when blanked.
    pub fn digits(&self) -> [Option<u8>; 4] {
        let (hour, minute) = (self.time.hour(), self.time.minute());
        let lit = self.input(Input::Blank);
        [
            (lit && hour >= 10).then_some(hour / 10),
            lit.then_some(hour % 10),
            lit.then_some(minute / 10),
            lit.then_some(minute % 10),
        ]
    }

    /// The lit segments of each digit, left to right, with a in bit 0 and g in bit 6.
    pub fn segments(&self) -> [u8; 4] {
        self.digits().map(|digit| {
            digit
                .and_then(|digit| NUMERALS.get(usize::from(digit)))
                .map_or(0, |segments| *segments)
        })
    }

    /// Whether a colon wired to the given output is lit.
    pub fn colon(&self, colon: Colon) -> bool {
        self.input(Input::Blank) && (colon == Colon::Steady || self.subsecond < CRYSTAL_HZ / 2)
    }

    /// The share of the time for which each grid is on, in sixteenths: 8, 4, 2 or 1, as DIM1 and
    /// DIM2 select. BLANK does not change it.
    pub fn duty_sixteenths(&self) -> u8 {
        8 >> (u8::from(self.input(Input::Dim1)) + 2 * u8::from(self.input(Input::Dim2)))
    }

    /// Whether GR1 and GR2 are high at this moment.
    pub fn grids(&self) -> [bool; 2] {
        let width = GRID_PERIOD / 16 * u32::from(self.duty_sixteenths());
        [0, GRID_PERIOD / 2]
            .map(|shift| self.input(Input::Blank) && (self.scan + shift) % GRID_PERIOD < width)
    }

    /// Whether the 64 Hz output is high at this moment.
    pub fn output_64hz(&self) -> bool {
        self.scan >= MONITOR_PERIOD / 2
    }

    fn in_reset(&self) -> bool {
        self.resets_in == Some(0)
    }

    fn sense_keys(&mut self) {
        let enabled = self.input(Input::Blank) && !self.in_reset();
        for (key, input) in [
            (&mut self.hour_set, Input::HourSet),
            (&mut self.minute_set, Input::MinuteSet),
            (&mut self.zero_adjust, Input::ZeroAdjust),
        ] {
            if enabled {
                key.sense(self.levels & mask(input) == 0);
            } else {
                *key = Key::RELEASED;
            }
        }
    }

    /// Runs the clock and the repeats of held keys through a span in which no input settles.
    fn count(&mut self, span: u64) {
        let hours = self.hour_set.repeats_within(span);
        let minutes = self.minute_set.repeats_within(span);
        // Whether a turning minute carries depends on the repeats of MS before it. Only those before
        // the first turn matter: between turns there are 120, which go round exactly twice.
        let to_turn = u64::from(60 - self.time.second()) * SECOND - u64::from(self.subsecond);
        let early = self.minute_set.repeats_within(span.min(to_turn - 1));

        let part = (span % SECOND) as u32;
        let seconds = span / SECOND + u64::from((self.subsecond + part) / CRYSTAL_HZ);
        self.subsecond = (self.subsecond + part) % CRYSTAL_HZ;
        self.scan = (self.scan + part) % MONITOR_PERIOD;
        self.time = self
            .time
            .stepped(0, early)
            .plus_seconds(seconds)
            .stepped(hours, minutes - early);
    }

    /// Acts on the inputs that settle at the end of a span.
    fn settle(&mut self, span: u64) {
        let hours = self.hour_set.advance(span);
        let minutes = self.minute_set.advance(span);
        self.time = self.time.stepped(hours.into(), minutes.into());
        if self.zero_adjust.advance(span) {
            self.set_time(self.time.zero_adjusted());
        }
        self.resets_in = self.resets_in.map(|left| left - span as u32);
        if self.in_reset() {
            *self = Self {
                levels: self.levels,
                remainder: self.remainder,
                resets_in: self.resets_in,
                ..Self::new()
            };
        }
    }
}

impl Default for Model {
    fn default() -> Self {
        Self::new()
    }
}

const fn mask(input: Input) -> u8 {
    1 << input as u8
}
