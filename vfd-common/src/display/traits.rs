//! The traits that applications are written against.

use super::flavour;
use crate::{Error, ErrorType, Frame, FrameId, Glyph, Invalid, Layout};

/// A display of characters in rows. Columns and rows count from 0 at the top left.
#[flavour(AFIT)]
pub trait CharacterDisplay: ErrorType {
    /// The display's size and abilities.
    fn layout(&self) -> Layout;

    /// Takes the chip from any state to a blank display that is on at full brightness, with every
    /// other setting at its default. Old contents of its RAM are never brought into view.
    ///
    /// If it fails or is dropped, call it again: until then other calls may show old RAM.
    async fn init(&mut self) -> Result<(), Error<Self::BusError>>;

    /// Sends everything that the driver knows again, so that a chip that was upset or lost power
    /// is set up as before. A healthy display does not go blank.
    ///
    /// The dot-matrix drivers keep no copy of the text or the glyphs:
    /// [`Screen::restore`](crate::Screen::restore) brings those back too.
    async fn restore(&mut self) -> Result<(), Error<Self::BusError>>;

    /// Blanks the text and moves the cursor to the top left. Icons, symbols and glyphs stay.
    async fn clear(&mut self) -> Result<(), Error<Self::BusError>>;

    /// Moves the cursor, or gives [`Invalid::Position`].
    async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<Self::BusError>>;

    /// Writes Unicode text at the cursor.
    ///
    /// [`Charset`](crate::Charset) says how characters are chosen, and
    /// [`Overflow`](crate::Overflow) what happens at the end of a row.
    async fn write_text(&mut self, text: &str) -> Result<(), Error<Self::BusError>>;

    /// Writes codes of the chip's own at the cursor, one to a cell, with no translation.
    /// Codes 0 to 7 show the custom glyphs.
    async fn write_codes(&mut self, codes: &[u8]) -> Result<(), Error<Self::BusError>>;

    /// Stores a custom glyph, or gives [`Invalid::GlyphSlot`]. The cursor stays where it is.
    async fn define_glyph(&mut self, slot: u8, glyph: &Glyph) -> Result<(), Error<Self::BusError>>;

    /// Lights or darkens the whole display. Its contents stay.
    async fn set_display_on(&mut self, on: bool) -> Result<(), Error<Self::BusError>>;

    /// For [`Screen`](crate::Screen): sends a frame's changes in the way that is cheapest on this
    /// bus. The cursor stays where it is.
    async fn draw(&mut self, frame: Frame<'_>) -> Result<(), Error<Self::BusError>>;

    /// For [`Screen`](crate::Screen): the frame last drawn, if that [`draw`](Self::draw) finished and
    /// no other call has touched the text or the glyphs since.
    fn last_frame(&self) -> Option<FrameId>;

    /// For [`Screen`](crate::Screen): whether any cell may be showing a custom glyph. A screen that
    /// takes over such a display rewrites the cells before it redefines a slot.
    fn may_show_glyphs(&self) -> bool {
        self.last_frame().is_some()
    }

    blocking_only! {
        /// Makes `write!` work, with the driver's own error.
        fn write_fmt(&mut self, text: core::fmt::Arguments<'_>) -> Result<(), Error<Self::BusError>> {
            crate::driver::format::write_pieces(text, |piece| self.write_text(piece))
        }
    }
}

/// A display whose brightness can be set.
#[flavour(AFIT)]
pub trait Dimming: ErrorType {
    /// The duty of each brightness level in sixteenths, dimmest first.
    fn duties(&self) -> &'static [u8];

    /// The level last set.
    fn brightness(&self) -> u8;

    /// Sets one of the chip's own levels, 0 being the dimmest, or gives [`Invalid::Brightness`].
    async fn set_brightness(&mut self, level: u8) -> Result<(), Error<Self::BusError>>;

    /// Sets the level whose duty is nearest to `percent` of the highest, or gives
    /// [`Invalid::Brightness`] above 100. Even 0 leaves the display lit, at its dimmest.
    async fn set_brightness_percent(&mut self, percent: u8) -> Result<(), Error<Self::BusError>> {
        let level = crate::display::dimming::nearest_level(self.duties(), percent);
        self.set_brightness(level.ok_or(Invalid::Brightness)?).await
    }
}

blocking_only! {
    /// Text and brightness in one trait, so that one `dyn` has both. Every blocking driver has it.
    ///
    /// ```
    /// use vfd_common::{DimmableDisplay, Error};
    ///
    /// fn good_night<E>(vfd: &mut dyn DimmableDisplay<BusError = E>) -> Result<(), Error<E>> {
    ///     vfd.set_brightness_percent(10)?;
    ///     write!(vfd, "Good night")
    /// }
    /// ```
    pub trait DimmableDisplay: CharacterDisplay + Dimming {}

    impl<T: CharacterDisplay + Dimming + ?Sized> DimmableDisplay for T {}
}

/// A display that lights one grid at a time, in quick turns.
///
/// A grid is the fine mesh that switches on a character or a group of signs. The fewer the grids, the brighter each is.
#[flavour(AFIT)]
pub trait Grids: ErrorType {
    /// How many grids are scanned.
    fn grid_count(&self) -> u8;

    /// Scans grids G1 to G`count`, or gives [`Invalid::GridCount`]. Text keeps its layout, so
    /// characters on other grids go dark.
    async fn set_grid_count(&mut self, count: u8) -> Result<(), Error<Self::BusError>>;
}

/// A display whose segments can be lit directly.
#[flavour(AFIT)]
pub trait GridPatterns: Grids {
    /// How many segments each grid has in the present mode.
    fn segment_count(&self) -> u8;

    /// Lights exactly the segments in `pattern` on a grid, or gives [`Invalid::Output`].
    ///
    /// Grids are numbered as their pins, from G1. Bit 0 of the pattern is S1.
    async fn set_grid_pattern(
        &mut self,
        grid: u8,
        pattern: u32,
    ) -> Result<(), Error<Self::BusError>>;
}
