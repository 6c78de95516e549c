//! What every kind of recording comes down to: the levels of the pins at one instant.

use super::files::Level;
use crate::pin::{Pin, PinSet};

/// A pin that is in none of the sets floats, or was not recorded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Sample {
    /// Nanoseconds on the virtual clock.
    pub(super) time: u64,
    pub(super) high: PinSet,
    pub(super) low: PinSet,
    /// The recording shows `x`.
    pub(super) unknown: PinSet,
}

impl Sample {
    pub(super) fn level(&self, pin: Pin) -> Level {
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

    pub(super) fn set(&mut self, pin: Pin, level: Level) {
        self.high.set(pin, level == Level::High);
        self.low.set(pin, level == Level::Low);
        self.unknown.set(pin, level == Level::Unknown);
    }
}

/// What is known of a recording before its first sample is played.
#[derive(Clone, Debug)]
pub(super) struct Facts {
    /// The name of the signal that feeds each recorded pin.
    pub(super) signals: Vec<(Pin, String)>,
    /// Times are true, not sampled, and each change has a sample of its own, in the true order.
    pub(super) exact: bool,
    pub(super) written_by_us: bool,
    /// By how many nanoseconds, exclusive, a recorded interval can fall short of the true one.
    pub(super) resolution: u64,
    /// The file or the user gave the sample rate.
    pub(super) rate_is_known: bool,
    /// The samples are the outputs of a backpack, decoded from I2C, so none is lost or false.
    pub(super) decoded: bool,
}

impl Facts {
    pub(super) fn has(&self, pin: Pin) -> bool {
        self.signals.iter().any(|(fed, _)| *fed == pin)
    }
}

/// What is known of a recording only at its end.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ending {
    pub(super) time: u64,
    /// Every change came a whole number of these nanoseconds after the one before.
    pub(super) grid: u64,
}
