//! The HT16528's M68 and i80 buses, 4 or 8 bits wide.

use super::controller::{Access, Controller};
use crate::chips::Outputs;
use crate::chips::board::{Board, Limit, limit};
use crate::pin::{Pin, PinSet};

/// Where the datasheet has a figure for each direction, the write's comes first.
#[derive(Debug)]
pub(super) struct ParallelSpec {
    /// The strobe in progress, if any, and whether it reads.
    strobe: fn(&Board) -> Option<bool>,
    address_pins: &'static [Pin],
    /// The symbol and the rule for an address pin that changes during the strobe.
    address_changed: (&'static str, &'static str),
    cycle: Limit,
    active: [Limit; 2],
    idle: [Limit; 2],
    address_setup: Limit,
    address_hold: [Limit; 2],
    select_hold: Limit,
    data_setup: Limit,
    data_hold: Limit,
    access: Limit,
}

pub(super) static M68: ParallelSpec = ParallelSpec {
    strobe: |board| board.is_high(Pin::E).then(|| board.is_high(Pin::Rw)),
    address_pins: &[Pin::Rs, Pin::Rw, Pin::Cs],
    address_changed: ("tAS", "address changed while E was high"),
    cycle: limit("tCYCLE", "E cycle of", 500, 1000),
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

pub(super) static I80: ParallelSpec = ParallelSpec {
    strobe: |board| match (board.is_high(Pin::Wr), board.is_high(Pin::Rd)) {
        (true, true) => None,
        (not_writing, _) => Some(not_writing),
    },
    address_pins: &[Pin::Rs, Pin::Cs],
    address_changed: ("tRS8", "address changed while RD or WR was low"),
    cycle: limit("tCYC8", "bus cycle of", 200, 600),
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

#[derive(Clone, Debug)]
pub(super) struct ParallelBus {
    spec: &'static ParallelSpec,
    strobe: Option<Strobe>,
    last: Option<Finished>,
    /// In 4-bit mode, the high nibble that waits for the low one.
    half: Option<Half>,
}

#[derive(Clone, Copy, Debug)]
struct Strobe {
    /// `None` if nobody saw it begin.
    began_at: Option<u64>,
    access: Access,
}

#[derive(Clone, Copy, Debug)]
struct Finished {
    began_at: u64,
    ended_at: u64,
    read: bool,
    latched: PinSet,
}

#[derive(Clone, Copy, Debug)]
struct Half {
    high_nibble: u8,
    /// `None` if the host did not put it there.
    access: Option<Access>,
}

impl ParallelBus {
    pub(super) fn new(spec: &'static ParallelSpec) -> Self {
        Self {
            spec,
            strobe: None,
            last: None,
            half: None,
        }
    }

    pub(super) fn join(&mut self, board: &Board) {
        self.strobe = self.access(board).map(|access| Strobe {
            began_at: None,
            access,
        });
        self.last = None;
    }

    pub(super) fn is_between_nibbles(&self) -> bool {
        self.half.is_some()
    }

    pub(super) fn plant_nibble(&mut self, high_nibble: u8) {
        self.half = Some(Half {
            high_nibble,
            access: None,
        });
    }

    fn access(&self, board: &Board) -> Option<Access> {
        let read = (self.spec.strobe)(board).filter(|_| !board.is_high(Pin::Cs))?;
        Some(Access {
            data: board.is_high(Pin::Rs),
            read,
        })
    }

    /// Returns whether a strobe began.
    pub(super) fn edge(
        &mut self,
        pin: Pin,
        controller: &mut Controller,
        board: &mut Board,
    ) -> bool {
        let spec = self.spec;
        match (self.strobe, self.access(board)) {
            (None, Some(access)) => {
                board.since(&spec.cycle, self.last.map(|last| last.began_at));
                board.since(
                    &spec.idle[usize::from(access.read)],
                    self.last.map(|last| last.ended_at),
                );
                board.since(&spec.address_setup, board.last_change(spec.address_pins));
                self.strobe = Some(Strobe {
                    began_at: Some(board.now),
                    access,
                });
                return true;
            }
            (Some(strobe), Some(access)) => {
                if matches!(pin, Pin::Rd | Pin::Wr) && !board.is_high(pin) {
                    board.undefined("RD", "RD and WR low together");
                } else if spec.address_pins.contains(&pin) && strobe.began_at.is_some() {
                    let (symbol, rule) = spec.address_changed;
                    board.undefined_with(symbol, rule, format_args!("{pin}"));
                }
                self.strobe = Some(Strobe { access, ..strobe });
            }
            (Some(strobe), None) => {
                self.strobe = None;
                self.finish(strobe, controller, board);
                self.check_hold(pin, board);
            }
            (None, None) => self.check_hold(pin, board),
        }
        false
    }

    fn check_hold(&self, pin: Pin, board: &mut Board) {
        let Some(last) = self.last else { return };
        let limit = match pin {
            Pin::Cs => &self.spec.select_hold,
            Pin::Rs | Pin::Rw => &self.spec.address_hold[usize::from(last.read)],
            _ if last.latched.contains(pin) => &self.spec.data_hold,
            _ => return,
        };
        board.since(limit, Some(last.ended_at));
    }

    fn finish(&mut self, strobe: Strobe, controller: &mut Controller, board: &mut Board) {
        let Strobe { began_at, access } = strobe;
        let pins = &Pin::DB[if controller.eight_bit { 0 } else { 4 }..];
        if let Some(began_at) = began_at {
            board.since(&self.spec.active[usize::from(access.read)], Some(began_at));
            if !access.read {
                board.since(&self.spec.data_setup, board.last_change(pins));
                for pin in [Pin::Rs, Pin::Db4, Pin::Db5, Pin::Db6, Pin::Db7] {
                    board.latch(pin);
                }
            }
            let latched = if access.read {
                PinSet::NONE
            } else {
                PinSet::of(pins)
            };
            self.last = Some(Finished {
                began_at,
                ended_at: board.now,
                read: access.read,
                latched,
            });
        } else if access.read || board.levels.bus() == 0xFF {
            // Pins that float high until the host sets them up are no transfer.
            return;
        }
        if !board.is_high(Pin::Reset) {
            return board.undefined("RESET", "transfer dropped while RESET was low");
        }
        let bus = if access.read {
            self.read_level(access, controller)
        } else {
            board.levels.bus()
        };
        let (byte, meant) = match self.half.take() {
            _ if controller.eight_bit => (bus, true),
            Some(half) => (
                half.high_nibble << 4 | bus >> 4,
                half.access == Some(access),
            ),
            None => {
                self.half = Some(Half {
                    high_nibble: bus >> 4,
                    access: Some(access),
                });
                return;
            }
        };
        // A host that resynchronises cannot help what its first nibble completes.
        let excused = board.excused;
        board.excused |= !meant || began_at.is_none();
        controller.execute(access, byte, board);
        board.excused = excused;
    }

    fn read_level(&self, access: Access, controller: &Controller) -> u8 {
        controller.peek(access) << if self.half.is_some() { 4 } else { 0 }
    }

    fn reading(&self) -> Option<Strobe> {
        self.strobe
            .filter(|strobe| strobe.access.read && strobe.began_at.is_some())
    }

    pub(super) fn sampled(&self, pin: Pin, board: &mut Board) {
        if let Some(strobe) = self.reading().filter(|_| Pin::DB.contains(&pin)) {
            board.since(&self.spec.access, strobe.began_at);
        }
    }

    pub(super) fn outputs(&self, controller: &Controller) -> Outputs {
        let Some(strobe) = self.reading() else {
            return Outputs::default();
        };
        let driven = if controller.eight_bit { 0xFF } else { 0xF0 };
        let level = self.read_level(strobe.access, controller);
        Outputs {
            low: PinSet::from_bus(!level & driven),
            high: PinSet::from_bus(level & driven),
        }
    }
}
