//! Feeds a VCD recording to a simulated chip, as a stream.

mod changes;
mod error;
mod header;
mod mapping;
mod names;
mod player;
mod words;

use std::fmt;
use std::io::Read;
use std::time::Duration;

use changes::{Change, Changes};
pub use error::ReplayError;
use header::{FS_PER_NS, FS_PER_SECOND, Header};
use mapping::{Choices, Mapping};
use player::Player;
use words::Words;

use crate::bench::Bench;
use crate::chips::{Chip, Model};
use crate::violation::Violations;
use crate::{Ht16528Chip, Interface, Pin, Sim};

/// A VCD recording from a logic analyser, an HDL simulator or a [`Trace`](crate::Trace), ready to
/// be fed to a simulated chip.
///
/// Signals are matched to pins by name. The file is read once, in bounded memory.
///
/// ```
/// use vfd_sim::{Ht16528Chip, Replay, Sim};
///
/// // Instruction 0CH, display on, at a leisurely pace.
/// let vcd = "$timescale 1 us $end
///     $var wire 1 r RS $end  $var wire 1 e E $end  $var wire 8 d DB $end
///     $enddefinitions $end
///     #0 0r 0e b1100 d  #5 1e  #10 0e";
///
/// let replay = Replay::new(vcd.as_bytes())?;
/// let sim = Sim::new(Ht16528Chip::new(replay.interface()?, 20, 2));
/// replay.run(&sim)?;
/// assert!(sim.chip().is_display_on());
/// # Ok::<(), vfd_sim::ReplayError>(())
/// ```
pub struct Replay<R> {
    header: Header,
    changes: Changes<R>,
    choices: Choices,
    keeps_trace: bool,
}

/// How a recording was read.
#[derive(Clone, Debug)]
pub struct ReplayReport {
    signals: Vec<(Pin, String)>,
    notes: Vec<String>,
}

impl ReplayReport {
    /// The signal that fed each pin.
    pub fn signals(&self) -> &[(Pin, String)] {
        &self.signals
    }

    /// What the recording could not show, in sentences for the user.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}

impl<R> fmt::Debug for Replay<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Replay");
        fields
            .field("header", &self.header)
            .field("choices", &self.choices);
        fields.finish_non_exhaustive()
    }
}

impl<R: Read> Replay<R> {
    /// Reads the file's declarations. The reader needs no buffer.
    ///
    /// # Errors
    /// If reading fails or the file is no VCD.
    pub fn new(reader: R) -> Result<Self, ReplayError> {
        let mut words = Words::new(reader)?;
        let header = Header::read(&mut words)?;
        Ok(Self {
            header,
            changes: Changes::new(words),
            choices: Choices::default(),
            keeps_trace: false,
        })
    }

    /// Feeds `pin` from `signal`: a name, a path such as `top.lcd.e`, or a bit such as `port[3]`.
    /// A DB pin also takes a whole vector of 4 or 8 bits, and picks its own bit.
    #[must_use]
    pub fn with_pin(self, pin: Pin, signal: &str) -> Self {
        self.choose(pin, Some(signal.into()))
    }

    /// Leaves `pin` unconnected, though a signal may have its name.
    #[must_use]
    pub fn without_pin(self, pin: Pin) -> Self {
        self.choose(pin, None)
    }

    fn choose(mut self, pin: Pin, signal: Option<String>) -> Self {
        self.choices.pins.retain(|(chosen, _)| *chosen != pin);
        self.choices.pins.push((pin, signal));
        self
    }

    /// With 8, DB0 to DB3 must be in the recording. With 4 they are left open even if they are.
    ///
    /// # Panics
    /// Unless `bits` is 4 or 8.
    #[must_use]
    pub fn with_bus_width(mut self, bits: u8) -> Self {
        assert!(bits == 4 || bits == 8, "a parallel bus is 4 or 8 bits wide");
        self.choices.bus_width = Some(bits);
        self
    }

    /// Gives the analyser's sample period, where the file does not state it or states it wrongly.
    /// A limit is reported only if it is broken by a whole period or more.
    #[must_use]
    pub fn with_sample_period(mut self, period: Duration) -> Self {
        self.header.sample_rate = Some(1e9 / period.as_nanos().max(1) as f64);
        self
    }

    /// Keeps what the chip's pins did as the [`Sim::trace`]. Memory then grows with the recording.
    #[must_use]
    pub fn with_trace(self) -> Self {
        Self {
            keeps_trace: true,
            ..self
        }
    }

    /// The HT16528 bus that the signals' names fit best.
    ///
    /// # Errors
    /// If they fit none, or two equally well.
    pub fn interface(&self) -> Result<Interface, ReplayError> {
        let mut candidates = [Interface::M68, Interface::I80, Interface::Serial].map(|interface| {
            let wiring = Ht16528Chip::new(interface, 1, 1).wiring();
            let has_chosen_pins = self
                .choices
                .pins
                .iter()
                .all(|(pin, _)| wiring.pins.contains(pin));
            let mapping = Mapping::new(&self.header.signals, &wiring, &self.choices);
            (
                (has_chosen_pins, mapping.as_ref().ok().map(Mapping::fit)),
                interface,
                mapping,
            )
        });
        candidates.sort_by_key(|&(fit, ..)| std::cmp::Reverse(fit));
        let [(fit, interface, mapping), (next_fit, next, _), _] = candidates;
        mapping?.check()?;
        if fit == next_fit {
            let found = mapping::list(&self.header.signals);
            return Err(ReplayError::Signals(format!(
                "the signals fit both the {interface:?} and the {next:?} bus\nsignals found: {found}\nchoose with --bus"
            )));
        }
        Ok(interface)
    }

