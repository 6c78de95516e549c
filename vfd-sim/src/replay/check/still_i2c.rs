//! SDA or SCL never moved.

use super::finding::{Check, Evidence, Finding};
use crate::replay::pins::{SCL, SDA};

pub(super) struct StillI2c;

impl<C> Check<C> for StillI2c {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let i2c = evidence.i2c.as_ref()?;
        let lines = [(SDA, "SDA"), (SCL, "SCL")].into_iter().zip(&i2c.lines);
        let still = lines.filter(|((pin, _), _)| !evidence.ending.moved.contains(*pin));
        let details = still.map(|((pin, name), signal)| {
            let level = if evidence.ending.last.low.contains(pin) {
                "low"
            } else {
                "high"
            };
            format!("{name}, from {signal}, stayed {level}")
        });
        evidence.loose_probe(details.reduce(|one, other| one + "; " + &other)?)
    }
}
