//! What every kind of recording comes down to: the levels of the pins at one instant.

use crate::pin::{Pin, PinSet};
use crate::replay::read::Level;

/// The pins whose places a backpack's two lines take in a [`Sample`].
pub(crate) const SDA: Pin = Pin::Si;
pub(crate) const SCL: Pin = Pin::Sck;

/// A pin that is in none of the sets floats, or was not recorded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sample {
    /// Nanoseconds on the virtual clock.
    pub(crate) time: u64,
    pub(crate) high: PinSet,
    pub(crate) low: PinSet,
    /// The recording shows `x`.
    pub(crate) unknown: PinSet,
}

impl Sample {
    pub(crate) fn level(&self, pin: Pin) -> Level {
        if self.high.contains(pin) {
            Level::High
        } else if self.low.contains(pin) {
            Level::Low
        } else if self.unknown.contains(pin) {
            Level::Unknown
        } else {
            Level::Floating
        }
    }

    pub(crate) fn set(&mut self, pin: Pin, level: Level) {
        self.high.set(pin, level == Level::High);
        self.low.set(pin, level == Level::Low);
        self.unknown.set(pin, level == Level::Unknown);
    }
}

/// What is known of a recording before its first sample is played.
#[derive(Clone, Debug)]
pub(crate) struct Facts {
    /// The name of the signal that feeds each of the chip's pins.
    pub(crate) signals: Vec<(Pin, String)>,
    /// Times are true, not sampled, and each change has a sample of its own, in the true order.
    pub(crate) exact: bool,
    pub(crate) written_by_us: bool,
    /// By how many nanoseconds, exclusive, a recorded interval can fall short of the true one.
    pub(crate) resolution: u64,
    /// The file or the user gave the sample rate.
    pub(crate) rate_is_known: bool,
    /// The samples are the outputs of a backpack, decoded from I2C, so none is lost or false.
    pub(crate) is_i2c: bool,
    /// What was assumed in matching signals to pins, for the user.
    pub(crate) notes: Vec<String>,
}

impl Facts {
    pub(crate) fn has(&self, pin: Pin) -> bool {
        self.signals.iter().any(|(fed, _)| *fed == pin)
    }

    /// Empty for a pin that was not recorded.
    pub(crate) fn signal(&self, pin: Pin) -> &str {
        let found = self.signals.iter().find(|(fed, _)| *fed == pin);
        found.map_or("", |(_, name)| name)
    }

    pub(crate) fn recorded(&self) -> PinSet {
        PinSet::of(&Vec::from_iter(self.signals.iter().map(|&(pin, _)| pin)))
    }

    /// Whether an analyser sampled the chip's own pins, and so may have missed or added a pulse.
    pub(crate) fn is_sampled(&self) -> bool {
        !self.exact && !self.is_i2c
    }
}

/// What is known of a recording only at its end.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ending {
    pub(crate) time: u64,
    /// Every change came a whole number of these nanoseconds after the one before.
    pub(crate) grid: u64,
    /// When the analyser first recorded nothing for a while.
    pub(crate) first_gap: Option<u64>,
    /// The file's times have no unit, and were taken for seconds.
    pub(crate) assumes_seconds: bool,
    /// The last levels of the recorded lines, and the lines that ever changed.
    pub(crate) last: Sample,
    pub(crate) moved: PinSet,
}
