//! Sending a screen to a display.

use super::flavour;
use super::traits::CharacterDisplay;
use crate::screen::Doubt;
use crate::{Error, Screen};

#[flavour(AFIT)]
pub(crate) async fn flush<const CELLS: usize, D: CharacterDisplay + ?Sized>(
    screen: &mut Screen<CELLS>,
    display: &mut D,
    mut restore: bool,
) -> Result<(), Error<D::BusError>> {
    screen.suit(&display.layout())?;
    if restore {
        screen.invalidate();
    }
    let mut doubt = screen.doubt(display.last_frame(), display.may_show_glyphs());
    // Every frame but the last loads a glyph or takes a slot out of view, so this ends.
    loop {
        let frame = screen.start_frame(doubt, restore);
        let id = frame.id();
        display.draw(frame).await?;
        if screen.finish_frame(id) {
            return Ok(());
        }
        (doubt, restore) = (Doubt::None, false);
    }
}
