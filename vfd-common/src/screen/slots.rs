//! Sharing out the display's custom glyph slots.

use crate::display::layout::GLYPH_SLOTS;
use crate::{Glyph, Invalid};

type Glyphs = [Option<Glyph>; GLYPH_SLOTS];

/// The slots that cells show, a bit each.
#[derive(Clone, Copy, Debug, Default)]
struct InView {
    reserved: u8,
    on_demand: u8,
}

#[derive(Clone, Debug)]
pub(super) struct Slots {
    count: u8,
    reserved: Glyphs,
    /// What the chip holds, provided that the last frame was drawn.
    pub(super) held: Glyphs,
    /// After a frame that failed, both what it showed and what it was to show.
    in_view: InView,
}

/// The use of the slots in one frame.
#[derive(Debug)]
pub(crate) struct Plan {
    reserved: Glyphs,
    on_demand: Glyphs,
    in_view: InView,
    pub(super) loads: Glyphs,
    /// False if a glyph has to wait for its slot to go out of view, which this frame sees to.
    pub(super) is_complete: bool,
}

impl Slots {
    pub(super) fn new(count: u8) -> Self {
        Self {
            count,
            reserved: [None; GLYPH_SLOTS],
            held: [None; GLYPH_SLOTS],
            in_view: InView::default(),
        }
    }

    pub(super) fn reserve(&mut self, slot: u8, glyph: Option<Glyph>) -> Result<(), Invalid> {
        let entry = self
            .reserved
            .get_mut(usize::from(slot))
            .filter(|_| slot < self.count);
        *entry.ok_or(Invalid::GlyphSlot)? = glyph;
        Ok(())
    }

    pub(super) fn is_reserved(&self, slot: usize) -> bool {
        matches!(self.reserved.get(slot), Some(Some(_)))
    }

    /// Gives slots to the first of the `missing` glyphs. Which those are depends on the text alone.
    pub(super) fn plan(&self, missing: impl Iterator<Item = Glyph>, is_shown: bool) -> Plan {
        let is_open = |slot: usize| slot < self.count.into() && !self.is_reserved(slot);
        let mut waiting = first_distinct(
            missing,
            (0..GLYPH_SLOTS).filter(|&slot| is_open(slot)).count(),
        );
        let mut plan = Plan {
            reserved: self.reserved,
            on_demand: [None; GLYPH_SLOTS],
            in_view: InView::default(),
            loads: [None; GLYPH_SLOTS],
            is_complete: true,
        };

        // Most frames need no glyph at all.
        if waiting[0].is_none() && self.reserved.iter().all(Option::is_none) {
            return plan;
        }

        for (slot, (used, held)) in plan.on_demand.iter_mut().zip(&self.held).enumerate() {
            if is_open(slot) {
                *used = waiting
                    .iter_mut()
                    .find(|glyph| *glyph == held)
                    .and_then(Option::take);
            }
        }

        // Empty slots go first, so that a glyph which comes back may still be loaded.
        let in_view = self.in_view.reserved | self.in_view.on_demand;
        for evict in [false, true] {
            for (slot, (used, held)) in plan.on_demand.iter_mut().zip(&self.held).enumerate() {
                if is_open(slot)
                    && used.is_none()
                    && in_view >> slot & 1 == 0
                    && held.is_some() == evict
                {
                    *used = waiting.iter_mut().find_map(Option::take);
                }
            }
        }
        plan.is_complete = waiting.iter().all(Option::is_none);

        for slot in 0..GLYPH_SLOTS {
            if plan.reserved[slot].is_some() && self.in_view.on_demand >> slot & 1 != 0 {
                (plan.reserved[slot], plan.is_complete) = (None, false);
            }
            let glyph = plan.reserved[slot].or(plan.on_demand[slot]);
            plan.loads[slot] = glyph.filter(|_| !is_shown || glyph != self.held[slot]);
        }
        plan
    }

    /// Records a frame that is about to be drawn, and may be drawn in part.
    pub(super) fn start(&mut self, plan: &Plan, is_shown: bool) {
        for (held, load) in self.held.iter_mut().zip(&plan.loads) {
            if load.is_some() || !is_shown {
                *held = *load;
            }
        }
        self.in_view.reserved |= plan.in_view.reserved;
        self.in_view.on_demand |= plan.in_view.on_demand;
    }

    pub(super) fn finish(&mut self, plan: &Plan) {
        self.in_view = plan.in_view;
    }
}

impl Plan {
    /// The code for a cell that shows a reserved slot.
    pub(super) fn show_reserved(&mut self, slot: usize) -> Option<u8> {
        (*self.reserved.get(slot)?)?;
        self.in_view.reserved |= 1 << slot;
        Some(slot as u8)
    }

    /// The code for a cell that shows `glyph`, if that has a slot.
    pub(super) fn show_on_demand(&mut self, glyph: Glyph) -> Option<u8> {
        let slot = self
            .on_demand
            .iter()
            .position(|used| *used == Some(glyph))?;
        self.in_view.on_demand |= 1 << slot;
        Some(slot as u8)
    }
}

fn first_distinct(glyphs: impl Iterator<Item = Glyph>, count: usize) -> Glyphs {
    let mut distinct = [None; GLYPH_SLOTS];
    for glyph in glyphs {
        let mut places = distinct.iter_mut().take(count);
        if let Some(place) = places.find(|place| place.is_none_or(|taken| taken == glyph)) {
            *place = Some(glyph);
        }
    }
    distinct
}
