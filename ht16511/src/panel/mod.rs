//! How a panel is wired to the chip.

mod check;
mod describe;
mod parts;
mod position;
mod wiring;

pub use check::PanelError;
pub use parts::{Icon, Meter, Output};
pub use position::Position;
pub use wiring::Wiring;

use core::marker::PhantomData;

use crate::chip::{self, Chip};
use crate::font::alphabet::{Alphabet, FIRST_CODE};
use crate::font::fit::{Draw, drawing_for};
use crate::{Charset, SEGMENT_CHARSET, Segments};

/// The wiring of a segment panel to the chip `C`. Write one with [`panel!`](crate::panel!).
#[derive(Clone, Copy, Debug)]
pub struct Panel<C = chip::Ht16511> {
    grids: u8,
    positions: &'static [Position],
    icons: &'static [Icon],
    meters: &'static [Meter],
    letters: &'static [char],
    charset: &'static Charset,
    pub(crate) draw: Draw,
    chip: PhantomData<C>,
}

impl<C: Chip> Panel<C> {
    /// Checks a description at run time, as [`panel!`](crate::panel!) does at compile time.
    ///
    /// `grids` picks the display mode, and `positions` go from left to right, 32 at most. A font
    /// with added letters needs the macro, and gives [`PanelError::LetterNeedsMacro`] here.
    pub const fn new(
        grids: u8,
        positions: &'static [Position],
        icons: &'static [Icon],
        meters: &'static [Meter],
    ) -> Result<Self, PanelError> {
        match Alphabet::<0>::new(positions, None).refused {
            Some(letter) => Err(PanelError::LetterNeedsMacro(letter)),
            None => Self::without_alphabet(grids, positions, icons, meters),
        }
    }

    #[doc(hidden)]
    pub const fn without_alphabet(
        grids: u8,
        positions: &'static [Position],
        icons: &'static [Icon],
        meters: &'static [Meter],
    ) -> Result<Self, PanelError> {
        match check::check(&C::FACTS, grids, positions, icons, meters) {
            Ok(()) => Ok(Self {
                grids,
                positions,
                icons,
                meters,
                letters: &[],
                charset: &SEGMENT_CHARSET,
                draw: drawing_for(positions),
                chip: PhantomData,
            }),
            Err(error) => Err(error),
        }
    }

    /// `charset` and `draw` have to be those of `alphabet`.
    #[doc(hidden)]
    pub const fn with_alphabet<const LETTERS: usize>(
        mut self,
        alphabet: &'static Alphabet<LETTERS>,
        charset: &'static Charset,
        draw: Draw,
    ) -> Result<Self, PanelError> {
        if let Some(letter) = alphabet.refused {
            return Err(PanelError::UnusableLetter(letter));
        }
        if LETTERS > 0 || alphabet.font.is_some() {
            (self.letters, self.charset, self.draw) = (&alphabet.letters, charset, draw);
        }
        Ok(self)
    }

    /// How many grids are scanned.
    pub const fn grid_count(&self) -> u8 {
        self.grids
    }

    /// The character positions, from left to right.
    pub const fn positions(&self) -> &'static [Position] {
        self.positions
    }

    /// All the icons.
    pub const fn icons(&self) -> &'static [Icon] {
        self.icons
    }

    /// All the level meters and discs.
    pub const fn meters(&self) -> &'static [Meter] {
        self.meters
    }

    /// The characters that the panel can show: [`SEGMENT_CHARSET`], and the letters that its fonts
    /// add, from code 80H. Another set given to [`Config::charset`](crate::Config::charset) does
    /// not have those letters.
    pub const fn charset(&self) -> &'static Charset {
        self.charset
    }

    /// Each letter that the panel's fonts add, with the strokes that `position` shows for it.
    #[doc(hidden)]
    pub fn added_letters(&self, position: &Position) -> impl Iterator<Item = (char, Segments)> {
        let letters = self.letters.iter().zip(FIRST_CODE..=u8::MAX);
        letters.map(|(&letter, code)| (letter, (self.draw)(position.wiring, code)))
    }

    /// Finds an icon by name, in any letter case.
    ///
    /// In a `const`, a wrong name does not compile and the firmware links no other icon:
    ///
    /// ```
    /// use ht16511::{Icon, panels::KENWOOD_DVF3070};
    ///
    /// const PLAY: Icon = KENWOOD_DVF3070.icon("play").unwrap();
    /// ```
    pub const fn icon(&self, name: &str) -> Option<Icon> {
        let mut icons = self.icons;
        while let [icon, rest @ ..] = icons {
            if is_same_name(icon.name(), name) {
                return Some(*icon);
            }
            icons = rest;
        }
        None
    }

    /// Finds a level meter or a disc by name, as [`icon`](Self::icon) does an icon.
    pub const fn meter(&self, name: &str) -> Option<Meter> {
        let mut meters = self.meters;
        while let [meter, rest @ ..] = meters {
            if is_same_name(meter.name(), name) {
                return Some(*meter);
            }
            meters = rest;
        }
        None
    }
}

const fn is_same_name(a: &str, b: &str) -> bool {
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    while let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b) {
        if !x.eq_ignore_ascii_case(y) {
            return false;
        }
        (a, b) = (a_rest, b_rest);
    }
    a.is_empty() && b.is_empty()
}
