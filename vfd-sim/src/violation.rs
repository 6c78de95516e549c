//! Broken timing limits and undefined operations.

use std::fmt;
use std::time::Duration;

/// A rule of the datasheet that the host broke, once or many times.
///
/// Repeats are counted in one `Violation`. Its time and figures are those of the worst case of a
/// timing limit, and of the first case of an undefined operation.
///
/// It prints as one line:
/// `PWEH at 101.06 µs: E high for 100 ns, at least 450 ns required (12 times)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Violation {
    symbol: &'static str,
    rule: &'static str,
    detail: String,
    time: u64,
    interval: Option<Interval>,
    count: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Interval {
    pub(crate) measured: u64,
    pub(crate) required: u64,
}

impl Violation {
    /// A fault of a recording, if it happened.
    pub(crate) fn of_recording(
        symbol: &'static str,
        rule: &'static str,
        cases: Tally,
        detail: String,
    ) -> Option<Self> {
        (cases.count > 0).then_some(Self {
            symbol,
            rule,
            detail,
            time: cases.first,
            interval: None,
            count: cases.count,
        })
    }

    /// The datasheet's symbol for the limit (`tAS`, `TDEC`), or its name for the pin, register
    /// or bit that was misused (`ADD`, `CS`). A fault of a recording is `sampling`, `pulse`,
    /// `frame`, `nibble`, `channels`, `probe` or `protocol`.
    pub fn symbol(&self) -> &'static str {
        self.symbol
    }

    /// When it happened, on the virtual clock.
    pub fn time(&self) -> Duration {
        Duration::from_nanos(self.time)
    }

    /// How long the host took. `None` for an undefined operation.
    pub fn measured(&self) -> Option<Duration> {
        Some(Duration::from_nanos(self.interval?.measured))
    }

    /// The least time that the datasheet allows. `None` for an undefined operation.
    pub fn required(&self) -> Option<Duration> {
        Some(Duration::from_nanos(self.interval?.required))
    }

    /// How often the rule was broken.
    pub fn count(&self) -> u64 {
        self.count
    }

    fn same_rule(&self, symbol: &str, rule: &str) -> bool {
        self.symbol == symbol && self.rule == rule
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at {}: {}", self.symbol, Nanos(self.time), self.rule)?;
        if let Some(Interval { measured, required }) = self.interval {
            let (measured, required) = (Nanos(measured), Nanos(required));
            write!(f, " {measured}, at least {required} required")?;
        }
        if !self.detail.is_empty() {
            write!(f, ": {}", self.detail)?;
        }
        if self.count > 1 {
            write!(f, " ({} times)", self.count)?;
        }
        Ok(())
    }
}

/// Prints a time exactly, in the unit that suits it.
struct Nanos(u64);

impl fmt::Display for Nanos {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = format!("{:?}", Duration::from_nanos(self.0));
        let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(0));
        write!(f, "{number} {unit}")
    }
}

/// How often something happened, and when it first did.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tally {
    pub(crate) first: u64,
    pub(crate) count: u64,
}

impl Tally {
    pub(crate) fn once(time: u64) -> Self {
        Self {
            first: time,
            count: 1,
        }
    }

    /// Adds cases that came later.
    pub(crate) fn add(&mut self, later: Self) {
        if self.count == 0 {
            self.first = later.first;
        }
        self.count += later.count;
    }

    pub(crate) fn count_if(&mut self, happened: bool, time: u64) {
        if happened && self.count == 0 {
            self.first = time;
        }
        self.count += u64::from(happened);
    }
}

/// One entry for each rule, so its size is bounded however long the run.
#[derive(Clone, Debug, Default)]
pub(crate) struct Violations(pub(crate) Vec<Violation>);

impl Violations {
    pub(crate) fn add(
        &mut self,
        symbol: &'static str,
        rule: &'static str,
        time: u64,
        interval: Option<Interval>,
        detail: fmt::Arguments<'_>,
    ) {
        let known = self.0.iter().any(|old| old.same_rule(symbol, rule));
        self.merge(Violation {
            symbol,
            rule,
            detail: if known {
                String::new()
            } else {
                detail.to_string()
            },
            time,
            interval,
            count: 1,
        });
    }

    pub(crate) fn merge(&mut self, new: Violation) {
        let mut entries = self.0.iter_mut();
        let Some(old) = entries.find(|old| old.same_rule(new.symbol, new.rule)) else {
            return self.0.push(new);
        };
        old.count += new.count;
        if new.measured() < old.measured() {
            (old.time, old.interval) = (new.time, new.interval);
        }
    }
}
