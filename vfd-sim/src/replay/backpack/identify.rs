//! Works out which device on an I2C bus is the backpack, and how it is wired.

use std::collections::{BTreeSet, VecDeque};

use super::i2c::Written;
use crate::BackpackKind;
use crate::hal::expander::{Expander, GPIO, IOCON, IODIR, OLAT, SEQOP};
use crate::pin::{Pin, PinSet};

const KINDS: [BackpackKind; 4] = {
    use BackpackKind::*;
    [Common, Mjkdz, Lcdxio, Adafruit]
};

/// One way to read the writes to one address.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub(super) address: u8,
    /// As it was when the recording began.
    pub(super) expander: Expander,
    /// The recording does not show the MCP23008's ports being made outputs.
    pub(super) assumes_outputs: bool,
    /// The pulses on E that end with the other pins steady.
    pub(super) strobes: usize,
    /// The pins move as a display's do.
    pub(super) is_likely: bool,
}

/// Whether a PCF8574, a PCF8574A or an MCP23008 can have this address.
pub(super) fn is_expander_address(address: u8) -> bool {
    matches!(address, 0x20..=0x27 | 0x38..=0x3F)
}

/// The best reading for each address, with the best of all first.
pub(super) fn readings(writes: &VecDeque<Written>, kind: Option<BackpackKind>) -> Vec<Reading> {
    let addresses: BTreeSet<_> = writes.iter().map(|write| write.address).collect();
    let best = addresses.into_iter().filter_map(|address| {
        let own = writes.iter().filter(|write| write.address == address);
        best_reading(address, &own.copied().collect::<Vec<_>>(), kind)
    });
    let mut best: Vec<_> = best.collect();
    best.sort_by_key(|reading| std::cmp::Reverse((reading.is_likely, reading.strobes)));
    best
}

fn best_reading(address: u8, writes: &[Written], kind: Option<BackpackKind>) -> Option<Reading> {
    let first_bytes = || {
        writes
            .iter()
            .filter(|write| write.is_first)
            .map(|write| usize::from(write.value))
    };
    let mut before_ports = first_bytes().take_while(|register| ![GPIO, OLAT].contains(register));
    let assumes_outputs = !before_ports.any(|register| register == IODIR);
    let names_registers = first_bytes().all(|register| register <= OLAT);

    let mut readings = Vec::new();
    for candidate in kind.map_or(KINDS.to_vec(), |kind| vec![kind]) {
        let mut expander = Expander::new(candidate);
        if candidate != BackpackKind::Adafruit {
            readings.push(Reading::of(address, expander, false, writes));
        } else if names_registers || kind.is_some() {
            if assumes_outputs {
                expander.set_register(IODIR, 0);
            }
            // The later of two equal readings wins, so this is assumed only where it helps.
            let mut unstepped = expander;
            unstepped.set_register(IOCON, SEQOP);
            let both = [unstepped, expander];
            readings.extend(both.map(|start| Reading::of(address, start, assumes_outputs, writes)));
        }
    }
    // An MCP23008 has E where the common PCF8574 has it, so only the register numbers tell them apart.
    readings.into_iter().max_by_key(|reading| {
        (
            reading.is_likely,
            reading.is_likely && reading.expander.has_registers(),
            reading.strobes,
        )
    })
}

/// Gives `expander` a byte, and returns the pins that are then high.
pub(super) fn apply(expander: &mut Expander, write: Written) -> PinSet {
    if write.is_first {
        expander.start();
    }
    expander.write(write.value);
    let mut high = PinSet::NONE;
    for (pin, level) in expander.levels() {
        high.set(pin, level);
    }
    high
}

impl Reading {
    fn of(address: u8, start: Expander, assumes_outputs: bool, writes: &[Written]) -> Self {
        let mut expander = start;
        let states: Vec<_> = writes
            .iter()
            .map(|&write| apply(&mut expander, write))
            .collect();
        let falls = |pin| {
            let steps = states.windows(2);
            steps.filter(move |step| step[0].contains(pin) && !step[1].contains(pin))
        };
        let latched: Vec<_> = falls(Pin::E)
            .filter(|step| step[0].bus() == step[1].bus())
            .map(|step| step[0].bus())
            .collect();
        // No pin moves more often than E, and unlike a keypad's rows the data varies.
        let is_busiest = start
            .ports()
            .iter()
            .all(|&(pin, _)| 4 * falls(pin).count() <= 5 * latched.len() + 4);
        Self {
            address,
            expander: start,
            assumes_outputs,
            strobes: latched.len(),
            is_likely: is_busiest && latched.iter().any(|&data| data != latched[0]),
        }
    }
}
