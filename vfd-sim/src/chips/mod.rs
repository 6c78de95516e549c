//! The chips, each a reading of its datasheet that knows nothing of the drivers.

mod board;
mod ht16511;
mod ht16523;
mod ht16528;
mod ht16566;
mod meaning;
mod serial;

pub(crate) use board::Board;
pub use ht16511::{DataOut, Ht16511Chip, Maker};
pub use ht16523::{Ht16523Chip, Ht16523Rom};
pub use ht16528::{Ht16528Chip, Interface, Rom};
pub use ht16566::Ht16566Chip;
pub(crate) use meaning::{Assumption, Topic, Topics};

use crate::Glass;
use crate::pin::{Pin, PinSet};

/// A chip that a [`Sim`](crate::Sim) can hold. Only this crate implements it.
#[expect(private_bounds, reason = "seals the trait")]
pub trait Chip: Model + Clone + 'static {}

pub(crate) trait Model: Send {
    fn wiring(&self) -> Wiring;

    /// Whether it is a module that takes 5 V only, whatever supply the test has chosen.
    fn is_5v_only(&self) -> bool {
        false
    }

    /// The host has just changed `pin`.
    fn edge(&mut self, pin: Pin, board: &mut Board);

    /// The pins stand at the board's levels, and nobody saw them get there.
    fn join(&mut self, board: &mut Board);

    /// Returns to the state at power-on, keeping what is outside the chip.
    fn power_on(&mut self, now: u64);

    fn scramble(&mut self, rng: &mut fastrand::Rng, now: u64);

    fn glass(&self) -> Glass;

    fn shows_undefined_ram(&self) -> bool {
        false
    }

    /// Someone else's firmware is about to draw on the glass.
    fn expect_foreign_font(&mut self) {}

    /// The outputs that are set in each grid, if no panel gives them a meaning.
    fn unnamed_outputs(&self) -> Vec<u32> {
        Vec::new()
    }

    /// Shows the chip a copy of itself that has seen the start of a recording, so that what it
    /// then [assumes](Self::assume) can fit the traffic.
    fn learn_from(&mut self, _later: &Self)
    where
        Self: Sized,
    {
    }

    /// Takes on a state that was set before a recording began. Returns it in words that follow
    /// "assumed", such as "2 lines", or `None` if the chip has no such state.
    fn assume(&mut self, _assumption: Assumption) -> Option<String> {
        None
    }

    /// Time has passed.
    fn catch_up(&mut self, _now: u64) {}

    /// The host is reading `pin`.
    fn sampled(&self, _pin: Pin, _board: &mut Board) {}

    fn outputs(&self) -> Outputs {
        Outputs::default()
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Wiring {
    pub(crate) chip: &'static str,
    pub(crate) pins: &'static [Pin],
    /// The pins that are low while nobody drives them.
    pub(crate) resting_low: &'static [Pin],
    /// The pins that a trace leaves out unless the host has them.
    pub(crate) optional: &'static [Pin],
    /// The pin that noise must pulse to be taken for a bit, a nibble or a byte.
    pub(crate) strobe: Pin,
    pub(crate) serial: Option<SerialPins>,
    /// DO is joined to DI.
    pub(crate) tied: bool,
}

impl Wiring {
    pub(crate) fn resting_levels(&self) -> PinSet {
        PinSet::of(self.pins) & !PinSet::of(self.resting_low)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct SerialPins {
    pub(crate) select: Pin,
    pub(crate) clock: Pin,
    pub(crate) data_in: Pin,
    pub(crate) data_out: Option<Pin>,
}

/// The pins that the chip drives.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Outputs {
    pub(crate) low: PinSet,
    pub(crate) high: PinSet,
}
