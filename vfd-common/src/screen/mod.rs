//! A text buffer that sends only what changed.

mod glyphs;
mod slots;
mod widgets;
mod write;

pub use widgets::*;

use crate::display::layout::GLYPH_SLOTS;
use crate::text::cursor::Cursor;
use crate::{Cell, CharacterDisplay, Error, Frame, FrameId, Glyph, Invalid, Layout};
use glyphs::Repertoire;
use slots::{Plan, Slots};

/// A buffer for a whole display of up to `CELLS` characters: write into it, then flush.
///
/// A flush sends only what changed, so clearing and rewriting everything in a loop neither
/// flickers nor costs bus time, and short text never leaves the tail of the old.
///
/// ```
/// use vfd_common::{CharacterDisplay, Error, Screen, font};
///
/// fn show_price<D: CharacterDisplay + ?Sized>(vfd: &mut D) -> Result<(), Error<D::BusError>> {
///     let mut screen = Screen::<40>::new(vfd.layout())?.with_font(font::EUROPEAN);
///     for price in [12, 5] {
///         screen.clear();
///         write!(screen, "Łęczyń {price}€")?;
///         screen.flush(vfd)?;
///     }
///     Ok(())
/// }
/// ```
///
/// # Glyphs on demand
///
/// With a [font](Self::with_font), the characters that the ROM lacks get the display's custom
/// glyph slots, in reading order, at each flush. When the slots run out, the remaining ones show
/// as their base letters. A slot in view is never redefined: its cells are rewritten first.
///
/// # Sharing the display
///
/// The screen owns all the text and all the glyph slots. Brightness, icons, keys and the hardware
/// cursor are yours to use on the driver at any time. If you write text or glyphs there, call
/// `init`, or a flush fails or is dropped, the next flush notices and sends everything.
///
/// It also notices when screens take turns on a display, or one screen feeds several. That goes by a
/// 16-bit checksum; [`invalidate`](Self::invalidate) at the change makes it certain.
#[derive(Clone, Debug)]
pub struct Screen<const CELLS: usize> {
    layout: Layout,
    repertoire: Repertoire,
    cursor: Cursor,
    slots: Slots,
    /// Text never leaves a control character here, so those stand for the reserved glyphs.
    text: [char; CELLS],
    marks: [u8; CELLS],
    shown: [Cell; CELLS],
    /// `None` while `shown` cannot be trusted.
    last_frame: Option<FrameId>,
}

impl<const CELLS: usize> Screen<CELLS> {
    /// A blank screen for a display, or [`Invalid::BufferTooSmall`] if it has over `CELLS` cells.
    pub fn new(layout: Layout) -> Result<Self, Invalid> {
        if layout.cells() > CELLS {
            return Err(Invalid::BufferTooSmall);
        }
        Ok(Self {
            layout,
            repertoire: Repertoire::new(*layout.charset),
            cursor: Cursor::new(layout.columns(), layout.rows(), layout.overflow),
            slots: Slots::new(layout.glyph_slots()),
            text: [' '; CELLS],
            marks: [0; CELLS],
            shown: [Cell {
                code: 0,
                marks: 0,
                changed: true,
            }; CELLS],
            last_frame: None,
        })
    }

    /// Loads characters that the ROM lacks from `font`, such as
    /// [`font::EUROPEAN`](crate::font::EUROPEAN).
    ///
    /// Draw a font on the top seven rows: it moves down one where the ROM's text does. A font
    /// brings look-alikes and base letters with it, even on [`Charset::ASCII`](crate::Charset::ASCII).
    #[must_use]
    pub fn with_font(mut self, font: &'static [(char, Glyph)]) -> Self {
        self.repertoire.set_font(font);
        self
    }

    /// Adds characters of your own. They load on demand too, and come before the font's.
    #[must_use]
    pub fn with_glyphs(mut self, glyphs: &'static [(char, Glyph)]) -> Self {
        self.repertoire.set_own_glyphs(glyphs);
        self
    }

    /// The layout that the screen was made for.
    pub const fn layout(&self) -> Layout {
        self.layout
    }

