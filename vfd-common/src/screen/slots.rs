//! Sharing out the display's custom glyph slots.

use crate::display::layout::GLYPH_SLOTS;
use crate::font::dots::Dots;

/// A glyph or none for each slot.
pub(crate) type Glyphs = [Option<Dots>; GLYPH_SLOTS];

/// The ticket of a cell that has no claim to a slot. A reserved slot's ticket is its number.
pub(super) const NO_TICKET: u8 = u8::MAX;

const NOWHERE: u8 = u8::MAX;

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
    /// By ticket, the glyphs on demand that get a slot, the most needed first.
    wanted: Glyphs,
    /// By ticket, the slot that the frame shows, or [`NOWHERE`].
    places: [u8; GLYPH_SLOTS],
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
        places: [0; GLYPH_SLOTS],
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

    /// Asks for a slot for `glyph`, and returns its ticket.
    pub(super) fn want(&mut self, glyph: Dots) -> u8 {
        for (ticket, wanted) in self.wanted.iter_mut().enumerate() {
            if wanted.is_none_or(|wanted| wanted == glyph) && self.open.has(ticket) {
                *wanted = Some(glyph);
                return ticket as u8;
            }
        }
        NO_TICKET
    }

    /// Finds slots for the reserved and the wanted glyphs, in a frame that may be drawn in part.
    pub(super) fn plan(&mut self, is_shown: bool) {
        (self.planned, self.loads, self.is_waiting) = (InView::NONE, SlotSet::EMPTY, false);
        for (place, glyph) in self.places.iter_mut().zip(&self.wanted) {
            let mut held = self.held.iter().enumerate();
            let is_match = |(slot, held)| held == glyph && self.open.has(slot);
            *place = NOWHERE;
            if let Some(slot) = glyph.and_then(|_| held.position(is_match)) {
                *place = slot as u8;
                self.planned.on_demand.add(slot);
            }
        }
        for (place, glyph) in self.places.iter_mut().zip(&self.wanted) {
            if glyph.is_none() || *place != NOWHERE {
                continue;
            }
            let busy =
                self.in_view.reserved.0 | self.in_view.on_demand.0 | self.planned.on_demand.0;
            if let Some((slot, held)) = spare_slot(&mut self.held, SlotSet(self.open.0 & !busy)) {
                (*held, *place) = (*glyph, slot as u8);
                self.planned.on_demand.add(slot);
                self.loads.add(slot);
            } else {
                self.is_waiting = true;
            }
        }
        for slot in 0..GLYPH_SLOTS {
            let (held, reserved) = (&mut self.held[slot], self.reserved[slot]);
            let mut is_used = self.planned.on_demand.has(slot);
            let mut is_loaded = is_shown;
            if reserved.is_some() && self.in_view.on_demand.has(slot) {
                self.is_waiting = true;
            } else if reserved.is_some() {
                (is_used, is_loaded) = (true, is_shown && *held == reserved);
                (*held, self.places[slot]) = (reserved, slot as u8);
            }
            match (is_loaded, is_used) {
                (true, _) => {}
                (false, true) => self.loads.add(slot),
                (false, false) => *held = None,
            }
        }
    }

    /// The code for a cell with this ticket, if the frame has a slot for it.
    pub(super) fn show(&mut self, ticket: u8) -> Option<u8> {
        let slot = *self
            .places
            .get(usize::from(ticket))
            .filter(|&&slot| slot != NOWHERE)?;
        if !self.open.has(slot.into()) {
            self.planned.reserved.add(slot.into());
        }
        Some(slot)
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
