//! A line moved at first and then stopped, while the others went on, as when a clip comes off.
//!
//! A bus that other devices share can look the same, so this is only ever a note.

use std::collections::BTreeMap;
use std::time::Duration;

use super::finding::{Check, Evidence, Finding};
use crate::Pin;
use crate::replay::decode::{Played, steps};

/// A line with fewer changes than this has no habit to depart from.
const BUSY: u64 = 8;
/// The last rest must be so many samples, and so many times the line's longest before.
const LONG_REST: (u64, u64) = (48, 4);
/// Padding and scrolling leave lines of a parallel bus still, and have fewer values than this.
const VARIED: usize = 6;

#[derive(Default)]
pub(super) struct StoppedLine {
    samples: u64,
    lines: Vec<Line>,
    /// For each value of the parallel bus, the last sample in which a strobe took it.
    values: BTreeMap<u8, u64>,
}

/// Rests are counted in samples, so that an idle bus adds nothing to them.
struct Line {
    pin: Pin,
    changes: u64,
    longest_rest: u64,
    last_sample: u64,
    last_time: u64,
}

impl<C> Check<C> for StoppedLine {
    fn watch(&mut self, played: &Played<'_>) {
        let bus = played.bus;
        if self.lines.is_empty() {
            let others = [bus.strobe, bus.select.unwrap_or(Pin::Rs), Pin::Si, Pin::Di];
            let pins = others.into_iter().chain(Pin::DB);
            let recorded = pins.filter(|&pin| bus.recorded.contains(pin));
            self.lines.extend(recorded.map(|pin| Line {
                pin,
                changes: 0,
                longest_rest: 0,
                last_sample: 0,
                last_time: 0,
            }));
        }
        for (before, now) in steps(played.samples) {
            self.samples += 1;
            if !bus.is_serial() && bus.latches(before, now) {
                self.values.insert(before.levels.bus(), self.samples);
            }
            let changed = now.changed_since(before);
            for line in self
                .lines
                .iter_mut()
                .filter(|line| changed.contains(line.pin))
            {
                if line.changes > 0 {
                    line.longest_rest = line.longest_rest.max(self.samples - line.last_sample);
                }
                (line.changes, line.last_sample, line.last_time) =
                    (line.changes + 1, self.samples, now.time);
            }
        }
    }

    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        let busy = Vec::from_iter(self.lines.iter().filter(|line| line.changes >= BUSY));
        let stopped = busy.iter().filter(|line| {
            let rest = self.samples - line.last_sample;
            let went_on = match line.pin {
                // Serial data rests for as long as RAM is being cleared, and has a check of its own.
                Pin::Si | Pin::Di => false,
                pin if pin == Pin::Rs || Pin::DB.contains(&pin) => {
                    let values = self.values.values();
                    values.filter(|&&at| at > line.last_sample).count() >= VARIED
                }
                _ => {
                    let late = busy
                        .iter()
                        .filter(|other| other.last_sample > self.samples - rest / 2);
                    2 * late.count() >= busy.len()
                }
            };
            went_on && rest >= LONG_REST.0.max(LONG_REST.1 * line.longest_rest)
        });
        let notes = Vec::from_iter(stopped.map(|line| {
            let time = Duration::from_nanos(line.last_time);
            format!("{} last moved at {time:?}", evidence.line(line.pin))
        }));
        Finding::note_if(
            !notes.is_empty() && !evidence.facts.is_i2c,
            format!(
                "{}, while the other lines went on: if the text is wrong, look for a probe that came off",
                notes.join(", ")
            ),
        )
    }
}
