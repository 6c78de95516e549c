//! The traits that the driver has in common with the other chips'.

use vfd_common::internal::{Gap, Recovery, Text};
use vfd_common::{Error, Frame, FrameId, Glyph, Invalid, Layout};

use super::{
    CharacterDisplay, DelayNs, Dimming, GridPatterns, Grids, Ht16511, Link, Settings, flavour,
    needs,
};
use crate::chip::Chip;
use crate::config::layout;
use crate::{Mark, Output, Position, command};

/// The code that a segment font shows as blank, whatever the character set.
const BLANK: u8 = b' ';

impl<L, D, C: Chip> Ht16511<L, D, C> {
    /// Replaces the character in a column if there is a `code`, and lights a `mark` after it.
    fn put(&mut self, column: u8, code: Option<u8>, mark: Option<Mark>) {
        let column = usize::from(column);
        let (Some(position), Some(gap)) = (self.positions.get(column), self.gaps.get_mut(column))
        else {
            return;
        };
        if let Some(code) = code {
            self.ram.set_character(position, code);
            gap.replace_left();
        }
        if let Some(mark) = mark {
            gap.write(mark);
        }
        // The dark ones go first, because two marks can share a dot.
        for &lit in &[false, true] {
            for &mark in &Gap::MARKS {
                if gap.is_lit(mark) == lit {
                    self.ram.set_mark(position, mark, lit);
                }
            }
        }
    }
}

fn has_mark(positions: &[Position], mark: Mark, column: u8) -> bool {
    let position = positions.get(usize::from(column));
    position.is_some_and(|position| position.has_mark(mark))
}

#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> Ht16511<L, D, C> {
    /// Lights or darkens the point, colon or comma that follows a column, or gives
    /// [`Invalid::Position`] if the panel has none there. The text and the cursor stay as they are.
    ///
    /// A mark that is lit this way stays lit whatever is written or flushed around it, until this
    /// call darkens it or the display is [cleared](CharacterDisplay::clear). So a clock can blink
    /// its colon, and write its hours and its minutes, each by itself.
    pub async fn set_mark(
        &mut self,
        column: u8,
        mark: Mark,
        lit: bool,
    ) -> Result<(), Error<L::Error>> {
        if !has_mark(self.positions, mark, column) {
            return Err(Invalid::Position.into());
        }
        if let Some(gap) = self.gaps.get_mut(usize::from(column)) {
            gap.set(mark, lit);
        }
        self.put(column, None, None);
        self.sync().await
    }
}

/// The panel is one row. A `.`, `:` or `,` lights the panel's own [`Mark`] where there is one, and
/// then takes no cell. There are no glyph slots, and
/// [`write_codes`](CharacterDisplay::write_codes) takes the codes of
/// [`SEGMENT_CHARSET`](crate::SEGMENT_CHARSET).
#[flavour(AFIT)]
impl<L: Link<D>, D: needs::DelayNs, C: Chip> CharacterDisplay for Ht16511<L, D, C> {
    fn layout(&self) -> Layout {
        layout(self.positions, self.charset, self.cursor.overflow())
    }

    async fn init(&mut self) -> Result<(), Error<L::Error>> {
        self.recovery = Recovery::Needed;
        self.settings = Settings::new(self.panel_grids);
        self.ram.clear();
        self.gaps.fill(Gap::DARK);
        self.cursor.move_to(0, 0);
        self.raw.power_up().await;
        self.sync().await
    }

    async fn restore(&mut self) -> Result<(), Error<L::Error>> {
        self.recovery = Recovery::Needed;
        self.sync().await
    }

    async fn clear(&mut self) -> Result<(), Error<L::Error>> {
        self.gaps.fill(Gap::DARK);
        for column in 0..self.positions.len() as u8 {
            self.put(column, Some(BLANK), None);
        }
        self.cursor.move_to(0, 0);
        self.sync().await
    }

    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<L::Error>> {
        self.cursor.check(column, row)?;
        self.cursor.move_to(column, row);
        Ok(())
    }

    async fn write_text(&mut self, text: &str) -> Result<(), Error<L::Error>> {
        let (mut text, positions) = (Text::new(text), self.positions);
        while let Some((character, _)) = self.cursor.read(&mut text, self.charset) {
            let has = |mark, column| has_mark(positions, mark, column);
            if let Some(change) = self.cursor.place_with_marks(character, has) {
                let code = change.character.map(|shown| self.charset.encode(shown));
                self.put(change.column, code, change.mark);
            }
        }
        self.sync().await
    }

    async fn write_codes(&mut self, codes: &[u8]) -> Result<(), Error<L::Error>> {
        for &code in codes {
            if let Some((column, _)) = self.cursor.place_code() {
                self.put(column, Some(code), None);
            }
        }
        self.sync().await
    }

    async fn define_glyph(&mut self, _: u8, _: &Glyph) -> Result<(), Error<L::Error>> {
        Err(Invalid::GlyphSlot.into())
    }

    async fn set_display_on(&mut self, on: bool) -> Result<(), Error<L::Error>> {
        self.control(on, self.settings.brightness).await
    }

    async fn draw(&mut self, frame: Frame<'_>) -> Result<(), Error<L::Error>> {
        if frame.is_restore() {
            self.recovery = Recovery::Needed;
        }
        // The first frame after any text has every cell.
        self.cursor.notice_overwriting(|_| true);
        for (column, cell) in (0..self.positions.len() as u8).zip(frame.cells()) {
            if cell.is_changed() {
                self.put(column, Some(cell.code()), None);
                for mark in Gap::MARKS.into_iter().filter(|&mark| cell.has_mark(mark)) {
                    self.put(column, None, Some(mark));
                }
            }
        }
        self.sync().await?;
        self.ram.frame = Some(frame.id());
        Ok(())
    }

    fn last_frame(&self) -> Option<FrameId> {
        self.ram.frame
    }
}

#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> Dimming for Ht16511<L, D, C> {
    fn duties(&self) -> &'static [u8] {
        &command::DUTIES
    }

    fn brightness(&self) -> u8 {
        self.settings.brightness
    }

    async fn set_brightness(&mut self, level: u8) -> Result<(), Error<L::Error>> {
        self.duties()
            .get(usize::from(level))
            .ok_or(Invalid::Brightness)?;
        self.control(self.settings.is_on, level).await
    }
}

/// The grid count picks the display mode: see [`chip`](crate::chip) for the ranges. The chip goes
/// dark for the moment of a change, and the driver then lights it and starts the key scan again.
#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> Grids for Ht16511<L, D, C> {
    fn grid_count(&self) -> u8 {
        self.settings.grids
    }

    async fn set_grid_count(&mut self, count: u8) -> Result<(), Error<L::Error>> {
        C::FACTS.segments(count).ok_or(Invalid::GridCount)?;
        (self.settings.grids, self.recovery) = (count, Recovery::Needed);
        self.sync().await
    }
}

#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> GridPatterns for Ht16511<L, D, C> {
    fn segment_count(&self) -> u8 {
        C::FACTS.segments(self.settings.grids).unwrap_or(0)
    }

    async fn set_grid_pattern(&mut self, grid: u8, pattern: u32) -> Result<(), Error<L::Error>> {
        let highest = (u32::BITS - pattern.leading_zeros()).max(1);
        self.check_outputs(&[Output::new(grid, highest as u8)])?;
        self.overwrite_grid(grid, pattern);
        self.sync().await
    }
}
