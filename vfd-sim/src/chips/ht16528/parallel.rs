//! The M68 and i80 buses, 4 or 8 bits wide.

use super::controller::Controller;
use super::limits::ParallelSpec;
use super::pace::Access;
use crate::chips::{Board, Outputs};
use crate::pin::{Pin, PinSet};

#[derive(Clone, Debug)]
pub(super) struct ParallelBus {
    spec: &'static ParallelSpec,
    strobe: Option<Strobe>,
    last: Option<Finished>,
    /// In 4-bit mode, the high nibble that waits for the low one.
    half: Option<Half>,
    /// What the part puts on DB0 to DB7 if the strobe in progress reads.
    answer: u8,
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
    /// It came before a recording began, so the byte that it starts is lost.
    is_unseen: bool,
}

impl ParallelBus {
    pub(super) fn new(spec: &'static ParallelSpec) -> Self {
        Self {
            spec,
            strobe: None,
            last: None,
            half: None,
            answer: 0,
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

    /// Starts a byte with a nibble that the host did not send, or with `None`, that nobody saw.
    pub(super) fn plant_nibble(&mut self, high_nibble: Option<u8>) {
        self.half = Some(Half {
            high_nibble: high_nibble.unwrap_or(0),
            access: None,
            is_unseen: high_nibble.is_none(),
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
                controller.setup.part.check_power_up(Some(access), board);
                board.since(
                    &spec.cycle[usize::from(access.read)],
                    self.last.map(|last| last.began_at),
                );
                board.since(
                    &spec.idle[usize::from(access.read)],
                    self.last.map(|last| last.ended_at),
                );
                board.since(&spec.address_setup, board.last_change(spec.address_pins));
                self.strobe = Some(Strobe {
                    began_at: Some(board.now),
                    access,
                });
                self.prepare_answer(access, controller, board);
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
                if access != strobe.access {
                    self.prepare_answer(access, controller, board);
                }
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
        let began = began_at.unwrap_or(board.now);
        if controller.setup.part.misses(began, board) {
            return;
        }
        if self.half.is_none() {
            // A write is taken in at the strobe's end, but a read must be answered from its start.
            controller.check_ready(access, if access.read { began } else { board.now }, board);
        }
        let bus = if access.read && !board.replaying {
            self.answer
        } else {
            board.levels.bus()
        };
        let (byte, meant) = match self.half.take() {
            _ if controller.eight_bit => (bus, true),
            Some(half) if half.is_unseen => return,
            Some(half) => (
                half.high_nibble << 4 | bus >> 4,
                half.access == Some(access),
            ),
            None => {
                self.half = Some(Half {
                    high_nibble: bus >> 4,
                    access: Some(access),
                    is_unseen: false,
                });
                return;
            }
        };
        board.odd(!meant);
        // A host that resynchronises cannot help what its first nibble completes.
        let excused = board.excused;
        board.excused |= !meant || began_at.is_none();
        controller.execute(access, byte, board);
        board.excused = excused;
    }

    fn prepare_answer(&mut self, access: Access, controller: &Controller, board: &Board) {
        self.answer = controller.peek(access, board) << if self.half.is_some() { 4 } else { 0 };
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
        if self.reading().is_none() {
            return Outputs::default();
        }
        let driven = if controller.eight_bit { 0xFF } else { 0xF0 };
        Outputs {
            low: PinSet::from_bus(!self.answer & driven),
            high: PinSet::from_bus(self.answer & driven),
        }
    }
}
