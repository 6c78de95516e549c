//! A chip with its wires, its clock and its logs: what all the handles to it share.

mod faults;
mod log;
mod sim;

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub use faults::Fault;
pub use log::LogEntry;
pub use sim::Sim;

use crate::chips::{Board, Model, Wiring};
use crate::pin::{Pin, PinSet};
use crate::{Error, Glass, Trace};
use faults::Faults;
use log::Log;

/// Virtual time in nanoseconds.
#[derive(Clone, Debug, Default)]
pub(crate) struct Clock(Arc<AtomicU64>);

impl Clock {
    pub(crate) fn now(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }

    pub(crate) fn advance(&self, ns: u64) {
        self.0.fetch_add(ns, Ordering::Relaxed);
    }

    pub(crate) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// How the host drives a pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Drive {
    PushPull,
    OpenDrain,
    /// Through a resistor, so that it cannot fight the chip.
    Weak,
}

/// A bench with the chip's type forgotten, so that pins need no type parameter.
pub(crate) type Link = Arc<Mutex<Bench<dyn Model>>>;

/// Locks a bench and brings it up to the present.
pub(crate) fn lock<C: Model + ?Sized>(bench: &Mutex<Bench<C>>) -> MutexGuard<'_, Bench<C>> {
    // A failed assertion in one place should not hide the state from another.
    let mut bench = bench.lock().unwrap_or_else(PoisonError::into_inner);
    bench.wait(0);
    bench
}

pub(crate) struct Bench<C: ?Sized> {
    pub(crate) clock: Clock,
    pub(crate) wiring: Wiring,
    pub(crate) board: Board,
    pub(crate) pin_write_time: u64,
    /// The port expander of a backpack, once there is one.
    pub(crate) expander: Option<crate::hal::Expander>,
    /// The pins that the host holds against the chip, should the chip drive them too.
    held: PinSet,
    pub(crate) in_use: PinSet,
    /// The host's levels, less what the chip pulls low.
    lines: PinSet,
    faults: Faults,
    /// `None` in a replay, whose memory must not grow.
    pub(crate) trace: Option<Trace>,
    history: Option<Vec<(u64, Glass)>>,
    log: Option<Log>,
    pub(crate) has_shown_undefined_ram: bool,
    pub(crate) chip: C,
}

impl<C: Model> Bench<C> {
    pub(crate) fn new(mut chip: C, clock: Clock) -> Self {
        let wiring = chip.wiring();
        let lines = wiring.resting_levels();
        chip.power_on(clock.now());
        let mut bench = Self {
            board: Board::new(clock.now(), lines, chip.is_5v_only()),
            clock,
            wiring,
            pin_write_time: 0,
            expander: None,
            held: PinSet::NONE,
            in_use: PinSet::NONE,
            lines,
            faults: Faults::default(),
            trace: None,
            history: None,
            log: None,
            has_shown_undefined_ram: false,
            chip,
        };
        bench.restart_trace();
        bench
    }
}

impl<C: Model + ?Sized> Bench<C> {
    pub(crate) fn wait(&mut self, ns: u64) {
        self.clock.advance(ns);
        if self.board.now != self.clock.now() {
            self.board.now = self.clock.now();
            self.chip.catch_up(self.board.now);
        }
    }

    /// Counts one HAL operation, lets the faults that are due strike, and does `effect` unless
    /// they prevent it.
    pub(crate) fn operation(&mut self, effect: impl FnOnce(&mut Self)) -> Result<(), Error> {
        let (mut takes_effect, mut result) = (true, Ok(()));
        while let Some(fault) = self.faults.take_due() {
            match fault {
                Fault::Error => (takes_effect, result) = (false, Err(Error::Injected)),
                Fault::ErrorAfterEffect => result = Err(Error::Injected),
                Fault::HostReset => self.faults.disconnected = true,
                Fault::StrayStrobe => self.stray_strobe(),
                Fault::PowerLoss => self.power_cycle(),
            }
        }
        self.faults.operations += 1;
        if takes_effect {
            effect(self);
        }
        result
    }

