//! The bus is 8 bits wide, and only 4 carry anything.

use super::finding::{Check, Evidence, Finding};
use crate::violation::Tally;

pub(super) struct MissingLowLines;

impl<C> Check<C> for MissingLowLines {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let time = evidence.joined.as_ref()?.half_byte_at?;
        let rule = "data arrived as 8 bits, but DB0 to DB3 carry nothing";
        let detail = "record them too, or else the switch to 4 bits was lost";
        Finding::damage("DB0", rule, Tally::once(time), detail)
    }
}
