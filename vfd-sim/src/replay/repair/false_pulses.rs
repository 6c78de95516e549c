//! Finds false pulses: those of a single sample, on a pin whose other pulses are far longer.

use std::collections::BTreeMap;

use crate::pin::Pin;
use crate::replay::decode::{Bus, Moment};

/// How many times longer the usual pulse must be.
const CONTRAST: u64 = 3;

/// The false pulses among `samples`, as their places and pins, in order for each pin.
pub(super) fn find(bus: Bus, samples: &[Moment]) -> Vec<(usize, Pin)> {
    let pins = [bus.strobe].into_iter().chain(bus.select);
    pins.flat_map(|pin| find_on(pin, bus, samples)).collect()
}

/// The samples with those pulses taken out.
pub(super) fn without(pulses: &[(usize, Pin)], samples: &[Moment]) -> Vec<Moment> {
    let mut cleaned = samples.to_vec();
    for &(place, pin) in pulses {
        cleaned[place]
            .levels
            .set(pin, !samples[place].levels.contains(pin));
    }
    cleaned
}

fn find_on(pin: Pin, bus: Bus, samples: &[Moment]) -> Vec<(usize, Pin)> {
    let level = |place: usize| samples[place].levels.contains(pin);
    let edges =
        Vec::from_iter((1..samples.len()).filter(|&place| level(place) != level(place - 1)));
    // A clock that runs while the chip is not selected is for another device, and a select that
    // dips with no clock does nothing.
    let matters = |start: usize| bus.is_selected(&samples[start]) == (pin == bus.strobe);
    // High and low pulses have lengths of their own, and so have reads.
    let mut kinds = BTreeMap::<_, Vec<_>>::new();
    for pair in edges.windows(2).filter(|pair| matters(pair[0])) {
        let (start, end) = (pair[0], pair[1]);
        let kind = (level(start), bus.is_reading(&samples[start]));
        kinds
            .entry(kind)
            .or_default()
            .push((samples[end].time - samples[start].time, start, end));
    }
    let mut found = Vec::new();
    for pulses in kinds.values_mut() {
        // The shortest eighth may be false, or be what a false pulse left of a true one.
        let rank = pulses.len() / 8 + 1;
        if pulses.len() <= rank {
            continue;
        }
        let (shorter, &mut (usual, ..), _) = pulses.select_nth_unstable(rank);
        let is_false = |&&(length, start, end): &&(u64, usize, usize)| {
            end == start + 1 && bus.is_one_sample(length) && length <= usual / CONTRAST
        };
        found.extend(
            shorter
                .iter()
                .filter(is_false)
                .map(|&(_, start, _)| (start, pin)),
        );
    }
    found.sort_unstable_by_key(|&(place, _)| place);
    // Taking one pulse out joins its neighbours to the next.
    found.dedup_by(|next, kept| next.0 == kept.0 + 1);
    found
}
