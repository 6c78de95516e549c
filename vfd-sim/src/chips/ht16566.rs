//! The HT16566 clock: `ht16566-model` on the virtual clock.

use std::time::Duration;

use ht16566_model::{Colon, Input, Model as Clock, Time};

use super::board::{Board, Limit, limit};
use super::{Chip, Model, Wiring};
use crate::Glass;
use crate::pin::Pin;

/// "More than 2 µs."
const RESET_PULSE: Limit = limit("A/C", "A/C low for", 2_001, 2_001);
const INPUTS: [(Pin, Input); 7] = [
    (Pin::Ac, Input::Reset),
    (Pin::Za, Input::ZeroAdjust),
    (Pin::Hs, Input::HourSet),
    (Pin::Ms, Input::MinuteSet),
    (Pin::Blank, Input::Blank),
    (Pin::Dim1, Input::Dim1),
    (Pin::Dim2, Input::Dim2),
];

/// A simulated HT16566, and as a snapshot from [`Sim::chip`](crate::Sim::chip), its state.
///
/// BLANK has a pull-down, so the glass is dark until that pin is driven high.
#[derive(Clone, Debug)]
pub struct Ht16566Chip {
    clock: Clock,
    colon: Colon,
    now: u64,
    reset_fell_at: Option<u64>,
}

impl Ht16566Chip {
    /// A chip at 0:00, on glass whose colon is wired to that output.
    pub fn new(colon: Colon) -> Self {
        Self {
            clock: Clock::new(),
            colon,
            now: 0,
            reset_fell_at: None,
        }
    }

    /// The model inside, with the time and the outputs.
    pub fn model(&self) -> Clock {
        self.clock.clone()
    }

    fn sense(&mut self, board: &mut Board) {
        for (pin, input) in INPUTS {
            self.clock.set_input(input, board.is_high(pin));
        }
        board.redraw = true;
    }
}

impl Chip for Ht16566Chip {}

impl Model for Ht16566Chip {
    fn wiring(&self) -> Wiring {
        Wiring {
            chip: "HT16566",
            pins: &[
                Pin::Ac,
                Pin::Za,
                Pin::Hs,
                Pin::Ms,
                Pin::Blank,
                Pin::Dim1,
                Pin::Dim2,
            ],
            resting_low: &[Pin::Blank, Pin::Dim1, Pin::Dim2],
            optional: &[],
            strobe: Pin::Ms,
            serial: None,
            tied: false,
        }
    }

    fn edge(&mut self, pin: Pin, board: &mut Board) {
        match (pin, board.is_high(pin)) {
            (Pin::Ac, false) => self.reset_fell_at = Some(board.now),
            (Pin::Ac, true) => board.since(&RESET_PULSE, self.reset_fell_at),
            _ => {}
        }
        self.sense(board);
    }

    fn join(&mut self, board: &mut Board) {
        self.sense(board);
    }

    fn power_on(&mut self, now: u64) {
        *self = Self {
            now,
            ..Self::new(self.colon)
        };
    }

    fn scramble(&mut self, rng: &mut fastrand::Rng, _now: u64) {
        let time =
            Time::new(rng.u8(..24), rng.u8(..60)).and_then(|time| time.with_second(rng.u8(..60)));
        self.clock.set_time(time.expect("each part is in range"));
    }

    fn glass(&self) -> Glass {
        let lit = self.clock.input(Input::Blank);
        let duty = if lit {
            f32::from(self.clock.duty_sixteenths()) / 16.0
        } else {
            0.0
        };
        Glass::clock(self.clock.segments(), self.clock.colon(self.colon), duty)
    }

    fn catch_up(&mut self, now: u64) {
        self.clock.advance(Duration::from_nanos(now - self.now));
        self.now = now;
    }
}
