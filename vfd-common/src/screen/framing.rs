//! From what was written into a screen to the frames that a driver draws.

use super::cells::{Cells, Content, Entry};
use super::look::Need;
use super::repertoire::Repertoire;
use super::slots::{Glyphs, Held, Plan, SlotSet, Wanted};
use super::steady::Steadying;
use crate::display::layout::GLYPH_SLOTS;
use crate::{Cell, Frame, FrameId, Invalid, Layout, Screen};

/// How far the last frame got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)] // Without it, making a screen links `memcpy`: a tenth more flash.
enum Progress {
    Nothing,
    /// It is being drawn, or that failed.
    Started,
    Drawn(FrameId),
}

/// How the display differs from the last frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Doubt {
    None,
    /// It should not differ, but everything is to be sent.
    Stale,
    /// Its text may be anything, with our own glyphs among it.
    Text,
    /// It may show glyphs that are not ours.
    Glyphs,
}

/// What a screen has sent, or is sending.
#[derive(Clone, Debug)]
pub(super) struct Frames<const CELLS: usize> {
    pub(super) reserved: Glyphs,
    held: Held,
    loads: SlotSet,
    shown: [Cell; CELLS],
    /// Whether any of `shown` is marked as changed.
    has_changed_cells: bool,
    /// Whether `shown` is only a step towards the picture.
    is_step: bool,
    pub(super) is_invalidated: bool,
    progress: Progress,
    /// How many cells found no slot for their glyph.
    pub(super) missing: usize,
    /// Set by the calls that need it, so that other firmware does not link it.
    pub(super) steadying: Option<Steadying<CELLS>>,
}

impl<const CELLS: usize> Frames<CELLS> {
    pub(super) const NONE: Self = Self {
        reserved: [None; GLYPH_SLOTS],
        held: Held::NOTHING,
        loads: SlotSet::EMPTY,
        shown: [Cell {
            code: 0,
            marks: 0,
            changed: false,
        }; CELLS],
        has_changed_cells: false,
        is_step: false,
        is_invalidated: false,
        progress: Progress::Nothing,
        missing: 0,
        steadying: None,
    };

    /// Works out `shown` and the loads that go with it.
    fn compose(&mut self, cells: &mut Cells<CELLS>, repertoire: &Repertoire, doubt: Doubt) {
        match doubt {
            Doubt::None | Doubt::Stale => {}
            Doubt::Text => self.held.in_view = SlotSet::ALL,
            Doubt::Glyphs => {
                self.held = Held::NOTHING;
                self.held.in_view = SlotSet::ALL;
            }
        }
        self.held.is_certain = doubt == Doubt::None;
        let knows_cells = matches!(doubt, Doubt::None | Doubt::Stale);

        let mut wanted = Wanted::new(&self.reserved, repertoire.slots);
        self.missing = choose_glyphs(cells, repertoire, &mut wanted);
        if let (Some(steadying), 1..) = (self.steadying, self.missing) {
            (steadying.stop_motion)(cells, repertoire, &mut wanted);
        }
        let mut plan = Plan::new(&wanted, &self.held);
        if let (Some(steadying), true) = (self.steadying, knows_cells) {
            (steadying.linger)(&mut plan, &wanted, &self.held, cells, &self.shown);
        }

        let space = repertoire.space();
        self.held.in_view = SlotSet::EMPTY;
        for (index, cell) in self.shown.iter_mut().enumerate() {
            let old = Some(cell.code).filter(|&old| knows_cells && !plan.vacated.has(old.into()));
            let code = cells.code(index, old, &wanted, &plan).unwrap_or(space);
            if code < repertoire.slots {
                self.held.in_view.add(code.into());
            }
            let marks = cells.marks(index);
            if (code, marks) != (cell.code, cell.marks) || doubt != Doubt::None {
                (cell.code, cell.marks, cell.changed) = (code, marks, true);
                self.has_changed_cells = true;
            }
        }
        (self.loads, self.is_step) = (plan.loads(&self.held), !plan.is_complete);
        (self.held.glyphs, self.held.reserved) = (plan.glyphs, plan.reserved);
    }
}

