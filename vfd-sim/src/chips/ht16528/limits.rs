//! The limits on the parallel buses. Those without a maker's name are the HT16528's.

use crate::chips::board::{Board, Limit, limit};
use crate::pin::Pin;

/// Where the datasheet has a figure for each direction, the write's comes first.
#[derive(Debug)]
pub(super) struct ParallelSpec {
    /// The strobe in progress, if any, and whether it reads.
    pub(super) strobe: fn(&Board) -> Option<bool>,
    pub(super) address_pins: &'static [Pin],
    /// The symbol and the rule for an address pin that changes during the strobe.
    pub(super) address_changed: (&'static str, &'static str),
    pub(super) cycle: [Limit; 2],
    pub(super) active: [Limit; 2],
    pub(super) idle: [Limit; 2],
    pub(super) address_setup: Limit,
    pub(super) address_hold: [Limit; 2],
    pub(super) select_hold: Limit,
    pub(super) data_setup: Limit,
    pub(super) data_hold: Limit,
    pub(super) access: Limit,
}

pub(super) const M68: ParallelSpec = ParallelSpec {
    strobe: |board| board.is_high(Pin::E).then(|| board.is_high(Pin::Rw)),
    address_pins: &[Pin::Rs, Pin::Rw, Pin::Cs],
    address_changed: ("tAS", "address changed while E was high"),
    cycle: [const { limit("tCYCLE", "E cycle of", 500, 1000) }; 2],
    active: [const { limit("PWEH", "E high for", 230, 450) }; 2],
    idle: [const { limit("PWEL", "E low for", 230, 450) }; 2],
    address_setup: limit("tAS", "RS, RW and CS set up for", 20, 60),
    address_hold: [
        limit("tAH", "RS and RW held after a write for", 10, 20),
        limit("tAH", "RS and RW held after a read for", 10, 30),
    ],
    select_hold: limit("tCH", "CS held for", 20, 40),
    // The table's arrow points up, but the HT16514's figure measures to the falling edge.
    data_setup: limit("tDS", "data set up for", 80, 195),
    data_hold: limit("tDH", "data held for", 10, 10),
    access: limit("tDD", "E rising to reading the data in", 160, 360),
};

pub(super) const I80: ParallelSpec = ParallelSpec {
    strobe: |board| match (board.is_high(Pin::Wr), board.is_high(Pin::Rd)) {
        (true, true) => None,
        (not_writing, _) => Some(not_writing),
    },
    address_pins: &[Pin::Rs, Pin::Cs],
    address_changed: ("tRS8", "address changed while RD or WR was low"),
    cycle: [const { limit("tCYC8", "bus cycle of", 200, 600) }; 2],
    active: [
        limit("tCCLW", "WR low for", 30, 50),
        limit("tCCLR", "RD low for", 70, 200),
    ],
    idle: [
        limit("tCCHW", "WR high for", 100, 200),
        limit("tCCHR", "RD high for", 100, 200),
    ],
    address_setup: limit("tRS8", "RS and CS set up for", 10, 30),
    address_hold: [const { limit("tRH8", "RS held for", 10, 20) }; 2],
    select_hold: limit("tCH8", "CS held for", 20, 40),
    data_setup: limit("tDS8", "data set up for", 30, 60),
    data_hold: limit("tDH8", "data held for", 10, 20),
    access: limit("tACC8", "RD falling to reading the data in", 70, 140),
};

pub(super) const HITACHI_M68: ParallelSpec = ParallelSpec {
    cycle: [const { limit("tcycE", "E cycle of", 500, 1000) }; 2],
    idle: [const { limit("PWEL", "E low for", 0, 0) }; 2],
    address_setup: limit("tAS", "RS and RW set up for", 40, 60),
    address_hold: [const { limit("tAH", "RS and RW held for", 10, 20) }; 2],
    data_setup: limit("tDSW", "data set up for", 80, 195),
    data_hold: limit("tH", "data held for", 10, 10),
    access: limit("tDDR", "E rising to reading the data in", 160, 360),
    ..M68
};

/// A limit of a module, which has only the one supply.
const fn at_5v(symbol: &'static str, rule: &'static str, ns: u64) -> Limit {
    limit(symbol, rule, ns, ns)
}

pub(super) const FUTABA_I80: ParallelSpec = ParallelSpec {
    cycle: [
        at_5v("tCYCWR", "write cycle of", 166),
        at_5v("tCYCRD", "read cycle of", 166),
    ],
    idle: [
        at_5v("tWRH", "WR high for", 100),
        at_5v("tRDH", "RD high for", 70),
    ],
    ..I80
};

pub(super) const NEWHAVEN_I80: ParallelSpec = ParallelSpec {
    cycle: [
        at_5v("tCYCWR", "write cycle of", 200),
        at_5v("tCYCRD", "read cycle of", 166),
    ],
    ..FUTABA_I80
};

/// Noritake's figures name no symbols, so these are the HT16528's.
pub(super) const NORITAKE_I80: ParallelSpec = ParallelSpec {
    cycle: [
        at_5v("tCYC8", "write cycle of", 250),
        at_5v("tCYC8", "read cycle of", 333),
    ],
    active: [
        at_5v("tCCLW", "WR low for", 60),
        at_5v("tCCLR", "RD low for", 190),
    ],
    idle: [
        at_5v("tCCHW", "WR high for", 150),
        at_5v("tCCHR", "RD high for", 130),
    ],
    address_setup: at_5v("tRS8", "RS set up for", 5),
    address_hold: [const { at_5v("tRH8", "RS held for", 0) }; 2],
    data_setup: at_5v("tDS8", "data set up for", 5),
    data_hold: at_5v("tDH8", "data held for", 0),
    access: at_5v("tACC8", "RD falling to reading the data in", 160),
    ..I80
};
