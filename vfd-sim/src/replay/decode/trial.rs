//! Plays some samples to a copy of a chip, to see how much sense they make to it.

use super::bus::{Bus, Moment};
use super::meters::{Frames, Selects, Strobes};
use super::played::Played;
use crate::Transfer;
use crate::bench::{Bench, Clock};
use crate::chips::{Assumption, Chip, Topic};

pub(crate) struct Trial<C> {
    /// As the samples left it.
    pub(crate) chip: C,
    /// Those with at least one byte.
    pub(crate) transfers: Vec<Transfer>,
    /// Undefined operations and broken frames. Timing is not judged.
    pub(crate) faults: u64,
    pub(crate) oddities: u64,
    pub(crate) frames: Frames,
    pub(crate) strobes: Strobes,
    pub(crate) selects: Selects,
}

impl<C: Chip> Trial<C> {
    /// The chip is made ready to show text, and put in the state `start` besides.
    pub(crate) fn run(chip: &C, bus: Bus, samples: &[Moment], start: Option<Assumption>) -> Self {
        let mut bench = Bench::new(chip.clone(), Clock::default());
        bench.chip = chip.clone();
        bench.trace = None;
        let board = &mut bench.board;
        (board.replaying, board.powered_at, board.resolution) = (true, None, u64::MAX);
        bench.wait(samples[0].time);
        bench.preset(samples[0].levels);
        let ready = [
            Assumption::Mode,
            Assumption::DisplayOn,
            Assumption::FullBrightness,
        ];
        for assumption in ready.into_iter().chain(start) {
            bench.chip.assume(assumption);
        }
        let played = Played::to(&mut bench, bus, samples);
        let (mut frames, mut strobes, mut selects) = <(Frames, Strobes, Selects)>::default();
        frames.measure(&played);
        strobes.measure(bus, samples);
        selects.measure(bus, samples);

        let violations = bench.board.violations.0.iter();
        Self {
            chip: bench.chip,
            transfers: played.transfers,
            faults: violations.map(|violation| violation.count()).sum::<u64>() + frames.breaks(),
            oddities: bench.board.oddities,
            frames,
            strobes,
            selects,
        }
    }
}

impl<C> Trial<C> {
    pub(crate) fn troubles(&self) -> u64 {
        self.faults + self.oddities
    }

    /// The place of the first transfer on this topic.
    pub(crate) fn first(&self, topic: Topic) -> Option<usize> {
        self.transfers
            .iter()
            .position(|transfer| transfer.topics.contains(topic))
    }

    /// Whether there is a transfer on this topic no later than the first that has data.
    pub(crate) fn sets_before_data(&self, topic: Topic) -> bool {
        let data = self.first(Topic::Data).unwrap_or(usize::MAX);
        self.first(topic).is_some_and(|place| place <= data)
    }

    /// The place of the first mode command that another follows at once. That is how firmware
    /// brings an HD44780's bus into a known state.
    pub(crate) fn repeated_mode(&self) -> Option<usize> {
        let is_mode = |transfer: &Transfer| transfer.topics.contains(Topic::Mode);
        self.transfers
            .windows(2)
            .position(|pair| pair.iter().all(is_mode))
    }

    /// Whether the transfers begin as firmware does after power-on. A mode command alone does not
    /// tell, since appliances repeat it for ever.
    pub(crate) fn is_initialised(&self) -> bool {
        /// Some firmware clears the RAM and sets the ports before the mode.
        const LATEST_MODE: usize = 8;
        let Some(mode) = self.first(Topic::Mode).filter(|&place| place < LATEST_MODE) else {
            return false;
        };
        let is_switch = |transfer: &Transfer| transfer.topics.contains(Topic::Switch);
        let switch = self.transfers[mode..].iter().position(is_switch);
        // On an HD44780's bus, text that comes before the display control is text on show.
        let is_text =
            |transfer: &Transfer| transfer.is_data && transfer.topics.contains(Topic::Data);
        let text = self
            .transfers
            .iter()
            .position(is_text)
            .unwrap_or(usize::MAX);
        let is_repeated = self.repeated_mode() == Some(mode);
        mode < text && (is_repeated || switch.is_some_and(|later| mode + later < text))
    }

    /// The bytes that were written to RAM.
    pub(crate) fn data(&self) -> impl Iterator<Item = u8> {
        let writes = self
            .transfers
            .iter()
            .filter(|transfer| transfer.topics.contains(Topic::Data));
        // A frame begins with its command.
        writes
            .flat_map(|write| &write.bytes[usize::from(!write.is_data)..])
            .copied()
    }

    /// How many of those bytes are neither ASCII nor part of a glyph.
    pub(crate) fn strange_codes(&self) -> usize {
        self.data().filter(|code| !code.is_ascii()).count()
    }
}
