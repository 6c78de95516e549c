//! What several checks ask of a reading of the traffic.

use crate::Transfer;
use crate::chips::{Chip, Topic};
use crate::pin::{Pin, PinSet};
use crate::replay::decode::{Bus, Moment, Start, Trial};

pub(super) fn read<C: Chip>(chip: &C, bus: Bus, mut samples: Vec<Moment>) -> Trial<C> {
    bus.hide_opening_frame(&mut samples);
    Start::find(chip, bus, &samples, true).trial
}

/// The samples with the level of each first pin on the second, and the other pins `as_before`.
pub(super) fn rewired(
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
pub(super) fn makes_sense<C>(trial: &Trial<C>) -> bool {
    let is_addressed = trial
        .first(Topic::Address)
        .or(trial.first(Topic::Clear))
        .is_some();

    let is_whole = !trial.strobes.were_missed() && trial.selects.missed_at().is_none();
    trial.troubles() == 0
        && is_whole
        && is_addressed
        && trial.transfers.len().min(trial.data().count()) >= 2
}

pub(super) fn is_blank<C: Chip>(trial: &Trial<C>) -> bool {
    let glass = trial.chip.glass();
    !glass.lines().is_empty() && glass.text().is_empty()
}

/// Counts the status reads whose address cannot follow from the one before. Text is taken for such
/// reads when RS and RW are swapped.
pub(super) fn status_jumps(transfers: &[Transfer]) -> usize {
    let runs = transfers.split(|transfer| !transfer.is_data && !transfer.is_read);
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

/// The pins that change.
pub(super) fn moving(samples: &[Moment]) -> PinSet {
    let changes = samples
        .iter()
        .map(|sample| sample.changed_since(&samples[0]));
    changes.fold(PinSet::NONE, |moving, changed| moving | changed)
}
