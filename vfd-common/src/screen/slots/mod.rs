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
#[derive(Debug, PartialEq)]
pub(super) struct Plan {
    /// What each slot holds after the frame.
    pub(super) glyphs: Glyphs,
    /// The slots that the frame defines.
    pub(super) loads: SlotSet,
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
        let mut plan = Self {
            glyphs: [None; GLYPH_SLOTS],
            loads: SlotSet::EMPTY,
            reserved: SlotSet::EMPTY,
            on_demand: SlotSet::EMPTY,
            vacated: held.in_view,
            is_complete: true,
        };
        for (slot, (&reserved, &loaded)) in wanted.reserved.iter().zip(&held.glyphs).enumerate() {
            if let (Some(old), true) = (plan.glyphs.get_mut(slot), held.is_certain) {
                *old = loaded;
            }
            match (reserved, loaded) {
                (Some(_), _) if held.in_view.without(held.reserved).has(slot) => {
                    plan.is_complete = false;
                }
                (Some(glyph), _) => {
                    plan.put(slot, glyph);
                    plan.reserved.add(slot);
                }
                (None, Some(glyph)) if wanted.has(glyph) && plan.slot_of(glyph).is_none() => {
                    plan.give(slot, glyph);
                }
                (None, _) => {}
            }
        }
        for &glyph in wanted.on_demand.iter().flatten() {
            if plan.slot_of(glyph).is_none() {
                let spare = wanted.open.without(held.in_view).without(plan.on_demand);
                match plan.best_of(spare) {
                    Some(slot) => plan.give(slot, glyph),
                    None => plan.is_complete = false,
                }
            }
        }
        plan
    }

    /// The slot that shows a glyph on demand in this frame.
    pub(super) fn slot_of(&self, glyph: Dots) -> Option<usize> {
        let mut slots = self.glyphs.iter().enumerate();
        slots.position(|(slot, held)| *held == Some(glyph) && self.on_demand.has(slot))
    }

    /// Gives a slot to a glyph on demand.
    pub(super) fn give(&mut self, slot: usize, glyph: Dots) {
        self.put(slot, glyph);
        self.on_demand.add(slot);
    }

    /// Has a slot stay in view with `glyph` in it.
    pub(super) fn put(&mut self, slot: usize, glyph: Dots) {
        if let Some(old) = self.glyphs.get_mut(slot) {
            if old.replace(glyph) != Some(glyph) {
                self.loads.add(slot);
            }
            self.vacated.0 &= !(1 << slot);
        }
    }

    /// Empty slots go first, so that a glyph which comes back may still be loaded.
    fn best_of(&self, spare: SlotSet) -> Option<usize> {
        let mut first_loaded = None;
        for (slot, glyph) in self.glyphs.iter().enumerate() {
            match glyph {
                _ if !spare.has(slot) => {}
                None => return Some(slot),
                Some(_) => first_loaded = first_loaded.or(Some(slot)),
            }
        }
        first_loaded
    }
}

#[cfg(test)]
mod tests;
