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
        VcdWriter::new(writer, self.pins.clone(), self.resolution).finish(self, self.end)
    }
}

/// Writes a trace as VCD in pieces, so that a long one need not be kept.
pub(crate) struct VcdWriter<W: Write> {
    out: io::BufWriter<W>,
    pins: Vec<Pin>,
    resolution: Option<u64>,
    /// The last timestamp written. `None` until the header is.
    now: Option<u64>,
}

impl<W: Write> VcdWriter<W> {
    pub(crate) fn new(writer: W, pins: Vec<Pin>, resolution: Option<u64>) -> Self {
        Self {
            out: io::BufWriter::with_capacity(1 << 16, writer),
            pins,
            resolution,
            now: None,
        }
    }

    /// Moves the changes so far out of `trace`.
    pub(crate) fn drain(&mut self, trace: &mut Trace) -> io::Result<()> {
        // Until the first change, a replay may still set the levels that the trace begins with.
        if !trace.changes.is_empty() {
            self.write(trace)?;
            trace.changes.clear();
        }
        Ok(())
    }

    /// Writes what is left in `trace`, which ends at `end`.
    pub(crate) fn finish(mut self, trace: &Trace, end: u64) -> io::Result<()> {
        let now = self.write(trace)?;
        // Viewers and decoders lose a change that has no time after it.
        writeln!(self.out, "#{}", end.max(now.saturating_add(1000)))?;
        self.out.flush()
    }

    /// Returns the last timestamp.
    fn write(&mut self, trace: &Trace) -> io::Result<u64> {
        if self.now.is_none() {
            self.write_header(trace)?;
        }
        let now = self.now.get_or_insert(trace.start);
        for &(time, pin, high) in &trace.changes {
            if std::mem::replace(now, time) != time {
                writeln!(self.out, "#{time}")?;
            }
            self.out.write_all(&change(pin, high))?;
        }
        Ok(*now)
    }

    fn write_header(&mut self, trace: &Trace) -> io::Result<()> {
        let out = &mut self.out;
        let version = env!("CARGO_PKG_VERSION");
        let origin = self.resolution.map_or("", |_| "a recording copied by ");
        writeln!(out, "$version {origin}{VCD_WRITER} {version} $end")?;
        if let Some(period @ 2..) = self.resolution {
            let rate = 1e9 / period as f64;
            writeln!(out, "$comment Acquisition at {rate} Hz $end")?;
        }
        writeln!(out, "$timescale 1 ns $end")?;
        writeln!(out, "$scope module {} $end", trace.chip.to_lowercase())?;
        for &pin in &self.pins {
            writeln!(out, "$var wire 1 {} {pin} $end", char::from(code(pin)))?;
        }
        writeln!(out, "$upscope $end\n$enddefinitions $end\n#{}", trace.start)?;
        let mut pins = self.pins.iter();
        pins.try_for_each(|&pin| out.write_all(&change(pin, trace.initial.contains(pin))))
    }
}

fn code(pin: Pin) -> u8 {
    b'A' + pin as u8
}

fn change(pin: Pin, high: bool) -> [u8; 3] {
    [b'0' + u8::from(high), code(pin), b'\n']
}
