//! Where the characters of a field's text go.

use crate::text::cursor::Cursor;
use crate::text::marks::{Change, Marks};
use crate::text::reader::Text;
use crate::{Charset, Field, FieldText, Invalid, Overflow};

/// A field's text, which can be gone through as often as it takes.
pub(super) struct Characters<'a> {
    text: &'a dyn FieldText,
    charset: Charset,
}

impl<'a> Characters<'a> {
    pub(super) fn new(text: &'a dyn FieldText, charset: Charset) -> Self {
        Self { text, charset }
    }

    /// Hands over each printable character, complete with its accents.
    pub(super) fn for_each(&self, take: &mut dyn FnMut(char)) -> Result<(), Invalid> {
        // A character waits until the next has shown that it gets no further accent.
        let (mut waiting, mut last) = (None, '\0');
        self.text.pieces(&mut |text| {
            let mut text = Text::new(text);
            while let Some(piece) = text.read(&self.charset, &mut last) {
                last = if piece.character == '\n' {
                    ' '
                } else {
                    piece.character
                };
                if let (Some(finished), false) = (waiting.replace(last), piece.is_rewrite) {
                    take(finished);
                }
            }
        })?;
        waiting.into_iter().for_each(take);
        Ok(())
    }
}

/// A cursor within a field.
#[derive(Clone, Copy)]
pub(super) struct Pen {
    pub(super) field: Field,
    marks: Marks,
    cursor: Cursor,
    /// `Some` while the next character may light the mark before the field, and true if room is so
    /// tight that even a point has to.
    edge: Option<bool>,
}

impl Pen {
    /// A pen after `padding` blank cells, which a mark does not join.
    pub(super) fn new(field: Field, marks: Marks, padding: u8) -> Self {
        let mut cursor = Cursor::new(field.end(), 1, Overflow::Clip);
        cursor.move_to(field.column.saturating_add(padding), 0);
        cursor.close();
        Self {
            field,
            marks,
            cursor,
            edge: None,
        }
    }

    /// A pen at the first cell, which may light the mark before the field.
    pub(super) fn at_edge(field: Field, marks: Marks, is_tight: bool) -> Self {
        Self {
            edge: Some(is_tight).filter(|_| field.width > 0),
            ..Self::new(field, marks, 0)
        }
    }

    /// The pen that gives `text` the field's alignment, or `None` if it does not fit.
    pub(super) fn aligned(
        field: Field,
        marks: Marks,
        text: &Characters<'_>,
    ) -> Result<Option<Self>, Invalid> {
        if marks == Marks::NONE {
            let cells = Self::new(field, marks, 0).measure(text)?;
            return Ok(cells.map(|cells| Self::new(field, marks, field.padding(cells))));
        }
        // The length of a text depends on where its marks fall, so each place has to be tried.
        for padding in (1..=field.padding(0)).rev() {
            let pen = Self::new(field, marks, padding);
            let cells = pen.measure(text)?;
            if cells.is_some_and(|cells| padding <= field.padding(cells)) {
                return Ok(Some(pen));
            }
        }
        for is_tight in [false, true] {
            let pen = Self::at_edge(field, marks, is_tight);
            if pen.measure(text)?.is_some() {
                return Ok(Some(pen));
            }
        }
        Ok(None)
    }

    /// What the next character does, unless it falls outside the field.
    pub(super) fn place(&mut self, character: char) -> Option<Change> {
        let (marks, start) = (&self.marks, self.field.column);
        let stays_inside = |is_tight: bool| {
            // A number can start with a point, but a colon only ever stands between two.
            !is_tight && !matches!(character, ':' | '：') && marks.shows(character, start)
        };
        if self.edge.take().is_some_and(|edge| !stays_inside(edge)) {
            self.cursor.move_to(start, 0);
        }
        let (change, row) = (marks.place(&mut self.cursor, character)?, self.field.row);
        Some(Change { row, ..change })
    }

    /// Leaves blank cells, which a mark does not join.
    pub(super) fn skip(&mut self, cells: u32) {
        for _ in 0..cells {
            self.cursor.place(' ');
        }
        self.cursor.close();
    }

    /// The cells that `text` takes from here, if it fits.
    fn measure(mut self, text: &Characters<'_>) -> Result<Option<usize>, Invalid> {
        let (start, mut fits) = (self.cursor.position().0, true);
        text.for_each(&mut |character| fits &= self.place(character).is_some())?;
        Ok(fits.then_some(self.cursor.position().0.saturating_sub(start).into()))
    }
}
