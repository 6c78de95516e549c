//! The glass as a picture. Sizes are in pixels.

mod canvas;
mod digit;
mod label;
mod matrix;
mod panel;
mod table;

pub(super) use matrix::draw as dots;
pub(super) use panel::draw as segments;
pub(super) use table::draw as table;
