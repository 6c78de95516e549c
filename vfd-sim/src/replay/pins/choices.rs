//! What the user has said about a recording.

use super::names;
use crate::BackpackKind;
use crate::chips::Wiring;
use crate::pin::{self, Pin};
use crate::replay::error::ReplayError;
use crate::replay::read::printable;

#[derive(Debug, Default)]
pub(crate) struct Choices {
    /// `None` leaves a pin unconnected. A later choice for a pin replaces an earlier one.
    pub(crate) pins: Vec<(Target, Option<String>)>,
    pub(crate) bus_width: Option<u8>,
    pub(crate) backpack: Option<BackpackKind>,
    pub(crate) i2c_address: Option<u8>,
}

/// The pin that a choice is about.
#[derive(Debug)]
pub(crate) enum Target {
    Pin(Pin),
    /// Any name that a file could use. Which pin it means depends on the chip.
    Named(String),
}

impl Choices {
    pub(crate) fn insists_on_backpack(&self) -> bool {
        self.backpack.is_some() || self.i2c_address.is_some()
    }

    pub(crate) fn names_i2c_line(&self) -> bool {
        let mut targets = self.pins.iter().map(|(target, _)| target);
        targets.any(|target| matches!(target, Target::Named(name) if names::is_i2c_line(name)))
    }

    /// The choices in terms of this chip's pins.
    pub(crate) fn resolve(&self, wiring: &Wiring) -> Result<Vec<(Pin, Option<&str>)>, ReplayError> {
        let mut resolved: Vec<(Pin, Option<&str>)> = Vec::new();
        for (target, signal) in &self.pins {
            let (name, mut pins) = match target {
                Target::Pin(pin) => (pin.to_string(), vec![*pin]),
                Target::Named(name) => (
                    printable(&name.to_uppercase()),
                    names::pins_called(name, wiring.pins, has_st(wiring)),
                ),
            };
            pins.retain(|pin| wiring.pins.contains(pin));
            if pins.is_empty() {
                let (chip, pins) = (wiring.chip, pin::names(wiring.pins));
                return Err(ReplayError::Signals(format!(
                    "this {chip} has no pin {name}, only {pins}"
                )));
            }
            resolved.retain(|(pin, _)| !pins.contains(pin));
            resolved.extend(pins.into_iter().map(|pin| (pin, signal.as_deref())));
        }
        Ok(resolved)
    }
}

/// Whether CS is not the chip's strobe, and so does not go by a strobe's names.
pub(super) fn has_st(wiring: &Wiring) -> bool {
    wiring.serial.is_none_or(|pins| pins.select != Pin::Cs)
}
