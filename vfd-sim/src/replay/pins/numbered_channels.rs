//! An analyser calls its channels D0, D1 and so on, and so does a display its data pins. This
//! checks that channel D4 really is DB4 before it is taken for it.

use super::mapping::{self, Mapping};
use super::names::{Wire, channel_number};
use super::sample::Sample;
use crate::pin::Pin;
use crate::replay::error::ReplayError;
use crate::replay::read::Signal;

/// A set of channels, or their levels, with D0 in the lowest bit.
pub(super) type Channels = u32;

/// The channels with an analyser's names, and what they held at each write.
pub(super) struct Numbered<'a> {
    mapping: &'a Mapping<'a>,
    /// Those that are not control pins, in order.
    pub(super) channels: Vec<(u32, Wire<'a>)>,
    previous: Option<(Sample, Channels)>,
    strobes: Vec<Strobe>,
}

#[derive(Clone, Copy)]
struct Strobe {
    is_data: bool,
    /// What the pins held, going by the names.
    bus: u8,
    levels: Channels,
}

fn number(signal: &Signal) -> Option<u32> {
    channel_number(signal).filter(|&number| number < Channels::BITS)
}

impl<'a> Numbered<'a> {
    /// `None` where the names leave no doubt.
    pub(super) fn new(mapping: &'a Mapping<'a>) -> Option<Self> {
        let mut all: Vec<_> = mapping
            .signals
            .iter()
            .filter_map(|signal| {
                Some((
                    number(signal)?,
                    Wire {
                        signal,
                        position: 0,
                    },
                ))
            })
            .collect();
        all.sort_by_key(|&(number, _)| number);
        all.dedup_by_key(|&mut (number, _)| number);
        let is_guessed = |(_, wire): &(u32, Wire<'_>)| {
            let pin = mapping.pin_of(wire);
            pin.is_some_and(|pin| Pin::DB[4..].contains(&pin) && !mapping.chosen.contains(pin))
        };
        // A file with D4 to D7 and no others was named after the display.
        if !all.iter().any(is_guessed) || all.iter().all(|(number, _)| (4..8).contains(number)) {
            return None;
        }
        all.retain(|(_, wire)| {
            mapping
                .pin_of(wire)
                .is_none_or(|pin| Pin::DB.contains(&pin))
        });
        Some(Self {
            mapping,
            channels: all,
            previous: None,
            strobes: Vec::new(),
        })
    }

    pub(super) fn observe(&mut self, sample: Sample, levels: Channels) {
        let Some((before, levels)) = self.previous.replace((sample, levels)) else {
            return;
        };
        let has_latched = before.high.contains(Pin::E) && sample.low.contains(Pin::E)
            || before.low.contains(Pin::Wr) && sample.high.contains(Pin::Wr);
        if has_latched && !before.high.contains(Pin::Rw) {
            self.strobes.push(Strobe {
                is_data: before.high.contains(Pin::Rs),
                bus: before.high.bus(),
                levels,
            });
        }
    }