    pub(crate) fn is_connected(&self) -> bool {
        !self.faults.disconnected
    }

    pub(crate) fn drive(&mut self, pin: Pin, high: bool, drive: Drive) {
        if !self.is_connected() {
            return;
        }
        self.held.set(
            pin,
            drive == Drive::PushPull || drive == Drive::OpenDrain && !high,
        );
        self.set_level(pin, high);
        let (outputs, levels) = (self.chip.outputs(), self.board.levels);
        let fought = self.held & (levels & outputs.low | !levels & outputs.high);
        if fought != PinSet::NONE {
            let pin = self.wiring.pins.iter().find(|&&pin| fought.contains(pin));
            let rule = "host and chip drive a pin against each other";
            self.board.undefined_with(
                "I/O",
                rule,
                format_args!("{}", pin.unwrap_or(&self.wiring.strobe)),
            );
        }
    }

    pub(crate) fn set_level(&mut self, pin: Pin, high: bool) {
        if self.board.is_high(pin) != high {
            self.board.levels.set(pin, high);
            self.board.changed_at[pin as usize] = Some(self.board.now);
            self.chip.edge(pin, &mut self.board);
            self.record(Some(pin));
        }
    }

    /// Puts pins at levels that the chip did not see them reach.
    pub(crate) fn preset(&mut self, levels: PinSet) {
        self.board.levels = levels;
        self.chip.join(&mut self.board);
        self.board.redraw = true;
        self.record(None);
    }

    pub(crate) fn sample(&mut self, pin: Pin) -> bool {
        if self.is_connected() {
            self.chip.sampled(pin, &mut self.board);
        }
        self.lines.contains(pin)
    }

    /// Notes what followed from a change: on the lines, with the `cause` first, and on the glass.
    fn record(&mut self, cause: Option<Pin>) {
        let mut lines = self.board.levels & !self.chip.outputs().low;
        if self.wiring.tied {
            lines.set(Pin::Do, lines.contains(Pin::Di));
        }
        if let Some(trace) = &mut self.trace {
            for &pin in cause.iter().chain(self.wiring.pins) {
                if self.lines == lines {
                    break;
                }
                let high = lines.contains(pin);
                if self.lines.contains(pin) != high {
                    self.lines.set(pin, high);
                    trace.changes.push((self.board.now, pin, high));
                }
            }
        }
        self.lines = lines;
        if let Some(log) = &mut self.log {
            log.catch_up(&self.chip, &mut self.board);
        }
        if !std::mem::take(&mut self.board.redraw) {
            return;
        }
        self.has_shown_undefined_ram =
            self.has_shown_undefined_ram || self.chip.shows_undefined_ram();
        if let Some(history) = &mut self.history {
            let glass = self.chip.glass();
            if history.last().is_none_or(|(_, last)| *last != glass) {
                history.push((self.board.now, glass));
            }
        }
    }

    pub(crate) fn restart_trace(&mut self) {
        self.trace = Some(Trace {
            chip: self.wiring.chip,
            pins: Vec::new(),
            start: self.board.now,
            end: self.board.now,
            initial: self.lines,
            changes: Vec::new(),
            resolution: None,
        });
    }

    /// Gives the chip its power-on state, then `disturb`s it, unknown to the host.
    fn restart(&mut self, disturb: impl FnOnce(&mut C, u64)) {
        self.chip.power_on(self.board.now);
        disturb(&mut self.chip, self.board.now);
        self.board.powered_at = None;
        self.preset(self.board.levels);
    }

    fn power_cycle(&mut self) {
        self.restart(|_, _| {});
    }

    fn stray_strobe(&mut self) {
        // Longer than any limit between strobes, so that the host is not blamed for the timing.
        const PAUSE: u64 = 20_000;
        let pin = self.wiring.strobe;
        let level = self.board.is_high(pin);
        let violations = std::mem::take(&mut self.board.violations);
        for level in [!level, level] {
            self.wait(PAUSE);
            self.set_level(pin, level);
        }
        self.wait(PAUSE);
        self.board.violations = violations;
    }
}
