//! From what was written into a screen to the frames that a driver draws.

use super::glyphs::Need;
use crate::{Cell, Frame, FrameId, Screen};

impl<const CELLS: usize> Screen<CELLS> {
    pub(crate) fn last_frame(&self) -> Option<FrameId> {
        self.last_frame
    }

    /// Works out the next frame. Until [`finish_frame`](Self::finish_frame), nothing counts as shown.
    pub(crate) fn start_frame(&mut self, restore: bool) -> Frame<'_> {
        let id = match self.last_frame.take() {
            Some(id) if !self.cells.is_touched() && !self.slots.is_waiting => id,
            last_frame => self.compose(last_frame.is_some()),
        };
        Frame {
            cells: self.shown.get(..self.layout.cells()).unwrap_or_default(),
            has_changed_cells: self.has_changed_cells,
            glyphs: &self.slots.held,
            loads: self.slots.loads,
            restore,
            id,
        }
    }

    /// Records that the frame was drawn. Returns whether it was the whole picture.
    pub(crate) fn finish_frame(&mut self, id: FrameId) -> bool {
        self.last_frame = Some(id);
        self.slots.finish();
        if core::mem::take(&mut self.has_changed_cells) {
            for cell in &mut self.shown {
                cell.changed = false;
            }
        }
        !self.slots.is_waiting
    }

    fn compose(&mut self, is_shown: bool) -> FrameId {
        if self.cells.is_touched() {
            self.cells.look_up(&mut self.repertoire);
            self.choose_glyphs();
        }
        self.slots.plan(is_shown);

        let blank = self.repertoire.charset.blank();
        let space = (self.repertoire.charset.rom)(' ').unwrap_or(blank);
        let shown = self
            .shown
            .get_mut(..self.layout.cells())
            .unwrap_or_default();
        for (index, cell) in shown.iter_mut().enumerate() {
            let code = match self.cells.look(index) {
                None => space,
                Some(look) if look.need == Need::Nothing => look.code,
                Some(look) if look.need == Need::Reserved => {
                    self.slots.show_reserved(look.code).unwrap_or(blank)
                }
                Some(look) => (look.dots(&self.layout))
                    .and_then(|dots| self.slots.show_on_demand(dots))
                    .unwrap_or(look.code),
            };
            let marks = self.cells.marks(index);
            if !is_shown || (code, marks) != (cell.code, cell.marks) {
                self.has_changed_cells = true;
                *cell = Cell {
                    code,
                    marks,
                    changed: true,
                };
            }
        }
        self.slots.start();
        FrameId::of(shown, &self.slots.held)
    }

    /// Which glyphs get a slot depends on the text alone, not on what was shown before.
    fn choose_glyphs(&mut self) {
        self.slots.want_nothing();
        for need in Need::BY_URGENCY {
            for index in 0..CELLS {
                let look = self.cells.look(index).filter(|look| look.need == need);
                let dots = look.and_then(|look| look.dots(&self.layout));
                if dots.is_some_and(|dots| !self.slots.want(dots)) {
                    return;
                }
            }
        }
    }
}
