//! A text buffer that sends only what changed.

mod cells;
mod framing;
mod glyphs;
mod slots;
mod widgets;
mod write;

pub use widgets::{Align, Console, Field, FieldText, Sign};

use crate::font::dots::Dots;
use crate::text::cursor::Cursor;
use crate::{CharacterDisplay, Error, Glyph, Invalid, Layout};
use cells::Cells;
use framing::Frames;
use glyphs::Repertoire;
pub(crate) use slots::{Glyphs, SlotSet};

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
/// glyph slots at each flush. When the slots run out, the remaining characters show as the nearest
/// that the ROM has, so the slots go first to those with no good stand-in:
///
/// 1. Bars, the shapes of the other widgets, and characters that would show as `?`.
/// 2. Other alphabets and signs, such as `Ш`, which would show as `W`.
/// 3. Letters that read well without a glyph, such as `ę`, which would show as `e`.
///
/// Within each group they go in reading order. A slot in view is never redefined: its cells are
/// rewritten first.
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
    cells: Cells<CELLS>,
    frames: Frames<CELLS>,
}

/// Makes a [`Screen`] at compile time, for a `static`.
///
/// It takes the display's [`Layout`], which each driver's `Config::layout` gives.
///
/// ```
/// use vfd_common::{Charset, Layout, Overflow, Screen, font, screen};
/// # use std::sync::Mutex;
///
/// // Any kind of mutex or cell will do.
/// const LAYOUT: Layout = Layout::new(20, 2, &Charset::JAPANESE, Overflow::Wrap);
/// static SCREEN: Mutex<Screen<40>> = Mutex::new(screen!(LAYOUT).with_font(font::EUROPEAN));
///
/// SCREEN.lock().unwrap().write_text("Größe");
/// ```
///
/// A display with more cells than the screen does not compile:
///
/// ```compile_fail,E0080
/// # use vfd_common::{Charset, Layout, Overflow, Screen, screen};
/// const LAYOUT: Layout = Layout::new(20, 2, &Charset::JAPANESE, Overflow::Wrap);
/// static SCREEN: Screen<32> = screen!(LAYOUT);
/// ```
#[macro_export]
macro_rules! screen {
    ($layout:expr $(,)?) => {
        const {
            match $crate::Screen::new($layout) {
                ::core::result::Result::Ok(screen) => screen,
                _ => ::core::panic!("the display has more cells than the screen"),
            }
        }
    };
}

impl<const CELLS: usize> Screen<CELLS> {
    /// A blank screen for a display, or [`Invalid::BufferTooSmall`] if it has over `CELLS` cells.
    ///
    /// For a screen in a `static`, use [`screen!`](crate::screen!).
    // This and the `with_` methods are inlined so that the screen is built in place, not copied.
    #[inline(always)]
    pub const fn new(layout: Layout) -> Result<Self, Invalid> {
        if layout.cells() > CELLS {
            return Err(Invalid::BufferTooSmall);
        }
        Ok(Self {
            layout,
            repertoire: Repertoire::new(&layout),
            cursor: Cursor::new(layout.columns(), layout.rows(), layout.overflow),
            cells: Cells::BLANK,
            frames: Frames::NONE,
        })
    }

    /// Loads characters that the ROM lacks from `font`, such as
    /// [`font::EUROPEAN`](crate::font::EUROPEAN). A second call replaces the font of the first.
    ///
    /// [`join_fonts!`](crate::join_fonts!) makes one font of several, and
    /// [`font_subset!`](crate::font_subset!) cuts one down to the letters that you need.
    ///
    /// Draw a font on the top seven rows: it moves down one where the ROM's text does. A font
    /// brings look-alikes and base letters with it, even on [`Charset::ASCII`](crate::Charset::ASCII).
    #[must_use]
    #[inline(always)]
    pub const fn with_font(self, font: &'static [(char, Glyph)]) -> Self {
        let mut repertoire = self.repertoire;
        repertoire.set_font(font);
        Self { repertoire, ..self }
    }

    /// Sets the characters of your own. They load on demand too, and come before the font's.
    ///
    /// A second call replaces the glyphs of the first. To use several lists, make one of them with
    /// [`join_fonts!`](crate::join_fonts!).
    ///
    /// A glyph is ignored if the ROM has its character, or a look-alike of it. To show a shape of
    /// your own for such a character, give it one that the ROM lacks, such as `'\u{E000}'`, or use
    /// [`reserve_glyph`](Self::reserve_glyph).
    #[must_use]
    #[inline(always)]
    pub const fn with_glyphs(self, glyphs: &'static [(char, Glyph)]) -> Self {
        let mut repertoire = self.repertoire;
        repertoire.set_own_glyphs(glyphs);
        Self { repertoire, ..self }
    }

    /// The layout that the screen was made for.
    pub const fn layout(&self) -> Layout {
        self.layout
    }

    /// Keeps a slot for `glyph`, or gives [`Invalid::GlyphSlot`]. Call it again to animate.
    pub fn reserve_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), Invalid> {
        self.reserve(slot, Some(Dots::of(glyph)))
    }

    /// Gives a reserved slot back for glyphs on demand. Cells that showed it go blank.
    pub fn free_glyph(&mut self, slot: u8) -> Result<(), Invalid> {
        self.reserve(slot, None)?;
        for index in 0..CELLS {
            if self.cells.character(index) == char::from(slot) {
                self.cells.put(index, ' ');
            }
        }
        Ok(())
    }

    fn reserve(&mut self, slot: u8, glyph: Option<Dots>) -> Result<(), Invalid> {
        if slot >= self.layout.glyph_slots() {
            return Err(Invalid::GlyphSlot);
        }
        self.frames.slots.reserve(slot.into(), glyph);
        self.cells.touch();
        Ok(())
    }

    /// Writes a reserved glyph at the cursor, or gives [`Invalid::GlyphSlot`].
    pub fn write_glyph(&mut self, slot: u8) -> Result<(), Invalid> {
        if !self.frames.slots.is_reserved(slot.into()) {
            return Err(Invalid::GlyphSlot);
        }
        if let Some(index) = self.place_code() {
            self.put(index, slot.into());
        }
        Ok(())
    }

    /// Makes the next flush send all the text and glyphs.
    pub fn invalidate(&mut self) {
        self.frames.last = None;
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
}
