//! What a person sees on the display: as text, as dots, in the terminal and as a picture.

mod art;
mod assertions;
mod difference;
mod dots;
mod letterforms;
mod picture;
mod reading;
mod rom;
mod segments;
mod shapes;
mod table;
mod terminal;
mod wiring;

use std::path::Path;
use std::{fmt, fs, io};

use vfd_common::{Glyph, Mark};

use dots::DotFace;
pub(crate) use dots::{Cursor, DotMatrix, Lights};
pub(crate) use picture::animated_png;
use reading::Brackets;
pub(crate) use reading::Font;
pub(crate) use rom::Rom;
use segments::{Light, SegmentFace};
use table::Table;
use terminal::Drawing;
pub(crate) use wiring::Wiring;

/// A snapshot of what a person sees on a simulated display.
///
/// Read it as [text](Self::lines) or [ASCII art](Self::art), assert on either, print it, or save
/// a [picture](Self::save_png).
///
/// Two snapshots are equal when they look the same: the same dots or segments at the same
/// brightness, whichever slot a custom glyph is in.
///
/// The shapes of ROM characters are approximate: they are our own drawings, not the chips' dots.
/// Custom glyphs and segments are exact.
///
/// ```
/// use core::fmt::Write;
/// use ht16523::{Config, Ht16523, Spi, prelude::*};
/// use vfd_sim::{Ht16523Chip, Sim};
///
/// let sim = Sim::new(Ht16523Chip::new(16));
/// let mut vfd = Ht16523::new(Spi::new(sim.spi_device(2_000_000)), sim.delay(), Config::new(16));
/// vfd.init()?;
/// write!(vfd, "Hi")?;
///
/// let glass = sim.glass();
/// println!("{glass}");
/// glass.assert_text("Hi");
/// glass.assert_art(&[
///     "#...# ..#..",
///     "#...# .....",
///     "#...# .##..",
///     "##### ..#..",
///     "#...# ..#..",
///     "#...# ..#..",
///     "#...# .###.",
/// ]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Glass {
    face: Face,
    lines: Vec<String>,
    /// A segment panel's line, with every `.`, `,` and `:` that fills a cell in brackets.
    strict_line: Option<String>,
    duty: f32,
}

#[derive(Clone, PartialEq)]
enum Face {
    Dots(DotFace),
    Segments(SegmentFace),
    Table(Table),
}

impl Glass {
    /// The glass of an HT16523 or HT16528.
    pub(crate) fn dot_matrix(matrix: &DotMatrix) -> Self {
        let (face, lines) = matrix.face_and_text();
        let on = matrix.lights != Lights::Off;
        Self {
            face: Face::Dots(face),
            lines,
            strict_line: None,
            duty: if on { matrix.duty } else { 0.0 },
        }
    }

    /// The glass of an HT16511 or a relative. `grids` has the lit outputs of G1, G2 and so on,
    /// with S1 in bit 0. `duty` is from 0 to 1, and 0 is a display that is off.
    ///
    /// `font` is [`Font::Ours`] until a recording is replayed on the chip, and from then on
    /// [`Font::Unknown`]: otherwise another library's `MUSIC 10` reads as `MU5IC 1O`.
    pub(crate) fn segment_panel(wiring: &Wiring, grids: &[u32], duty: f32, font: Font) -> Self {
        let face = wiring.face(if duty > 0.0 { grids } else { &[] });
        let characters = reading::characters(&face.digits, &wiring.letters, font);
        let line = |brackets| reading::line(&face.digits, &characters, brackets);
        // Other firmware may not know of the panel's marks, and means what it draws.
        let brackets = match font {
            Font::Ours => Brackets::AfterDarkMark,
            Font::Unknown => Brackets::None,
        };
        Self {
            lines: vec![line(brackets)],
            strict_line: Some(line(Brackets::All)),
            face: Face::Segments(face),
            duty,
        }
    }

    /// The outputs of an HT16511 or a relative whose panel is unknown. `grids` has an entry for
    /// each scanned grid, and is otherwise as for [`segment_panel`](Self::segment_panel).
    pub(crate) fn output_table(grids: &[u32], segments: u8, duty: f32) -> Self {
        let lit = grids.iter().map(|&bits| if duty > 0.0 { bits } else { 0 });
        Self {
            face: Face::Table(Table::new(lit, segments)),
            lines: Vec::new(),
            strict_line: None,
            duty,
        }
    }

