//! What has been written into a screen, and how each character is to be shown.

use super::glyphs::{Look, Repertoire, Shape};

/// A character, and its look once that has been looked up.
#[derive(Clone, Copy, Debug)]
struct Entry {
    /// Text never leaves a control character here, so those stand for the reserved glyphs.
    character: char,
    look: Look,
}

/// The cells of a screen, row by row. An index beyond them reads as blank and is not written.
#[derive(Clone, Debug)]
pub(super) struct Cells<const CELLS: usize> {
    entries: [Entry; CELLS],
    /// A blank cell keeps its entry, so that clearing and writing the same again looks nothing up.
    is_filled: [bool; CELLS],
    marks: [u8; CELLS],
    /// Whether anything was written since the last call of `look_up`.
    is_touched: bool,
}

impl<const CELLS: usize> Cells<CELLS> {
    pub(super) const BLANK: Self = Self {
        entries: [Entry {
            character: '\0',
            look: Look::UNKNOWN,
        }; CELLS],
        is_filled: [false; CELLS],
        marks: [0; CELLS],
        is_touched: false,
    };

    pub(super) fn clear(&mut self) {
        self.is_filled.fill(false);
        self.marks.fill(0);
        self.is_touched = true;
    }

    pub(super) fn character(&self, index: usize) -> char {
        self.entry(index).map_or(' ', |entry| entry.character)
    }

    pub(super) fn marks(&self, index: usize) -> u8 {
        self.marks.get(index).copied().unwrap_or(0)
    }

    /// Replaces a cell's character, and leaves its marks alone.
    pub(super) fn put(&mut self, index: usize, character: char) {
        if let Some(entry) = self.fill(index) {
            if entry.character != character || entry.look.is_shape() {
                (entry.character, entry.look) = (character, Look::UNKNOWN);
            }
        }
    }

    /// As [`put`](Self::put), for a character that brings its own glyph.
    pub(super) fn put_shape(&mut self, index: usize, shape: &'static Shape) {
        let (character, look) = (shape.character(), Look::of_shape(shape));
        self.set(index, Entry { character, look });
    }

    pub(super) fn marks_mut(&mut self) -> &mut [u8] {
        self.is_touched = true;
        &mut self.marks
    }

    pub(super) fn set_marks(&mut self, index: usize, marks: u8) {
        if let Some(old) = self.marks.get_mut(index) {
            (*old, self.is_touched) = (marks, true);
        }
    }

    /// Makes one cell the same as another.
    pub(super) fn copy(&mut self, from: usize, to: usize) {
        let marks = self.marks(from);
        match self.entry(from) {
            Some(&Entry { character, look }) => self.set(to, Entry { character, look }),
            None => self.put(to, ' '),
        }
        self.set_marks(to, marks);
    }

    /// Has the next flush work out its frame afresh.
    pub(super) fn touch(&mut self) {
        self.is_touched = true;
    }

    pub(super) fn is_touched(&self) -> bool {
        self.is_touched
    }

    /// Finds the look of each new character, or of all if the looks are stale. Returns the
    /// [bits](super::glyphs::Need::bit) of the needs that may occur.
    pub(super) fn look_up(&mut self, repertoire: &Repertoire, is_stale: bool) -> u8 {
        let mut needs = 0;
        for Entry { character, look } in &mut self.entries {
            if is_stale || !look.is_known() {
                repertoire.look_up(*character, look);
            }
            needs |= look.need.bit();
        }
        self.is_touched = false;
        needs
    }

    /// The looks of the cells that are not blank.
    pub(super) fn looks_mut(&mut self) -> impl Iterator<Item = &mut Look> {
        let cells = self.entries.iter_mut().zip(&self.is_filled);
        cells.filter_map(|(entry, is_filled)| is_filled.then_some(&mut entry.look))
    }

    /// The look of a cell that is not blank.
    pub(super) fn look(&self, index: usize) -> Option<&Look> {
        self.entry(index).map(|entry| &entry.look)
    }

    fn entry(&self, index: usize) -> Option<&Entry> {
        let is_filled = *self.is_filled.get(index)?;
        self.entries.get(index).filter(|_| is_filled)
    }

    fn set(&mut self, index: usize, entry: Entry) {
        if let Some(old) = self.fill(index) {
            *old = entry;
        }
    }

    fn fill(&mut self, index: usize) -> Option<&mut Entry> {
        *self.is_filled.get_mut(index)? = true;
        self.is_touched = true;
        self.entries.get_mut(index)
    }
}
