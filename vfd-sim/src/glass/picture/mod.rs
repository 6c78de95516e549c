//! The glass as a picture. Sizes are in pixels.

mod animation;
mod canvas;
mod digit;
mod image;
mod label;
mod matrix;
mod panel;
mod table;

use super::{Face, Glass};
pub(crate) use animation::animated_png;
use canvas::Canvas;
use image::Image;

const ENCODES: &str = "the pixels match the header, and a Vec takes any write";

pub(super) fn png(glass: &Glass) -> Vec<u8> {
    let mut file = Vec::new();
    image(glass).write_png(&mut file).expect(ENCODES);
    file
}

fn canvas(glass: &Glass) -> Canvas {
    match &glass.face {
        Face::Dots(face) => matrix::draw(face),
        Face::Segments(face) => panel::draw(face),
        Face::Table(table) => table::draw(table),
    }
}

fn image(glass: &Glass) -> Image {
    canvas(glass).into_image(glass.duty)
}
