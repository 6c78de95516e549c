//! Decodes a backpack: turns samples of its SDA and SCL into samples of the display's pins.

mod i2c;
mod identify;
mod summary;

use std::collections::VecDeque;
use std::io::Read;

use i2c::{Decoder, Written};
use identify::Reading;
pub(super) use summary::{Summary, list, option_name};

use super::error::ReplayError;
use super::pins::{Choices, Facts, SCL, SDA, Sample, Sampler};
use crate::BackpackKind;
use crate::pin::{Pin, PinSet};

/// The bytes that are held back to identify the backpack.
const LOOK_AHEAD: usize = 4096;
/// Fewer strobes than this in so many bytes may be chance.
const CONVINCING_STROBES: usize = 8;

pub(super) struct Backpack {
    /// The names of the signals for SDA and SCL.
    lines: [String; 2],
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
        facts: &Facts,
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
            lines: [SDA, SCL].map(|line| facts.signal(line).into()),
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

    pub(super) fn finish(self) -> Summary {
        Summary {
            traffic: self.decoder.traffic,
            lines: self.lines,
            reading: self.reading,
            rivals: self.rivals,
            better_kind: self.better_kind,
        }
    }
}

/// Makes room by dropping the device that fills most of it, as that one is no display.
fn forget_busiest(held: &mut VecDeque<Written>) {
    let mut counts = [0; 128];
    held.iter()
        .for_each(|write| counts[usize::from(write.address)] += 1);
    let busiest = (0..128).max_by_key(|&address| counts[usize::from(address)]);
    held.retain(|write| Some(write.address) != busiest);
}
