//! Characters that roll and text that scrolls, a dot at a time.

use crate::font::dots::Dots;
use crate::font::search::Font;
use crate::screen::cells::Content;
use crate::screen::steady::Steadying;
use crate::{Field, FieldText, Glyph, Invalid, Screen, font};

/// The dots from one character to the next: five, and one for the gap between cells.
const SCROLL_TICKS: u32 = 6;

/// No ROM's dots are known, so its characters move in these shapes.
const ROM_LIKE: Font = Font::new(font::ASCII);

/// The way that characters go in [`Screen::write_rolling`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Roll {
    /// The old one leaves at the top, and the new one comes from below.
    Up,
    /// The old one leaves at the bottom, and the new one comes from above.
    Down,
}

impl Roll {
    /// How many ticks a roll takes: one for each row of dots, and one for a gap.
    pub const TICKS: u32 = 8;
}

/// How far a cell has come on its way from one character to another.
#[derive(Clone, Copy)]
enum Step {
    Roll(Roll, u32),
    Scroll(u32),
}

impl Step {
    fn mix(self, old: Dots, new: Dots) -> Dots {
        let (old, new) = (old.glyph().columns(), new.glyph().columns());
        let columns = core::array::from_fn(|x| match self {
            Self::Roll(Roll::Up, rows) => (u16::from_le_bytes([old[x], new[x]]) >> rows) as u8,
            Self::Roll(Roll::Down, rows) => {
                (u16::from_le_bytes([new[x], old[x]]) << rows >> 8) as u8
            }
            Self::Scroll(dots) => {
                let x = x + dots as usize;
                let in_new = || new.get(x.checked_sub(SCROLL_TICKS as usize)?);
                old.get(x).or_else(in_new).copied().unwrap_or(0)
            }
        });
        Dots::of(&Glyph::from_columns(columns))
    }

    /// Whether the new character is the one to show where dots cannot move.
    fn shows_new(self) -> bool {
        matches!(self, Self::Roll(_, rows) if rows >= Roll::TICKS / 2)
    }
}

impl<const CELLS: usize> Screen<CELLS> {
    /// Shows a field on its way from the text `old` to the text `new`. The characters that differ
    /// roll by one row of dots for each `tick`, and the others stand still.
    ///
    /// Tick 0 shows `old`, and any from [`Roll::TICKS`] on shows `new`. Both are placed as by
    /// [`write_field`](Self::write_field). About 30 ticks a second look smooth.
    ///
    /// Each rolling character takes a glyph slot. If the screen's slots do not suffice, as on a
    /// segment panel, whole characters change half way. So do those whose dots are unknown, because
    /// they are not ASCII and only the ROM has them.
    ///
    /// ```
    /// use vfd_common::{CharacterDisplay, Error, Field, Roll, Screen};
    ///
    /// fn count_up<D: CharacterDisplay>(vfd: &mut D, from: u16) -> Result<(), Error<D::BusError>> {
    ///     let mut screen = Screen::<80>::new(vfd.layout())?;
    ///     for tick in 0..=Roll::TICKS {
    ///         screen.write_rolling(Field::new(0, 0, 5), from, from + 1, Roll::Up, tick)?;
    ///         screen.flush(vfd)?;
    ///         // Wait for 30 ms here.
    ///     }
    ///     Ok(())
    /// }
    /// ```
    pub fn write_rolling(
        &mut self,
        field: Field,
        old: impl FieldText,
        new: impl FieldText,
        roll: Roll,
        tick: u32,
    ) -> Result<(), Invalid> {
        let step = Step::Roll(roll, tick);
        let texts: [&dyn FieldText; 2] = [&old, &new];
        let is_moving = (1..Roll::TICKS).contains(&tick);
        self.write_step(field, step, is_moving, &|screen, is_new| {
            screen.write_any_field(field, texts[usize::from(is_new)])
        })
    }

    /// As [`write_marquee`](Self::write_marquee), but the text moves by one dot for each `tick`.
    /// Six ticks make one of the marquee's, also in a [pause](Field::pause).
    ///
    /// Each cell that is not blank takes a glyph slot, so this suits a field of up to eight. If the
    /// screen's slots do not suffice, or the dots of a character are unknown because it is not ASCII
    /// and only the ROM has it, the text moves by whole cells at the same speed.
    ///
    /// ```
    /// use vfd_common::{CharacterDisplay, Error, Field, Screen};
    ///
    /// fn news<D: CharacterDisplay>(vfd: &mut D) -> Result<(), Error<D::BusError>> {
    ///     let mut screen = Screen::<80>::new(vfd.layout())?;
    ///     for tick in 0..600 {
    ///         screen.write_scrolling(Field::new(0, 0, 8), "Rain in the afternoon", tick)?;
    ///         screen.flush(vfd)?;
    ///         // Wait for 30 ms here.
    ///     }
    ///     Ok(())
    /// }
    /// ```
    pub fn write_scrolling(
        &mut self,
        field: Field,
        text: impl FieldText,
        tick: u32,
    ) -> Result<(), Invalid> {
        let (cells, dots) = (tick / SCROLL_TICKS, tick % SCROLL_TICKS);
        let Some(round) = self.start_marquee(field, &text)? else {
            return Ok(());
        };
        let offsets = [cells, cells + 1].map(|tick| round.offset(tick));
        // Even a whole step is drawn, so that the text keeps one shape on its way.
        let is_moving = offsets[0] != offsets[1] && (offsets[0], dots) != (0, 0);
        self.write_step(field, Step::Scroll(dots), is_moving, &|screen, is_new| {
            screen.draw_marquee(field, &text, round, offsets[usize::from(is_new)])
        })
    }

    /// Shows the step between what `write` puts in a field for the old text and for the new.
    fn write_step(
        &mut self,
        field: Field,
        step: Step,
        is_moving: bool,
        write: &dyn Fn(&mut Self, bool) -> Result<(), Invalid>,
    ) -> Result<(), Invalid> {
        let start = self.field_start(field)?;
        let shows_new = step.shows_new();
        if !is_moving || self.layout.glyph_slots() == 0 {
            return write(self, shows_new);
        }
        write(self, !shows_new)?;
        let others: [char; CELLS] = core::array::from_fn(|index| self.cells.character(index));
        write(self, shows_new)?;

        let cells = others
            .iter()
            .enumerate()
            .skip(start)
            .take(field.width.into());
        let dots_of = |character| self.repertoire.dots_of(character, ROM_LIKE);
        let is_known = |character| dots_of(character).is_some();
        let is_scroll = matches!(step, Step::Scroll(_));
        // Text scrolls as a whole, but each character rolls by itself.
        let can_move = |(index, &other)| is_known(other) && is_known(self.cells.character(index));
        if is_scroll && !cells.clone().all(can_move) {
            return Ok(());
        }
        for (index, &other) in cells {
            let whole = self.cells.character(index);
            let (old, new) = if shows_new {
                (other, whole)
            } else {
                (whole, other)
            };
            if let (Some(from), Some(to), true) =
                (dots_of(old), dots_of(new), is_scroll || old != new)
            {
                self.cells
                    .set(index, Content::Moving(whole), Some(step.mix(from, to)));
            }
        }
        self.repertoire.allow_other_content();
        self.frames.steadying = Some(Steadying::STEPS);
        Ok(())
    }
}
