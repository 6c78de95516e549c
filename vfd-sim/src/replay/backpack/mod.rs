//! Turns a recording of a backpack's SDA and SCL into samples of the display's pins.

mod i2c;
mod identify;

use std::collections::VecDeque;
use std::io::Read;

use i2c::{Decoder, Written};
use identify::Reading;

use super::ReplayError;
use super::choices::Choices;
use super::sample::Sample;
use super::sampler::Sampler;
use crate::BackpackKind;
use crate::pin::{Pin, PinSet};
use crate::violation::Violations;

/// The pins whose places the two lines take in a [`Sample`].
pub(super) const SDA: Pin = Pin::Si;
pub(super) const SCL: Pin = Pin::Sck;

/// The bytes that are held back to identify the backpack.
const LOOK_AHEAD: usize = 4096;
/// Fewer strobes than this in so many bytes may be chance.
const CONVINCING_STROBES: usize = 8;

pub(super) struct Backpack {
    decoder: Decoder,
    held: VecDeque<Written>,
    /// `None` where the whole recording shows no backpack.
    reading: Option<Reading>,
    /// Other addresses that seem to have a display.
    rivals: Vec<u8>,
    /// The kind that fits the traffic better than the one that the user named.
    better_kind: Option<BackpackKind>,
    high: Option<PinSet>,
}

impl Backpack {
    /// Reads on until it is clear which device has the display.
    pub(super) fn find(
        lines: &mut Sampler<'_, impl Read>,
        choices: &Choices,
    ) -> Result<Self, ReplayError> {
        let (kind, address) = (choices.backpack, choices.i2c_address);
        let is_candidate =
            |found| address.map_or(identify::is_expander_address(found), |given| given == found);
        let mut decoder = Decoder::default();
        let mut held = VecDeque::new();
        let mut has_ended = false;
        let readings = loop {
            while held.len() < LOOK_AHEAD && !has_ended {
                let sample = lines.next()?;
                has_ended = sample.is_none();
                let write = sample.and_then(|sample| decoder.step(sample));
                held.extend(write.filter(|write| is_candidate(write.address)));
            }
            let mut readings = identify::readings(&held, kind);
            let is_given =
                kind.is_some() && (address.is_some() || has_ended && readings.len() == 1);
            readings.retain(|reading| {
                is_given
                    || reading.is_likely && (has_ended || reading.strobes >= CONVINCING_STROBES)
            });
            if has_ended || !readings.is_empty() {
                break readings;
            }
            forget_busiest(&mut held);
        };
        // Only a kind that the user named can be bettered.
        let better_kind = kind.and(readings.first()).and_then(|chosen| {
            let mut all = identify::readings(&held, None).into_iter();
            let best = all.find(|best| best.address == chosen.address)?;
            let is_better = !chosen.is_likely || best.strobes > chosen.strobes;
            (best.is_likely && best.strobes >= CONVINCING_STROBES && is_better)
                .then_some(best.expander.kind)
        });
        Ok(Self {
            decoder,
            held,
            better_kind,
            reading: readings.first().copied(),
            rivals: readings.iter().skip(1).map(|rival| rival.address).collect(),
            high: None,
        })
    }

    /// The display's pins, each with the name of the expander's port that feeds it.
    pub(super) fn signals(&self) -> Vec<(Pin, String)> {
        let Some(Reading { expander, .. }) = self.reading else {
            return Vec::new();
        };
        let prefix = if expander.kind == BackpackKind::Adafruit {
            "GP"
        } else {
            "P"
        };
        let ports = expander.ports().into_iter();
        ports
            .filter_map(|(pin, port)| Some((pin, format!("{prefix}{}", port?))))
            .collect()
    }

