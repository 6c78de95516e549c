//! The glass as a picture. Sizes are in pixels.

mod canvas;
mod digit;
mod matrix;
mod panel;

pub(super) use matrix::draw as dots;
pub(super) use panel::draw as segments;
