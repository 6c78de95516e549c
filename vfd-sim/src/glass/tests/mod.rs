mod dots;
mod output;
mod segments;

use vfd_common::{Glyph, glyph};

use super::{DotMatrix, Glass, Lights, Rom};

/// The shape of no character.
const FACE: Glyph = glyph! { "....." ".#.#." "....." "....." "#...#" ".###." "....." };

/// An HT16528 at full brightness with undefined CGRAM.
fn matrix(rom: Rom, rows: &[&[u8]]) -> DotMatrix {
    DotMatrix {
        rows: rows
            .iter()
            .map(|row| row.iter().copied().map(Some).collect())
            .collect(),
        rom,
        cgram: [None; 8],
        dot_rows: 8,
        cursor_bar: false,
        cursor: None,
        symbols: Vec::new(),
        lights: Lights::Normal,
        duty: 1.0,
    }
}

fn showing(rom: Rom, rows: &[&[u8]]) -> Glass {
    Glass::dot_matrix(&matrix(rom, rows))
}

/// `13:05` on the clock.
fn clock(duty: f32) -> Glass {
    Glass::clock([0x06, 0x4F, 0x3F, 0x6D], true, duty)
}