    /// The glass of an HT16566. `digits` run from the left, each with segments a to g in bits 0
    /// to 6. `duty` is from 0 to 1, and 0 is a blanked display.
    pub(crate) fn clock(digits: [u8; 4], colon: bool, duty: f32) -> Self {
        let on = duty > 0.0;
        let face = SegmentFace::clock(if on { digits } else { [0; 4] }, colon && on);
        let characters = reading::characters(&face.digits, &[], Font::Ours);
        let [hours, minutes] = [0..2, 2..4].map(|pair| {
            reading::line(
                &face.digits[pair.clone()],
                &characters[pair],
                Brackets::None,
            )
        });
        // The minutes keep their place while the colon blinks.
        let line = format!("{hours:3}{minutes}");
        Self {
            face: Face::Segments(face),
            lines: vec![line],
            strict_line: None,
            duty,
        }
    }

    /// The visible text: one string a row, at the display's full width. What is dark reads as
    /// blanks.
    ///
    /// A dot-matrix cell is one character:
    ///
    /// | Cell | Reads as |
    /// |---|---|
    /// | ROM code | its character |
    /// | custom glyph with the dots of a ROM shape, of [a shipped font or typeface](mod@vfd_common::font) or of a bar | that character; bars are `▎▍▋▊█` |
    /// | other custom glyph | its slot, `⓪` to `⑦` |
    /// | undefined RAM, or an HT16523 code outside ASCII | `�` |
    /// | DFH of the Japanese ROM | `°`, or `ﾟ` after a katakana that takes it |
    ///
    /// A segment digit reads as the character that it most resembles, or `�` if there is none.
    /// On seven segments digits win over letters, so `HELLO` reads `HELL0`. A letter that the panel's
    /// font adds reads as itself, unless it has the shape of a built-in character. The clock reads
    /// `13:05` or ` 0:00`, with a blank for a dark colon.
    ///
    /// A lit point, comma or colon follows its digit as `.`, `,` or `:`, and one that is only partly
    /// lit as `·`. A cell whose strokes draw one of those signs reads as the sign too. If a driver
    /// draws it right after the dark mark that it could have lit, it reads as `[:]`, `[.]` or `[,]`.
    /// To be sure that the marks themselves are lit, use
    /// [`assert_text_with_marks`](Self::assert_text_with_marks).
    ///
    /// The `ht16511` crate's 14- and 16-segment fonts read back exactly, in capitals. Other fonts
    /// often draw `0` as `O` and `S` as `5`; in a replayed recording the neighbouring characters
    /// decide which is meant.
    pub fn lines(&self) -> Vec<String> {
        self.lines.clone()
    }

    /// The [`lines`](Self::lines) joined by newlines, without the blanks at the end of each row
    /// and the blank rows at the bottom.
    pub fn text(&self) -> String {
        let rows: Vec<&str> = self.lines.iter().map(|line| line.trim_end()).collect();
        rows.join("\n").trim_end().to_owned()
    }

    /// The share of the time that the lit parts glow, from 0 to 1: the chip's duty, or 0 while
    /// the display is off.
    pub fn duty(&self) -> f32 {
        self.duty
    }

    /// The dots of a dot-matrix cell, counted from 0, with the cursor's underline. `None` if
    /// there is no such cell or its dots are unknown.
    pub fn dots(&self, column: usize, row: usize) -> Option<Glyph> {
        match &self.face {
            Face::Dots(face) => face.rows.get(row)?.get(column)?.glyph(),
            Face::Segments(_) | Face::Table(_) => None,
        }
    }

    /// The lit points, commas and colons of a segment panel, each with the column that it follows.
    /// A mark of several outputs is lit only if they all are.
    pub fn marks(&self) -> Vec<(usize, Mark)> {
        let Face::Segments(face) = &self.face else {
            return Vec::new();
        };
        let mut lit = Vec::new();
        for (column, digit) in face.digits.iter().enumerate() {
            let whole = digit
                .marks
                .iter()
                .filter(|(_, light)| *light == Light::Whole);
            lit.extend(whole.map(|&(mark, _)| (column, mark)));
        }
        lit
    }

