//! The start of the recording makes sense only with the probes in another order.

use std::collections::BTreeSet;

use super::finding::{Check, Evidence, Finding};
use super::sense::{is_blank, makes_sense, moving, read, rewired, status_jumps};
use crate::Pin;
use crate::chips::{Chip, Topic};
use crate::replay::decode::{Bus, Moment, Trial};

pub(super) struct SwappedProbes;

impl<C: Chip> Check<C> for SwappedProbes {
    fn judge(&self, evidence: &Evidence<'_, C>) -> Option<Finding> {
        evidence.openings.iter().find_map(|opening| {
            let order = other_order(&opening.chip, opening.bus, &opening.samples)?;
            let options = order
                .iter()
                .map(|&(from, to)| evidence.pin_option(to, from));
            let detail = format!(
                "the order that fits is {}",
                Vec::from_iter(options).join(" ")
            );
            let rule = "the probes seem to be swapped, so check the channels";
            Finding::cause("channels", rule, opening.first_change(), detail)
        })
    }
}

/// Whether more is wrong than a slip of the firmware or a false pulse would explain.
fn is_garbled<C>(trial: &Trial<C>) -> bool {
    let transfers = trial.transfers.len() as u64;
    let faults = trial.faults + trial.strobes.unlatched_data.count;
    // Data that no strobe takes is no fault if all the rest makes sense.
    let is_faulty = faults >= 2 && 8 * faults > transfers && !makes_sense(trial);
    transfers == 0 || is_faulty || status_jumps(&trial.transfers) >= 4
}

fn letters<C>(trial: &Trial<C>) -> usize {
    trial
        .data()
        .filter(|code| code.is_ascii_alphanumeric() || *code == b' ')
        .count()
}

/// Whether the display shows something, and most of the text is letters and digits.
fn is_legible<C: Chip>(trial: &Trial<C>) -> bool {
    let text = trial.data().filter(|&code| code >= b' ').count();
    3 * letters(trial) > 2 * text && !is_blank(trial)
}

/// Whether the data is so much like words in small letters that numbers, bars or another alphabet
/// hardly give it by chance. Capitals prove nothing, as they are one bit away from all of those.
fn is_prose<C>(trial: &Trial<C>) -> bool {
    let alphabet = BTreeSet::from_iter(trial.data().filter(u8::is_ascii_alphanumeric));
    let vowels = b"aeiou".iter().filter(|vowel| alphabet.contains(vowel));
    alphabet.len() >= 12 && vowels.count() >= 4 && 5 * letters(trial) >= 4 * trial.data().count()
}

/// Whether an HD44780 is started as its datasheet says.
fn is_by_the_book<C>(trial: &Trial<C>) -> bool {
    let is_set = |topic| trial.first(topic).is_some() && trial.sets_before_data(topic);
    trial.repeated_mode() == Some(0) && is_set(Topic::Clear) && is_set(Topic::Switch)
}

/// The signals that belong on other pins: the pin that each now feeds, and the right one.
fn other_order<C: Chip>(chip: &C, bus: Bus, samples: &[Moment]) -> Option<Vec<(Pin, Pin)>> {
    let own = &read(chip, bus, samples.to_vec());
    let is_parallel = !bus.is_serial();
    // Whatever the order of the lines, an HD44780's initialisation begins with a repeat.
    let first = Vec::from_iter(
        bus.latchings(samples)
            .take(3)
            .map(|(before, _)| before.levels),
    );
    let has_repeat = first.windows(2).any(|pair| pair[0] == pair[1]);
    let hides_start = is_parallel && has_repeat && own.repeated_mode() != Some(0);
    let is_illegible = is_parallel && !is_legible(own);
    let (is_garbled, is_blank) = (is_garbled(own), is_blank(own));
    let lacks_letters = is_parallel && 4 * letters(own) < 3 * own.data().count();
    if !(is_garbled || hides_start || is_illegible || is_blank || lacks_letters) {
        return None;
    }
    // A signal that never moves would silence a faulty firmware's addresses, but carries no data.
    let moving = moving(samples);
    let is_possible = |order: &Vec<(Pin, Pin)>| {
        let mut moved = moving;
        order
            .iter()
            .for_each(|&(from, to)| moved.set(to, moving.contains(from)));
        let lines = &Pin::DB[if moved.bus() & 0x0F == 0 { 4 } else { 0 }..];
        // A line that is stuck high makes letters of anything.
        let is_stuck = |&pin: &Pin| !moved.contains(pin) && samples[0].levels.contains(pin);
        !(is_parallel && lines.iter().any(is_stuck))
            && order.iter().any(|&(from, _)| moving.contains(from))
            && order
                .iter()
                .all(|&(from, to)| moving.contains(from) || !lines.contains(&to))
    };
    let readings = orders(chip.wiring().pins, bus)
        .into_iter()
        .filter(is_possible)
        .filter_map(|order| {
            let other = read(chip, bus, rewired(samples, &order, |levels| levels));
            let is_better = if is_parallel {
                // Data lines in any order give some text, so only an initialisation or
                // plain words tell them apart.
                let moves_control = order.iter().any(|&(pin, _)| !bus.data.contains(pin));
                let is_telling = moves_control && is_garbled && letters(&other) >= 4
                    || is_prose(&other) && 3 * letters(&other) > 4 * letters(own)
                    || hides_start && other.is_initialised() && other.repeated_mode() == Some(0)
                    || is_by_the_book(&other)
                        && (is_garbled
                            || is_blank
                            || letters(&other) > 4 * own.data().count()
                            || is_illegible && !is_by_the_book(own));
                is_telling && is_legible(&other)
            } else {
                is_garbled || other.is_initialised() && own.first(Topic::Data).is_none()
            };
            let merit = (
                is_by_the_book(&other),
                other.is_initialised(),
                letters(&other),
            );
            (is_better && makes_sense(&other)).then_some((merit, order))
        });
    readings
        .min_by_key(|&(merit, _)| std::cmp::Reverse(merit))
        .map(|(_, order)| order)
}

/// The usual slips: two probes swapped, all of them one place along, or the data lines backwards.
fn orders(pins: &[Pin], bus: Bus) -> Vec<Vec<(Pin, Pin)>> {
    let pins = Vec::from_iter(
        pins.iter()
            .copied()
            .filter(|&pin| bus.recorded.contains(pin)),
    );
    let mut orders = Vec::new();
    for (place, &one) in pins.iter().enumerate() {
        orders.extend(
            pins[..place]
                .iter()
                .map(|&other| vec![(one, other), (other, one)]),
        );
    }
    let ring = &pins[..if bus.is_serial() {
        pins.len().min(3)
    } else {
        pins.len()
    }];
    for step in [1, ring.len().saturating_sub(1)] {
        orders.push(
            ring.iter()
                .copied()
                .zip(ring.iter().copied().cycle().skip(step))
                .collect(),
        );
    }
    let data = pins.iter().copied().filter(|&pin| bus.data.contains(pin));
    orders.push(data.clone().zip(data.rev()).collect());
    orders
}
