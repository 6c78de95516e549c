//! What has been written into a screen, and how each character is to be shown.

use super::look::{Look, Need};
use super::shape::Shape;
use crate::font::dots::Dots;

/// What was written into a cell.
#[derive(Clone, Copy, Debug)]
pub(super) enum Content {
    Text(char),
    /// One of the widgets' own shapes.
    Shape(&'static Shape),
    /// The glyph that is reserved in this slot.
    Reserved(u8),
    /// A code of the ROM.
    Code(u8),
    /// Dots of a canvas.
    Picture,
    /// Dots on their way from one character to another, and the whole character that is nearest.
    Moving(char),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub(super) content: Content,
    /// The dots of a picture or a motion are written into it. All else is looked up.
    pub(super) look: Look,
}

impl Entry {
    /// What it reads back as.
    fn character(&self) -> char {
        match self.content {
            Content::Text(character) | Content::Moving(character) => character,
            Content::Shape(shape) => shape.character,
            Content::Reserved(slot) => slot.into(),
            Content::Code(_) => char::REPLACEMENT_CHARACTER,
            Content::Picture => '▒',
        }
    }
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
            content: Content::Text('\0'),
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

    /// The entry of a cell that is not blank.
    pub(super) fn entry(&self, index: usize) -> Option<&Entry> {
        let is_filled = *self.is_filled.get(index)?;
        self.entries.get(index).filter(|_| is_filled)
    }

    /// The entries of all the cells that are not blank.
    pub(super) fn entries(&self) -> impl Iterator<Item = &Entry> {
        let cells = self.entries.iter().zip(&self.is_filled);
        cells.filter_map(|(entry, is_filled)| is_filled.then_some(entry))
    }

    pub(super) fn character(&self, index: usize) -> char {
        self.entry(index).map_or(' ', Entry::character)
    }

    pub(super) fn marks(&self, index: usize) -> u8 {
        self.marks.get(index).copied().unwrap_or(0)
    }

    /// Replaces a cell's character, and leaves its marks alone.
    pub(super) fn put(&mut self, index: usize, character: char) {
        if let Some(entry) = self.fill(index) {
            if !matches!(entry.content, Content::Text(old) if old == character) {
                (entry.content, entry.look.need) = (Content::Text(character), Need::Unknown);
            }
        }
    }

    /// As [`put`](Self::put), for any content, and the dots of a picture or a motion.
    pub(super) fn set(&mut self, index: usize, content: Content, dots: Option<Dots>) {
        if let Some(entry) = self.fill(index) {
            (entry.content, entry.look.need, entry.look.dots) = (content, Need::Unknown, dots);
        }
    }

    pub(super) fn marks_mut(&mut self) -> &mut [u8] {
        self.is_touched = true;
        &mut self.marks
    }

    /// Makes one cell the same as another.
    pub(super) fn copy(&mut self, from: usize, to: usize) {
        match self.entry(from) {
            Some(entry) => self.set(to, entry.content, entry.look.dots),
            None => self.put(to, ' '),
        }
        let marks = self.marks(from);
        if let Some(old) = self.marks.get_mut(to) {
            *old = marks;
        }
    }

    /// Has the next flush work out its frame afresh.
    pub(super) fn touch(&mut self) {
        self.is_touched = true;
    }

    pub(super) fn is_touched(&self) -> bool {
        self.is_touched
    }

    /// Has the next flush look every cell up again.
    pub(super) fn forget_looks(&mut self) {
        for entry in &mut self.entries {
            entry.look.need = Need::Unknown;
        }
        self.is_touched = true;
    }

    /// Finds the look of each new entry. Returns the [bits](Need::bit) of the needs that may occur.
    pub(super) fn look_up(&mut self, look_up: impl Fn(Content, &mut Look)) -> u8 {
        let mut needs = 0;
        for entry in &mut self.entries {
            if entry.look.need == Need::Unknown {
                look_up(entry.content, &mut entry.look);
            }
            needs |= entry.look.need.bit();
        }
        self.is_touched = false;
        needs
    }

    fn fill(&mut self, index: usize) -> Option<&mut Entry> {
        *self.is_filled.get_mut(index)? = true;
        self.is_touched = true;
        self.entries.get_mut(index)
    }
}
