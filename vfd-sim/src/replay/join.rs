//! Joins a bus that was already running: what to assume of the chip, and how to say so.

use super::decode::{Bus, Moment, Start, Trial};
use super::pins::Facts;
use crate::chips::{Assumption, Chip, Topic};
use crate::pin::{Pin, PinSet};

/// An opening keeps this many samples, as the checks try many readings of it.
const OPENING_SAMPLES: usize = 4096;

/// Waits for the first window that holds a transfer.
pub(super) struct Joiner<C> {
    /// Nothing has driven the chip since its power came, so its state is only a default.
    is_fresh: bool,
    /// The first window and the first with a transfer, where other readings are worth a try.
    pub(super) openings: Vec<Opening<C>>,
    pub(super) joined: Option<Joined>,
}

/// The first samples of a window, and the chip before it had them.
pub(super) struct Opening<C> {
    pub(super) chip: C,
    pub(super) bus: Bus,
    pub(super) samples: Vec<Moment>,
}

impl<C> Opening<C> {
    pub(super) fn first_change(&self) -> u64 {
        self.samples.get(1).unwrap_or(&self.samples[0]).time
    }
}

impl<C: Chip> Joiner<C> {
    pub(super) fn new(is_fresh: bool) -> Self {
        Self {
            is_fresh,
            openings: Vec::new(),
            joined: None,
        }
    }

    /// Whether the state of the bus has yet to be worked out from the traffic.
    pub(super) fn may_guess(&self) -> bool {
        self.is_fresh && self.joined.is_none()
    }

    pub(super) fn try_join(&mut self, chip: &mut C, bus: Bus, window: &[Moment], facts: &Facts) {
        let start = Start::find(chip, bus, window, self.is_fresh);
        let has_transfers = !start.trial.transfers.is_empty();
        // What a slow analyser leaves of the traffic can fit anything.
        let is_starved = facts.rate_is_known && start.trial.strobes.could_be_missed();
        let is_telling = self.is_fresh && !is_starved && !facts.is_i2c;
        if is_telling && (has_transfers || self.openings.is_empty()) {
            self.openings.push(Opening {
                chip: chip.clone(),
                bus,
                samples: window[..window.len().min(OPENING_SAMPLES)].to_vec(),
            });
        }
        if has_transfers {
            let may_assume =
                self.is_fresh && may_have_missed_start(&start, bus, window, facts.exact);
            self.joined = Some(join(chip, &start, may_assume));
        }
    }
}

/// What came of joining the bus.
pub(super) struct Joined {
    /// What was assumed, for the user.
    pub(super) notes: Vec<String>,
    /// RAM that the recording does not write has truly never been written.
    pub(super) shows_power_on: bool,
    /// When data first arrived as 8 bits on a bus that has fewer.
    pub(super) half_byte_at: Option<u64>,
    /// The bus was taken for 4 bits wide, though the recording does not show it being made so.
    pub(super) assumes_four_bits: bool,
}

/// Whether the chip may have had settings before the first transfer. After a reset it has none.
/// The simulator's own traces begin at power-on, unless they were cut and so have data to show.
fn may_have_missed_start<C>(
    start: &Start<C>,
    bus: Bus,
    samples: &[Moment],
    is_exact: bool,
) -> bool {
    let resets = bus.recorded & PinSet::of(&[Pin::Rst, Pin::Reset]);
    let first = start.trial.transfers[0].time;
    let mut before = samples.iter().take_while(|sample| sample.time <= first);
    let was_reset = before.any(|sample| sample.levels & resets != resets);
    !was_reset
        && (!is_exact || start.assumption.is_some() || start.trial.first(Topic::Data).is_some())
}

/// Gives the chip the settings that the recording uses but does not show.
fn join<C: Chip>(chip: &mut C, start: &Start<C>, may_assume: bool) -> Joined {
    let trial = &start.trial;
    // Firmware that sets the mode of a display that is in use does so for ever.
    let in_use = trial
        .first(Topic::Switch)
        .map(|on| on.max(trial.first(Topic::Data).unwrap_or(0)));
    let mut later = trial.transfers.iter().skip(in_use.unwrap_or(usize::MAX));
    let repeats_mode = later.any(|transfer| transfer.topics.contains(Topic::Mode));
    Joined {
        notes: if may_assume {
            assume(chip, start)
        } else {
            Vec::new()
        },
        shows_power_on: !may_assume || trial.is_initialised() && !repeats_mode,
        half_byte_at: start.half_byte_at,
        assumes_four_bits: may_assume && start.assumption.is_some(),
    }
}

fn assume<C: Chip>(chip: &mut C, start: &Start<C>) -> Vec<String> {
    let trial = &start.trial;
    let is_running = !trial.is_initialised();
    let is_addressed = [Topic::Address, Topic::Clear]
        .into_iter()
        .any(|topic| trial.sets_before_data(topic));
    let is_adrift = is_running && !is_addressed && trial.first(Topic::Data).is_some();

    chip.learn_from(&trial.chip);
    let mut assumed = Vec::from_iter(start.assumption.and_then(|bus| chip.assume(bus)));
    for (assumption, topic) in [
        (Assumption::Mode, Topic::Mode),
        (Assumption::DisplayOn, Topic::Switch),
        (Assumption::FullBrightness, Topic::Brightness),
    ] {
        let words = is_running.then(|| chip.assume(assumption)).flatten();
        assumed.extend(words.filter(|_| !trial.sets_before_data(topic)));
    }
    let mut notes = Vec::new();
    if !assumed.is_empty() {
        notes.push(format!(
            "the recording does not show the whole initialisation, so these were assumed: {}. \
             Whatever was written or shifted before it began is missing",
            assumed.join("; ")
        ));
    }
    if start.margin < 4 {
        notes.push("too little was recorded to be sure of the bus width and of which half of a byte comes first, so the result is in doubt".into());
    }
    if is_adrift {
        notes.push(place_leading_data(chip, trial));
    }
    notes
}

/// Data that comes before any address is left out, unless it is text and all that there is.
fn place_leading_data<C: Chip>(chip: &mut C, trial: &Trial<C>) -> String {
    let address = [Topic::Address, Topic::Clear]
        .into_iter()
        .filter_map(|topic| trial.first(topic))
        .min();
    let leading = trial.transfers[..address.unwrap_or(trial.transfers.len())].iter();
    let codes = leading
        .filter(|transfer| transfer.topics.contains(Topic::Data))
        .map(|write| write.bytes[0]);
    let codes = Vec::from_iter(codes.take(80));
    if address.is_none() && codes.iter().any(u8::is_ascii_graphic) {
        return "the recording does not show where its text was written, so the place is in doubt: address 0 was assumed".into();
    }
    chip.assume(Assumption::UnknownAddress);
    format!(
        "the recording begins with data for an unknown address, which was left out: \"{}\"",
        codes.escape_ascii()
    )
}
