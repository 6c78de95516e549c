//! Sharing out the display's custom glyph slots.

use crate::display::layout::GLYPH_SLOTS;
use crate::font::dots::Dots;

/// A glyph or none for each slot.
pub(crate) type Glyphs = [Option<Dots>; GLYPH_SLOTS];

/// Some of the slots, a bit each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SlotSet(u32);

impl SlotSet {
    pub(crate) const EMPTY: Self = Self(0);

    pub(crate) fn has(self, slot: usize) -> bool {
        slot < GLYPH_SLOTS && self.0 >> slot & 1 != 0
    }

    fn add(&mut self, slot: usize) {
        self.0 |= 1 << (slot % GLYPH_SLOTS);
    }
}

/// The slots that cells show.
#[derive(Clone, Copy, Debug)]
struct InView {
    reserved: SlotSet,
    on_demand: SlotSet,
}

impl InView {
    const NONE: Self = Self {
        reserved: SlotSet::EMPTY,
        on_demand: SlotSet::EMPTY,
    };
}

#[derive(Clone, Debug)]
pub(super) struct Slots {
    reserved: Glyphs,
    /// The glyphs on demand that get a slot, the most needed first.
    wanted: Glyphs,
    /// What the chip holds, provided that the last frame was drawn.
    pub(super) held: Glyphs,
    /// The slots that the frame has to define.
    pub(super) loads: SlotSet,
    /// The slots that are neither reserved nor missing from the display.
    open: SlotSet,
    /// What the frame shows.
    planned: InView,
    /// After a frame that failed, both what it showed and what it was to show.
    in_view: InView,
    /// Whether a glyph has to wait for its slot to go out of view, which the frame sees to.
    pub(super) is_waiting: bool,
}

impl Slots {
    pub(super) const UNUSED: Self = Self {
        reserved: [None; GLYPH_SLOTS],
        wanted: [None; GLYPH_SLOTS],
        held: [None; GLYPH_SLOTS],
        loads: SlotSet::EMPTY,
        open: SlotSet::EMPTY,
        planned: InView::NONE,
        in_view: InView::NONE,
        is_waiting: false,
    };

    pub(super) fn reserve(&mut self, slot: usize, glyph: Option<Dots>) {
        if let Some(reserved) = self.reserved.get_mut(slot) {
            *reserved = glyph;
        }
    }

    pub(super) fn is_reserved(&self, slot: usize) -> bool {
        matches!(self.reserved.get(slot), Some(Some(_)))
    }

    /// Starts the list of wanted glyphs again, for a display with `count` slots.
    pub(super) fn want_nothing(&mut self, count: u8) {
        self.open = SlotSet::EMPTY;
        for (slot, (wanted, reserved)) in self.wanted.iter_mut().zip(&self.reserved).enumerate() {
            *wanted = None;
            if slot < count.into() && reserved.is_none() {
                self.open.add(slot);
            }
        }
    }

    /// Asks for a slot for `glyph`. Returns `false` once all are spoken for.
    pub(super) fn want(&mut self, glyph: Dots) -> bool {
        for (slot, wanted) in self.wanted.iter_mut().enumerate() {
            if wanted.is_none_or(|wanted| wanted == glyph) && self.open.has(slot) {
                *wanted = Some(glyph);
                return true;
            }
        }
        false
    }

    /// Finds slots for the reserved and the wanted glyphs, in a frame that may be drawn in part.
    pub(super) fn plan(&mut self, is_shown: bool) {
        (self.planned, self.loads, self.is_waiting) = (InView::NONE, SlotSet::EMPTY, false);
        let mut placed = SlotSet::EMPTY;
        for (index, glyph) in self.wanted.iter().enumerate() {
            if let Some(slot) = glyph.and_then(|glyph| self.slot_in(self.open, glyph)) {
                self.planned.on_demand.add(slot);
                placed.add(index);
            }
        }
        for (index, glyph) in self.wanted.iter().enumerate() {
            if glyph.is_none() || placed.has(index) {
                continue;
            }
            let busy =
                self.in_view.reserved.0 | self.in_view.on_demand.0 | self.planned.on_demand.0;
            if let Some((slot, held)) = spare_slot(&mut self.held, SlotSet(self.open.0 & !busy)) {
                *held = *glyph;
                self.planned.on_demand.add(slot);
                self.loads.add(slot);
            } else {
                self.is_waiting = true;
            }
        }
        for (slot, (held, reserved)) in self.held.iter_mut().zip(&self.reserved).enumerate() {
            let mut is_used = self.planned.on_demand.has(slot);
            if reserved.is_some() && self.in_view.on_demand.has(slot) {
                self.is_waiting = true;
            } else if reserved.is_some() {
                is_used = true;
                if held != reserved {
                    *held = *reserved;
                    self.loads.add(slot);
                }
            }
            match (is_shown, is_used) {
                (true, _) => {}
                (false, true) => self.loads.add(slot),
                (false, false) => *held = None,
            }
        }
    }

    /// The code for a cell that shows a reserved slot, unless that is still to be vacated.
    pub(super) fn show_reserved(&mut self, code: u8) -> Option<u8> {
        let slot = usize::from(code);
        if !self.is_reserved(slot) || self.in_view.on_demand.has(slot) {
            return None;
        }
        self.planned.reserved.add(slot);
        Some(code)
    }

    /// The code for a cell that shows `glyph`, if that has a slot.
    pub(super) fn show_on_demand(&self, glyph: Dots) -> Option<u8> {
        let slot = self.slot_in(self.planned.on_demand, glyph)?;
        Some(slot as u8)
    }

    /// Records a frame that is about to be drawn.
    pub(super) fn start(&mut self) {
        self.in_view.reserved.0 |= self.planned.reserved.0;
        self.in_view.on_demand.0 |= self.planned.on_demand.0;
    }

    /// Records that the frame was drawn.
    pub(super) fn finish(&mut self) {
        (self.in_view, self.loads) = (self.planned, SlotSet::EMPTY);
    }

    fn slot_in(&self, slots: SlotSet, glyph: Dots) -> Option<usize> {
        let mut held = self.held.iter().enumerate();
        held.position(|(slot, held)| *held == Some(glyph) && slots.has(slot))
    }
}

/// Empty slots go first, so that a glyph which comes back may still be loaded.
fn spare_slot(held: &mut Glyphs, spare: SlotSet) -> Option<(usize, &mut Option<Dots>)> {
    let mut first_loaded = None;
    for (slot, held) in held.iter_mut().enumerate() {
        match held {
            _ if !spare.has(slot) => {}
            None => return Some((slot, held)),
            Some(_) => first_loaded = first_loaded.or(Some((slot, held))),
        }
    }
    first_loaded
}
