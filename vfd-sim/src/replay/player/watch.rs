//! Watches all the samples for signs that the recording lost data, and names the likely cause.

use std::collections::BTreeMap;

use super::Moment;
use super::bus::Bus;
use crate::bench::Bench;
use crate::chips::Model;
use crate::pin::{Pin, PinSet};
use crate::violation::{Tally, Violations};

/// So many lengths of pause are remembered.
const BYTE_GAPS: usize = 64;

#[derive(Debug, Default)]
pub(super) struct Watch {
    /// Serial frames that are not whole bytes, and the clocks in the first of them.
    broken_frames: Tally,
    broken_length: u64,
    /// Transfers after a start byte: those of 16 clocks, and those of 17.
    by_length: [Tally; 2],
    /// Bytes on 4 bits whose halves differ in RS or RW.
    split_bytes: Tally,
    /// Data that came and went with no strobe to take it.
    pub(super) unlatched_data: Tally,
    /// Data that changed in the sample of the latching edge, and in the one before and after.
    pub(super) ties: Tally,
    just_before: u64,
    just_after: u64,
    /// Serial data that changed with the edge and back in the next sample.
    spikes: u64,
    /// Parallel data that changed in the middle of a write strobe.
    during_strobe: u64,
    strobes: u64,
    frames: u64,
    /// The lengths of the pauses between the bytes of a frame, each with the time of the first.
    byte_gaps: BTreeMap<u64, u64>,
    /// The shortest pause from one frame's last clock to the next one's first, and the sample period.
    frame_gap: Option<(u64, u64)>,
    /// Pulses of one sample.
    short_strobes: Tally,
    short_selects: Tally,
    pub(super) short_resets: Tally,
    /// Clocks in the frame that is open.
    pub(super) clocks: u64,
    /// Changes of the data since the strobe last moved, and the time of the latest.
    changes: u64,
    changed_at: u64,
    /// The data lines that have changed since then.
    toggled: PinSet,
    latched_at: Option<u64>,
    strobed_at: Option<u64>,
    shortest_cycle: Option<u64>,
    pub(super) has_bytes: bool,
    /// Edges of the strobe, and changes of the data, whether the chip was selected or not.
    pub(super) activity: u64,
}

impl Watch {
    /// Plays all but the first of `samples`, which the chip has had.
    pub(super) fn play(&mut self, bus: &Bus, bench: &mut Bench<impl Model>, samples: &[Moment]) {
        for pair in samples.windows(2) {
            let (before, now) = (&pair[0], &pair[1]);
            let (oddities, transfers) = (bench.board.oddities, bench.board.transfer_count);
            let reset_fell_at = bench.board.last_change(&[Pin::Rst, Pin::Reset]);
            let select_moved_at = bench.board.last_change(bus.select.as_slice());
            bus.play(bench, before, now);

            let rose = !before.levels & now.levels;
            let is_short =
                |since: Option<u64>| since.is_some_and(|at| bus.is_one_sample(now.time - at));
            if (rose.contains(Pin::Rst) || rose.contains(Pin::Reset)) && self.has_bytes {
                self.short_resets
                    .count_if(is_short(reset_fell_at), before.time);
            }
            let opened = !bus.is_selected(before) && bus.is_selected(now);
            self.short_selects
                .count_if(opened && is_short(select_moved_at), before.time);
            self.see_data(bus, before, now);
            self.see_strobe(bus, before, now);
            if !bus.is_serial() {
                self.split_bytes
                    .count_if(bench.board.oddities > oddities, now.time);
                self.has_bytes |= bench.board.transfer_count > transfers;
            } else if bus.is_selected(before) && !bus.is_selected(now) {
                self.close_frame(bus, now.time);
            }
        }
    }

