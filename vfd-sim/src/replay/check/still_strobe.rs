//! Nothing was decoded, and a line that frames the transfers never moved.

use super::finding::{Check, Evidence, Finding};
use crate::Pin;

pub(super) struct StillStrobe;

impl<C> Check<C> for StillStrobe {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let bus = evidence.bus;
        let mut lines = Vec::from_iter(bus.select.into_iter().chain([bus.strobe]));
        // These may be tied to their other level.
        lines.extend(
            (bus.select != Some(Pin::Cs) && evidence.ends_high(Pin::Cs)).then_some(Pin::Cs),
        );
        lines.extend((!evidence.ends_high(Pin::Rd)).then_some(Pin::Rd));
        lines.extend(evidence.ends_high(Pin::Rw).then_some(Pin::Rw));
        lines.retain(|&pin| evidence.is_still(pin));
        if evidence.joined.is_some() || lines.is_empty() {
            return None;
        }
        evidence.loose_probe(format!(
            "{}, and the recording holds no whole transfer; if the probe is on, record for longer or sample faster",
            evidence.stillness(&lines)
        ))
    }
}
