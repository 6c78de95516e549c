//! Where the characters of a field's text go.

use crate::screen::cells::Cells;
use crate::text::cursor::Cursor;
use crate::text::marks::{Change, Gaps, Marks};
use crate::text::reader::Text;
use crate::{Charset, Field, FieldText, Invalid, Layout, Mark, Overflow};

/// Hands over each printable character of a field's text, complete with its accents.
pub(super) fn for_each_character(
    text: &dyn FieldText,
    charset: &Charset,
    take: &mut dyn FnMut(char),
) -> Result<(), Invalid> {
    // A character waits until the next has shown that it gets no further accent.
    let (mut waiting, mut last) = (None, '\0');
    text.pieces(&mut |text| {
        let mut text = Text::new(text);
        while let Some(piece) = text.read(charset, &mut last) {
            last = match piece.character {
                '\n' => ' ',
                character => character,
            };
            if let (Some(finished), false) = (waiting.replace(last), piece.is_rewrite) {
                take(finished);
            }
        }
    })?;
    waiting.into_iter().for_each(take);
    Ok(())
}

/// Where a text starts in its field.
#[derive(Clone, Copy)]
pub(super) enum Start {
    /// After this many blank cells, which a mark does not join.
    After(u8),
    /// At the first cell, but a leading mark goes before the field, unless it is a point or comma
    /// that can stay inside. A number can start with those, but a colon stands between two.
    AtEdge,
    /// At the first cell, and any leading mark goes before the field to save room.
    Squeezed,
}

impl Start {
    /// The start that gives `text` the field's alignment, or `None` if it does not fit.
    pub(super) fn aligned(
        field: &Field,
        layout: &Layout,
        text: &dyn FieldText,
        charset: &Charset,
    ) -> Result<Option<Self>, Invalid> {
        // The length of a text depends on where its marks fall, so a panel has each place tried.
        let has_marks = layout.marks != Marks::NONE;
        let mut start = Self::After(if has_marks { field.padding(0) } else { 0 });
        loop {
            let mut pen = Pen::new(field, layout, start);
            let (first, mut fits) = (pen.column(), true);
            for_each_character(text, charset, &mut |character| {
                fits &= pen.measure(character);
            })?;
            let wanted = field.padding(pen.column().saturating_sub(first).into());
            start = match start {
                _ if !has_marks => return Ok(fits.then_some(Self::After(wanted))),
                Self::After(0) => Self::AtEdge,
                Self::After(padding) if !fits || padding > wanted => Self::After(padding - 1),
                Self::AtEdge if !fits => Self::Squeezed,
                _ => return Ok(fits.then_some(start)),
            };
        }
    }
}

/// A cursor within a field.
pub(super) struct Pen<'a> {
    layout: &'a Layout,
    cursor: Cursor,
    /// `None` once a character has come.
    start: Option<Start>,
    /// The mark before the field, if the text starts with that.
    pub(super) leading: Option<Mark>,
}

impl<'a> Pen<'a> {
    pub(super) fn new(field: &Field, layout: &'a Layout, start: Start) -> Self {
        let padding = match start {
            Start::After(padding) => padding,
            Start::AtEdge | Start::Squeezed => 0,
        };
        let mut cursor = Cursor::new(field.end(), layout.rows(), Overflow::Clip);
        cursor.move_to(field.column.saturating_add(padding), field.row);
        cursor.close();
        Self {
            layout,
            cursor,
            start: Some(start).filter(|_| field.width > 0),
            leading: None,
        }
    }

    pub(super) fn draw<const CELLS: usize>(&mut self, cells: &mut Cells<CELLS>, character: char) {
        if !self.takes_as_leading(character) {
            cells.write(&mut self.cursor, self.layout, character);
        }
    }

    /// Leaves blank cells, which a mark does not join.
    pub(super) fn skip(&mut self, cells: u32) {
        for _ in 0..cells {
            self.measure(' ');
        }
        self.cursor.close();
    }

    /// Moves on as [`draw`](Self::draw) does, and returns whether there was room.
    fn measure(&mut self, character: char) -> bool {
        self.takes_as_leading(character)
            || Change::of(character, &mut self.cursor, self.layout, Gaps(&mut [])).is_some()
    }

    fn takes_as_leading(&mut self, character: char) -> bool {
        let (marks, column) = (&self.layout.marks, self.column());
        let mark = match self.start.take() {
            None | Some(Start::After(_)) => None,
            Some(Start::AtEdge)
                if marks
                    .find(character, column)
                    .is_some_and(|mark| mark != Mark::Colon) =>
            {
                None
            }
            Some(_) => column
                .checked_sub(1)
                .and_then(|before| marks.find(character, before)),
        };
        self.leading = self.leading.or(mark);
        mark.is_some()
    }

    fn column(&self) -> u8 {
        self.cursor.position().0
    }
}