    /// Returns a note if channels that are also in use were left out, or asks for the data pins.
    pub(super) fn judge(&self) -> Result<Option<String>, ReplayError> {
        let first = self.strobes.first().map_or(0, |strobe| strobe.levels);
        let varying = (self.strobes.iter()).fold(0, |set, strobe| set | strobe.levels ^ first);
        let has_eight = self.mapping.has(Pin::Db0);
        let as_nibbles = self.legibility(4, |strobe| strobe.bus >> 4);
        let as_named = as_nibbles.max(if has_eight {
            self.legibility(8, |strobe| strobe.bus)
        } else {
            0.0
        });
        let (best, order) = self.best_order(varying).unwrap_or_default();

        let on_pins = |pins: &[Pin]| -> Channels {
            let is_on = |wire| {
                self.mapping
                    .pin_of(wire)
                    .is_some_and(|pin| pins.contains(&pin))
            };
            let channels = self.channels.iter().filter(|(_, wire)| is_on(wire));
            channels.map(|(number, _)| 1 << number).sum()
        };
        let has_strays = varying & !on_pins(&Pin::DB) != 0;
        let upper_pins = on_pins(&Pin::DB[4..]);
        let has_text = self.strobes.iter().any(|strobe| strobe.is_data);
        let is_doubtful = if has_strays {
            upper_pins & !varying != 0 || best > as_named || has_text && as_named < 0.8
        } else {
            varying != 0 && upper_pins & varying == 0 || best >= 0.9 && best > as_named + 0.25
        };
        if is_doubtful {
            return Err(self.request(varying, (best >= 0.8).then_some(&order)));
        }
        let are_the_analysers = self.mapping.signals.iter().filter_map(number).count()
            > on_pins(&Pin::DB).count_ones() as usize;
        Ok(are_the_analysers.then(|| {
            "the data pins are assumed to be on the channels with their numbers, as in DB4=D4: \
             if they are not, name them with --pin"
                .into()
        }))
    }

    /// The run of neighbouring channels that spells most text, from the lowest data pin up.
    fn best_order(&self, varying: Channels) -> Option<(f32, Vec<u32>)> {
        let numbers: Vec<_> = self.channels.iter().map(|&(number, _)| number).collect();
        let runs = numbers.windows(4).chain(numbers.windows(8));
        let runs = runs.filter(|run| run.iter().all(|number| varying >> number & 1 == 1));
        let orders = runs.flat_map(|run| [run.iter().rev().copied().collect(), run.to_vec()]);
        let scored = orders.map(|order: Vec<u32>| {
            let value = |strobe: &Strobe| {
                let bits = order.iter().rev().map(|number| strobe.levels >> number & 1);
                bits.fold(0, |value, bit| value << 1 | bit as u8)
            };
            (self.legibility(order.len(), value), order)
        });
        scored.max_by(|a, b| a.0.total_cmp(&b.0))
    }

    /// The share of the characters that are printable ASCII, on a bus of this width.
    fn legibility(&self, width: usize, value: impl Fn(&Strobe) -> u8) -> f32 {
        let byte = |parts: &[Strobe]| parts.iter().fold(0, |byte, part| byte << 4 | value(part));
        let (mut printable, mut all, mut is_glyph) = (0, 0, false);
        for run in self.strobes.chunk_by(|a, b| a.is_data == b.is_data) {
            // From the end, as a recording may begin with half a byte.
            let mut bytes = run.rchunks_exact(8 / width).map(byte);
            if !run[0].is_data {
                is_glyph = matches!(bytes.next(), Some(0x40..0x80));
            } else if !is_glyph {
                all += bytes.len();
                printable += bytes.filter(|byte| matches!(byte, b' '..=b'~')).count();
            }
        }
        printable as f32 / all.max(1) as f32
    }

    fn request(&self, varying: Channels, order: Option<&Vec<u32>>) -> ReplayError {
        let busy = (0..Channels::BITS).filter(|number| varying >> number & 1 == 1);
        let busy: Vec<_> = busy.map(|number| format!("D{number}")).collect();
        let advice = match order {
            Some(order) => {
                let pins = Pin::DB[8 - order.len()..].iter().zip(order);
                let options: Vec<_> = pins
                    .map(|(pin, number)| format!("--pin {pin}=D{number}"))
                    .collect();
                format!(
                    "name the data pins; these give readable text: {}",
                    options.join(" ")
                )
            }
            None => "name the data pins with --pin DB4=SIGNAL, and so on to DB7".into(),
        };
        ReplayError::Signals(format!(
            "the channels have an analyser's numbers, and D4 to D7 do not seem to be DB4 to DB7\n\
             signals found: {}\nchanging between writes: {}\n{advice}",
            mapping::list(self.mapping.signals),
            busy.join(", "),
        ))
    }
}
