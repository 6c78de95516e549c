//! Plays samples to a chip, and keeps what it made of them.

use super::bus::{Bus, Moment, steps};
use crate::Transfer;
use crate::bench::Bench;
use crate::chips::Model;
use crate::violation::Tally;

pub(crate) struct Played<'a> {
    pub(crate) bus: Bus,
    /// The chip had the first of them already.
    pub(crate) samples: &'a [Moment],
    /// Those with at least one byte.
    pub(crate) transfers: Vec<Transfer>,
    /// The samples in which the chip met something that firmware hardly does.
    pub(crate) oddities: Tally,
}

impl<'a> Played<'a> {
    /// Leaves the bench's own list of transfers as it is, so that memory does not grow.
    pub(crate) fn to(bench: &mut Bench<impl Model>, bus: Bus, samples: &'a [Moment]) -> Self {
        let earlier = bench.board.transfers.replace(Vec::new());
        let mut oddities = Tally::default();
        for (before, now) in steps(samples) {
            let known = bench.board.oddities;
            bus.play(bench, before, now);
            oddities.count_if(bench.board.oddities > known, now.time);
        }
        let mut transfers =
            std::mem::replace(&mut bench.board.transfers, earlier).unwrap_or_default();
        transfers.retain(|transfer| !transfer.bytes.is_empty());
        Self {
            bus,
            samples,
            transfers,
            oddities,
        }
    }
}
