//! SDA and SCL are each on the other's channel.

use super::finding::{Check, Evidence, Finding};

pub(super) struct SwappedI2c;

impl<C> Check<C> for SwappedI2c {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let i2c = evidence.i2c.as_ref()?;
        // SCL has two edges for each bit, and SDA at most one.
        let is_busier = (1..i2c.traffic.data_edges).contains(&i2c.traffic.clock_edges);
        if i2c.address().is_some() || !is_busier {
            return None;
        }
        let rule = "SDA changes more often than SCL, \
            so they seem to be swapped, or clock pulses were lost";
        Finding::cause(
            "I2C",
            rule,
            evidence.ending.time,
            "check the channels, or sample faster",
        )
    }
}
