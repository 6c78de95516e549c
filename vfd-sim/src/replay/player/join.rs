//! Joins a bus that was already running: what to skip, what to assume, and how to say so.

use super::Moment;
use super::bus::Bus;
use super::nibbles::Start;
use super::trial::Trial;
use crate::chips::{Assumption, Chip, Topic};
use crate::pin::{Pin, PinSet};

/// Whether a serial frame that is open in the first sample is shown to be whole, as it is when
/// select triggered the analyser.
pub(super) fn opening_frame_is_whole(chip: &impl Chip, bus: Bus, samples: &[Moment]) -> bool {
    let Some(end) = samples.iter().position(|sample| !bus.is_selected(sample)) else {
        return false;
    };
    let opening = Trial::run(chip, bus, &samples[..=end], None);
    let ([frame], 0) = (&opening.transfers[..], opening.troubles()) else {
        return false;
    };
    let rest = Trial::run(chip, bus, &samples[end..], None).transfers;
    let mut shapes = rest.iter().map(|later| (later.bytes[0], later.bytes.len()));
    let comes_again = shapes.any(|shape| shape == (frame.bytes[0], frame.bytes.len()));

    // A longer wait for the first clock than any inside a frame was not inside a frame.
    let (mut lead, mut longest_gap, mut last_clock) = (None, 0, None);
    for pair in samples.windows(2) {
        let [before, now] = [&pair[0], &pair[1]];
        if !bus.is_selected(now) {
            last_clock = None;
        } else if bus.is_strobing(before) != bus.is_strobing(now) {
            lead.get_or_insert(now.time - samples[0].time);
            longest_gap = longest_gap.max(now.time - last_clock.unwrap_or(now.time));
            last_clock = Some(now.time);
        }
    }
    let has_start_byte = bus.select == Some(Pin::St);
    has_start_byte || comes_again || lead > Some(longest_gap.saturating_add(bus.period))
}

/// What came of joining the bus.
pub(super) struct Joined {
    /// What was assumed, for the user.
    pub(super) notes: Vec<String>,
    /// RAM that the recording does not write has truly never been written.
    pub(super) shows_power_on: bool,
    pub(super) half_byte_at: Option<u64>,
}

/// Whether the chip may have had settings before the first transfer. After a reset it has none.
/// The simulator's own traces begin at power-on, unless they were cut and so have data to show.
pub(super) fn may_have_missed_start<C>(
    start: &Start<C>,
    samples: &[Moment],
    is_exact: bool,
    resets: PinSet,
) -> bool {
    let first = start.trial.transfers[0].time;
    let mut before = samples.iter().take_while(|sample| sample.time <= first);
    let was_reset = before.any(|sample| sample.levels & resets != resets);
    !was_reset
        && (!is_exact || start.assumption.is_some() || start.trial.first(Topic::Data).is_some())
}

/// Gives the chip the settings that the recording uses but does not show.
pub(super) fn join<C: Chip>(chip: &mut C, start: &Start<C>, may_assume: bool) -> Joined {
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
