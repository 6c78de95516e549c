//! Decides which signal of a recording drives which pin.

use super::choices::{Choices, has_st};
use super::names::{self, Fits, MOST_TWINS, Wire};
use super::sample::{SCL, SDA};
use crate::chips::Wiring;
use crate::pin::{Pin, PinSet};
use crate::replay::error::ReplayError;
use crate::replay::read::{Signal, printable};

const MOST_LISTED: usize = 40;

pub(crate) struct Mapping<'a> {
    /// A pin has several wires where their names fit equally well. They must then agree
    /// throughout, as the copies of one net in the scopes of an HDL dump do.
    pub(super) pins: Vec<(Pin, Vec<Wire<'a>>)>,
    /// The pin that frames a transfer.
    pub(super) strobe: Option<Pin>,
    /// The pins are a backpack's [`SDA`] and [`SCL`], and not the chip's.
    pub(super) is_i2c: bool,
    /// The pins that the user named.
    pub(super) chosen: PinSet,
    missing: Vec<Pin>,
    pub(super) signals: &'a [Signal],
}

impl<'a> Mapping<'a> {
    /// The whole mapping for the chip's own pins, or else for a backpack in front of them.
    pub(crate) fn for_chip(
        signals: &'a [Signal],
        wiring: &Wiring,
        choices: &Choices,
    ) -> Result<Self, ReplayError> {
        let direct = || Self::new(signals, wiring, choices)?.checked();
        if choices.insists_on_backpack() {
            return Self::for_backpack(signals, wiring, choices);
        }
        direct().or_else(
            |direct_error| match Self::for_backpack(signals, wiring, choices) {
                Ok(mapping) if choices.names_i2c_line() || mapping.has_i2c_names() => Ok(mapping),
                Err(error) if wiring.pins.contains(&Pin::E) && choices.names_i2c_line() => {
                    Err(error)
                }
                _ => Err(direct_error),
            },
        )
    }

    fn for_backpack(
        signals: &'a [Signal],
        wiring: &Wiring,
        choices: &Choices,
    ) -> Result<Self, ReplayError> {
        if !wiring.pins.contains(&Pin::E) || choices.bus_width == Some(8) {
            let message = "a backpack needs a display with the 4-bit M68 bus";
            return Err(ReplayError::Signals(message.into()));
        }
        let lines = Wiring {
            chip: "backpack",
            pins: &[SDA, SCL],
            strobe: SCL,
            ..*wiring
        };
        Self::new(signals, &lines, choices)?.checked()
    }

    /// Whether the file says SDA and SCL. DATA and CLK are likelier to be a serial bus
    /// whose select line has not been found.
    fn has_i2c_names(&self) -> bool {
        let mut pins = self.pins.iter();
        pins.all(|(_, wires)| names::is_i2c_line(wires[0].signal.name()))
    }

    pub(super) fn new(
        signals: &'a [Signal],
        wiring: &Wiring,
        choices: &Choices,
    ) -> Result<Self, ReplayError> {
        let mut mapping = Self {
            pins: Vec::new(),
            strobe: match wiring.serial {
                Some(pins) => Some(pins.select),
                None => Some(wiring.strobe).filter(|pin| matches!(pin, Pin::E | Pin::Wr)),
            },
            is_i2c: wiring.pins == [SDA, SCL],
            chosen: PinSet::NONE,
            missing: Vec::new(),
            signals,
        };
        let chosen = choices.resolve(wiring)?;
        for &(pin, text) in &chosen {
            mapping.chosen.set(pin, true);
            if let Some(text) = text {
                mapping.assign(pin, text)?;
            }
        }
        let is_open = |pin: &Pin| chosen.iter().all(|(chosen, _)| chosen != pin);
        let fits = Fits::find(signals, wiring.pins, has_st(wiring));
        let low_bits = &Pin::DB[..4];
        for &pin in wiring.pins.iter().filter(|&pin| is_open(pin)) {
            let free = |wire: &Wire<'_>| mapping.pin_of(wire).is_none();
            let wires = fits.best(pin, free);
            // A replay can do without the chip's output, so doubt about it is no reason to refuse.
            if wires.len() == 1 || !wires.is_empty() && pin != Pin::Do {
                mapping.pins.push((pin, wires));
            }
        }
        // A lone select line is the strobe, whether the file or the user calls it CS.
        if mapping.strobe == Some(Pin::St) && !mapping.has(Pin::St) && is_open(&Pin::St) {
            let mut pins = mapping.pins.iter_mut();
            if let Some((pin, _)) = pins.find(|(pin, _)| *pin == Pin::Cs) {
                *pin = Pin::St;
            }
        }
        // Stray channels with an analyser's default names, D0 to D3, are not half a bus.
        let eight_bit = match choices.bus_width {
            Some(width) => width == 8,
            None => low_bits.iter().all(|&pin| mapping.has(pin)),
        };
        // Three with the display's own names may be a wide bus that lacks a probe.
        let is_named = |(pin, wires): &&(Pin, Vec<Wire<'_>>)| {
            low_bits.contains(pin) && names::channel_number(wires[0].signal).is_none()
        };
        let named_bits = mapping.pins.iter().filter(is_named).count();
        let keeps_low_bits = eight_bit || choices.bus_width.is_none() && named_bits == 3;
        mapping
            .pins
            .retain(|(pin, _)| keeps_low_bits || !low_bits.contains(pin) || !is_open(pin));
        let is_needed = |pin: Pin| match pin {
            Pin::Db0 | Pin::Db1 | Pin::Db2 | Pin::Db3 => eight_bit,
            Pin::Rst | Pin::Do | Pin::Rw | Pin::Rd => false,
            Pin::Ac | Pin::Za | Pin::Hs | Pin::Ms | Pin::Blank | Pin::Dim1 | Pin::Dim2 => {
                mapping.pins.is_empty()
            }
            _ => !wiring.optional.contains(&pin),
        };
        mapping.missing = wiring
            .pins
            .iter()
            .copied()
            .filter(|&pin| is_needed(pin) && !mapping.has(pin))
            .collect();
        Ok(mapping)
    }

