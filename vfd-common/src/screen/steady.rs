//! Changing a typeface's, a canvas's or a motion's glyphs with no other shape in between.
//!
//! A font's letter shows its stand-in while its slot is redefined. These cells keep their old shape
//! instead, until their new one has been loaded.

use super::cells::{Cells, Content};
use super::framing::choose_glyphs;
use super::repertoire::Repertoire;
use super::slots::{Held, Plan, SlotSet, Wanted};
use crate::Cell;
use crate::font::dots::Dots;

/// The steps that only a screen with such cells takes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Steadying<const CELLS: usize> {
    pub(super) stop_motion: fn(&mut Cells<CELLS>, &Repertoire, &mut Wanted<'_>),
    pub(super) linger: fn(&mut Plan, &Wanted<'_>, &Held, &Cells<CELLS>, &[Cell]),
}

impl<const CELLS: usize> Steadying<CELLS> {
    pub(super) const STEPS: Self = Self {
        stop_motion,
        linger,
    };
}

/// Puts whole characters in place of all that move, as the slots do not suffice, and chooses again.
fn stop_motion<const CELLS: usize>(
    cells: &mut Cells<CELLS>,
    repertoire: &Repertoire,
    wanted: &mut Wanted<'_>,
) {
    for index in 0..CELLS {
        if let Some(Content::Moving(whole)) = cells.entry(index).map(|entry| entry.content) {
            cells.put(index, whole);
        }
    }
    wanted.clear();
    choose_glyphs(cells, repertoire, wanted);
}

/// A cell that waits for a glyph, while it shows a slot that the plan would vacate.
#[derive(Clone, Copy)]
struct Waiting {
    slot: usize,
    glyph: Dots,
}

/// Keeps the slots of waiting cells in view, as far as the next frame then still finds one free.
fn linger<const CELLS: usize>(
    plan: &mut Plan,
    wanted: &Wanted<'_>,
    held: &Held,
    cells: &Cells<CELLS>,
    shown: &[Cell],
) {
    if plan.is_complete {
        return;
    }
    let vacated = plan.vacated;
    let waiting = |plan: &Plan, index: usize| {
        let (entry, slot) = (cells.entry(index)?, shown.get(index)?.code.into());
        let glyph = entry.look.dots.filter(|_| entry.look.need.is_steady())?;
        let is_waiting = wanted.has(glyph) && plan.slot_of(glyph).is_none();
        (is_waiting && vacated.has(slot) && wanted.is_open(slot)).then_some(Waiting { slot, glyph })
    };
    let mut lingering = SlotSet::EMPTY;
    for cell in (0..CELLS).filter_map(|index| waiting(plan, index)) {
        lingering.add(cell.slot);
    }

    if vacated == lingering {
        // No slot comes free. One whose cells all want the same glyph is redefined under them.
        for index in 0..CELLS {
            let Some(cell) = waiting(plan, index) else {
                continue;
            };
            let mut viewers = (0..)
                .zip(shown)
                .filter(|(_, old)| cell.slot == old.code.into());
            let wants = |index| cells.entry(index).and_then(|entry| entry.look.dots);
            if viewers.all(|(index, _)| wants(index) == Some(cell.glyph)) {
                plan.keep(cell.slot, cell.glyph);
                plan.on_demand.add(cell.slot);
            }
        }
    }
    // If nothing moves even so, the cells of one slot have to go blank for a frame.
    let stays = |(index, old): (usize, &Cell)| {
        !lingering.has(old.code.into()) || waiting(plan, index).is_some()
    };
    let is_stuck =
        vacated == lingering && plan.vacated == vacated && shown.iter().enumerate().all(stays);
    let slots = held.glyphs.iter().enumerate();
    let kept = slots.filter(|&(slot, _)| lingering.has(slot));
    for (slot, glyph) in kept.skip(is_stuck.into()) {
        if let (Some(glyph), true) = (glyph, plan.vacated.has(slot)) {
            plan.keep(slot, *glyph);
        }
    }
}