    fn see_data(&mut self, bus: &Bus, before: &Moment, now: &Moment) {
        let changed = now.changed_since(before) & bus.data;
        self.activity += u64::from(changed != PinSet::NONE);
        if bus.is_reading(before) || bus.is_reading(now) {
            (self.changes, self.toggled) = (0, PinSet::NONE);
            return;
        }
        if changed == PinSet::NONE || !bus.is_selected(now) {
            return;
        }
        let strobing = (bus.is_strobing(before), bus.is_strobing(now));
        self.ties.count_if(bus.latches(before, now), now.time);
        let follows_edge = self
            .latched_at
            .is_some_and(|at| bus.is_one_sample(now.time - at));
        self.just_after += u64::from(follows_edge && strobing == (false, false));
        self.spikes +=
            u64::from(follows_edge && self.latched_at == Some(self.changed_at) && !strobing.1);
        self.during_strobe += u64::from(self.latched_at.is_some() && strobing == (true, true));

        let (held, held_since) = (now.time - self.changed_at, self.changed_at);
        let went_unlatched = if bus.is_serial() {
            // The line may go to its idle level between two bytes, and then to the next bit.
            self.changes >= 2
        } else {
            // Firmware may set the lines one by one, and may rest them between strobes.
            let rests = [PinSet::NONE, bus.data & bus.recorded]
                .contains(&(before.levels & bus.data & bus.recorded));
            let lasted = self
                .shortest_cycle
                .is_some_and(|cycle| held >= cycle - cycle / 4);
            let lingered = self.changes >= 1 && lasted && !bus.is_one_sample(held);
            let came_back = self.latched_at.is_some() && changed & self.toggled != PinSet::NONE;
            (lingered || came_back) && !strobing.0 && !rests
        };
        self.unlatched_data.count_if(went_unlatched, held_since);
        (self.changes, self.changed_at) = (self.changes + 1, now.time);
        self.toggled = self.toggled | changed;
    }

    fn see_strobe(&mut self, bus: &Bus, before: &Moment, now: &Moment) {
        if bus.is_strobing(before) == bus.is_strobing(now) {
            return;
        }
        self.activity += 1;
        let began_at = self.strobed_at.replace(now.time);
        (self.changes, self.toggled) = (0, PinSet::NONE);
        if !bus.latches(before, now) {
            return;
        }
        self.clocks += 1;

        let was_just_set =
            self.changed_at == before.time && bus.is_one_sample(now.time - before.time);
        self.just_before += u64::from(was_just_set);
        // Parallel data that changes with the edge is for the next strobe.
        if !bus.is_serial() && !bus.reverses_ties && !bus.is_reading(before) {
            self.toggled = now.changed_since(before) & bus.data;
            self.changes = u64::from(self.toggled != PinSet::NONE);
        }
        if let Some(cycle) = self.latched_at.replace(now.time).map(|at| now.time - at) {
            self.shortest_cycle = Some(cycle.min(self.shortest_cycle.unwrap_or(cycle)));
            if self.clocks == 1 && self.frame_gap.is_none_or(|(gap, _)| cycle < gap) {
                self.frame_gap = Some((cycle, bus.period));
            } else if self.clocks > 1 && self.clocks % 8 == 1 && self.byte_gaps.len() < BYTE_GAPS {
                self.byte_gaps.entry(cycle).or_insert(now.time);
            }
        }
        if let Some(at) = began_at {
            self.strobes += 1;
            self.short_strobes
                .count_if(bus.is_one_sample(now.time - at), at);
        }
    }

    fn close_frame(&mut self, bus: &Bus, time: u64) {
        let (clocks, changes) = (
            std::mem::take(&mut self.clocks),
            std::mem::take(&mut self.changes),
        );
        self.has_bytes |= clocks >= 8;
        self.frames += 1;
        let is_broken = match clocks {
            16 | 17 if bus.select == Some(Pin::St) => {
                self.by_length[clocks as usize - 16].count_if(true, time);
                false
            }
            // One clock is only the pin going to its idle level.
            0 | 1 => changes > 2,
            _ => clocks % 8 != 0,
        };
        if is_broken && self.broken_frames.count == 0 {
            self.broken_length = clocks;
        }
        self.broken_frames.count_if(is_broken, time);
    }

    /// Firmware sends the 17th clock always or never, so the rarer length is the damaged one.
    fn odd_lengths(&self) -> Tally {
        let [plain, longer] = self.by_length;
        if plain.count < longer.count {
            plain
        } else {
            longer
        }
    }

