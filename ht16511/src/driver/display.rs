//! The traits that the driver has in common with the other chips'.

use vfd_common::internal::{Recovery, Text};
use vfd_common::{Error, Frame, FrameId, Glyph, Invalid, Layout};

use super::{
    CharacterDisplay, DelayNs, Dimming, GridPatterns, Grids, Ht16511, Link, Settings, flavour,
};
use crate::chip::Chip;
use crate::config::layout;
use crate::{Mark, Output, command};

/// The code that a segment font shows as blank, whatever the character set.
const BLANK: u8 = b' ';

const MARKS: [Mark; 3] = [Mark::Point, Mark::Colon, Mark::Comma];

impl<L, D, C: Chip> Ht16511<L, D, C> {
    fn put(&mut self, column: u8, code: u8) {
        if let Some(position) = self.positions.get(usize::from(column)) {
            self.ram.set_character(position, code);
            for mark in MARKS {
                self.ram.set_mark(position, mark, false);
            }
        }
    }
}

/// The panel is one row. A `.` or `:` lights the point or colon that follows the last character,
/// where the panel has one, and then takes no cell. There are no glyph slots, and
/// [`write_codes`](CharacterDisplay::write_codes) takes the codes of
/// [`SEGMENT_CHARSET`](crate::SEGMENT_CHARSET).
#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> CharacterDisplay for Ht16511<L, D, C> {
    fn layout(&self) -> Layout {
        layout(self.positions, self.charset, self.cursor.overflow())
    }

    async fn init(&mut self) -> Result<(), Error<L::Error>> {
        (self.recovery, self.last_frame) = (Recovery::Needed, None);
        self.settings = Settings::new(self.panel_grids);
        self.ram.clear();
        self.cursor.move_to(0, 0);
        self.raw.power_up().await;
        self.sync().await
    }

    async fn restore(&mut self) -> Result<(), Error<L::Error>> {
        self.recovery = Recovery::Needed;
        self.sync().await
    }

    async fn clear(&mut self) -> Result<(), Error<L::Error>> {
        for column in 0..self.positions.len() as u8 {
            self.put(column, BLANK);
        }
        self.last_frame = None;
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
        self.last_frame = None;
        while let Some((character, _)) = self.cursor.read(&mut text, self.charset) {
            let find = |column| {
                let position = positions.get(usize::from(column))?;
                let mark = match character {
                    ',' if position.has_mark(Mark::Comma) => Mark::Comma,
                    '.' | ',' => Mark::Point,
                    ':' => Mark::Colon,
                    _ => return None,
                };
                position.has_mark(mark).then_some((position, mark))
            };
            if let Some((position, mark)) = self.cursor.mark(find) {
                self.ram.set_mark(position, mark, true);
            } else if let Some((column, _)) = self.cursor.place(character) {
                self.put(column, self.charset.encode(character));
            }
        }
        self.sync().await
    }

    async fn write_codes(&mut self, codes: &[u8]) -> Result<(), Error<L::Error>> {
        self.last_frame = None;
        for &code in codes {
            if let Some((column, _)) = self.cursor.place_code() {
                self.put(column, code);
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
        self.last_frame = None;
        if frame.is_restore() {
            self.recovery = Recovery::Needed;
        }
        for (position, cell) in self.positions.iter().zip(frame.cells()) {
            if cell.is_changed() {
                self.ram.set_character(position, cell.code());
                for mark in MARKS {
                    self.ram.set_mark(position, mark, false);
                }
                for mark in MARKS.into_iter().filter(|&mark| cell.has_mark(mark)) {
                    self.ram.set_mark(position, mark, true);
                }
            }
        }
        self.sync().await?;
        self.last_frame = Some(frame.id());
        Ok(())
    }

    fn last_frame(&self) -> Option<FrameId> {
        self.last_frame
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
        self.ram.set_grid(grid, pattern);
        self.last_frame = None;
        self.sync().await
    }
}
