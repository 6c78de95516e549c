//! Characters as strokes, whatever the wiring.

pub(crate) mod alphabet;
pub(crate) mod fit;
pub(crate) mod shapes;

use vfd_common::Charset;

use crate::Segments;
use crate::segments::Packed;
use shapes::Shapes;

/// The code after ASCII's last printable one stands for the degree sign.
const DEGREE: u8 = 0x7F;

/// How many letters of its own a font has room for.
const MOST_LETTERS: usize = 80;

/// What every [`SegmentFont`] has: printable ASCII at its usual codes, and `°` at 7FH.
///
/// It falls back to look-alikes and base letters, and is the default for a panel that has no
/// letters of its own. [`Charset::ASCII`] is smaller.
pub const SEGMENT_CHARSET: Charset = alphabet::charset(code).without_accents();

const fn code(character: char) -> Option<u8> {
    match character {
        ' '..='~' => Some(character as u8),
        '°' => Some(DEGREE),
        _ => None,
    }
}

/// The strokes of each character in [`SEGMENT_CHARSET`], and of any letters that you add.
///
/// A [`Wiring`](crate::Wiring) picks the font that suits it by itself. To change a shape or add a
/// letter, make a font of your own. Give it to [`Wiring::font`](crate::Wiring::font), or to a
/// whole panel as here:
///
/// ```
/// use ht16511::{Config, Ht16511, Panel, SegmentFont, Segments as S, Spi, panel, panels, prelude::*};
///
/// const FONT: SegmentFont = SegmentFont::FOURTEEN
///     .with('0', SegmentFont::FOURTEEN.shape('O'))
///     .with('Ж', S::UL.union(S::UV).union(S::UR).union(S::LL).union(S::LV).union(S::LR))
///     .with('И', SegmentFont::FOURTEEN.shape('/').union(S::B).union(S::C).union(S::E).union(S::F));
/// const PANEL: Panel = panel! { base: panels::SAMSUNG_SVR17, font: &FONT };
///
/// let sim = vfd_sim::Sim::new(vfd_sim::Ht16511Chip::new(&PANEL));
/// let mut vfd = Ht16511::new(Spi::new(sim.spi_device(500_000)), sim.delay(), Config::new(&PANEL));
/// vfd.init().unwrap();
/// vfd.write_text("Режим").unwrap(); // Р, Е and М look like Latin letters, and need no shape
/// sim.glass().assert_text("PEЖИM");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SegmentFont {
    pub(crate) shapes: Shapes,
    pub(crate) letters: Letters,
}

impl SegmentFont {
    /// For seven segments. Letters are as near as those allow, and some share a shape.
    pub const SEVEN: Self = Self::new(shapes::SEVEN);

    /// For fourteen segments. Small letters show as capitals.
    pub const FOURTEEN: Self = Self::new(shapes::FOURTEEN);

    /// For sixteen segments. Small letters show as capitals.
    pub const SIXTEEN: Self = Self::new(shapes::SIXTEEN);

    const fn new(shapes: Shapes) -> Self {
        Self {
            shapes,
            letters: Letters::NONE,
        }
    }

    /// The strokes of `character`. There are none if the font lacks it.
    pub const fn shape(&self, character: char) -> Segments {
        match (code(character), self.letters.get(character)) {
            (Some(code), _) => self.shapes.get(code),
            (None, Some(shape)) => shape,
            (None, None) => Segments::empty(),
        }
    }

    /// Changes the shape of a character, or adds a letter or sign that the font lacks.
    ///
    /// An added capital serves for its small letter too, unless you add that as well. A dot, such as
    /// [`Segments::CENTRE`], lights if it is in `shape`, and also by itself where strokes meet at it.
    ///
    /// There is room for 80 added characters. With more, or with a control character or a combining
    /// accent, the [`panel!`](crate::panel!) that uses the font does not compile. Other invisible
    /// characters, such as a soft hyphen, never take a cell either, so they cannot have a shape.
    #[must_use]
    pub const fn with(mut self, character: char, shape: Segments) -> Self {
        match code(character) {
            Some(code) => self.shapes.set(code, shape),
            None => self.letters.set(character, shape),
        }
        self
    }
}

/// The characters that were added to a font.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Letters {
    characters: [char; MOST_LETTERS],
    shapes: [Packed; MOST_LETTERS],
    /// How many places are in use.
    count: usize,
    /// One that could not be added. A font cannot fail, so the panel reports it.
    refused: Option<char>,
}

impl Letters {
    const NONE: Self = Self {
        characters: [' '; MOST_LETTERS],
        shapes: [Segments::empty().pack(); MOST_LETTERS],
        count: 0,
        refused: None,
    };

    const fn characters(&self) -> &[char] {
        match self.characters.split_at_checked(self.count) {
            Some((used, _)) => used,
            None => &self.characters,
        }
    }

    const fn get(&self, character: char) -> Option<Segments> {
        match place_of(character, self.characters()) {
            Some(place @ ..MOST_LETTERS) => Some(Segments::unpack(self.shapes[place])),
            _ => None,
        }
    }

    const fn set(&mut self, character: char, shape: Segments) {
        let place = match place_of(character, self.characters()) {
            Some(known) => known,
            None => self.count,
        };
        if place >= MOST_LETTERS || !takes_a_cell(character) {
            self.refused = Some(character);
            return;
        }
        self.characters[place] = character;
        self.shapes[place] = shape.with_centre().pack();
        if place == self.count {
            self.count += 1;
        }
    }
}

const fn place_of(character: char, characters: &[char]) -> Option<usize> {
    let mut place = 0;
    while place < characters.len() {
        if characters[place] == character {
            return Some(place);
        }
        place += 1;
    }
    None
}

const fn takes_a_cell(character: char) -> bool {
    !matches!(character, ..' ' | '\x7F'..='\u{9F}' | '\u{300}'..='\u{36F}')
}
