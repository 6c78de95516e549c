//! The traits that the driver has in common with the other chips'.

use vfd_common::internal::Text;
use vfd_common::{Cell, Error, Frame, FrameId, Glyph, Invalid, Layout};

use super::driver::{Ht16528, Settings, Step};
use super::{Bus, CharacterDisplay, DelayNs, Dimming, Grids, flavour};
use crate::command::{
    self, AUTOSCROLL, BLINK_ON, CURSOR_ON, DISPLAY_ON, GLYPH_ROWS, GLYPH_SLOTS, PLAIN_ENTRY,
};
use crate::timing::START_NS;

/// On a 4-bit bus, `restore` has to pass through 8-bit mode. The chip is then at 25% brightness,
/// and for part of the time on one line, for a few transfers. A shifted display is put back
/// through its unshifted position on every bus.
///
/// A bus error can undo a display shift. The next `restore`, flush or shift puts it back.
#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs> CharacterDisplay for Ht16528<B, D> {
    fn layout(&self) -> Layout {
        Layout::new(
            self.columns,
            self.ddram.rows(),
            self.charset,
            self.cursor.overflow(),
        )
        .with_glyph_slots(GLYPH_SLOTS)
    }

    async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.distrust();
        self.last_frame = None;
        self.settings = Settings::new(self.ddram);
        self.cursor.set_flow(self.columns, 1);
        self.bus.reset(&mut self.timer).await.map_err(Error::Bus)?;
        self.timer.delay_ns(START_NS).await;
        self.clear().await
    }

    async fn restore(&mut self) -> Result<(), Error<B::Error>> {
        self.distrust();
        self.open().await.map_err(Error::Bus)?;
        self.settle_shift().await.map_err(Error::Bus)?;
        self.close().await.map_err(Error::Bus)
    }

    async fn clear(&mut self) -> Result<(), Error<B::Error>> {
        self.send_clear().await.map_err(Error::Bus)
    }

    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<B::Error>> {
        self.cursor.check(column, row)?;
        self.cursor.move_to(column, row);
        self.open().await.map_err(Error::Bus)?;
        self.close().await.map_err(Error::Bus)
    }

    async fn write_text(&mut self, text: &str) -> Result<(), Error<B::Error>> {
        self.send_text(text).await.map_err(Error::Bus)
    }

    async fn write_codes(&mut self, codes: &[u8]) -> Result<(), Error<B::Error>> {
        self.open().await.map_err(Error::Bus)?;
        for &code in codes {
            if let Some(position) = self.cursor.place_code() {
                self.put(position, code).await.map_err(Error::Bus)?;
            }
        }
        self.close().await.map_err(Error::Bus)
    }

    async fn define_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), Error<B::Error>> {
        if slot >= GLYPH_SLOTS {
            return Err(Invalid::GlyphSlot.into());
        }
        self.write_cgram(slot * GLYPH_ROWS, &glyph.rows()).await
    }

    async fn set_display_on(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.set_control_flag(DISPLAY_ON, on).await
    }

    async fn draw(&mut self, frame: Frame<'_>) -> Result<(), Error<B::Error>> {
        if frame.is_restore() {
            self.distrust();
        }
        if !frame.is_unchanged() || self.step != Step::In || self.shift_is_in_doubt {
            self.last_frame = None;
            self.send_frame(frame).await.map_err(Error::Bus)?;
            self.last_frame = Some(frame.id());
        }
        Ok(())
    }

    fn last_frame(&self) -> Option<FrameId> {
        self.last_frame
    }
}

#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs> Ht16528<B, D> {
    async fn send_clear(&mut self) -> Result<(), B::Error> {
        self.last_frame = None;
        self.open().await?;
        let step = core::mem::replace(&mut self.step, Step::Clearing);
        self.instruct(command::CLEAR).await?;
        self.timer.delay_ns(self.clear_ns).await;
        self.step = step;
        self.note_home();
        // Clear Display also sets the entry mode to increment.
        self.close_plain().await
    }

    async fn send_text(&mut self, text: &str) -> Result<(), B::Error> {
        let mut text = Text::new(text);
        self.open().await?;
        while let Some((character, is_rewrite)) = self.cursor.read(&mut text, self.charset) {
            if is_rewrite && self.settings.entry & AUTOSCROLL != 0 {
                // The letter has scrolled the display once already, and is about to again.
                self.send_shift(command::against_scroll(self.settings.entry))
                    .await?;
            }
            if let Some(position) = self.cursor.place(character) {
                self.put(position, self.charset.encode(character)).await?;
            }
        }
        self.close().await
    }

    /// An address costs as much as a character, so no gap is worth bridging.
    async fn send_frame(&mut self, frame: Frame<'_>) -> Result<(), B::Error> {
        self.open_plain().await?;
        self.settle_shift().await?;
        for (slot, glyph) in frame.glyphs() {
            self.put_cgram(slot * GLYPH_ROWS, &glyph.rows()).await?;
        }
        // A restore blanks the hidden part of each line too, which a shift can bring into view.
        let width = if frame.is_restore() {
            self.ddram.line_length()
        } else {
            self.columns
        };
        let mut cells = frame.cells().iter();
        for row in 0..self.ddram.rows() {
            for column in 0..width {
                let cell = if column < self.columns {
                    cells.next()
                } else {
                    None
                };
                if cell.is_none_or(Cell::is_changed) {
                    let code = cell.map_or(self.charset.blank(), Cell::code);
                    self.put_plain((column, row), code).await?;
                }
            }
        }
        // While nobody can see the cursor, the next call that needs it puts it back.
        let is_cursor_hidden = self.settings.control & (CURSOR_ON + BLINK_ON) == 0;
        if is_cursor_hidden && self.settings.entry == PLAIN_ENTRY && self.step == Step::Sending {
            self.step = Step::In;
            return Ok(());
        }
        self.close_plain().await
    }
}

#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs> Dimming for Ht16528<B, D> {
    fn duties(&self) -> &'static [u8] {
        &command::DUTIES
    }

    fn brightness(&self) -> u8 {
        command::brightness(self.settings.function)
    }

    async fn set_brightness(&mut self, level: u8) -> Result<(), Error<B::Error>> {
        self.duties()
            .get(usize::from(level))
            .ok_or(Invalid::Brightness)?;
        let function = command::with_brightness(self.settings.function, level);
        self.change(
            function + Self::DATA_LENGTH,
            Settings {
                function,
                ..self.settings
            },
        )
        .await
        .map_err(Error::Bus)
    }
}

/// The pins DS0 and DS1 fix the number of grids at one for each column, so no other can be set.
#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs> Grids for Ht16528<B, D> {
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
