//! The handle that tests hold.

use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;
use std::{fmt, fs, io};

use super::{Bench, Clock, Drive, Fault, Link, lock};
use crate::chips::Chip;
use crate::glass::animated_png;
use crate::hal::{Delay, Gpio, SpiBus, SpiDevice};
use crate::pin::{self, Pin};
use crate::{Glass, Supply, Trace, Transfer, Violation};

/// A simulated chip on a virtual clock. It hands out the pins, buses and delay that firmware
/// needs, and tells the test what came of them.
///
/// The chip is powered on when the `Sim` is made. Time passes only in delays, in bus traffic and
/// in [`advance`](Self::advance); changes at one instant reach the chip in the order of the calls.
/// A clone is another handle to the same chip.
pub struct Sim<C> {
    bench: Arc<Mutex<Bench<C>>>,
}

impl<C> Clone for Sim<C> {
    fn clone(&self) -> Self {
        Self {
            bench: Arc::clone(&self.bench),
        }
    }
}

impl<C: Chip + fmt::Debug> fmt::Debug for Sim<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Sim");
        fields
            .field("elapsed", &self.elapsed())
            .field("chip", &self.chip());
        fields.finish_non_exhaustive()
    }
}

fn nanos(time: Duration) -> u64 {
    u64::try_from(time.as_nanos()).expect("the virtual clock ends after 584 years")
}

/// Setting up.
impl<C: Chip> Sim<C> {
    /// Powers `chip` on at 3.3 V, at time zero of a new clock.
    pub fn new(chip: C) -> Self {
        Self::on_clock(chip, Clock::default())
    }

    fn on_clock(chip: C, clock: Clock) -> Self {
        Self {
            bench: Arc::new(Mutex::new(Bench::new(chip, clock))),
        }
    }

    /// Powers another chip on, on the same clock and supply as this one.
    pub fn beside<D: Chip>(&self, chip: D) -> Sim<D> {
        let bench = self.lock();
        Sim::on_clock(chip, bench.clock.clone()).with_supply(bench.board.supply)
    }

    /// Judges timing by the datasheet's column for `supply`.
    #[must_use]
    pub fn with_supply(self, supply: Supply) -> Self {
        self.lock().board.supply = supply;
        self
    }

    /// Makes each write to a [`Gpio`] take this long, instead of no time.
    #[must_use]
    pub fn with_pin_write_time(self, time: Duration) -> Self {
        self.lock().pin_write_time = nanos(time);
        self
    }

    pub(crate) fn lock(&self) -> MutexGuard<'_, Bench<C>> {
        lock(&self.bench)
    }

    pub(crate) fn link(&self) -> Link {
        self.bench.clone()
    }
}

/// What the firmware gets. Each may be asked for again, as after a reset of the MCU.
impl<C: Chip> Sim<C> {
    /// A push-pull output. The pin keeps its level until the first write.
    ///
    /// # Panics
    /// If the chip has no such pin.
    #[track_caller]
    pub fn output(&self, pin: Pin) -> Gpio {
        self.gpio(pin, Drive::PushPull)
    }

    /// An open-drain pin with a pull-up. It reads low when either side pulls it low.
    ///
    /// # Panics
    /// If the chip has no such pin.
    #[track_caller]
    pub fn open_drain(&self, pin: Pin) -> Gpio {
        self.gpio(pin, Drive::OpenDrain)
    }

    /// An input with a pull-up: an open-drain pin that the firmware never pulls low.
    ///
    /// # Panics
    /// If the chip has no such pin.
    #[track_caller]
    pub fn input(&self, pin: Pin) -> Gpio {
        self.open_drain(pin)
    }

    #[track_caller]
    fn gpio(&self, pin: Pin, drive: Drive) -> Gpio {
        let mut bench = self.lock();
        let (chip, pins) = (bench.wiring.chip, bench.wiring.pins);
        assert!(
            pins.contains(&pin),
            "this {chip} has no pin {pin}, only {}",
            pin::names(pins)
        );
        bench.in_use.set(pin, true);
        Gpio::new(self.link(), pin, drive)
    }

