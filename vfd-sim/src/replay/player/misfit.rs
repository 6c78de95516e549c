//! When the start of a recording makes no sense to the chip, looks for a reading in which it does:
//! the probes in another order, or another chip.

use std::collections::BTreeSet;

use ht16511::chip::{Ht16511, Ht16512, Ht16515};

use super::Moment;
use super::bus::Bus;
use super::nibbles::Start;
use super::trial::Trial;
use crate::chips::{Chip, SerialPins, Topic};
use crate::pin::{Pin, PinSet};
use crate::violation::{Tally, Violations};
use crate::{Ht16511Chip, Ht16523Chip, Ht16528Chip, Interface};

/// Each of the many readings is tried on this many samples.
const SAMPLES: usize = 4096;

/// Reports the reading that fits, if the chip's own does not. Returns whether it did.
pub(super) fn report<C: Chip>(
    chip: &C,
    bus: Bus,
    samples: &[Moment],
    signals: &[(Pin, String)],
    log: &mut Violations,
) -> bool {
    let samples = &samples[..samples.len().min(SAMPLES)];
    let own = read(chip, bus, samples.to_vec());

    let when = Tally {
        first: samples.get(1).unwrap_or(&samples[0]).time,
        count: 1,
    };
    if let Some(chips) = other_chips(chip, &own, bus, samples) {
        let rule = "the traffic is in another chip's protocol";
        log.add_cause("protocol", rule, when, format_args!("it fits the {chips}"));
    } else if let Some(order) = other_order(chip, &own, bus, samples) {
        let name = |pin| {
            signals
                .iter()
                .find(|(fed, _)| *fed == pin)
                .map_or("", |(_, name)| name)
        };
        let quoted = |name: &str| {
            if name.contains([' ', '[']) {
                format!("'{name}'")
            } else {
                name.into()
            }
        };
        let options = order
            .iter()
            .map(|&(from, to)| format!("--pin {to}={}", quoted(name(from))));
        let options = Vec::from_iter(options).join(" ");
        let rule = "the probes seem to be swapped, so check the channels";
        log.add_cause(
            "channels",
            rule,
            when,
            format_args!("the order that fits is {options}"),
        );
    } else {
        return false;
    }
    true
}

fn read<C: Chip>(chip: &C, bus: Bus, mut samples: Vec<Moment>) -> Trial<C> {
    bus.hide_opening_frame(&mut samples);
    Start::find(chip, bus, &samples, true).trial
}

/// The samples with the level of each first pin on the second, and the other pins `as_before`.
fn rewired(
    samples: &[Moment],
    wires: &[(Pin, Pin)],
    as_before: impl Fn(PinSet) -> PinSet,
) -> Vec<Moment> {
    let rewire = |sample: &Moment| {
        let mut levels = as_before(sample.levels);
        wires
            .iter()
            .for_each(|&(from, to)| levels.set(to, sample.levels.contains(from)));
        Moment {
            levels,
            unknown: PinSet::NONE,
            ..*sample
        }
    };
    samples.iter().map(rewire).collect()
}

/// Whether the chip is given data at an address, and finds nothing wrong or odd.
fn makes_sense<C>(trial: &Trial<C>) -> bool {
    let is_addressed = trial
        .first(Topic::Address)
        .or(trial.first(Topic::Clear))
        .is_some();

    let is_whole = !trial.watch.has_missed_strobes() && trial.watch.missed_select().count == 0;
    trial.troubles() == 0
        && is_whole
        && is_addressed
        && trial.transfers.len().min(trial.data().count()) >= 2
}

/// Whether more is wrong than a slip of the firmware or a false pulse would explain.
fn is_garbled<C>(trial: &Trial<C>) -> bool {
    let transfers = trial.transfers.len() as u64;
    let faults = trial.faults + trial.watch.unlatched_data.count;
    // Data that no strobe takes is no fault if all the rest makes sense.
    let is_faulty = faults >= 2 && 8 * faults > transfers && !makes_sense(trial);
    transfers == 0 || is_faulty || status_jumps(trial) >= 4
}

