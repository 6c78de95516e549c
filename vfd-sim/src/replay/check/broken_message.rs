//! An I2C message has bits missing or to spare.

use super::finding::{Check, Evidence, Finding};

pub(super) struct BrokenMessage;

impl<C> Check<C> for BrokenMessage {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let rule = "a message does not hold whole bytes, so data was lost: \
            sample faster, or look for false pulses on SCL and SDA";
        Finding::damage(
            "I2C",
            rule,
            evidence.i2c.as_ref()?.traffic.broken_messages,
            "",
        )
    }
}
