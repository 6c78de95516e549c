//! The file's times have no unit, and a wrong one would hide every timing fault.

use super::finding::{Check, Evidence, Finding};

pub(super) struct AssumedSeconds;

impl<C> Check<C> for AssumedSeconds {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        Finding::note_if(
            evidence.ending.assumes_seconds,
            "the times have no unit, so seconds were assumed: if that is wrong, put the unit in the column's name, as in `Time [us]`",
        )
    }
}
