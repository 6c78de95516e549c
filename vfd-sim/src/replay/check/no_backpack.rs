//! No device on the I2C bus is written to as a backpack is.

use super::finding::{Check, Evidence, Finding};
use crate::replay::backpack::list;
use crate::violation::Tally;

pub(super) struct NoBackpack;

impl<C> Check<C> for NoBackpack {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let i2c = evidence
            .i2c
            .as_ref()
            .filter(|i2c| i2c.address().is_none())?;
        let (answered, unanswered) = (list(&i2c.traffic.answered), list(&i2c.traffic.unanswered));
        let rule = "no device is written to as a known backpack would be";
        let detail = format!(
            "acknowledged addresses: {answered}; not acknowledged: {unanswered}; \
             name the backpack with --backpack and --i2c-address"
        );
        Finding::damage("I2C", rule, Tally::once(evidence.ending.time), detail)
    }
}
