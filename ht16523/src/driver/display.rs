//! The traits that the driver has in common with the other chips'.

use vfd_common::internal::{Recovery, Text};
use vfd_common::{Error, Frame, FrameId, Glyph, Invalid, Layout};

use super::{
    CharacterDisplay, DelayNs, Dimming, Grids, Held, Ht16523, Link, Opening, flavour, needs,
};
use crate::chip::{Chip, CommandSet};
use crate::command::{GLYPH_BYTES, GLYPH_SLOTS, GRIDS};
use crate::ram::{Glyphs, Row, address_of, columns_of};
use crate::{Command, Control, config};

impl<L, D, C> Ht16523<L, D, C> {
    fn put(&self, row: &mut Row, place: Option<(u8, u8)>, code: u8) {
        if let Some(address) = place.and_then(|(column, _)| address_of(self.order, column.into())) {
            row.put(address, code, true);
        }
    }
}

/// The display is one row, and shows the top seven rows of a glyph. `init` blanks the glyphs too,
/// and takes about 3 ms, or 12 ms on a PT6302 and 56 ms on a Futaba tube. `restore` takes about 1 ms,
/// or 5 ms on those two, which the chip would need to start if it had stopped.
#[flavour(AFIT)]
impl<L: Link<D>, D: needs::DelayNs, C: Chip> CharacterDisplay for Ht16523<L, D, C> {
    fn layout(&self) -> Layout {
        config::layout(self.order, self.charset, self.cursor.overflow())
    }

    async fn init(&mut self) -> Result<(), Error<L::Error>> {
        if self.order.is_empty() {
            return Err(Invalid::Size.into());
        }
        self.held = Held::after_init::<C>(self.tube_grids);
        self.symbols = [0; GRIDS];
        self.cursor.move_to(0, 0);

        self.open(Opening::Init).await?;
        self.send_row(&Row::blank(self.charset.blank())).await?;
        for slot in 0..GLYPH_SLOTS {
            self.send_ram(Command::WriteCgram(slot), &[0; GLYPH_BYTES])
                .await?;
        }
        self.close(None).await
    }

    async fn restore(&mut self) -> Result<(), Error<L::Error>> {
        self.open(Opening::Restore).await?;
        self.close(None).await
    }

    async fn clear(&mut self) -> Result<(), Error<L::Error>> {
        self.cursor.move_to(0, 0);
        let mut row = Row::partial();
        for column in 0..self.order.len() as u8 {
            self.put(&mut row, Some((column, 0)), self.charset.blank());
        }
        self.write_row(&row).await?;
        self.held.may_show_glyphs = false;
        Ok(())
    }

    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<L::Error>> {
        self.cursor.check(column, row)?;
        self.cursor.move_to(column, row);
        Ok(())
    }

    async fn write_text(&mut self, text: &str) -> Result<(), Error<L::Error>> {
        let (mut text, mut row) = (Text::new(text), Row::partial());
        while let Some((character, _)) = self.cursor.read(&mut text, self.charset) {
            let place = self.cursor.place();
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
        self.open(Opening::Usual).await?;
        self.send_ram(Command::WriteCgram(slot), &columns_of(glyph))
            .await?;
        self.close(None).await
    }

    async fn set_display_on(&mut self, on: bool) -> Result<(), Error<L::Error>> {
        let bits = if on { Control::ON } else { Control::empty() };
        self.change_control(Control::ON, bits).await
    }

    async fn draw(&mut self, frame: Frame<'_>) -> Result<(), Error<L::Error>> {
        // Opening would wake a chip in standby.
        if frame.is_unchanged() && self.recovery == Recovery::Done {
            return Ok(());
        }
        let (opening, mut row) = if frame.is_restore() {
            (Opening::Restore, Row::blank(self.charset.blank()))
        } else {
            (Opening::Usual, Row::partial())
        };
        for (column, cell) in frame.cells().iter().enumerate() {
            if let Some(address) = address_of(self.order, column) {
                row.put(address, cell.code(), cell.is_changed());
            }
        }
        let mut glyphs = Glyphs::default();
        for (slot, glyph) in frame.glyphs() {
            glyphs.put(slot, &glyph);
        }
        // The first frame after any text has every cell.
        self.cursor.notice_overwriting(|_| true);

        self.open(opening).await?;
        self.send_glyphs(&glyphs).await?;
        self.send_row(&row).await?;
        self.close(None).await?;
        self.held.frame = Some(frame.id());
        Ok(())
    }

    fn last_frame(&self) -> Option<FrameId> {
        self.held.frame
    }

    fn may_show_glyphs(&self) -> bool {
        self.held.may_show_glyphs
    }
}

/// The duties go from 8/16 to 15/16, so the dimmest is 53%.
///
/// A Futaba tube has fifteen levels, from 1/16 to 15/16. There `set_brightness_percent` and
/// [`set_dimming`](Ht16523::set_dimming) use all of its 240 steps, and `brightness` then gives the
/// nearest level.
#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> Dimming for Ht16523<L, D, C> {
    fn duties(&self) -> &'static [u8] {
        C::FACTS.duties
    }

    fn brightness(&self) -> u8 {
        let steps = C::FACTS.steps_per_sixteenth;
        let sixteenths = (self.held.duty + steps / 2) / steps;
        sixteenths.saturating_sub(const { C::FACTS.duties[0] })
    }

    async fn set_brightness(&mut self, level: u8) -> Result<(), Error<L::Error>> {
        let sixteenths = self.duties().get(usize::from(level));
        let sixteenths = sixteenths.ok_or(Invalid::Brightness)?;
        self.change_duty(sixteenths * C::FACTS.steps_per_sixteenth)
            .await
    }

    async fn set_brightness_percent(&mut self, percent: u8) -> Result<(), Error<L::Error>> {
        if percent > 100 {
            return Err(Invalid::Brightness.into());
        }
        let nearest = (u16::from(C::FACTS.brightest()) * u16::from(percent) + 50) / 100;
        self.change_duty(C::FACTS.dimmest.max(nearest as u8)).await
    }
}

/// The chip scans 9 to 16 grids. A Futaba tube takes only its own count, which its datasheet fixes.
#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> Grids for Ht16523<L, D, C> {
    fn grid_count(&self) -> u8 {
        self.held.grids
    }

    async fn set_grid_count(&mut self, count: u8) -> Result<(), Error<L::Error>> {
        if C::FACTS.commands == CommandSet::Futaba && count != self.tube_grids {
            return Err(Invalid::GridCount.into());
        }
        self.change(Command::SetDigits(count), |held| held.grids = count)
            .await
    }
}
