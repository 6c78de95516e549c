//! Works out whether a parallel bus is 4 or 8 bits wide, and which half of a byte comes first.

use super::bus::{Bus, Moment};
use super::trial::Trial;
use crate::chips::{Assumption, Chip};
use crate::pin::PinSet;

/// What a byte whose halves differ in RS counts for, against hints that count for 1 to 3.
const SPLIT_BYTE: usize = 20;

/// The likeliest state of the bus at the first sample.
pub(crate) struct Start<C> {
    pub(crate) trial: Trial<C>,
    /// `None` for the chip as it is.
    pub(crate) assumption: Option<Assumption>,
    /// How much less likely the next state is that reads the end of the samples otherwise.
    pub(crate) margin: usize,
    /// When data first arrived as 8 bits on a bus that has fewer.
    pub(crate) half_byte_at: Option<u64>,
}

impl<C: Chip> Start<C> {
    /// Without `may_guess` the chip's state is known, and the only candidate.
    pub(crate) fn find(chip: &C, bus: Bus, samples: &[Moment], may_guess: bool) -> Self {
        let as_it_is = Trial::run(chip, bus, samples, None);
        let strobes = Vec::from_iter(bus.latchings(samples).map(|(_, now)| now.time));
        let lines = if bus.is_serial() {
            Lines::Eight
        } else {
            Lines::in_use(bus, samples)
        };
        let is_narrow = lines == Lines::Four;
        let mut candidates = vec![(0, None, as_it_is)];
        if may_guess && !bus.is_serial() && strobes.len() > 1 {
            let (prior, others_prior) = match (lines, candidates[0].2.repeated_mode()) {
                (Lines::Eight, _) => (0, 2 * strobes.len() + 2 * SPLIT_BYTE),
                (_, Some(place)) => (2 * place, 3),
                // Four lines are of no use to a chip until firmware has told it of them.
                (Lines::Four, None) => (usize::MAX / 2, 0),
                // Strobes that come in pairs carry halves of bytes.
                (Lines::Either, None) => {
                    let is_pair = |times: &&[u64]| times[2] - times[1] < (times[1] - times[0]) / 2;
                    (2 * strobes.windows(3).filter(is_pair).count(), 1)
                }
            };
            candidates[0].0 = prior;
            for mid_byte in [false, true] {
                let assumption = Some(Assumption::FourBits { mid_byte });
                candidates.push((
                    others_prior,
                    assumption,
                    Trial::run(chip, bus, samples, assumption),
                ));
            }
        }
        for (cost, _, trial) in &mut candidates {
            *cost += unlikeliness(trial, &strobes);
        }
        candidates.sort_by_key(|&(cost, ..)| cost);
        let (cost, assumption, mut trial) = candidates.remove(0);
        let differs = |other: &Trial<C>| other.transfers.last() != trial.transfers.last();
        let rival = candidates.iter().find(|(.., other)| differs(other));
        let margin = rival.map_or(usize::MAX, |&(rival_cost, ..)| rival_cost - cost);

        let strobe_before = |time| strobes[..strobes.partition_point(|&at| at < time)].last();
        let lacks_lines = bus.data & !bus.recorded != PinSet::NONE;
        let mut pairs = trial.transfers.windows(2);
        let half_byte = pairs.find(|pair| {
            (is_narrow || lacks_lines)
                && pair[1].is_data
                && !pair[1].is_read
                && strobe_before(pair[1].time) == Some(&pair[0].time)
        });
        let half_byte_at = half_byte.map(|pair| pair[1].time);
        trial.faults += u64::from(is_narrow && half_byte_at.is_some());
        Self {
            trial,
            assumption,
            margin,
            half_byte_at,
        }
    }
}

/// How many data lines carry something.
#[derive(Clone, Copy, PartialEq)]
enum Lines {
    Four,
    Eight,
    /// DB0 to DB3 rest, but so few values are sent that this may be chance.
    Either,
}

impl Lines {
    fn in_use(bus: Bus, samples: &[Moment]) -> Self {
        let (mut low_values, mut high_values) = (0_u16, 0_u16);
        for (before, _) in bus
            .latchings(samples)
            .filter(|(before, _)| !bus.is_reading(before))
        {
            // A line that was not recorded rests high, and does not count against others that rest low.
            let is_low = (before.levels & bus.recorded).bus() & 0x0F == 0;
            low_values |= 1
                << if is_low {
                    0
                } else {
                    before.levels.bus() & 0x0F
                };
            high_values |= 1 << (before.levels.bus() >> 4);
        }
        match (low_values, high_values.count_ones()) {
            _ if bus.recorded & PinSet::from_bus(0x0F) == PinSet::NONE => Self::Four,
            // Many common bytes end in 0, but few in F.
            (0x0001, 4..) | (0x8000, 2..) => Self::Four,
            (0x0000 | 0x0001 | 0x8000, _) => Self::Either,
            // Lines that nothing drives need not rest alike.
            (_, 5..) if low_values.is_power_of_two() => Self::Four,
            _ => Self::Eight,
        }
    }
}

fn unlikeliness<C>(trial: &Trial<C>, strobes: &[u64]) -> usize {
    // Firmware pauses between bytes, not between their halves.
    let pauses_inside = trial.transfers.windows(2).filter(|pair| {
        let first = strobes.partition_point(|&time| time < pair[0].time);
        matches!(strobes[first..], [end, high, low, ..]
            if low == pair[1].time && (low - high) / 5 > (high - end) / 4)
    });
    let last_end = trial.transfers.last().map(|transfer| transfer.time);
    let ends_inside = usize::from(last_end != strobes.last().copied());
    // Firmware has faults of its own, and may repeat one for ever.
    let breaks = trial.frames.breaks() as usize;
    let slips = (trial.faults as usize - breaks).min(4);
    SPLIT_BYTE * breaks
        + 3 * slips
        + trial.strange_codes()
        + 2 * pauses_inside.count()
        + ends_inside
}
