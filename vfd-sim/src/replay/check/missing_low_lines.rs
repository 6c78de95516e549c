//! The bus is 8 bits wide, and some or all of DB0 to DB3 carry nothing.

use super::finding::{Check, Evidence, Finding};
use crate::pin::{self, Pin};
use crate::violation::Tally;

pub(super) struct MissingLowLines;

impl<C> Check<C> for MissingLowLines {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let joined = evidence.joined.as_ref()?;
        let missing = Vec::from_iter(
            Pin::DB[..4]
                .iter()
                .copied()
                .filter(|&pin| !evidence.facts.has(pin)),
        );
        match (joined.half_byte_at, missing.len()) {
            (Some(time), 1..4) => {
                let rule = "data arrived as 8 bits, but not all of them were recorded";
                Finding::cause(
                    "DB0",
                    rule,
                    time,
                    format!("record {} too", pin::names(&missing)),
                )
            }
            (Some(time), _) => {
                let rule = "data arrived as 8 bits, but DB0 to DB3 carry nothing";
                let detail = "record them too, or else the switch to 4 bits was lost";
                Finding::damage("DB0", rule, Tally::once(time), detail)
            }
            (None, _) => None,
        }
    }
}
