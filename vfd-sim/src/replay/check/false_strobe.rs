//! The repair left out a pulse on the strobe or the clock.

use super::finding::{Check, Evidence, Finding};

pub(super) struct FalseStrobe;

impl<C> Check<C> for FalseStrobe {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let rule = "a false pulse of one sample was left out, though the chip may have taken it";
        let detail = format!("check the wiring of {}", evidence.bus.strobe);
        Finding::damage("pulse", rule, evidence.repairs.false_strobes, detail)
    }
}
