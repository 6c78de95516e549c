//! An optional pin, perhaps another device's, keeps the display dark or in reset.

use super::finding::{Check, Evidence, Finding};
use crate::Pin;

const EFFECTS: [(Pin, &str); 5] = [
    (Pin::Rst, "in reset"),
    (Pin::Reset, "in reset"),
    (Pin::Ac, "in reset"),
    (Pin::En, "dark"),
    (Pin::Blank, "dark"),
];

pub(super) struct DarkPin;

impl<C> Check<C> for DarkPin {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let effects = EFFECTS.into_iter();
        let active =
            effects.filter(|&(pin, _)| evidence.facts.has(pin) && !evidence.ends_high(pin));
        let notes = Vec::from_iter(active.map(|(pin, effect)| {
            let when = if evidence.is_still(pin) {
                "throughout"
            } else {
                "at the end"
            };
            format!(
                "{} is low {when}, which keeps the display {effect}: if that signal is \
                 another device's, or its probe is off, give --pin {pin}=none",
                evidence.line(pin)
            )
        }));
        Finding::note_if(!notes.is_empty(), notes.join("; "))
    }
}