    /// A delay, blocking and async, that moves the virtual clock.
    pub fn delay(&self) -> Delay {
        Delay::new(self.lock().clock.clone())
    }

    /// An SPI device on the chip's serial pins, select included, with this clock rate.
    ///
    /// # Panics
    /// If the chip has no serial interface, or the rate is 0 or above 500 MHz.
    #[track_caller]
    pub fn spi_device(&self, hertz: u32) -> SpiDevice {
        SpiDevice::new(self.spi_bus(hertz))
    }

    /// An SPI bus on the chip's clock and data pins. Select is an [`output`](Self::output).
    ///
    /// # Panics
    /// If the chip has no serial interface, or the rate is 0 or above 500 MHz.
    #[track_caller]
    pub fn spi_bus(&self, hertz: u32) -> SpiBus {
        SpiBus::new(self.link(), hertz)
    }
}

/// What the test sees.
impl<C: Chip> Sim<C> {
    /// What a person sees now.
    pub fn glass(&self) -> Glass {
        self.lock().chip.glass()
    }

    /// A snapshot of the chip, with its RAM and settings.
    pub fn chip(&self) -> C {
        self.lock().chip.clone()
    }

    /// The level on a pin. Looking is no HAL operation, and the chip does not notice it.
    pub fn is_high(&self, pin: Pin) -> bool {
        self.lock().lines.contains(pin)
    }

    /// The time on the virtual clock.
    pub fn elapsed(&self) -> Duration {
        Duration::from_nanos(self.lock().board.now)
    }

    /// Lets time pass.
    pub fn advance(&self, time: Duration) {
        self.lock().wait(nanos(time));
    }

    /// The rules broken so far, in the order of their first cases.
    pub fn violations(&self) -> Vec<Violation> {
        self.lock().board.violations.0.clone()
    }

    /// Returns the violations and forgets them.
    pub fn take_violations(&self) -> Vec<Violation> {
        std::mem::take(&mut self.lock().board.violations.0)
    }

    /// Checks that no rule was broken.
    ///
    /// # Panics
    /// With one line for each that was.
    #[track_caller]
    pub fn assert_no_violations(&self) {
        let lines: Vec<_> = self.violations().iter().map(Violation::to_string).collect();
        let chip = self.lock().wiring.chip;
        assert!(
            lines.is_empty(),
            "the {chip} saw violations:\n  {}",
            lines.join("\n  ")
        );
    }

    /// The transfers that the chip has decoded.
    pub fn transfers(&self) -> Vec<Transfer> {
        self.lock().board.transfers.clone().unwrap_or_default()
    }

    /// Returns the transfers and forgets them.
    pub fn take_transfers(&self) -> Vec<Transfer> {
        let mut bench = self.lock();
        bench
            .board
            .transfers
            .as_mut()
            .map(std::mem::take)
            .unwrap_or_default()
    }

    /// The levels on the pins so far.
    pub fn trace(&self) -> Trace {
        let bench = self.lock();
        let trace = bench.trace.clone();
        bench.named(trace)
    }

    /// Returns the trace and starts a new one, which also keeps a long run's memory small.
    pub fn take_trace(&self) -> Trace {
        let mut bench = self.lock();
        let trace = bench.trace.take();
        bench.restart_trace();
        bench.named(trace)
    }

    /// Whether the display has ever been on, however briefly, with undefined RAM on the glass.
    pub fn has_shown_undefined_ram(&self) -> bool {
        self.lock().has_shown_undefined_ram
    }

    /// Starts a new [`history`](Self::history) with what the glass shows now.
    pub fn record_history(&self) {
        let mut bench = self.lock();
        bench.history = Some(vec![(bench.board.now, bench.chip.glass())]);
    }

