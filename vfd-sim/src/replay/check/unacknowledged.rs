//! The backpack did not acknowledge some writes.

use super::finding::{Check, Evidence, Finding};

pub(super) struct Unacknowledged;

impl<C> Check<C> for Unacknowledged {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let i2c = evidence.i2c.as_ref()?;
        let address = i2c.address()?;
        let Some(&refused) = i2c.traffic.refused.get(&address) else {
            return Finding::note_if(
                i2c.traffic.unanswered.contains(&address),
                format!(
                    "{address:02X}H did not acknowledge its address at first, so whatever the host meant to write then is missing"
                ),
            );
        };
        let rule = "the backpack did not acknowledge a write, so data was lost";
        let detail =
            format!("check the supply and the wires of {address:02X}H, and the pull-up resistors");
        Finding::damage("I2C", rule, refused, detail)
    }
}
