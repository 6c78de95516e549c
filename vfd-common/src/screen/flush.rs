//! Sending a screen to a display.

use super::flavour;
use super::traits::CharacterDisplay;
use crate::{Error, Invalid, Screen};

#[flavour(AFIT)]
pub(crate) async fn flush<const CELLS: usize, D: CharacterDisplay + ?Sized>(
    screen: &mut Screen<CELLS>,
    display: &mut D,
    mut restore: bool,
) -> Result<(), Error<D::BusError>> {
    if !screen.layout().is_same_size(&display.layout()) {
        return Err(Invalid::Size.into());
    }
    if restore || display.last_frame() != screen.last_frame() {
        screen.invalidate();
    }
    // Twice at most: a first frame takes the slots that have to be redefined out of view.
    loop {
        let frame = screen.start_frame(restore);
        let id = frame.id();
        display.draw(frame).await?;
        if screen.finish_frame(id) {
            return Ok(());
        }
        restore = false;
    }
}
