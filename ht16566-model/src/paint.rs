//! Showing the model on another display.

use vfd_common::Error;

use super::{CharacterDisplay, Dimming, flavour};
use crate::face::Face;
use crate::{Colon, Model};

/// Shows on `display` what the chip's own tube would show, from a column and row, at the nearest
/// brightness to the one that DIM1 and DIM2 select.
///
/// The time takes five cells, or four on a segment panel that has a colon after the second. If they
/// do not fit, this gives [`Invalid::Position`](vfd_common::Invalid::Position). The other cells are
/// left alone, and nothing is cleared first, so it can be called in a loop without flicker.
#[flavour(AFIT)]
pub async fn paint<D: CharacterDisplay + Dimming>(
    display: &mut D,
    column: u8,
    row: u8,
    clock: &Model,
    colon: Colon,
) -> Result<(), Error<D::BusError>> {
    let face = Face::new(clock, colon, &display.layout(), column, row)?;
    // The chip's brightest duty is 8 sixteenths.
    let percent = u16::from(clock.duty_sixteenths()) * 100 / 8;
    display.set_brightness_percent(percent as u8).await?;
    display.set_cursor(column, row).await?;
    display.write_text(face.as_str()).await
}
