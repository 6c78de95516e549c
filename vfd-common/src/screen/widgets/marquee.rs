//! Text that scrolls through a field.

use super::pen::{Pen, Start, for_each_character};
use crate::screen::repertoire::Repertoire;
use crate::text::marks::Marks;
use crate::{Field, FieldText, Invalid, Screen};

/// The blank cells between the end of the text and its start coming round again.
const GAP: u32 = 3;

/// The ticks in which a text goes once round its field.
#[derive(Clone, Copy)]
pub(super) struct Round {
    /// Those in which it moves, with the gap.
    period: u32,
    pause: u32,
}

impl Round {
    /// How many steps the text has moved to the left.
    pub(super) fn offset(self, tick: u32) -> u32 {
        let phase = tick.checked_rem(self.period.saturating_add(self.pause));
        phase.unwrap_or(0).saturating_sub(self.pause)
    }
}

impl<const CELLS: usize> Screen<CELLS> {
    /// Shows text that is too long for its field scrolled left by `tick` cells, round and round.
    /// Text that fits stands still, as with [`write_field`](Self::write_field).
    ///
    /// Count `tick` up from 0 at the speed you want. With [`Field::pause`] the text waits at its
    /// start. On a panel with a point after each digit, the points move with their digits.
    ///
    /// ```
    /// use vfd_common::{Charset, Field, Layout, Overflow, Screen};
    ///
    /// const TITLE: Field = Field::new(0, 0, 4).pause(2);
    ///
    /// let mut screen = Screen::<4>::new(Layout::new(4, 1, &Charset::ASCII, Overflow::Clip))?;
    /// for (tick, shown) in (0..).zip(["Blue", "Blue", "Blue", "lue ", "ue M"]) {
    ///     screen.write_marquee(TITLE, "Blue Monday", tick)?;
    ///     assert_eq!(screen.to_string(), shown);
    /// }
    /// # Ok::<(), vfd_common::Invalid>(())
    /// ```
    pub fn write_marquee(
        &mut self,
        field: Field,
        text: impl FieldText,
        tick: u32,
    ) -> Result<(), Invalid> {
        match self.start_marquee(field, &text)? {
            Some(round) => self.draw_marquee(field, &text, round, round.offset(tick)),
            None => Ok(()),
        }
    }

    /// Shows a text that fits its field, and measures one that has to scroll.
    pub(super) fn start_marquee(
        &mut self,
        field: Field,
        text: &dyn FieldText,
    ) -> Result<Option<Round>, Invalid> {
        self.field_start(field)?;
        if let Some(start) = Start::aligned(&field, &self.layout, text, &self.repertoire)? {
            return self.draw_text(field, start, text).map(|()| None);
        }
        let marks = &self.layout.marks;
        let steps = count_steps(&field, marks, text, &self.repertoire, &mut |_, _| {})?;
        Ok(Some(Round {
            period: steps.saturating_add(GAP),
            pause: field.pause.into(),
        }))
    }

    pub(super) fn draw_marquee(
        &mut self,
        field: Field,
        text: &dyn FieldText,
        round: Round,
        offset: u32,
    ) -> Result<(), Invalid> {
        self.fill(field, ' ')?;
        let (marks, repertoire) = (&self.layout.marks, &self.repertoire);
        let mut pen = Pen::new(&field, &self.layout, Start::After(0));
        count_steps(&field, marks, text, repertoire, &mut |step, character| {
            if step > offset {
                pen.draw(&mut self.cells, character);
            }
        })?;
        pen.skip(GAP.min(round.period.saturating_sub(offset)));
        for_each_character(text, repertoire, &mut |character| {
            pen.draw(&mut self.cells, character)
        })
    }
}

/// Hands over each character with the tick, from 1, at which it leaves the field. Returns the last.
///
/// A mark leaves together with the character before it if the panel has one between all the cells
/// of the field. Otherwise it needs a cell on its way through, and so a tick of its own.
fn count_steps(
    field: &Field,
    marks: &Marks,
    text: &dyn FieldText,
    repertoire: &Repertoire,
    take: &mut dyn FnMut(u32, char),
) -> Result<u32, Invalid> {
    let gaps = field.column
        ..field
            .end()
            .saturating_sub(1)
            .max(field.column.saturating_add(1));
    let (mut steps, mut can_join) = (0_u32, false);
    for_each_character(text, repertoire, &mut |character| {
        let is_mark = gaps
            .clone()
            .all(|column| marks.find(character, column).is_some());
        if !(is_mark && can_join) {
            steps = steps.saturating_add(1);
        }
        can_join = !is_mark;
        take(steps, character);
    })?;
    Ok(steps)
}