    /// Keeps a slot for `glyph`, or gives [`Invalid::GlyphSlot`]. Call it again to animate.
    pub fn reserve_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), Invalid> {
        self.slots.reserve(slot, Some(*glyph))
    }

    /// Gives a reserved slot back for glyphs on demand. Cells that showed it go blank.
    pub fn free_glyph(&mut self, slot: u8) -> Result<(), Invalid> {
        self.slots.reserve(slot, None)?;
        for cell in self
            .text
            .iter_mut()
            .filter(|cell| **cell == char::from(slot))
        {
            *cell = ' ';
        }
        Ok(())
    }

    /// Writes a reserved glyph at the cursor, or gives [`Invalid::GlyphSlot`].
    pub fn write_glyph(&mut self, slot: u8) -> Result<(), Invalid> {
        if !self.slots.is_reserved(slot.into()) {
            return Err(Invalid::GlyphSlot);
        }
        if let Some((column, row)) = self.cursor.place_code() {
            self.put(self.index(column, row), slot.into());
        }
        Ok(())
    }

    /// Makes the next flush send all the text and glyphs.
    pub fn invalidate(&mut self) {
        self.last_frame = None;
    }

    /// Sends what changed since the last flush.
    ///
    /// Gives [`Invalid::Size`] for a display of another size than the screen was made for.
    pub fn flush<D: CharacterDisplay + ?Sized>(
        &mut self,
        display: &mut D,
    ) -> Result<(), Error<D::BusError>> {
        crate::blocking::flush::flush(self, display, false)
    }

    /// Brings back settings, glyphs, text, icons, LEDs and the cursor, from any state of the chip.
    ///
    /// A healthy display does not go blank, so firmware can call this every second. Display RAM
    /// that is no part of the screen, such as the hidden part of an HT16528's lines, is blanked.
    pub fn restore<D: CharacterDisplay + ?Sized>(
        &mut self,
        display: &mut D,
    ) -> Result<(), Error<D::BusError>> {
        crate::blocking::flush::flush(self, display, true)
    }

    /// [`flush`](Self::flush) for an async driver.
    #[cfg(feature = "async")]
    pub async fn flush_async<D: crate::asynch::CharacterDisplay + ?Sized>(
        &mut self,
        display: &mut D,
    ) -> Result<(), Error<D::BusError>> {
        crate::asynch::flush::flush(self, display, false).await
    }

    /// [`restore`](Self::restore) for an async driver.
    #[cfg(feature = "async")]
    pub async fn restore_async<D: crate::asynch::CharacterDisplay + ?Sized>(
        &mut self,
        display: &mut D,
    ) -> Result<(), Error<D::BusError>> {
        crate::asynch::flush::flush(self, display, true).await
    }

    pub(crate) fn last_frame(&self) -> Option<FrameId> {
        self.last_frame
    }

    /// Works out the next frame. Until [`finish_frame`](Self::finish_frame), nothing counts as shown.
    pub(crate) fn start_frame(&mut self) -> Plan {
        let is_shown = self.last_frame.take().is_some();
        let repertoire = &self.repertoire;
        let text = self.text.iter().take(self.layout.cells());
        let missing = text
            .clone()
            .filter_map(|&character| repertoire.missing_glyph(character));
        let mut plan = self.slots.plan(missing, is_shown);

        for ((&character, &marks), cell) in text.zip(&self.marks).zip(&mut self.shown) {
            let code = if (character as usize) < GLYPH_SLOTS {
                plan.show_reserved(character as usize)
                    .unwrap_or(repertoire.charset.blank())
            } else if let Some(code) = (repertoire.charset.rom)(character) {
                code
            } else {
                let glyph = repertoire.missing_glyph(character);
                let slot = glyph.and_then(|glyph| plan.show_on_demand(glyph));
                slot.unwrap_or_else(|| repertoire.rom_code(character))
            };
            let changed = !is_shown || (code, marks) != (cell.code, cell.marks);
            *cell = Cell {
                code,
                marks,
                changed,
            };
        }
        self.slots.start(&plan, is_shown);
        plan
    }

    pub(crate) fn frame<'a>(&'a self, plan: &'a Plan, restore: bool) -> Frame<'a> {
        let cells = self.shown.get(..self.layout.cells()).unwrap_or_default();
        Frame {
            cells,
            glyphs: &plan.loads,
            restore,
            id: FrameId::of(cells, &self.slots.held),
        }
    }

    /// Records that the frame was drawn. Returns whether it was the whole picture.
    pub(crate) fn finish_frame(&mut self, plan: &Plan, id: FrameId) -> bool {
        self.last_frame = Some(id);
        self.slots.finish(plan);
        plan.is_complete
    }
}
