//! Takes out of the samples what would mislead the chip, and keeps count of it for the checks.

mod false_pulses;
mod opening_frame;

use opening_frame::OpeningFrame;

use super::decode::{Bus, Moment, Start, Ties};
use crate::chips::Chip;
use crate::violation::Tally;

#[derive(Default)]
pub(super) struct Repairs {
    opening_frame: OpeningFrame,
    /// False pulses that were left out.
    pub(super) false_strobes: Tally,
    pub(super) false_selects: Tally,
    /// The other order of data and strobe within a sample makes no sense.
    pub(super) ties_are_proven: bool,
}

impl Repairs {
    /// With `may_guess` the state of the bus at the start of the window is not known.
    pub(super) fn mend(
        &mut self,
        chip: &impl Chip,
        bus: Bus,
        window: &mut Vec<Moment>,
        may_guess: bool,
    ) {
        self.opening_frame.hide(chip, bus, window);

        let pulses = false_pulses::find(bus, window);
        if pulses.is_empty() {
            return;
        }
        let cleaned = false_pulses::without(&pulses, window);
        if troubles(chip, bus, &cleaned, may_guess) > troubles(chip, bus, window, may_guess) {
            return;
        }
        for (place, pin) in pulses {
            self.false_strobes
                .count_if(pin == bus.strobe, window[place].time);
            self.false_selects
                .count_if(pin != bus.strobe, window[place].time);
        }
        *window = cleaned;
    }

    /// Where data changes in the sample of the edge that takes it, finds which came first.
    pub(super) fn order_ties(
        &mut self,
        chip: &impl Chip,
        bus: &mut Bus,
        window: &[Moment],
        may_guess: bool,
    ) {
        let mut ties = Ties::default();
        ties.measure(*bus, window);
        if ties.cases.count == 0 {
            return;
        }
        let reversed = Bus {
            reverses_ties: !bus.reverses_ties,
            ..*bus
        };
        let [usual, unusual] = [*bus, reversed].map(|bus| troubles(chip, bus, window, may_guess));
        self.ties_are_proven = usual == 0 && unusual > 0;
        if unusual == 0 && usual > 0 || unusual <= usual && ties.suggest_reversal(*bus) {
            *bus = reversed;
        }
    }

    pub(super) fn note(&self) -> Option<String> {
        // A single clock is only the pin going to its idle level.
        (self.opening_frame.skipped_clocks > 1)
            .then(|| "the recording begins inside a frame, which was skipped".into())
    }
}

fn troubles(chip: &impl Chip, bus: Bus, samples: &[Moment], may_guess: bool) -> u64 {
    Start::find(chip, bus, samples, may_guess).trial.troubles()
}
