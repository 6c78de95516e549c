//! Feeds a recording to a simulated chip, as a stream.
//!
//! The modules below are a line of stages. Each imports only from those above it, which
//! `tests/formats/stages.rs` holds them to.

// What any stage may fail with.
mod error;

// File to signals and their changes.
mod read;

// Signals to samples of the pins.
mod pins;

// Samples of SDA and SCL to samples of the display's pins.
mod backpack;

// Samples to strobes, frames and transfers, tried on a copy of the chip.
mod decode;

// Takes out of the samples what would mislead the chip.
mod repair;

// Gives the chip the state that it had when the recording began.
mod join;

// Plays the samples to the chip.
mod play;

// Looks for damage, and changes nothing.
mod check;

// Turns assumptions and findings into notes and violations.
mod report;

// Drives the line.
mod run;

use std::fmt;
use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;
use std::time::Duration;

pub use error::ReplayError;
use pins::{Choices, Target};
use read::{Body, Header, Period};
pub use report::ReplayReport;

use crate::chips::Chip;
use crate::{BackpackKind, Interface, Pin, Sim, UnknownPin};

/// A recording from a logic analyser, an HDL simulator or a [`Trace`](crate::Trace), ready to be
/// fed to a simulated chip.
///
/// The format is told by the file's content. VCD is always read. The `cli` feature, which is on by
/// default, adds sigrok sessions (`.sr`), analysers' CSV, and gzip.
///
/// Signals are matched to pins by name, and SDA and SCL alone are taken for the I2C lines of a
/// backpack. The file is read once, in bounded memory.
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
    body: Body<R>,
    choices: Choices,
    keeps_trace: bool,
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

impl Replay<File> {
    /// Opens a file and reads its declarations.
    ///
    /// # Errors
    /// As for [`new`](Self::new).
    pub fn open(path: impl AsRef<Path>) -> Result<Self, ReplayError> {
        Body::open(File::open(path)?).map(Self::from_parts)
    }
}

impl<R: Read> Replay<R> {
    /// Reads the file's declarations. The reader needs no buffer. A sigrok session is kept in
    /// memory and must be under 64 MiB; [`open`](Replay::open) has no such limit.
    ///
    /// # Errors
    /// If reading fails or the file is in no known format.
    pub fn new(reader: R) -> Result<Self, ReplayError> {
        Body::read(reader).map(Self::from_parts)
    }

    fn from_parts((header, body): (Header, Body<R>)) -> Self {
        Self {
            header,
            body,
            choices: Choices::default(),
            keeps_trace: false,
        }
    }

    /// Feeds `pin` from `signal`: a name, a path such as `top.lcd.e`, or a bit such as `port[3]`.
    /// A DB pin also takes a whole vector of 4 or 8 bits, and picks its own bit.
    #[must_use]
    pub fn with_pin(self, pin: Pin, signal: &str) -> Self {
        self.choose(Target::Pin(pin), Some(signal))
    }

    /// Leaves `pin` unconnected, though a signal may have its name.
    #[must_use]
    pub fn without_pin(self, pin: Pin) -> Self {
        self.choose(Target::Pin(pin), None)
    }

    /// As [`with_pin`](Self::with_pin), for a pin under any name that is recognised in files, such
    /// as `STB`, `DIN` or `D4`. `DB` is the whole data bus. `None` leaves the pin unconnected.
    ///
    /// # Errors
    /// If no chip has a pin of that name.
    pub fn with_named_pin(self, name: &str, signal: Option<&str>) -> Result<Self, UnknownPin> {
        if !pins::is_known(name) {
            return Err(UnknownPin);
        }
        Ok(self.choose(Target::Named(name.into()), signal))
    }

    fn choose(mut self, target: Target, signal: Option<&str>) -> Self {
        self.choices.pins.push((target, signal.map(String::from)));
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

    /// Reads the recording as the I2C lines of a backpack of this kind. Without this, signals called
    /// SDA and SCL are read so too, and the kind is worked out from the traffic.
    #[must_use]
    pub fn with_backpack(mut self, kind: BackpackKind) -> Self {
        self.choices.backpack = Some(kind);
        self
    }

    /// Reads the recording as I2C with a backpack at this 7-bit address, such as `0x27`. Without
    /// this, the address is worked out from the traffic.
    #[must_use]
    pub fn with_i2c_address(mut self, address: u8) -> Self {
        self.choices.i2c_address = Some(address);
        self
    }

    /// Gives the analyser's sample period, where the file does not state it or states it wrongly.
    /// A limit is reported only if it is broken by a whole period or more.
    #[must_use]
    pub fn with_sample_period(mut self, period: Duration) -> Self {
        self.header.sample_period = Some(Period::from_duration(period));
        self
    }

    /// As [`with_sample_period`](Self::with_sample_period), from a rate such as `24MHz`, `500 kHz`
    /// or `1e6`, whose period need not be a whole number of nanoseconds.
    ///
    /// # Errors
    /// If the text is no rate, or one below 1 Hz.
    pub fn with_sample_rate(mut self, rate: &str) -> Result<Self, ReplayError> {
        let refusal = || ReplayError::Format("expected a rate such as 500kHz or 24MHz".into());
        self.header.sample_period = Some(Period::from_rate(rate).ok_or_else(refusal)?);
        Ok(self)
    }

    /// Keeps what the chip's pins did as the [`Sim::trace`]. Memory then grows with the recording,
    /// which it does not with [`run_with_vcd`](Self::run_with_vcd).
    #[must_use]
    pub fn with_trace(self) -> Self {
        Self {
            keeps_trace: true,
            ..self
        }
    }

    /// The HT16528 bus that the signals' names fit best. For a backpack that is M68.
    ///
    /// # Errors
    /// If they fit none, or two equally well.
    pub fn interface(&self) -> Result<Interface, ReplayError> {
        pins::best_interface(&self.header.signals, &self.choices)
    }

    /// Plays the recording into `sim`, starting at its present time.
    ///
    /// Nobody knows when the recorded chip got its power, so the waits after power-on are not
    /// checked. The replay adds nothing to `sim`'s transfers, and starts its trace anew.
    ///
    /// # Errors
    /// If a pin has no signal or several, the file is damaged, or reading fails.
    pub fn run<C: Chip>(self, sim: &Sim<C>) -> Result<ReplayReport, ReplayError> {
        self.play(sim, None)
    }

    /// As [`run`](Self::run), and writes what the chip's pins do as VCD while it goes, so that a
    /// recording of any length takes the same memory. The writer needs no buffer.
    ///
    /// # Errors
    /// Those of `run`, and of `vcd`.
    pub fn run_with_vcd<C: Chip>(
        self,
        sim: &Sim<C>,
        mut vcd: impl Write,
    ) -> Result<ReplayReport, ReplayError> {
        self.play(sim, Some(&mut vcd))
    }

    fn play<C: Chip>(
        self,
        sim: &Sim<C>,
        vcd: Option<&mut dyn Write>,
    ) -> Result<ReplayReport, ReplayError> {
        let outputs = play::Outputs {
            vcd,
            keeps_trace: self.keeps_trace,
        };
        run::run(
            &self.header,
            self.body,
            &self.choices,
            &mut sim.lock(),
            outputs,
        )
    }
}
