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
    pub(super) const ALL: Self = Self((1 << GLYPH_SLOTS) - 1);

    pub(crate) fn has(self, slot: usize) -> bool {
        slot < GLYPH_SLOTS && self.0 >> slot & 1 != 0
    }

    /// Adds `slot`, if there is such a one.
    pub(super) fn add(&mut self, slot: usize) {
        if slot < GLYPH_SLOTS {
            self.0 |= 1 << slot;
        }
    }

    pub(super) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// The one of these slots that has `glyph` in `glyphs`.
    fn find(self, glyph: Dots, glyphs: &Glyphs) -> Option<usize> {
        let mut slots = glyphs.iter().enumerate();
        slots.position(|(slot, held)| *held == Some(glyph) && self.has(slot))
    }
}

/// The glyphs that a picture needs.
#[derive(Debug)]
pub(super) struct Wanted<'a> {
    /// Those that must be in a certain slot.
    reserved: &'a Glyphs,
    /// The slots that the display has besides.
    open: SlotSet,
    /// Those that any open slot will do for, the most needed first.
    on_demand: Glyphs,
    /// How many of those there is room for.
    room: usize,
}

impl<'a> Wanted<'a> {
    /// Only the `reserved` glyphs, on a display with `slots` slots.
    pub(super) fn new(reserved: &'a Glyphs, slots: u8) -> Self {
        let (mut open, mut room) = (SlotSet::EMPTY, 0);
        for (slot, glyph) in reserved.iter().enumerate() {
            if slot < slots.into() && glyph.is_none() {
                open.add(slot);
                room += 1;
            }
        }
        Self {
            reserved,
            open,
            on_demand: [None; GLYPH_SLOTS],
            room,
        }
    }

    /// Drops all but the reserved glyphs.
    pub(super) fn clear(&mut self) {
        self.on_demand = [None; GLYPH_SLOTS];
    }

    /// Asks for a slot for `glyph`, and returns whether it will get one.
    pub(super) fn add(&mut self, glyph: Dots) -> bool {
        let mut places = self.on_demand.iter_mut().take(self.room);
        places.any(|place| *place.get_or_insert(glyph) == glyph)
    }

    pub(super) fn has(&self, glyph: Dots) -> bool {
        self.on_demand.contains(&Some(glyph))
    }

    pub(super) fn is_open(&self, slot: usize) -> bool {
        self.open.has(slot)
    }
}

/// What is known of the display's slots.
#[derive(Clone, Debug)]
pub(super) struct Held {
    /// What was last loaded into each.
    pub(super) glyphs: Glyphs,
    /// Those that were loaded as reserved ones, which may be redefined in view.
    pub(super) reserved: SlotSet,
    /// Those that some cell may be showing.
    pub(super) in_view: SlotSet,
    /// Whether the display is sure to have kept `glyphs`.
    pub(super) is_certain: bool,
}

impl Held {
    pub(super) const NOTHING: Self = Self {
        glyphs: [None; GLYPH_SLOTS],
        reserved: SlotSet::EMPTY,
        in_view: SlotSet::EMPTY,
        is_certain: false,
    };
}

/// What one frame does with the slots.
#[derive(Debug)]
pub(super) struct Plan {
    /// What each slot holds after the frame.
    pub(super) glyphs: Glyphs,
    /// The reserved slots that cells may show.
    pub(super) reserved: SlotSet,
    /// The slots that hold a glyph which is wanted on demand.
    pub(super) on_demand: SlotSet,
    /// The slots that the frame takes out of view, so that the next can redefine them.
    pub(super) vacated: SlotSet,
    /// Whether every wanted glyph has its slot. If not, another frame has to follow.
    pub(super) is_complete: bool,
}

impl Plan {
    /// The step from what is `held` towards what is `wanted` that redefines no slot in view.
    pub(super) fn new(wanted: &Wanted<'_>, held: &Held) -> Self {
        let mut glyphs = [None; GLYPH_SLOTS];
        let (mut reserved, mut on_demand, mut is_complete) = (SlotSet::EMPTY, SlotSet::EMPTY, true);

        // Reserved glyphs have their own slots, and the others stay where they are.
        for slot in 0..GLYPH_SLOTS {
            let loaded = held.glyphs[slot];
            glyphs[slot] = loaded.filter(|_| held.is_certain);
            match (wanted.reserved[slot], loaded) {
                (Some(_), _) if held.in_view.without(held.reserved).has(slot) => {
                    is_complete = false;
                }
                (glyph @ Some(_), _) => {
                    glyphs[slot] = glyph;
                    reserved.add(slot);
                }
                (None, Some(glyph))
                    if wanted.has(glyph) && on_demand.find(glyph, &glyphs).is_none() =>
                {
                    glyphs[slot] = loaded;
                    on_demand.add(slot);
                }
                (None, _) => {}
            }
        }

        // New ones go into the slots that are out of view.
        for &glyph in wanted.on_demand.iter().flatten() {
            if on_demand.find(glyph, &glyphs).is_some() {
                continue;
            }
            let spare = wanted.open.without(held.in_view).without(on_demand);
            if let Some((slot, place)) = best_of(spare, &mut glyphs) {
                *place = Some(glyph);
                on_demand.add(slot);
            } else {
                is_complete = false;
            }
        }

        Self {
            glyphs,
            reserved,
            on_demand,
            vacated: held.in_view.without(reserved).without(on_demand),
            is_complete,
        }
    }

    /// The slot that shows a glyph on demand in this frame.
    pub(super) fn slot_of(&self, glyph: Dots) -> Option<usize> {
        self.on_demand.find(glyph, &self.glyphs)
    }

    /// The slots that the frame has to define.
    pub(super) fn loads(&self, held: &Held) -> SlotSet {
        let mut loads = SlotSet::EMPTY;
        for (slot, (new, old)) in self.glyphs.iter().zip(&held.glyphs).enumerate() {
            if new.is_some() && (new != old || !held.is_certain) {
                loads.add(slot);
            }
        }
        loads
    }

    /// Has a slot stay in view, with `glyph` in it.
    pub(super) fn keep(&mut self, slot: usize, glyph: Dots) {
        if let Some(place) = self.glyphs.get_mut(slot) {
            *place = Some(glyph);
            self.vacated.0 &= !(1 << slot);
        }
    }
}

/// Empty slots go first, so that a glyph which comes back may still be loaded.
fn best_of(spare: SlotSet, glyphs: &mut Glyphs) -> Option<(usize, &mut Option<Dots>)> {
    let mut first_loaded = None;
    for (slot, glyph) in glyphs.iter_mut().enumerate() {
        match glyph {
            _ if !spare.has(slot) => {}
            None => return Some((slot, glyph)),
            Some(_) => first_loaded = first_loaded.or(Some((slot, glyph))),
        }
    }
    first_loaded
}

#[cfg(test)]
mod tests;