    /// Each thing that the host has made the glass show since
    /// [`record_history`](Self::record_history), however briefly, with the time it appeared.
    ///
    /// # Panics
    /// If no history is being recorded, so that a check of it cannot pass for want of entries.
    #[track_caller]
    pub fn history(&self) -> Vec<(Duration, Glass)> {
        let history = self.lock().history.clone();
        let entries = history.expect("call `record_history` first").into_iter();
        entries
            .map(|(time, glass)| (Duration::from_nanos(time), glass))
            .collect()
    }

    /// Writes the [`history`](Self::history), up to now, as an animated PNG that plays in a loop at
    /// the pace of the virtual clock.
    ///
    /// What showed for less than 15 ms, such as half a redraw, is left out. So let some time pass
    /// after the last change. A display that never rests for that long gets ten frames a second.
    ///
    /// ```
    /// use std::time::Duration;
    /// use ht16523::{Config, Ht16523, Spi, prelude::*};
    /// use vfd_sim::{Ht16523Chip, Sim};
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("countdown.png");
    ///
    /// let sim = Sim::new(Ht16523Chip::new(16));
    /// let mut vfd = Ht16523::new(Spi::new(sim.spi_device(2_000_000)), sim.delay(), Config::new(16));
    /// vfd.init()?;
    ///
    /// sim.record_history();
    /// for text in ["3 ", "2 ", "1 ", "Go!"] {
    ///     vfd.write_text(text)?;
    ///     sim.advance(Duration::from_secs(1));
    /// }
    /// sim.save_animation(path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the file cannot be written.
    ///
    /// # Panics
    /// If no history is being recorded.
    #[track_caller]
    pub fn save_animation(&self, path: impl AsRef<Path>) -> io::Result<()> {
        fs::write(path, animated_png(&self.history(), self.elapsed()))
    }
}

impl<C: Chip> Bench<C> {
    /// Gives a trace its signals: the pins that the chip always has, and others that are in use.
    fn named(&self, trace: Option<Trace>) -> Trace {
        let in_use = |pin: &Pin| self.in_use.contains(*pin) || !self.wiring.optional.contains(pin);
        let pins = self.wiring.pins.iter().copied().filter(in_use).collect();
        Trace {
            pins,
            end: self.board.now,
            ..trace.expect("only a replay in progress keeps no trace")
        }
    }
}

/// Faults.
impl<C: Chip> Sim<C> {
    /// How many HAL operations the firmware has made on this chip: pin writes and reads, SPI
    /// operations other than delays, and I2C operations. An SPI transaction with nothing else in
    /// it counts as one.
    pub fn operations(&self) -> u64 {
        self.lock().faults.operations
    }

    /// Makes `fault` strike after `skip` more operations: 0 is the very next one.
    pub fn inject(&self, skip: u64, fault: Fault) {
        let faults = &mut self.lock().faults;
        faults
            .pending
            .push((faults.operations.saturating_add(skip), fault));
    }

    /// Whether an injected fault has yet to strike.
    pub fn has_pending_fault(&self) -> bool {
        !self.lock().faults.pending.is_empty()
    }

    /// Drops the faults that have not struck, and reconnects the host after a
    /// [`Fault::HostReset`]. The pins stay as they were left.
    pub fn clear_faults(&self) {
        let faults = &mut self.lock().faults;
        faults.pending.clear();
        faults.disconnected = false;
    }

    /// The chip loses power and is up again at once. The host cannot know, so it owes no wait.
    pub fn power_cycle(&self) {
        self.lock().power_cycle();
    }

    /// Leaves the chip as a surge or other firmware might: any settings and RAM, in standby or
    /// not, between two nibbles or not. The same seed gives the same state.
    pub fn scramble(&self, seed: u64) {
        let mut rng = fastrand::Rng::with_seed(seed);
        self.lock()
            .restart(|chip, now| chip.scramble(&mut rng, now));
    }

    /// Noise pulses E, WR or the serial clock (on the HT16566, MS) while the other pins stay as
    /// they are. It takes 60 µs, and is not itself a violation.
    pub fn stray_strobe(&self) {
        self.lock().stray_strobe();
    }
}
