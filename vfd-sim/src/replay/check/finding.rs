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
    /// Whether a probe was on `pin`, and saw no change. Behind a backpack the pins have no probes.
    pub(super) fn is_still(&self, pin: Pin) -> bool {
        !self.facts.is_i2c && self.facts.has(pin) && !self.ending.moved.contains(pin)
    }

    pub(super) fn ends_high(&self, pin: Pin) -> bool {
        self.bus.moment(self.ending.last).levels.contains(pin)
    }

    /// The pin's name, with its signal's if that is another: `E (D3)`.
    pub(super) fn line(&self, pin: Pin) -> String {
        match (pin.to_string(), self.facts.signal(pin)) {
            (name, signal) if signal.rsplit('.').next() == Some(&name) => name,
            (name, signal) => format!("{name} ({signal})"),
        }
    }

    /// Such as `DB6 stayed high and RS, DB7 stayed low`.
    pub(super) fn stillness(&self, pins: &[Pin]) -> String {
        let groups = [(true, "high"), (false, "low")].map(|(is_high, level)| {
            let group = pins.iter().filter(|&&pin| self.ends_high(pin) == is_high);
            let lines = Vec::from_iter(group.map(|&pin| self.line(pin)));
            (!lines.is_empty()).then(|| format!("{} stayed {level}", lines.join(", ")))
        });
        Vec::from_iter(groups.into_iter().flatten()).join(" and ")
    }

    /// The violation for a line that no sound traffic would leave still.
    pub(super) fn loose_probe(&self, detail: String) -> Option<Finding> {
        let rule = "a line never moved, so check its probe and its wire";
        Finding::cause("probe", rule, self.ending.time, detail)
    }

    /// The note for still lines that sound traffic may leave so. `what` would be wrong otherwise.
    pub(super) fn doubt_of_probes(&self, pins: &[Pin], what: &str) -> Option<Finding> {
        let lines = self.stillness(pins);
        let note = format!(
            "{lines} throughout, which may be right: if the {what} is wrong, look for a loose probe"
        );
        Finding::note_if(!pins.is_empty(), note)
    }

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
