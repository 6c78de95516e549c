//! Tells the user what the stages assumed and what the checks found.

use super::check::{Evidence, Finding};
use crate::Pin;
use crate::violation::Violations;

/// How a recording was read.
#[derive(Clone, Debug)]
pub struct ReplayReport {
    signals: Vec<(Pin, String)>,
    notes: Vec<String>,
}

impl ReplayReport {
    /// The signal that fed each pin.
    pub fn signals(&self) -> &[(Pin, String)] {
        &self.signals
    }

    /// What the recording could not show, in sentences for the user.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}

/// Returns the report, and the faults of the recording in the order in which to read them.
/// `unresolved` are the symbols of the limits that could not be judged.
pub(super) fn write<C>(
    evidence: &Evidence<'_, C>,
    unresolved: &[&str],
    findings: Vec<Finding>,
) -> (ReplayReport, Violations) {
    let mut notes = evidence.facts.notes.clone();
    notes.extend(evidence.i2c.iter().flat_map(|i2c| i2c.notes()));
    notes.extend(evidence.repairs.note());
    notes.extend(
        evidence
            .joined
            .iter()
            .flat_map(|joined| joined.notes.clone()),
    );
    if !unresolved.is_empty() {
        let symbols = unresolved.join(", ");
        notes.push(format!(
            "the recording is too coarse to tell whether these limits were kept: {symbols}"
        ));
    }

    let (mut causes, mut damage) = (Vec::new(), Vec::new());
    for finding in findings {
        match finding {
            Finding::Cause(violation) => causes.push(violation),
            Finding::Damage(violation) => damage.push(violation),
            Finding::Note(note) => notes.push(note),
        }
    }
    let signals = evidence.facts.signals.clone();
    let faults = if causes.is_empty() { damage } else { causes };
    (ReplayReport { signals, notes }, Violations(faults))
}
