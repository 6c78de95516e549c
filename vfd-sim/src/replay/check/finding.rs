//! The shape of a check: what it may look at, and what it may say.

use crate::replay::backpack::Summary;
use crate::replay::decode::{Bus, Played};
use crate::replay::join::{Joined, Opening};
use crate::replay::pins::{Ending, Facts};
use crate::replay::repair::Repairs;
use crate::violation::Tally;
use crate::{Pin, Violation};

pub(crate) trait Check<C> {
    /// Sees each window after the chip has had it. Memory must not grow with their number.
    fn watch(&mut self, _played: &Played<'_>) {}

    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding>;
}

/// What the earlier stages know at the end of the recording.
pub(crate) struct Evidence<'a, C> {
    pub(crate) facts: &'a Facts,
    pub(crate) ending: Ending,
    pub(crate) i2c: Option<Summary>,
    pub(crate) bus: Bus,
    pub(crate) repairs: Repairs,
    pub(crate) openings: Vec<Opening<C>>,
    /// `None` if the recording holds no transfer.
    pub(crate) joined: Option<Joined>,
    pub(crate) chip: &'a C,
    /// The rules that the chip saw broken.
    pub(crate) objections: &'a [Violation],
}

impl<C> Evidence<'_, C> {
    /// The option that feeds `pin` from the signal that is now on `from`.
    pub(super) fn pin_option(&self, pin: Pin, from: Pin) -> String {
        match self.facts.signal(from) {
            name if name.contains([' ', '[']) => format!("--pin {pin}='{name}'"),
            name => format!("--pin {pin}={name}"),
        }
    }
}

pub(crate) enum Finding {
    /// A violation that explains any damage, which is then not listed.
    Cause(Violation),
    /// A violation: data was lost, or is in doubt.
    Damage(Violation),
    /// Sound traffic could look the same, so the exit status stays as it is.
    Note(String),
}

impl Finding {
    pub(super) fn cause(
        symbol: &'static str,
        rule: &'static str,
        time: u64,
        detail: impl Into<String>,
    ) -> Option<Self> {
        Violation::of_recording(symbol, rule, Tally::once(time), detail.into()).map(Self::Cause)
    }

    /// `None` if there were no `cases`.
    pub(super) fn damage(
        symbol: &'static str,
        rule: &'static str,
        cases: Tally,
        detail: impl Into<String>,
    ) -> Option<Self> {
        Violation::of_recording(symbol, rule, cases, detail.into()).map(Self::Damage)
    }

    pub(super) fn note_if(applies: bool, note: impl Into<String>) -> Option<Self> {
        applies.then(|| Self::Note(note.into()))
    }
}
