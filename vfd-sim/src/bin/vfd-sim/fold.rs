//! Folds the repeats in a log, as it streams. Appliances resend the same frames for ever.

use std::collections::VecDeque;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::Duration;

use vfd_sim::LogEntry;

/// The longest cycle that is found. Redrawing 80 characters with a status read after each fits.
const LONGEST_CYCLE: usize = 256;

pub(crate) enum Line {
    Entry(LogEntry),
    /// Entries that changed nothing, and were each the same as the one a `cycle` before.
    Repeats {
        count: u64,
        cycle: usize,
        until: Duration,
    },
}

#[derive(Default)]
pub(crate) struct Folder {
    /// A hash for each of the latest entries that have left, then for each that waits.
    hashes: VecDeque<u64>,
    waiting: VecDeque<LogEntry>,
    run: Option<Run>,
}

struct Run {
    cycle: usize,
    count: u64,
    latest: LogEntry,
}

impl Folder {
    pub(crate) fn push(&mut self, entry: LogEntry, print: &mut impl FnMut(Line)) {
        let mut hasher = DefaultHasher::new();
        (entry.transfer().bytes(), entry.meaning()).hash(&mut hasher);
        self.hashes.push_back(hasher.finish());
        self.waiting.push_back(entry);
        if self.waiting.len() == LONGEST_CYCLE {
            self.release_one(print);
        }
    }

    pub(crate) fn finish(&mut self, print: &mut impl FnMut(Line)) {
        while !self.waiting.is_empty() {
            self.release_one(print);
        }
        self.end_run(print);
    }

    fn release_one(&mut self, print: &mut impl FnMut(Line)) {
        let (ahead, hashes) = (self.waiting.len(), &self.hashes);
        let place = hashes.len() - ahead;
        let Some(entry) = self.waiting.pop_front() else {
            return;
        };
        let is_quiet = entry.lines().is_none() && entry.outputs().is_empty();
        let repeats = |cycle: usize, length: usize| {
            is_quiet && (place..place + length).all(|at| hashes[at] == hashes[at - cycle])
        };
        match &mut self.run {
            Some(run) if repeats(run.cycle, 1) => (run.count, run.latest) = (run.count + 1, entry),
            _ => {
                // A run begins only where a whole cycle comes again.
                let cycle = (1..=place.min(ahead)).find(|&cycle| repeats(cycle, cycle));
                self.end_run(print);
                match cycle {
                    Some(cycle) => {
                        self.run = Some(Run {
                            cycle,
                            count: 1,
                            latest: entry,
                        })
                    }
                    None => print(Line::Entry(entry)),
                }
            }
        }
        if place == LONGEST_CYCLE {
            self.hashes.pop_front();
        }
    }

    fn end_run(&mut self, print: &mut impl FnMut(Line)) {
        match self.run.take() {
            None => {}
            Some(Run {
                count: 1, latest, ..
            }) => print(Line::Entry(latest)),
            Some(Run {
                cycle,
                count,
                latest,
            }) => {
                let until = latest.transfer().time();
                print(Line::Repeats {
                    count,
                    cycle,
                    until,
                });
            }
        }
    }
}
