//! The repair left out a pulse on the select line.

use super::finding::{Check, Evidence, Finding};

pub(super) struct FalseSelect;

impl<C> Check<C> for FalseSelect {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let rule = "a false pulse of one sample that would end a frame was left out";
        let detail = format!("check the wiring of {}", evidence.bus.select?);
        Finding::damage("pulse", rule, evidence.repairs.false_selects, detail)
    }
}
