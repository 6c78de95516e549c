//! Hides a serial frame that began before the recording did.

use crate::Pin;
use crate::chips::Chip;
use crate::replay::decode::{Bus, Moment, Trial, steps};

#[derive(Default)]
pub(super) struct OpeningFrame {
    pub(super) skipped_clocks: usize,
    stage: Stage,
}

#[derive(Default)]
enum Stage {
    #[default]
    Unseen,
    Open,
    Over,
}

impl OpeningFrame {
    pub(super) fn hide(&mut self, chip: &impl Chip, bus: Bus, window: &mut [Moment]) {
        let rest = match self.stage {
            Stage::Unseen if is_cut(chip, bus, window) => window,
            // The two samples left over from the window before are hidden already.
            Stage::Open => &mut window[2..],
            Stage::Unseen | Stage::Over => return self.stage = Stage::Over,
        };
        let open = rest.iter().take_while(|sample| bus.is_selected(sample));
        self.skipped_clocks += bus.latchings(&rest[..open.count()]).count();
        let goes_on = bus.hide_opening_frame(rest) == rest.len();
        self.stage = if goes_on { Stage::Open } else { Stage::Over };
    }
}

fn is_cut(chip: &impl Chip, bus: Bus, samples: &[Moment]) -> bool {
    bus.is_serial() && bus.is_selected(&samples[0]) && !is_whole(chip, bus, samples)
}

/// Whether a serial frame that is open in the first sample is shown to be whole, as it is when
/// select triggered the analyser.
fn is_whole(chip: &impl Chip, bus: Bus, samples: &[Moment]) -> bool {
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
    for (before, now) in steps(samples) {
        if !bus.is_selected(now) {
            last_clock = None;
        } else if bus.moves_strobe(before, now) {
            lead.get_or_insert(now.time - samples[0].time);
            longest_gap = longest_gap.max(now.time - last_clock.unwrap_or(now.time));
            last_clock = Some(now.time);
        }
    }
    let has_start_byte = bus.select == Some(Pin::St);
    has_start_byte || comes_again || lead > Some(longest_gap.saturating_add(bus.period))
}