/// Asks for the glyphs of the cells, and returns how many cells will get none.
///
/// Which glyphs get a slot depends on the text alone, not on what was shown before.
pub(super) fn choose_glyphs<const CELLS: usize>(
    cells: &mut Cells<CELLS>,
    repertoire: &Repertoire,
    wanted: &mut Wanted<'_>,
) -> usize {
    let needs = cells.look_up(|content, look| repertoire.look_up(content, look));
    let mut missing = 0;
    for &need in Need::BY_URGENCY
        .iter()
        .filter(|need| needs & need.bit() != 0)
    {
        for entry in cells.entries().filter(|entry| entry.look.need == need) {
            missing += usize::from(entry.look.dots.is_some_and(|dots| !wanted.add(dots)));
        }
    }
    missing
}

impl<const CELLS: usize> Cells<CELLS> {
    /// The code of a cell in a frame, unless it is blank. `old` is its last, if that may stay.
    fn code(&self, index: usize, old: Option<u8>, wanted: &Wanted<'_>, plan: &Plan) -> Option<u8> {
        let Entry { content, look } = self.entry(index)?;
        if let Some(dots) = look.dots {
            match plan.slot_of(dots) {
                Some(slot) => return Some(slot as u8),
                None if look.need.is_steady() && wanted.has(dots) => return old,
                None => {}
            }
        }
        Some(match *content {
            Content::Reserved(slot) if plan.reserved.has(slot.into()) => slot,
            _ if look.code_beside_digit != look.code && self.has_digit_beside(index) => {
                look.code_beside_digit
            }
            _ => look.code,
        })
    }

    fn has_digit_beside(&self, index: usize) -> bool {
        let is_digit = |index| {
            let content = self.entry(index).map(|entry| entry.content);
            matches!(content, Some(Content::Text('0'..='9')))
        };
        index.checked_sub(1).is_some_and(is_digit) || is_digit(index + 1)
    }
}

impl<const CELLS: usize> Screen<CELLS> {
    /// Takes on the ROM of the display that is about to be flushed to.
    pub(crate) fn suit(&mut self, display: &Layout) -> Result<(), Invalid> {
        if !self.layout.is_same_size(display) {
            return Err(Invalid::Size);
        }
        if self.layout.take_cells_of(display) {
            self.repertoire.suit(&self.layout);
        }
        if self.repertoire.take_change() {
            self.cells.forget_looks();
        }
        Ok(())
    }

    /// What a display's own account says about our last frame.
    pub(crate) fn doubt(&self, last_frame: Option<FrameId>, may_show_glyphs: bool) -> Doubt {
        match (self.frames.progress, last_frame) {
            (Progress::Drawn(ours), Some(theirs)) if ours == theirs => {
                if self.frames.is_invalidated {
                    Doubt::Stale
                } else {
                    Doubt::None
                }
            }
            (Progress::Drawn(ours), Some(theirs)) if ours.has_same_glyphs(theirs) => Doubt::Text,
            (Progress::Started, None) => Doubt::Text,
            _ if may_show_glyphs => Doubt::Glyphs,
            _ => Doubt::Stale,
        }
    }

    /// Works out the next frame. Until [`finish_frame`](Self::finish_frame), nothing counts as shown.
    pub(crate) fn start_frame(&mut self, doubt: Doubt, restore: bool) -> Frame<'_> {
        let frames = &mut self.frames;
        let is_unchanged = doubt == Doubt::None && !frames.is_step && !self.cells.is_touched();
        let id = match core::mem::replace(&mut frames.progress, Progress::Started) {
            Progress::Drawn(id) if is_unchanged => id,
            _ => {
                frames.compose(&mut self.cells, &self.repertoire, doubt);
                FrameId::of(&frames.shown, &frames.held.glyphs)
            }
        };
        Frame {
            cells: frames.shown.get(..self.layout.cells()).unwrap_or_default(),
            has_changed_cells: frames.has_changed_cells,
            glyphs: &frames.held.glyphs,
            loads: frames.loads,
            restore,
            id,
        }
    }

    /// Records that the frame was drawn. Returns whether it was the whole picture.
    pub(crate) fn finish_frame(&mut self, id: FrameId) -> bool {
        let frames = &mut self.frames;
        (frames.progress, frames.is_invalidated) = (Progress::Drawn(id), false);
        frames.loads = SlotSet::EMPTY;
        if core::mem::take(&mut frames.has_changed_cells) {
            for cell in &mut frames.shown {
                cell.changed = false;
            }
        }
        !frames.is_step
    }
}