/// Counts the status reads whose address cannot follow from the one before. Text is taken for such
/// reads when RS and RW are swapped.
fn status_jumps<C>(trial: &Trial<C>) -> usize {
    let runs = trial
        .transfers
        .split(|transfer| !transfer.is_data && !transfer.is_read);
    let jumps = runs.map(|run| {
        let reads = run
            .iter()
            .enumerate()
            .filter(|(_, transfer)| !transfer.is_data);
        let addresses = reads.map(|(place, read)| (place, usize::from(read.bytes[0] & 0x7F)));
        let pairs = addresses.clone().zip(addresses.skip(1));
        pairs
            .filter(|(one, next)| one.1.abs_diff(next.1) > next.0 - one.0)
            .count()
    });
    jumps.sum()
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

fn is_blank<C: Chip>(trial: &Trial<C>) -> bool {
    let glass = trial.chip.glass();
    !glass.lines().is_empty() && glass.text().is_empty()
}

fn other_chips<C: Chip>(chip: &C, own: &Trial<C>, bus: Bus, samples: &[Moment]) -> Option<String> {
    let pins = own.chip.wiring().serial?;
    let is_plausible = own.faults == 0 && own.oddities + u64::from(is_blank(own)) < 2;
    // If the chip itself fits on these three pins, the trouble is with another pin.
    if is_plausible || fits(chip.clone(), pins, bus, samples) {
        return None;
    }
    let fitting = [
        fits(Ht16511Chip::without_panel::<Ht16511>(), pins, bus, samples)
            .then_some("HT16511 or PT6311"),
        fits(Ht16511Chip::without_panel::<Ht16512>(), pins, bus, samples)
            .then_some("HT16512 or PT6312"),
        fits(Ht16511Chip::without_panel::<Ht16515>(), pins, bus, samples)
            .then_some("HT16515 or PT6315"),
        fits(Ht16523Chip::new(16), pins, bus, samples).then_some("HT16523"),
        fits(Ht16523Chip::pt6302(16), pins, bus, samples).then_some("PT6302"),
        fits(Ht16523Chip::futaba_cig(16), pins, bus, samples)
            .then_some("Futaba chip-in-glass tubes (futaba-cig)"),
        fits(
            Ht16528Chip::new(Interface::Serial, 40, 2),
            pins,
            bus,
            samples,
        )
        .then_some("HT16528 or Noritake CU-U"),
    ];
    let names = Vec::from_iter(fitting.into_iter().flatten());
    (!names.is_empty()).then(|| names.join(", and the "))
}

fn fits(other: impl Chip, from: SerialPins, bus: Bus, samples: &[Moment]) -> bool {
    let wiring = other.wiring();
    wiring.serial.is_some_and(|to| {
        let wires = [
            (from.select, to.select),
            (from.clock, to.clock),
            (from.data_in, to.data_in),
        ];
        let samples = rewired(samples, &wires, |_| wiring.resting_levels());
        let bus = Bus {
            period: bus.period,
            reverses_ties: bus.reverses_ties,
            ..Bus::new(&wiring, PinSet::NONE)
        };
        makes_sense(&read(&other, bus, samples))
    })
}

/// The signals that belong on other pins: the pin that each now feeds, and the right one.
fn other_order<C: Chip>(
    chip: &C,
    own: &Trial<C>,
    bus: Bus,
    samples: &[Moment],
) -> Option<Vec<(Pin, Pin)>> {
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
    let moving = samples.iter().fold(PinSet::NONE, |moving, sample| {
        moving | sample.changed_since(&samples[0])
    });
    let is_possible = |order: &Vec<_>| {
        order
            .iter()
            .all(|&(from, to)| moving.contains(from) || !Pin::DB[4..].contains(&to))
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
