//! Decides which signal of a recording drives which pin.

use super::ReplayError;
use super::header::Signal;
use super::names::{self, MOST_TWINS, Wire};
use crate::chips::Wiring;
use crate::pin::{self, Pin};

const MOST_LISTED: usize = 40;

/// What the user has said about the recording.
#[derive(Debug, Default)]
pub(super) struct Choices {
    /// `None` leaves a pin unconnected.
    pub(super) pins: Vec<(Pin, Option<String>)>,
    pub(super) bus_width: Option<u8>,
}

pub(super) struct Mapping<'a> {
    /// A pin has several wires where their names fit equally well. They must then agree
    /// throughout, as the copies of one net in the scopes of an HDL dump do.
    pub(super) pins: Vec<(Pin, Vec<Wire<'a>>)>,
    missing: Vec<Pin>,
    signals: &'a [Signal],
}

impl<'a> Mapping<'a> {
    pub(super) fn new(
        signals: &'a [Signal],
        wiring: &Wiring,
        choices: &Choices,
    ) -> Result<Self, ReplayError> {
        let mut mapping = Self {
            pins: Vec::new(),
            missing: Vec::new(),
            signals,
        };
        for (pin, text) in &choices.pins {
            if !wiring.pins.contains(pin) {
                let (chip, pins) = (wiring.chip, pin::names(wiring.pins));
                return Err(ReplayError::Signals(format!(
                    "this {chip} has no pin {pin}, only {pins}"
                )));
            }
            if let Some(text) = text {
                mapping.assign(*pin, text)?;
            }
        }
        let is_open = |pin: &Pin| choices.pins.iter().all(|(chosen, _)| chosen != pin);
        let low_bits = &Pin::DB[..4];
        // The chip's own output plays no part in a replay.
        for &pin in wiring
            .pins
            .iter()
            .filter(|&pin| is_open(pin) && *pin != Pin::Do)
        {
            let free = |wire: &Wire<'_>| {
                !mapping
                    .pins
                    .iter()
                    .flat_map(|(_, wires)| wires)
                    .any(|taken| taken.is(wire))
            };
            let wires = names::recognise(signals, pin, wiring.optional.contains(&Pin::Cs), free);
            if !wires.is_empty() {
                mapping.pins.push((pin, wires));
            }
        }
        // Stray channels with an analyser's default names, D0 to D3, are not half a bus.
        let eight_bit = match choices.bus_width {
            Some(width) => width == 8,
            None => low_bits.iter().all(|&pin| mapping.has(pin)),
        };
        mapping
            .pins
            .retain(|(pin, _)| eight_bit || !low_bits.contains(pin) || !is_open(pin));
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

    /// Higher for the bus that the signals fit better.
    pub(super) fn fit(&self) -> (bool, isize) {
        (
            self.missing.is_empty(),
            self.pins.len() as isize - self.missing.len() as isize,
        )
    }

    pub(super) fn check(&self) -> Result<(), ReplayError> {
        if let Some(&first) = self.missing.first() {
            let plural = if self.missing.len() > 1 { "s" } else { "" };
            return Err(self.error(
                &format!("no signal for pin{plural} {}", pin::names(&self.missing)),
                first,
            ));
        }
        let crowded = self.pins.iter().find(|(_, wires)| wires.len() > MOST_TWINS);
        crowded.map_or(Ok(()), |(pin, _)| Err(self.ambiguous(*pin)))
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
        let found = list(self.signals);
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

/// Keeps a file's control characters off the user's terminal.
pub(super) fn printable(text: &str) -> String {
    text.replace(char::is_control, "?")
}
