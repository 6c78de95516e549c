//! All that a chip can see, and where it reports: pin levels, time, and the logs.

use std::collections::BTreeSet;
use std::fmt::{self, Write};

use vfd_common::Supply;

use super::{Topic, Topics};
use crate::pin::{Pin, PinSet};
use crate::transfer::Transfer;
use crate::violation::{Interval, Violations};

/// A meaning stops growing here, so that a frame without end cannot fill the memory.
const LONGEST_MEANING: usize = 400;

/// A least time from a datasheet's table.
#[derive(Debug)]
pub(crate) struct Limit {
    symbol: &'static str,
    /// Reads on into the measured time.
    rule: &'static str,
    ns_at_5v: u64,
    ns_at_3v3: u64,
}

pub(crate) const fn limit(
    symbol: &'static str,
    rule: &'static str,
    ns_at_5v: u64,
    ns_at_3v3: u64,
) -> Limit {
    Limit {
        symbol,
        rule,
        ns_at_5v,
        ns_at_3v3,
    }
}

#[derive(Debug)]
pub(crate) struct Board {
    pub(crate) now: u64,
    pub(crate) supply: Supply,
    is_5v_only: bool,
    /// `None` where the host cannot know it.
    pub(crate) powered_at: Option<u64>,
    /// The levels that the host gives the pins.
    pub(crate) levels: PinSet,
    /// Pins that a recording shows as `x`.
    pub(crate) unknown: PinSet,
    pub(crate) changed_at: [Option<u64>; Pin::COUNT],
    /// A recorded interval may be short by anything less than this.
    pub(crate) resolution: u64,
    /// Set while the chip acts on something whose beginning nobody saw.
    pub(crate) excused: bool,
    pub(crate) violations: Violations,
    /// In a sampled recording, limits that were measured as no time at all. They are judged at
    /// its end, when its sample period is known.
    pub(crate) coincident: Option<Violations>,
    /// `None` in a replay, whose memory must not grow.
    pub(crate) transfers: Option<Vec<Transfer>>,
    pub(crate) transfer_count: u64,
    /// The symbols of limits that a recording is too coarse to judge.
    pub(crate) unresolved: BTreeSet<&'static str>,
    /// Set by the chip when its glass may have changed.
    pub(crate) redraw: bool,
    /// The levels come from a recording, so during a read they are the real chip's answer.
    pub(crate) replaying: bool,
    /// The level of DO, in a recording that has it.
    pub(crate) recorded_output: Option<bool>,
    /// What the transfer in progress means so far. `None` while no log is wanted.
    pub(crate) meaning: Option<String>,
    topics: Topics,
    /// Transfers with their meanings, until the bench passes them to the log.
    pub(crate) explained: Vec<(Transfer, String)>,
    /// Counts what is allowed but what firmware hardly does.
    pub(crate) oddities: u64,
}

impl Board {
    pub(crate) fn new(now: u64, levels: PinSet, is_5v_only: bool) -> Self {
        Self {
            now,
            supply: Supply::default(),
            is_5v_only,
            powered_at: Some(now),
            levels,
            unknown: PinSet::NONE,
            changed_at: [None; Pin::COUNT],
            resolution: 1,
            excused: false,
            violations: Violations::default(),
            coincident: None,
            transfers: Some(Vec::new()),
            transfer_count: 0,
            unresolved: BTreeSet::new(),
            redraw: false,
            replaying: false,
            recorded_output: None,
            meaning: None,
            explained: Vec::new(),
            topics: Topics::default(),
            oddities: 0,
        }
    }

    pub(crate) fn is_at_5v(&self) -> bool {
        self.is_5v_only || self.supply == Supply::V5
    }

    pub(crate) fn is_high(&self, pin: Pin) -> bool {
        self.levels.contains(pin)
    }

    /// The level of a pin that the chip takes in at this edge.
    pub(crate) fn latch(&mut self, pin: Pin) -> bool {
        if self.unknown.contains(pin) {
            self.undefined_with("x", "unknown level latched", format_args!("{pin}"));
        }
        self.is_high(pin)
    }

    pub(crate) fn last_change(&self, pins: &[Pin]) -> Option<u64> {
        let times = pins.iter().filter_map(|&pin| self.changed_at[pin as usize]);
        times.max()
    }

    /// Checks the time from `start`, if there was one, until now.
    pub(crate) fn since(&mut self, limit: &Limit, start: Option<u64>) {
        self.between(limit, start, self.now);
    }

    pub(crate) fn between(&mut self, limit: &Limit, start: Option<u64>, end: u64) {
        let Some(start) = start else { return };
        let measured = end.saturating_sub(start);
        let required = if self.is_at_5v() {
            limit.ns_at_5v
        } else {
            limit.ns_at_3v3
        };
        if measured >= required {
            return;
        }
        if required - measured < self.resolution {
            self.unresolved.insert(limit.symbol);
            return;
        }
        let log = match &mut self.coincident {
            Some(log) if measured == 0 => log,
            _ => &mut self.violations,
        };
        let interval = Some(Interval { measured, required });
        log.add(limit.symbol, limit.rule, end, interval, format_args!(""));
    }

    pub(crate) fn undefined(&mut self, symbol: &'static str, rule: &'static str) {
        self.undefined_with(symbol, rule, format_args!(""));
    }

    pub(crate) fn undefined_with(
        &mut self,
        symbol: &'static str,
        rule: &'static str,
        detail: fmt::Arguments<'_>,
    ) {
        if !self.excused {
            self.violations.add(symbol, rule, self.now, None, detail);
        }
    }

    /// Adds a phrase to the meaning of the transfer that the next [`Self::log`] ends. An empty
    /// phrase only notes the topic. Nothing is formatted unless a log is wanted.
    pub(crate) fn explain(&mut self, topic: Topic, phrase: fmt::Arguments<'_>) {
        self.topics.insert(topic);
        let Some(meaning) = &mut self.meaning else {
            return;
        };
        if phrase.as_str() != Some("") && meaning.len() < LONGEST_MEANING {
            let separator = if meaning.is_empty() { "" } else { "; " };
            write!(meaning, "{separator}{phrase}").expect("a string takes any text");
        }
    }

    /// Notes something that is allowed but that firmware hardly does, such as setting a bit that
    /// the chip ignores. Of several readings of a recording, the least odd is the likeliest.
    pub(crate) fn odd(&mut self, is_odd: bool) {
        self.oddities += u64::from(is_odd);
    }

    /// Ends a transfer.
    pub(crate) fn log(&mut self, bytes: &[u8], is_data: bool, is_read: bool) {
        self.transfer_count += 1;
        let (time, topics) = (self.now, std::mem::take(&mut self.topics));
        let transfer = || Transfer {
            time,
            bytes: bytes.to_vec(),
            is_data,
            is_read,
            topics,
        };
        if let Some(transfers) = &mut self.transfers {
            transfers.push(transfer());
        }
        if let Some(meaning) = &mut self.meaning {
            self.explained.push((transfer(), std::mem::take(meaning)));
        }
    }
}
