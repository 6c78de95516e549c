//! The traits that the driver has in common with the other chips'.

use vfd_common::internal::Text;
use vfd_common::{Error, Frame, FrameId, Glyph, Invalid, Layout};

use super::driver::{Ht16523, Open, Settings};
use super::{CharacterDisplay, DelayNs, Dimming, Grids, Link, flavour};
use crate::command::{self, Control, FEWEST_GRIDS, GLYPH_SLOTS, GRIDS, WRITE_DDRAM};
use crate::row::{Row, SymbolRam, address_of};
use crate::timing::{OSCILLATOR_START_NS, RESET_PULSE_US};

impl<L, D> Ht16523<L, D> {
    fn put(&self, row: &mut Row, place: Option<(u8, u8)>, code: u8) {
        if let Some(address) = place.and_then(|(column, _)| address_of(self.order, column.into())) {
            row.put(address, code, true);
        }
    }
}

/// The display is one row, and shows the top seven rows of a glyph. `init` takes about 3 ms, and
/// blanks the glyphs too. `restore` takes about 1 ms, which the oscillator would need if the chip
/// had gone into standby.
#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs> CharacterDisplay for Ht16523<L, D> {
    fn layout(&self) -> Layout {
        Layout::new(
            self.order.len() as u8,
            1,
            self.charset,
            self.cursor.overflow(),
        )
        .with_glyph_slots(GLYPH_SLOTS)
    }

    async fn init(&mut self) -> Result<(), Error<L::Error>> {
        if self.order.is_empty() {
            return Err(Invalid::Size.into());
        }
        (self.is_in_step, self.last_frame) = (false, None);
        self.settings = Settings::new(self.settings.glass_grids);
        (self.symbols, self.control) = (SymbolRam::BLANK, Control::ON);
        self.cursor.move_to(0, 0);

        self.link
            .reset(&mut self.timer, RESET_PULSE_US)
            .await
            .map_err(Error::Bus)?;
        self.timer.delay_ns(OSCILLATOR_START_NS).await;
        self.start_oscillator().await?;
        self.send_command(Control::OFF.command()).await?;
        self.send_settings().await?;
        self.send_row(WRITE_DDRAM, &Row::blank(self.charset.blank()))
            .await?;
        for slot in 0..GLYPH_SLOTS {
            self.send_glyph(slot, &Glyph::BLANK).await?;
        }
        self.close(Open { was_woken: true }).await
    }

    async fn restore(&mut self) -> Result<(), Error<L::Error>> {
        self.is_in_step = false;
        let call = self.open().await?;
        self.close(call).await
    }

    async fn clear(&mut self) -> Result<(), Error<L::Error>> {
        self.cursor.move_to(0, 0);
        let mut row = Row::partial();
        for column in 0..self.order.len() as u8 {
            self.put(&mut row, Some((column, 0)), self.charset.blank());
        }
        self.write_row(&row).await
    }

    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<L::Error>> {
        self.cursor.check(column, row)?;
        self.cursor.move_to(column, row);
        Ok(())
    }

    async fn write_text(&mut self, text: &str) -> Result<(), Error<L::Error>> {
        let (mut text, mut row) = (Text::new(text), Row::partial());
        while let Some((character, _)) = self.cursor.read(&mut text, self.charset) {
            let place = self.cursor.place(character);
            self.put(&mut row, place, self.charset.encode(character));
        }
        self.write_row(&row).await
    }

    async fn write_codes(&mut self, codes: &[u8]) -> Result<(), Error<L::Error>> {
        let mut row = Row::partial();
        for &code in codes {
            let place = self.cursor.place_code();
            self.put(&mut row, place, code);
        }
        self.write_row(&row).await
    }

    async fn define_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), Error<L::Error>> {
        if slot >= GLYPH_SLOTS {
            return Err(Invalid::GlyphSlot.into());
        }
        self.last_frame = None;
        let call = self.open().await?;
        self.send_glyph(slot, glyph).await?;
        self.close(call).await
    }

    async fn set_display_on(&mut self, on: bool) -> Result<(), Error<L::Error>> {
        self.change_control(Control {
            is_on: on,
            ..self.control
        })
        .await
    }

    async fn draw(&mut self, frame: Frame<'_>) -> Result<(), Error<L::Error>> {
        // Opening would wake a chip in standby.
        if frame.is_unchanged() && self.is_in_step {
            return Ok(());
        }
        let mut row = if frame.is_restore() {
            Row::blank(self.charset.blank())
        } else {
            Row::partial()
        };
        for (column, cell) in frame.cells().iter().enumerate() {
            if let Some(address) = address_of(self.order, column) {
                row.put(address, cell.code(), cell.is_changed());
            }
        }
        self.last_frame = None;
        self.is_in_step &= !frame.is_restore();
        let call = self.open().await?;
        for (slot, glyph) in frame.glyphs() {
            self.send_glyph(slot, &glyph).await?;
        }
        self.send_row(WRITE_DDRAM, &row).await?;
        self.close(call).await?;
        self.last_frame = Some(frame.id());
        Ok(())
    }

    fn last_frame(&self) -> Option<FrameId> {
        self.last_frame
    }
}

/// The duties go from 8/16 to 15/16, so the dimmest is 53%.
#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs> Dimming for Ht16523<L, D> {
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
        self.change(
            command::duty(level),
            Settings {
                brightness: level,
                ..self.settings
            },
        )
        .await
    }
}

/// The chip scans 9 to 16 grids.
#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs> Grids for Ht16523<L, D> {
    fn grid_count(&self) -> u8 {
        self.settings.grids
    }

    async fn set_grid_count(&mut self, count: u8) -> Result<(), Error<L::Error>> {
        if !(FEWEST_GRIDS..=GRIDS as u8).contains(&count) {
            return Err(Invalid::GridCount.into());
        }
        self.change(
            command::digits(count),
            Settings {
                grids: count,
                ..self.settings
            },
        )
        .await
    }
}
