//! Where the characters of a field's text go.

use crate::screen::cells::Cells;
use crate::screen::repertoire::Repertoire;
use crate::text::cursor::{Cursor, Stand};
use crate::text::marks::{Change, Gaps, Marks};
use crate::text::reader::{Piece, Previous};
use crate::{Field, FieldText, Invalid, Layout, Mark, Overflow};

/// Hands over each printable character of a field's text, complete with its accents.
pub(super) fn for_each_character(
    text: &dyn FieldText,
    repertoire: &Repertoire,
    take: &mut dyn FnMut(char),
) -> Result<(), Invalid> {
    let charset = repertoire.charset();
    // A character waits until the next has shown that it gets no further accent.
    let (mut waiting, mut previous) = (None, Previous::Nothing);
    text.pieces(&mut |text| {
        let mut text = repertoire.text(text);
        while let Some(piece) = text.read(charset, &mut previous) {
            match piece {
                Piece::Character(character) => waiting.replace(character).map(&mut *take),
                Piece::LineBreak => {
                    previous = Previous::Nothing;
                    waiting.replace(' ').map(&mut *take)
                }
                Piece::Rewrite(character) => waiting.replace(character).map(drop),
                Piece::Nothing => None,
            };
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
        repertoire: &Repertoire,
    ) -> Result<Option<Self>, Invalid> {
        // The padding that the field wants for the text as it falls from `start`, if it fits there.
        let padding_from = |start: Self| -> Result<Option<u8>, Invalid> {
            let mut pen = Pen::new(field, layout, start);
            let (first, mut fits) = (pen.column(), true);
            for_each_character(text, repertoire, &mut |character| {
                fits &= pen.measure(character);
            })?;
            Ok(fits.then(|| field.padding(pen.column().saturating_sub(first).into())))
        };
        if layout.marks == Marks::NONE {
            return Ok(padding_from(Self::AtEdge)?.map(Self::After));
        }
        // The length of a text depends on where its marks fall, so a panel has each place tried.
        let padded = (1..=field.padding(0)).rev().map(Self::After);
        for start in padded.chain([Self::AtEdge, Self::Squeezed]) {
            if padding_from(start)?.is_some_and(|wanted| start.padding() <= wanted) {
                return Ok(Some(start));
            }
        }
        Ok(None)
    }

    const fn padding(self) -> u8 {
        match self {
            Self::After(padding) => padding,
            Self::AtEdge | Self::Squeezed => 0,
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
        let mut cursor = Cursor::new(field.end(), layout.rows(), Overflow::Clip);
        cursor.move_to(field.column.saturating_add(start.padding()), field.row);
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

    /// The column after the last that has been passed.
    fn column(&self) -> u8 {
        let is_past = self.cursor.stand() == Stand::PastRight;
        self.cursor.cell().0.saturating_add(is_past.into())
    }
}