    /// Plays the recording into `sim`, starting at its present time.
    ///
    /// Nobody knows when the recorded chip got its power, so the waits after power-on are not
    /// checked. The replay adds nothing to `sim`'s transfers, and starts its trace anew.
    ///
    /// # Errors
    /// If a pin has no signal or several, the file is damaged, or reading fails.
    pub fn run<C: Chip>(mut self, sim: &Sim<C>) -> Result<ReplayReport, ReplayError> {
        let bench = &mut *sim.lock();
        let mapping = Mapping::new(&self.header.signals, &bench.wiring, &self.choices)?;
        mapping.check()?;

        let is_exact = self.header.written_by_us
            && self.header.unit_fs == FS_PER_NS
            && self.header.sample_rate.is_none();
        if !self.header.written_by_us {
            bench.chip.expect_foreign_font();
        }
        let transfers = bench.board.transfers.take();
        bench.trace.take_if(|_| !self.keeps_trace);
        for &(pin, _) in &mapping.pins {
            bench.in_use.set(pin, true);
        }
        bench.board.powered_at = None;
        bench.board.resolution = resolution(&self.header);
        bench.board.coincident =
            (!is_exact && self.header.sample_rate.is_none()).then(Violations::default);

        let result = play(
            &mut self.changes,
            self.header.unit_fs,
            bench,
            &mapping,
            is_exact,
        );

        match &mut bench.trace {
            Some(trace) => trace.resolution = (!is_exact).then_some(bench.board.resolution),
            None => bench.restart_trace(),
        }
        bench.board.transfers = transfers;
        bench.board.resolution = 1;
        bench.board.coincident = None;
        bench.board.excused = false;
        let signal = |(pin, wires): &(Pin, Vec<names::Wire<'_>>)| {
            (*pin, mapping::printable(&wires[0].signal.path))
        };
        Ok(ReplayReport {
            signals: mapping.pins.iter().map(signal).collect(),
            notes: result?,
        })
    }
}

/// By how many nanoseconds, exclusive, a recorded interval can fall short of the true one.
fn resolution(header: &Header) -> u64 {
    let unit = header.unit_fs;
    let period = header
        .sample_rate
        .map_or(unit, |rate| (FS_PER_SECOND as f64 / rate).round() as u64);
    // Samples that fall between the file's timestamps were rounded to them.
    let rounding = if period % unit == 0 || period < unit {
        0
    } else {
        unit
    };
    period
        .max(unit)
        .saturating_add(rounding)
        .div_ceil(FS_PER_NS)
}

/// Returns the notes for the report.
fn play<C: Chip>(
    changes: &mut Changes<impl Read>,
    unit_fs: u64,
    bench: &mut Bench<C>,
    mapping: &Mapping<'_>,
    is_exact: bool,
) -> Result<Vec<String>, ReplayError> {
    let start = bench.board.now;
    let transfers_before = bench.board.transfer_count;
    let mut player = Player::new(bench, mapping, is_exact);
    // The first timestamp and the latest. Analysers count back from their trigger, below zero.
    let mut stamps: Option<(i128, i128)> = None;
    let (mut now, mut last_change) = (start, None);
    // Every change is a whole number of these after the one before.
    let mut grid = 0;
    while let Some(change) = changes.next()? {
        match change {
            Change::Value { id, bits } => {
                grid = gcd(now - last_change.replace(now).unwrap_or(now), grid);
                player.value(id, bits)?;
            }
            Change::Time(stamp) => {
                let (first, latest) = stamps.unwrap_or((stamp, stamp));
                let fs = stamp
                    .checked_sub(first.min(0))
                    .and_then(|steps| steps.checked_mul(unit_fs.into()));
                let ns = fs.and_then(|fs| {
                    u64::try_from(fs / i128::from(FS_PER_NS))
                        .ok()?
                        .checked_add(start)
                });
                let (Some(ns), true) = (ns, stamp >= latest) else {
                    let problem = if stamp < latest {
                        "time runs backwards"
                    } else {
                        "the time is too large"
                    };
                    changes.refuse::<()>(problem)?;
                    break;
                };
                if stamp != latest || ns != now {
                    player.advance_to(ns)?;
                }
                (stamps, now) = (Some((first, stamp)), ns);
            }
        }
    }
    player.settle()?;

    let mut notes = Vec::new();
    if player.skipped_opening_frame {
        notes.push("the recording begins inside a frame, which was skipped".into());
    }
    let board = &mut bench.board;
    for violation in board.coincident.take().unwrap_or_default().0 {
        if violation.required() >= Some(Duration::from_nanos(grid)) {
            board.violations.merge(violation);
        } else {
            board.unresolved.insert(violation.symbol());
        }
    }
    if !board.unresolved.is_empty() {
        let symbols = Vec::from_iter(std::mem::take(&mut board.unresolved)).join(", ");
        notes.push(format!(
            "the recording is too coarse to tell whether these limits were kept: {symbols}"
        ));
    }
    if board.transfer_count == transfers_before && !bench.wiring.pins.contains(&Pin::Blank) {
        notes.push("the recording holds no whole transfer".into());
    }
    Ok(notes)
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
