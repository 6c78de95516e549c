//! When a part can take a transfer: after power-on, and after the instruction before.

use super::parts::{Part, Speed};
use crate::chips::board::{Board, Limit, limit};
use crate::pin::Pin;

const SLOWEST_OSCILLATOR: u32 = 190_000;
/// The frequency for which the HD44780's table gives its times.
const TYPICAL_OSCILLATOR: u32 = 270_000;
const STARTING_WAITS: [Limit; 2] = [
    limit(
        "INIT",
        "first to second Function Set in",
        4_100_000,
        4_100_000,
    ),
    limit("INIT", "second to third Function Set in", 100_000, 100_000),
];

/// RS and R/W.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Access {
    pub(super) data: bool,
    pub(super) read: bool,
}

impl Access {
    pub(super) const STATUS: Self = Self {
        data: false,
        read: true,
    };
}

impl Part {
    pub(super) fn is_powering_up(&self, at: u64, board: &Board) -> bool {
        let wait = self.power_up[usize::from(!board.is_at_5v())];
        board.powered_at.is_some_and(|start| at < start + wait)
    }

    /// Whether the host may make this transfer while the part is busy.
    fn is_poll(&self, access: Access) -> bool {
        access == Access::STATUS && self.speed != Speed::Instant
    }

    /// Reports a transfer that begins too soon after power-on. A serial bus has no `access` yet.
    pub(super) fn check_power_up(&self, access: Option<Access>, board: &mut Board) {
        let rule = if self.ignores_early_traffic {
            "transfer ignored during the power-on reset, after"
        } else {
            "power-on to the first transfer in"
        };
        if !access.is_some_and(|access| self.is_poll(access)) {
            let [at_5v, at_3v3] = self.power_up;
            board.since(&limit("tRES", rule, at_5v, at_3v3), board.powered_at);
        }
    }

    pub(super) fn is_reset_low(&self, board: &Board) -> bool {
        self.reset_pulse.is_some() && !board.is_high(Pin::Reset)
    }

    /// Whether a reset makes the part miss a transfer that began at this time.
    pub(super) fn misses(&self, began_at: u64, board: &mut Board) -> bool {
        if self.is_reset_low(board) {
            board.undefined("RESET", "transfer dropped while RESET was low");
            return true;
        }
        self.ignores_early_traffic && self.is_powering_up(began_at, board)
    }
}

/// The instruction that was executed last.
#[derive(Clone, Copy, Debug)]
pub(super) struct Execution {
    began_at: u64,
    takes: u64,
    /// Reads on into the measured time.
    rule: &'static str,
    /// After data, the HD44780 gives the old address for tADD longer than it is busy.
    old_address: Option<(u8, u64)>,
    /// How many 8-bit Function Sets have come since power-on, if nothing else has.
    starts: usize,
}

impl Execution {
    /// `None` on a part that is never busy. `address` is the one before the instruction.
    pub(super) fn begin(
        speed: Speed,
        oscillator: Option<u32>,
        instruction: Option<u8>,
        address: u8,
        starts: usize,
        board: &Board,
    ) -> Option<Self> {
        let default = if board.replaying {
            TYPICAL_OSCILLATOR
        } else {
            SLOWEST_OSCILLATOR
        };
        let hertz = u64::from(oscillator.unwrap_or(default));
        let scaled = |ns: u64| ns * u64::from(TYPICAL_OSCILLATOR) / hertz;
        let takes = match (speed, instruction) {
            (Speed::Instant, _) => return None,
            (Speed::Noritake { .. }, Some(0x01)) if board.replaying => 100_000,
            (Speed::Noritake { slowest_clear }, Some(0x01)) => slowest_clear,
            (Speed::Noritake { .. }, _) => 666,
            // The table has no time for Clear, which does all that Return Home does.
            (Speed::Oscillator, Some(0x01..=0x03)) => scaled(1_520_000),
            (Speed::Oscillator, _) => scaled(37_000),
        };
        let steps_late = speed == Speed::Oscillator && instruction.is_none();
        Some(Self {
            began_at: board.now,
            takes,
            rule: match instruction {
                Some(0x01) => "still busy: Clear to the next transfer in",
                Some(0x02..=0x03) => "still busy: Return Home to the next transfer in",
                _ => "still busy: one transfer to the next in",
            },
            old_address: steps_late.then_some((address, 1_500_000_000 / hertz)),
            starts,
        })
    }

    pub(super) fn starts(&self) -> usize {
        self.starts
    }

    /// Reports a transfer at this time if the part is still busy.
    pub(super) fn check_done(&self, at: u64, board: &mut Board) {
        let done = limit("BF", self.rule, self.takes, self.takes);
        board.between(&done, Some(self.began_at), at);
    }

    /// Checks the wait before another 8-bit Function Set of the HD44780's start-up.
    pub(super) fn check_starting_wait(&self, board: &mut Board) {
        let waits = self.starts.checked_sub(1);
        if let Some(wait) = waits.and_then(|index| STARTING_WAITS.get(index)) {
            board.since(wait, Some(self.began_at));
        }
    }

    /// The busy flag and the address, when the counter is or will be at `address`.
    pub(super) fn status(&self, address: u8, now: u64) -> u8 {
        let done_at = self.began_at + self.takes;
        let address = match self.old_address {
            Some((old, delay)) if now < done_at + delay => old,
            _ => address,
        };
        u8::from(now < done_at) << 7 | address
    }
}