    /// The names of a segment panel's lit icons, in the panel's order. An icon with several
    /// outputs is lit if any of them is.
    pub fn icons(&self) -> Vec<&str> {
        match &self.face {
            Face::Dots(_) | Face::Table(_) => Vec::new(),
            Face::Segments(face) => face.lit_icons().map(|icon| icon.name).collect(),
        }
    }

    /// The name of each of a segment panel's level meters and discs, and how many of its steps are lit.
    pub fn meters(&self) -> Vec<(&str, usize)> {
        match &self.face {
            Face::Dots(_) | Face::Table(_) => Vec::new(),
            Face::Segments(face) => {
                let meters = face.meters.iter();
                meters.map(|meter| (meter.name, meter.level())).collect()
            }
        }
    }

    /// The display as lines of ASCII art.
    ///
    /// A dot is `#` when lit, `.` when dark, `+` when the blinking cursor lights it, and `?` when
    /// unknown. A blank parts the cells, and an empty line the rows. If any of the HT16523's
    /// symbols are lit they follow as a row of their own, `## ##` for AD1 and AD2.
    ///
    /// A segment digit is five lines high, and six characters wide with its marks.
    /// Lit icons and meters follow, a line for the icons and one for each meter.
    /// A dot within a digit is `+`, and a disc is drawn as a meter is.
    ///
    /// ```text
    ///  ---   ---
    /// |   |o|\|/|
    ///  ---   ---
    /// |   |o|/|\|
    ///        --- o
    /// icons: play, DVD
    /// left: ####...
    /// ```
    pub fn art(&self) -> Vec<String> {
        let lines = match &self.face {
            Face::Dots(face) => art::dots(face),
            Face::Segments(face) => art::segments(face),
            Face::Table(table) => table.art(),
        };
        lines
            .iter()
            .map(|line| line.trim_end().to_owned())
            .collect()
    }

    /// The display drawn for a terminal, with its plain text and duty underneath. With
    /// `colour` it has ANSI escape codes; without, it is what `Display` prints.
    ///
    /// A dot-matrix cell takes three columns, so up to 24 fit a terminal of 80.
    pub fn to_terminal(&self, colour: bool) -> String {
        let (drawing, notes) = match &self.face {
            Face::Dots(face) => (Drawing::of_dots(face), Vec::new()),
            Face::Segments(face) => (Drawing::of_segments(face), art::icons_and_meters(face)),
            Face::Table(table) => (Drawing::of_table(table), Vec::new()),
        };
        let state = if self.duty > 0.0 {
            format!("duty {:.0}%", self.duty * 100.0)
        } else {
            "display off".to_owned()
        };
        let text = self.lines.iter().map(|line| format!("[{line}]"));
        let captions = text
            .chain(notes)
            .chain([state])
            .map(|line| format!("  {line}"));
        drawing.framed(colour.then_some(self.duty)) + &captions.collect::<Vec<_>>().join("\n")
    }

    /// A picture of the display, as the bytes of a PNG file.
    ///
    /// Icons are drawn as their names. A blinking cell is half lit, and unknown dots make a dim
    /// chequerboard.
    pub fn to_png(&self) -> Vec<u8> {
        picture::png(self)
    }

    /// Writes [the picture](Self::to_png) to a file.
    ///
    /// # Errors
    ///
    /// If the file cannot be written.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        fs::write(path, self.to_png())
    }

    fn is_dark(&self) -> bool {
        match &self.face {
            Face::Dots(face) => face.is_dark(),
            Face::Segments(face) => face.is_dark(),
            Face::Table(table) => table.is_dark(),
        }
    }
}

impl PartialEq for Glass {
    fn eq(&self, other: &Self) -> bool {
        // The text is left out: it names slots, and those cannot be seen.
        self.face == other.face && (self.duty == other.duty || self.is_dark())
    }
}

impl fmt::Display for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_terminal(false))
    }
}

/// Shows the drawing, so that a failed `assert_eq!` can be read.
impl fmt::Debug for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Glass\n{self}\n")
    }
}

#[cfg(test)]
mod tests;
