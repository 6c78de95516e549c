//! The traits that the driver has in common with the other chips'.

use vfd_common::internal::{Flow, Text};
use vfd_common::{Cell, Error, Frame, FrameId, Glyph, Invalid, Layout};

use super::{
    Bus, CharacterDisplay, DelayNs, Dimming, Grids, Ht16528, PLAIN_ENTRY, Settings, State, Work,
    flavour, needs,
};
use crate::chip::Chip;
use crate::command::{GLYPH_ROWS, GLYPH_SLOTS};
use crate::{Brightness, Command, Display, Register, config};

/// On a 4-bit bus, `restore` has to pass through 8-bit mode. An HT16528 is then at 25% brightness,
/// and for part of the time on one line, for a few transfers. A shifted display is put back
/// through its unshifted position on every bus.
///
/// A bus error can undo a display shift. The next `restore`, flush or shift puts it back.
#[flavour(AFIT)]
impl<B: Bus<D>, D: needs::DelayNs, C: Chip> CharacterDisplay for Ht16528<B, D, C> {
    fn layout(&self) -> Layout {
        config::layout(
            (self.columns, self.rows),
            self.has_seven_dot_rows,
            self.charset,
            self.cursor.overflow(),
        )
    }

    async fn init(&mut self) -> Result<(), Error<B::Error>> {
        (self.state, self.settings) = (State::PoweringUp, Settings::new::<C>());
        self.cursor.set_flow(self.columns, Flow::Rightward);
        self.clear().await
    }

    async fn restore(&mut self) -> Result<(), Error<B::Error>> {
        self.ask_for_restore();
        self.open(Work::Moving).await?;
        self.settle_shift().await?;
        self.close().await
    }

    async fn clear(&mut self) -> Result<(), Error<B::Error>> {
        // A clear that fails may still have wiped the last letter.
        self.cursor.forget_previous();
        self.open(Work::Setting).await?;
        self.put(Register::Instruction, Command::ClearDisplay.byte::<C>())
            .await?;
        self.note_home();
        self.may_show_glyphs = false;
        // Clear Display changes the entry mode too, so `close` has to send any other again.
        self.held.entry = PLAIN_ENTRY;
        self.close().await
    }

    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<B::Error>> {
        self.cursor.check(column, row)?;
        self.cursor.move_to(column, row);
        self.open(Work::Setting).await?;
        self.close().await
    }

    async fn write_text(&mut self, text: &str) -> Result<(), Error<B::Error>> {
        let mut text = Text::new(text);
        self.open(Work::Moving).await?;
        while let Some((character, is_rewrite)) = self.cursor.read(&mut text, self.charset) {
            let Some(cell) = self.cursor.place() else {
                continue;
            };
            if let (true, Some(scroll)) = (is_rewrite, self.settings.entry.scroll()) {
                // The letter has scrolled the display once already, and is about to again.
                self.send_shift(scroll.opposite()).await?;
                self.settings.shift.add(scroll.opposite());
            }
            let address = self.take(cell);
            self.send_code(address, self.charset.encode(character))
                .await?;
        }
        self.close().await
    }

    async fn write_codes(&mut self, codes: &[u8]) -> Result<(), Error<B::Error>> {
        self.open(Work::Moving).await?;
        for &code in codes {
            if let Some(cell) = self.cursor.place_code() {
                let address = self.take(cell);
                self.send_code(address, code).await?;
            }
        }
        self.close().await
    }

    async fn define_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), Error<B::Error>> {
        if slot >= GLYPH_SLOTS {
            return Err(Invalid::GlyphSlot.into());
        }
        self.write_cgram(slot * GLYPH_ROWS, &glyph.rows()).await
    }

    async fn set_display_on(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.set_display_flag(Display::ON, on).await
    }

    async fn draw(&mut self, frame: Frame<'_>) -> Result<(), Error<B::Error>> {
        if frame.is_unchanged() && self.state == State::Ready && !self.held.is_shift_in_doubt {
            return Ok(());
        }
        if frame.is_restore() {
            self.ask_for_restore();
        }
        self.open(Work::Frame).await?;
        self.cursor.forget_previous();
        self.settle_shift().await?;
        for (slot, glyph) in frame.glyphs() {
            self.send_cgram(slot * GLYPH_ROWS, &glyph.rows()).await?;
        }
        self.send_cells(frame).await?;
        self.close().await?;
        self.last_frame = Some(frame.id());
        Ok(())
    }

    fn last_frame(&self) -> Option<FrameId> {
        self.last_frame.filter(|_| self.state == State::Ready)
    }

    fn may_show_glyphs(&self) -> bool {
        self.may_show_glyphs
    }
}

#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs, C: Chip> Ht16528<B, D, C> {
    /// An address costs as much as a character, so no gap is worth bridging.
    async fn send_cells(&mut self, frame: Frame<'_>) -> Result<(), Error<B::Error>> {
        let mut cells = frame.cells().iter();
        for row in 0..self.rows {
            // A restore blanks the hidden part of each line too, which a shift can bring into view.
            let width = if frame.is_restore() && self.ddram.can_shift() {
                self.ddram.reach(row)
            } else {
                self.columns
            };
            for column in 0..width {
                let cell = if column < self.columns {
                    cells.next()
                } else {
                    None
                };
                if cell.is_none_or(Cell::is_changed) {
                    let code = cell.map_or(self.charset.blank(), Cell::code);
                    self.send_code(self.ddram.address((column, row)), code)
                        .await?;
                }
            }
        }
        Ok(())
    }
}

/// A chip's levels, dimmest first. An HD44780 has only the last.
fn levels<C: Chip>() -> impl Iterator<Item = Brightness> {
    use Brightness::{Full, Half, Quarter, ThreeQuarters};
    const ALL: &[Brightness] = &[Quarter, Half, ThreeQuarters, Full];
    ALL.iter().copied().skip(ALL.len() - C::FACTS.duties.len())
}

/// See [`chip`](crate::chip) for the levels of each part.
#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs, C: Chip> Dimming for Ht16528<B, D, C> {
    fn duties(&self) -> &'static [u8] {
        C::FACTS.duties
    }

    fn brightness(&self) -> u8 {
        let level = levels::<C>().position(|level| level == self.settings.brightness);
        level.unwrap_or(0) as u8
    }

    async fn set_brightness(&mut self, level: u8) -> Result<(), Error<B::Error>> {
        let brightness = levels::<C>().nth(level.into()).ok_or(Invalid::Brightness)?;
        self.open(Work::Setting).await?;
        self.raw.set_brightness(brightness).await?;
        self.settings.brightness = brightness;
        self.close().await
    }
}

/// The hardware fixes the number of grids at one for each column, so no other can be set.
#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs, C: Chip> Grids for Ht16528<B, D, C> {
    fn grid_count(&self) -> u8 {
        self.columns
    }

    async fn set_grid_count(&mut self, count: u8) -> Result<(), Error<B::Error>> {
        if count == self.columns {
            Ok(())
        } else {
            Err(Invalid::GridCount.into())
        }
    }
}
