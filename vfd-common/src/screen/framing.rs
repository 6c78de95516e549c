//! From what was written into a screen to the frames that a driver draws.

use super::cells::Cells;
use super::glyphs::Need;
use super::slots::Slots;
use crate::{Cell, Frame, FrameId, Layout, Screen};

/// What a screen has sent, or is sending.
#[derive(Clone, Debug)]
pub(super) struct Frames<const CELLS: usize> {
    pub(super) slots: Slots,
    shown: [Cell; CELLS],
    /// Whether any of `shown` is marked as changed.
    has_changed_cells: bool,
    /// `None` while `shown` cannot be trusted.
    pub(super) last: Option<FrameId>,
}

impl<const CELLS: usize> Frames<CELLS> {
    pub(super) const NONE: Self = Self {
        slots: Slots::UNUSED,
        shown: [Cell {
            code: 0,
            marks: 0,
            changed: false,
        }; CELLS],
        has_changed_cells: false,
        last: None,
    };

    /// Which glyphs get a slot depends on the text alone, not on what was shown before.
    fn choose_glyphs(&mut self, cells: &mut Cells<CELLS>, needs: u8, layout: &Layout) {
        self.slots.want_nothing(layout.glyph_slots());
        for &need in &Need::BY_URGENCY {
            if needs & need.bit() == 0 {
                continue;
            }
            for look in cells.looks_mut().filter(|look| look.need == need) {
                if let Some(dots) = look.dots(layout) {
                    look.ticket = self.slots.want(dots);
                }
            }
        }
    }

    fn compose(&mut self, cells: &Cells<CELLS>, layout: &Layout, is_shown: bool) -> FrameId {
        self.slots.plan(is_shown);
        let space = (layout.charset.rom)(' ').unwrap_or(layout.charset.blank());
        for (index, cell) in self.shown.iter_mut().enumerate() {
            let code = match cells.look(index) {
                Some(look) => self.slots.show(look.ticket).unwrap_or(look.code),
                None => space,
            };
            let marks = cells.marks(index);
            if (code, marks) != (cell.code, cell.marks) || !is_shown {
                (cell.code, cell.marks, cell.changed) = (code, marks, true);
                self.has_changed_cells = true;
            }
        }
        self.slots.start();
        FrameId::of(&self.shown, &self.slots.held)
    }
}

impl<const CELLS: usize> Screen<CELLS> {
    pub(crate) fn last_frame(&self) -> Option<FrameId> {
        self.frames.last
    }

    /// Works out the next frame. Until [`finish_frame`](Self::finish_frame), nothing counts as shown.
    pub(crate) fn start_frame(&mut self, restore: bool) -> Frame<'_> {
        let (frames, cells, layout) = (&mut self.frames, &mut self.cells, &self.layout);
        let has_new_fonts = self.repertoire.take_change();
        let is_touched = cells.is_touched() || has_new_fonts;
        if is_touched {
            let needs = cells.look_up(&self.repertoire, has_new_fonts);
            frames.choose_glyphs(cells, needs, layout);
        }
        let id = match frames.last.take() {
            Some(id) if !is_touched && !frames.slots.is_waiting => id,
            last => frames.compose(cells, layout, last.is_some()),
        };
        Frame {
            cells: frames.shown.get(..layout.cells()).unwrap_or_default(),
            has_changed_cells: frames.has_changed_cells,
            glyphs: &frames.slots.held,
            loads: frames.slots.loads,
            restore,
            id,
        }
    }

    /// Records that the frame was drawn. Returns whether it was the whole picture.
    pub(crate) fn finish_frame(&mut self, id: FrameId) -> bool {
        let frames = &mut self.frames;
        frames.last = Some(id);
        frames.slots.finish();
        if core::mem::take(&mut frames.has_changed_cells) {
            for cell in &mut frames.shown {
                cell.changed = false;
            }
        }
        !frames.slots.is_waiting
    }
}