    pub(super) fn next(
        &mut self,
        lines: &mut Sampler<'_, impl Read>,
    ) -> Result<Option<Sample>, ReplayError> {
        let Some(reading) = &mut self.reading else {
            return Ok(None);
        };
        loop {
            let write = match self.held.pop_front() {
                Some(write) => Some(write),
                None => match lines.next()? {
                    Some(sample) => self.decoder.step(sample),
                    None => return Ok(None),
                },
            };
            let Some(write) = write.filter(|write| write.address == reading.address) else {
                continue;
            };
            let high = identify::apply(&mut reading.expander, write);
            if self.high.replace(high) != Some(high) {
                let pins = PinSet::of(&reading.expander.ports().map(|(pin, _)| pin));
                return Ok(Some(Sample {
                    time: write.time,
                    high,
                    low: pins & !high,
                    unknown: PinSet::NONE,
                }));
            }
        }
    }

    /// Returns what was assumed, and what was wrong on the bus. `lines` are SDA's and SCL's names.
    pub(super) fn finish(mut self, lines: [&str; 2], time: u64) -> (Vec<String>, Violations) {
        let Some(reading) = self.reading else {
            self.explain_absence(time);
            return (Vec::new(), self.decoder.violations);
        };
        let ([sda, scl], address) = (lines, reading.address);
        let kind = option_name(reading.expander.kind);
        if let Some(better) = self.better_kind.map(option_name) {
            let rule = "the traffic is for another kind of backpack";
            self.decoder.violations.add(
                "I2C",
                rule,
                time,
                None,
                format_args!("it fits --backpack {better}"),
            );
        }
        let chip = match reading.expander.kind {
            BackpackKind::Adafruit => "an MCP23008",
            _ => "a PCF8574",
        };
        let mut notes = vec![format!(
            "{sda} and {scl} were read as I2C, and the backpack is assumed to be {chip} at \
             {address:02X}H with the `{kind}` pin map"
        )];
        if reading.assumes_outputs {
            notes.push("the expander's ports are assumed to have been made outputs before the recording began".into());
        }
        if self.decoder.began_inside_message {
            notes.push("the recording begins inside an I2C message, which was skipped".into());
        }
        let others = self.decoder.answered & !(1 << address);
        if others != 0 {
            notes.push(format!(
                "writes to other I2C devices were left out: {}",
                list(others)
            ));
        }
        for rival in self.rivals {
            notes.push(format!(
                "{rival:02X}H seems to have a display too: see it with --i2c-address 0x{rival:02X}"
            ));
        }
        (notes, self.decoder.violations)
    }

    fn explain_absence(&mut self, time: u64) {
        let decoder = &mut self.decoder;
        let (rule, detail) = if decoder.lines_look_swapped() {
            decoder.violations = Violations::default();
            let rule = "SDA changes more often than SCL, \
                so they seem to be swapped, or clock pulses were lost";
            (rule, "check the channels, or sample faster".into())
        } else {
            let (answered, unanswered) = (list(decoder.answered), list(decoder.unanswered));
            let detail = format!(
                "acknowledged addresses: {answered}; not acknowledged: {unanswered}; \
                 name the backpack with --backpack and --i2c-address"
            );
            (
                "no device is written to as a known backpack would be",
                detail,
            )
        };
        decoder
            .violations
            .add("I2C", rule, time, None, format_args!("{detail}"));
    }
}

/// As `--backpack` takes it.
fn option_name(kind: BackpackKind) -> String {
    format!("{kind:?}").to_lowercase()
}

/// Makes room by dropping the device that fills most of it, as that one is no display.
fn forget_busiest(held: &mut VecDeque<Written>) {
    let mut counts = [0; 128];
    held.iter()
        .for_each(|write| counts[usize::from(write.address)] += 1);
    let busiest = (0..128).max_by_key(|&address| counts[usize::from(address)]);
    held.retain(|write| Some(write.address) != busiest);
}

/// `addresses` has one bit for each.
fn list(addresses: u128) -> String {
    let members = (0..128).filter(|address| addresses >> address & 1 == 1);
    let names: Vec<_> = members.map(|address| format!("{address:02X}H")).collect();
    if names.is_empty() {
        "none".into()
    } else {
        names.join(", ")
    }
}
