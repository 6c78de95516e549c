//! Another kind of backpack fits better than the one that the user named.

use super::finding::{Check, Evidence, Finding};
use crate::replay::backpack::option_name;
use crate::violation::Tally;

pub(super) struct OtherBackpack;

impl<C> Check<C> for OtherBackpack {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let better = option_name(evidence.i2c.as_ref()?.better_kind?);
        let rule = "the traffic is for another kind of backpack";
        let detail = format!("it fits --backpack {better}");
        Finding::damage("I2C", rule, Tally::once(evidence.ending.time), detail)
    }
}
