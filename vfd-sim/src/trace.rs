//! The record of pin levels, and its export as a value change dump.

use std::io::{self, Write};
use std::time::Duration;

use crate::pin::{Pin, PinSet};

/// The `$version` of our own dumps begins with this. Their times are exact, not sampled.
pub(crate) const VCD_WRITER: &str = "vfd-sim";

/// The levels on a chip's pins over time, whether the host or the chip drove them.
///
/// Two traces are equal when the same pins changed at the same times in the same order, and
/// they begin and end at the same times.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trace {
    pub(crate) chip: &'static str,
    pub(crate) pins: Vec<Pin>,
    pub(crate) start: u64,
    pub(crate) end: u64,
    pub(crate) initial: PinSet,
    pub(crate) changes: Vec<(u64, Pin, bool)>,
    /// In nanoseconds, where the times come from someone else's recording.
    pub(crate) resolution: Option<u64>,
}

impl Trace {
    /// Each change in order: its time, the pin, and whether it went high.
    pub fn changes(&self) -> impl ExactSizeIterator<Item = (Duration, Pin, bool)> + '_ {
        let changes = self.changes.iter();
        changes.map(|&(time, pin, high)| (Duration::from_nanos(time), pin, high))
    }

    /// Writes the trace as VCD, for PulseView, GTKWave or [`Replay`](crate::Replay).
    ///
    /// # Errors
    /// Those of `writer`.
    pub fn write_vcd(&self, writer: impl Write) -> io::Result<()> {
        let mut out = io::BufWriter::new(writer);
        let id = |pin: Pin| char::from(b'A' + pin as u8);
        let version = env!("CARGO_PKG_VERSION");
        let origin = self.resolution.map_or("", |_| "a recording copied by ");
        writeln!(out, "$version {origin}{VCD_WRITER} {version} $end")?;
        if let Some(period @ 2..) = self.resolution {
            writeln!(
                out,
                "$comment Acquisition at {} Hz $end",
                1e9 / period as f64
            )?;
        }
        writeln!(out, "$timescale 1 ns $end")?;
        writeln!(out, "$scope module {} $end", self.chip.to_lowercase())?;
        for &pin in &self.pins {
            writeln!(out, "$var wire 1 {} {pin} $end", id(pin))?;
        }
        writeln!(out, "$upscope $end\n$enddefinitions $end\n#{}", self.start)?;
        let initial = self
            .pins
            .iter()
            .map(|&pin| (self.start, pin, self.initial.contains(pin)));
        let mut now = self.start;
        for (time, pin, high) in initial.chain(self.changes.iter().copied()) {
            if time != now {
                now = time;
                writeln!(out, "#{now}")?;
            }
            writeln!(out, "{}{}", u8::from(high), id(pin))?;
        }
        // Viewers and decoders lose a change that has no time after it.
        writeln!(out, "#{}", self.end.max(now.saturating_add(1000)))?;
        out.flush()
    }
}
