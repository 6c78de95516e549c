//! Traits, Unicode text, glyphs and a flicker-free screen buffer for the Holtek VFD drivers.
#![no_std]
#![forbid(unsafe_code)]
pub mod font;
mod glyph;

pub use glyph::Glyph;
