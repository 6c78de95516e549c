//! What a person sees on the display: as text, as dots, in the terminal and as a picture.

mod dots;
mod rom;

use dots::DotFace;
pub(crate) use dots::{Cursor, DotMatrix, Lights};
pub(crate) use rom::Rom;

/// A snapshot of what a person sees on a simulated display.
///
/// Two snapshots are equal when they look the same, whichever slot a custom glyph is in.
#[derive(Clone, Debug)]
pub struct Glass {
    face: Face,
    brightness: f32,
}

#[derive(Clone, Debug, PartialEq)]
enum Face {
    Dots(DotFace),
    Clock([u8; 4], bool),
}

impl Glass {
    /// The glass of an HT16523 or HT16528.
    pub(crate) fn dot_matrix(matrix: &DotMatrix) -> Self {
        let on = matrix.lights != Lights::Off;
        Self {
            face: Face::Dots(DotFace::new(matrix)),
            brightness: if on { matrix.duty } else { 0.0 },
        }
    }

    /// The glass of an HT16566. `digits` run from the left, each with segments a to g in bits 0
    /// to 6. `duty` is from 0 to 1, and 0 is a blanked display.
    pub(crate) fn clock(digits: [u8; 4], colon: bool, duty: f32) -> Self {
        let on = duty > 0.0;
        Self {
            face: Face::Clock(if on { digits } else { [0; 4] }, colon && on),
            brightness: duty,
        }
    }

    /// The visible text: one string a row, at the display's full width.
    pub fn lines(&self) -> Vec<String> {
        const DIGITS: [u8; 10] = [0x3F, 6, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 7, 0x7F, 0x6F];
        match &self.face {
            Face::Dots(face) => face.lines(),
            Face::Clock(digits, colon) => {
                let [a, b, c, d] = digits.map(|lit| {
                    let digit = ('0'..='9').zip(DIGITS).find(|(_, shape)| *shape == lit);
                    digit.map_or(' ', |(digit, _)| digit)
                });
                vec![format!("{a}{b}{}{c}{d}", if *colon { ':' } else { ' ' })]
            }
        }
    }

    /// The share of the time that the lit parts glow, from 0 to 1: the chip's duty, or 0 while
    /// the display is off.
    pub fn brightness(&self) -> f32 {
        self.brightness
    }

    fn is_dark(&self) -> bool {
        match &self.face {
            Face::Dots(face) => face.is_dark(),
            Face::Clock(digits, colon) => *digits == [0; 4] && !colon,
        }
    }
}

impl PartialEq for Glass {
    fn eq(&self, other: &Self) -> bool {
        self.face == other.face && (self.brightness == other.brightness || self.is_dark())
    }
}

// To come: `segment_panel(&Panel, lit_per_grid: &[u32], duty)`, `to_terminal(colour: bool) -> String`,
// `to_png() -> Vec<u8>`, `save_png(path) -> io::Result<()>`, `icons()`, `assert_text(&str)`.