    /// How many frames and bytes have an edge too many or too few.
    pub(super) fn breaks(&self) -> u64 {
        self.broken_frames.count + self.split_bytes.count + self.odd_lengths().count
    }

    /// Whether the other changes of the data lie on the unusual side of the latching edge.
    pub(super) fn suggests_reversed_ties(&self, bus: &Bus) -> bool {
        if bus.is_serial() {
            self.just_after > self.just_before
        } else {
            self.during_strobe > 0
        }
    }

    /// Whether the other changes of the data show that the usual order is the true one.
    pub(super) fn vouches_for_ties(&self, bus: &Bus, is_only_sensible_order: bool) -> bool {
        if bus.is_serial() {
            // A host that lets go of the line to read does so just after an edge.
            let is_set_up_late = self.just_before > 4 * self.just_after;
            self.spikes == 0 && (is_set_up_late || self.just_after == 0 && is_only_sensible_order)
        } else {
            self.during_strobe == 0
        }
    }

    /// Whether most strobes are so short that one between two samples would not show.
    pub(super) fn could_miss_strobes(&self) -> bool {
        self.short_strobes.count > self.strobes / 2
    }

    /// The same for the strobes or for the gaps between frames.
    pub(super) fn could_miss_pulses(&self) -> bool {
        self.could_miss_strobes() || self.short_selects.count > self.frames / 2
    }

    /// Where select is hardly seen between frames, a frame with a pause just like that between two
    /// frames, and unlike its usual one, is two frames.
    pub(super) fn missed_select(&self) -> Tally {
        let mut missed = Tally::default();
        if let (Some((gap, period)), Some(&usual)) = (self.frame_gap, self.byte_gaps.keys().next())
        {
            let mut alike = self
                .byte_gaps
                .range(gap.saturating_sub(period)..=gap.saturating_add(period));
            if let Some((_, &time)) =
                alike.find(|&(&length, _)| length - usual > period.saturating_mul(2))
            {
                missed.count_if(self.short_selects.count > 0, time);
            }
        }
        missed
    }

    pub(super) fn has_missed_strobes(&self) -> bool {
        self.could_miss_strobes() && self.unlatched_data.count > 0
    }

    /// Reports lost and false edges. `is_sampled` says that the period is truly an analyser's,
    /// and `chip_objected` that the chip met an undefined operation.
    pub(super) fn report(
        &self,
        bus: &Bus,
        is_sampled: bool,
        chip_objected: bool,
        log: &mut Violations,
    ) {
        let strobe = bus.strobe;
        let clocks = self.broken_length;
        log.add_cause(
            "frame",
            "a frame is not whole bytes, so a clock pulse was lost or false, or there are spare bits",
            self.broken_frames,
            format_args!("it has {clocks} clocks"),
        );
        log.add_cause(
            "frame",
            "some transfers have 16 clocks and some 17, so a clock pulse was lost or false",
            self.odd_lengths(),
            format_args!(""),
        );
        log.add_cause(
            "nibble",
            "the two halves of a byte differ in RS or RW, so a pulse was lost or false",
            self.split_bytes,
            format_args!("check {strobe} at or before this time"),
        );

        let is_broken = self.breaks() > 0;
        let is_starved = self.could_miss_strobes();
        let is_garbled = is_sampled && chip_objected;
        let is_proven = if bus.is_serial() {
            is_broken && self.unlatched_data.count > 0
        } else {
            (is_broken || is_sampled) && self.has_missed_strobes()
        };
        let losses = if is_proven {
            self.unlatched_data
        } else if is_starved && (is_broken || is_garbled) {
            Tally {
                count: 1,
                ..self.short_strobes
            }
        } else if is_garbled {
            Tally {
                count: self.short_selects.count.min(1),
                ..self.short_selects
            }
        } else if is_sampled {
            self.missed_select()
        } else {
            Tally::default()
        };
        log.add_cause(
            "sampling",
            "data was lost, as the sample rate is too slow for the pulses on this bus",
            losses,
            format_args!("sample faster"),
        );
    }
}
