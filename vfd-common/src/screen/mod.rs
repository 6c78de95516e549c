//! A text buffer that sends only what changed.

mod cells;
mod framing;
mod look;
mod repertoire;
mod shape;
mod slots;
mod steady;
mod widgets;
mod write;

pub use widgets::{Align, Canvas, Console, Field, FieldText, Roll, Sign};

use crate::font::dots::Dots;
use crate::text::cursor::Cursor;
use crate::{CharacterDisplay, Error, Glyph, Invalid, Layout};
use cells::{Cells, Content};
pub(crate) use framing::Doubt;
use framing::Frames;
use repertoire::Repertoire;
pub(crate) use slots::{Glyphs, SlotSet};
use steady::Steadying;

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
/// 2. The cells of a [`Canvas`], and characters in motion.
/// 3. Other alphabets and signs, such as `Ш`, which would show as `W`.
/// 4. Letters that read well without a glyph, such as `ę`, which would show as `e`.
/// 5. A [typeface](Self::with_typeface)'s forms of characters that the ROM has too.
///
/// Within each group they go in reading order, and [`missing_glyphs`](Self::missing_glyphs) counts
/// the cells that went without.
///
/// No cell shows another's glyph, even for a moment: a slot is taken out of view before it is
/// given to another. Meanwhile a font's letter shows its stand-in. A typeface's character, a canvas
/// and a motion keep their old shape, or go blank for that moment if no slot could come free otherwise.
///
/// # Sharing the display
///
/// The screen owns all the text and all the glyph slots. Brightness, icons, keys and the hardware
/// cursor are yours to use on the driver at any time. If you write text or glyphs there, call
/// `init`, or a flush fails or is dropped, the next flush notices and sends everything.
///
/// It also notices when screens take turns on a display, or one screen feeds several. That goes by
/// 16-bit checksums; [`invalidate`](Self::invalidate) at the change makes it certain. Displays of
/// one size may differ in their ROMs: each flush looks the characters up for the display at hand.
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
    // Inlined so that the screen is built in place, which halves the stack.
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
    /// A glyph is ignored if the ROM has its character, or a look-alike of it. For digits or letters
    /// of your own, use [`with_typeface`](Self::with_typeface).
    #[must_use]
    pub const fn with_glyphs(self, glyphs: &'static [(char, Glyph)]) -> Self {
        let mut repertoire = self.repertoire;
        repertoire.set_own_glyphs(glyphs);
        Self { repertoire, ..self }
    }

    /// Shows the characters of `typeface` in its shapes, even those that the ROM or a font has. A
    /// second call replaces the typeface of the first.
    ///
    /// The crate has [`font::BOLD_DIGITS`](crate::font::BOLD_DIGITS),
    /// [`font::SEGMENT_DIGITS`](crate::font::SEGMENT_DIGITS) and [`font::ASCII`](crate::font::ASCII),
    /// and [`font!`](crate::font!) makes your own. A space stays blank.
    ///
    /// Each different character in view takes a glyph slot, so `12:34:56` takes seven of the eight.
    /// Those that find none, as on a segment panel, show as they would with no typeface.
    ///
    /// ```
    /// use vfd_common::{CharacterDisplay, Error, Screen, font};
    ///
    /// fn noon<D: CharacterDisplay>(vfd: &mut D) -> Result<(), Error<D::BusError>> {
    ///     let mut screen = Screen::<8>::new(vfd.layout())?.with_typeface(font::BOLD_DIGITS);
    ///     screen.write_text("12:00:00");
    ///     screen.flush(vfd)
    /// }
    /// ```
    #[must_use]
    pub const fn with_typeface(mut self, typeface: &'static [(char, Glyph)]) -> Self {
        self.repertoire.set_typeface(typeface);
        self.frames.steadying = Some(Steadying::STEPS);
        self
    }

    /// How many cells went without their glyph in the last flush, for lack of slots.
    pub const fn missing_glyphs(&self) -> usize {
        self.frames.missing
    }

    /// The layout that the screen was made for, with the ROM of the display that it last flushed to.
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
            let content = self.cells.entry(index).map(|entry| entry.content);
            if matches!(content, Some(Content::Reserved(shown)) if shown == slot) {
                self.cells.put(index, ' ');
            }
        }
        Ok(())
    }

    fn reserve(&mut self, slot: u8, glyph: Option<Dots>) -> Result<(), Invalid> {
        let reserved = self.frames.reserved.get_mut(usize::from(slot));
        let exists = slot < self.layout.glyph_slots();
        *reserved.filter(|_| exists).ok_or(Invalid::GlyphSlot)? = glyph;
        self.cells.touch();
        Ok(())
    }

    /// Writes a reserved glyph at the cursor, or gives [`Invalid::GlyphSlot`].
    pub fn write_glyph(&mut self, slot: u8) -> Result<(), Invalid> {
        if slot >= self.layout.glyph_slots() {
            return Err(Invalid::GlyphSlot);
        }
        self.write_codes(&[slot])
    }

    /// Writes codes of the chip's own at the cursor, one to a cell, with no translation.
    ///
    /// Codes 0 to 7 show [reserved](Self::reserve_glyph) glyphs. If one of them is not reserved,
    /// this gives [`Invalid::GlyphSlot`] and writes nothing.
    ///
    /// ```
    /// use vfd_common::{Charset, Layout, Overflow, Screen};
    ///
    /// let mut screen = Screen::<8>::new(Layout::new(8, 1, &Charset::ASCII, Overflow::Clip))?;
    /// screen.write_text("21");
    /// screen.write_codes(&[0xDF, b'C'])?;
    /// # Ok::<(), vfd_common::Invalid>(())
    /// ```
    pub fn write_codes(&mut self, codes: &[u8]) -> Result<(), Invalid> {
        let slots = self.layout.glyph_slots();
        let is_free = |slot: u8| matches!(self.frames.reserved.get(usize::from(slot)), Some(None));
        if codes.iter().any(|&code| code < slots && is_free(code)) {
            return Err(Invalid::GlyphSlot);
        }
        for &code in codes {
            self.write_content(if code < slots {
                Content::Reserved(code)
            } else {
                Content::Code(code)
            });
        }
        Ok(())
    }

    /// Makes the next flush send all the text and glyphs.
    pub fn invalidate(&mut self) {
        self.frames.is_invalidated = true;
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
