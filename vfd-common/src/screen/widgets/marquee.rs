//! Text that scrolls through a field.

use super::pen::{Pen, Start, for_each_character};
use crate::screen::glyphs::Repertoire;
use crate::text::marks::Marks;
use crate::{Field, FieldText, Invalid, Screen};

/// The blank cells between the end of the text and its start coming round again.
const GAP: u32 = 3;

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
        self.field_start(field)?;
        if let Some(start) = Start::aligned(&field, &self.layout, &text, &self.repertoire)? {
            return self.draw_text(field, start, &text);
        }
        self.fill(field, ' ')?;

        let (marks, repertoire) = (&self.layout.marks, &self.repertoire);
        let steps = count_steps(&field, marks, &text, repertoire, &mut |_, _| {})?;
        let (period, pause) = (steps.saturating_add(GAP), u32::from(field.pause));
        let phase = tick.checked_rem(period.saturating_add(pause)).unwrap_or(0);
        let offset = phase.saturating_sub(pause);

        let mut pen = Pen::new(&field, &self.layout, Start::After(0));
        count_steps(&field, marks, &text, repertoire, &mut |step, character| {
            if step > offset {
                pen.draw(&mut self.cells, character);
            }
        })?;
        pen.skip(GAP.min(period.saturating_sub(offset)));
        for_each_character(&text, repertoire, &mut |character| {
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