    fn assign(&mut self, pin: Pin, text: &str) -> Result<(), ReplayError> {
        let wires = names::look_up(self.signals, pin, text);
        // A 4-bit vector that is given for the whole bus has nothing for DB0 to DB3.
        let is_nibble = || {
            let top = names::look_up(self.signals, Pin::Db7, text);
            Pin::DB[..4].contains(&pin) && top.first().is_some_and(|wire| wire.signal.width == 4)
        };
        if !wires.is_empty() {
            self.pins.push((pin, wires));
        } else if !is_nibble() {
            return Err(self.error(
                &format!("pin {pin}: the file has no one-bit signal `{text}`"),
                pin,
            ));
        }
        Ok(())
    }

    pub(super) fn has(&self, pin: Pin) -> bool {
        self.pins.iter().any(|(mapped, _)| *mapped == pin)
    }

    pub(super) fn pin_of(&self, wire: &Wire<'_>) -> Option<Pin> {
        let mut pins = self.pins.iter();
        let found = pins.find(|(_, wires)| wires.iter().any(|taken| taken.is(wire)));
        found.map(|&(pin, _)| pin)
    }

    /// The name of the signal that feeds each pin.
    pub(super) fn names(&self) -> Vec<(Pin, String)> {
        let pins = self.pins.iter();
        pins.map(|(pin, wires)| (*pin, printable(&wires[0].signal.path)))
            .collect()
    }

    /// Higher for the bus that the signals fit better.
    pub(super) fn fit(&self) -> (bool, isize) {
        (
            self.missing.is_empty(),
            self.pins.len() as isize - self.missing.len() as isize,
        )
    }

    pub(super) fn checked(self) -> Result<Self, ReplayError> {
        if let Some(&first) = self.missing.first() {
            let plural = if self.missing.len() > 1 { "s" } else { "" };
            let names: Vec<_> = self.missing.iter().map(|&pin| self.name_of(pin)).collect();
            let problem = format!("no signal for pin{plural} {}", names.join(", "));
            return Err(self.error(&problem, first));
        }
        match self.pins.iter().find(|(_, wires)| wires.len() > MOST_TWINS) {
            Some(&(pin, _)) => Err(self.ambiguous(pin)),
            None => Ok(self),
        }
    }

    fn name_of(&self, pin: Pin) -> String {
        match pin {
            SDA if self.is_i2c => "SDA".into(),
            SCL if self.is_i2c => "SCL".into(),
            _ => pin.to_string(),
        }
    }

    pub(super) fn ambiguous(&self, pin: Pin) -> ReplayError {
        let wires = self
            .pins
            .iter()
            .filter(|(mapped, _)| *mapped == pin)
            .flat_map(|(_, wires)| wires);
        let paths: Vec<_> = wires.map(|wire| printable(&wire.signal.path)).collect();
        self.error(
            &format!("pin {pin} is ambiguous: it could be {}", paths.join(" or ")),
            pin,
        )
    }

    fn error(&self, problem: &str, pin: Pin) -> ReplayError {
        let (found, pin) = (list(self.signals), self.name_of(pin));
        ReplayError::Signals(format!(
            "{problem}\nsignals found: {found}\nname the right one with --pin {pin}=SIGNAL"
        ))
    }
}

pub(super) fn list(signals: &[Signal]) -> String {
    let describe = |signal: &Signal| match (printable(&signal.path), signal.range) {
        (path, _) if signal.width == 1 => path,
        (path, (left, right)) => format!("{path}[{left}:{right}]"),
    };
    let mut names: Vec<_> = signals.iter().take(MOST_LISTED).map(describe).collect();
    match signals.len() {
        0 => names.push("none".into()),
        count if count > MOST_LISTED => names.push(format!("and {} more", count - MOST_LISTED)),
        _ => {}
    }
    names.join(", ")
}
