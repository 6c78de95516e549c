//! Segment glass: its digits, icons and meters, and which of their parts are lit.

use ht16511::{Mark, Segments};

/// The bits of a [`Segments`], which unlike it can be joined with `|` in a `const` table.
pub(super) type Strokes = u32;

macro_rules! strokes {
    ($($name:ident)+) => { $(pub(super) const $name: Strokes = Segments::$name.bits();)+ };
}

strokes! { A A1 A2 B C D D1 D2 E F G G1 G2 UL UV UR LL LV LR CENTRE }
strokes! { TOP_LEFT TOP_CENTRE TOP_RIGHT BOTTOM_LEFT BOTTOM_CENTRE BOTTOM_RIGHT }

const DIAGONALS: Strokes = UL | UR | LL | LR;
pub(super) const INNER: Strokes = DIAGONALS | UV | LV;
/// They only join strokes, so they play no part in reading a character.
pub(super) const DOTS: Strokes =
    CENTRE | TOP_LEFT | TOP_CENTRE | TOP_RIGHT | BOTTOM_LEFT | BOTTOM_CENTRE | BOTTOM_RIGHT;

/// Segments a to g.
const SEVEN: [Strokes; 7] = [A, B, C, D, E, F, G];

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct SegmentFace {
    pub(super) digits: Vec<Digit>,
    pub(super) icons: Vec<Sign>,
    /// Level meters and discs.
    pub(super) meters: Vec<Sign>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Digit {
    /// The strokes that each output of the chip lights.
    pub(super) outputs: Vec<Strokes>,
    pub(super) lit: Strokes,
    /// The marks that follow the digit, lit or not.
    pub(super) marks: Vec<(Mark, Light)>,
}

/// How much of a mark glows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Light {
    Dark,
    /// Only some of its outputs are lit, with or without the first.
    Part {
        first: bool,
    },
    Whole,
}

impl Light {
    fn of(lit: bool) -> Self {
        if lit { Self::Whole } else { Self::Dark }
    }
}

/// An icon, a level meter or a disc.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Sign {
    pub(super) name: &'static str,
    /// Whether each of its outputs is lit; a meter's lowest step first.
    pub(super) parts: Vec<bool>,
    pub(super) is_disc: bool,
}

impl Digit {
    /// Every stroke that the digit has.
    pub(super) fn strokes(&self) -> Strokes {
        self.showing(Strokes::MAX)
    }

    /// Whether it has 14 or 16 segments, and not just an extra stroke or two.
    pub(super) fn is_starburst(&self) -> bool {
        self.strokes() & DIAGONALS == DIAGONALS
    }

    /// What lights up when firmware asks this digit for `shape`.
    pub(super) fn showing(&self, shape: Strokes) -> Strokes {
        let driven = self.outputs.iter().filter(|&output| output & shape != 0);
        driven.fold(0, |lit, output| lit | output)
    }

    /// The same digit with everything lit.
    pub(super) fn all_lit(&self) -> Self {
        Self {
            outputs: self.outputs.clone(),
            lit: self.strokes(),
            marks: self
                .marks
                .iter()
                .map(|&(mark, _)| (mark, Light::Whole))
                .collect(),
        }
    }

    /// `None` where the digit has no such mark.
    pub(super) fn light(&self, mark: Mark) -> Option<Light> {
        let found = self.marks.iter().find(|(kind, _)| *kind == mark);
        found.map(|&(_, light)| light)
    }

    /// Whether the upper and the lower half of a mark glow: the dots of a colon, or the dot and the
    /// tail of a comma.
    pub(super) fn halves(&self, mark: Mark) -> [bool; 2] {
        match self.light(mark) {
            None | Some(Light::Dark) => [false; 2],
            Some(Light::Part { first }) => [first, !first],
            Some(Light::Whole) => [true; 2],
        }
    }
}

impl Sign {
    pub(super) fn level(&self) -> usize {
        self.parts.iter().filter(|&&lit| lit).count()
    }
}

impl SegmentFace {
    /// Four digits with segments a to g in bits 0 to 6, and a colon in the middle.
    pub(super) fn clock(digits: [u8; 4], colon: bool) -> Self {
        let digit = |(position, bits): (usize, u8)| Digit {
            outputs: SEVEN.to_vec(),
            lit: (0..7)
                .filter(|bit| bits >> bit & 1 == 1)
                .map(|bit| SEVEN[bit])
                .sum(),
            marks: Vec::from_iter((position == 1).then_some((Mark::Colon, Light::of(colon)))),
        };
        Self {
            digits: digits.into_iter().enumerate().map(digit).collect(),
            ..Self::default()
        }
    }

    pub(super) fn lit_icons(&self) -> impl Iterator<Item = &Sign> {
        self.icons.iter().filter(|icon| icon.level() > 0)
    }

    pub(super) fn is_dark(&self) -> bool {
        let dark = |digit: &Digit| {
            digit.lit == 0 && digit.marks.iter().all(|&(_, light)| light == Light::Dark)
        };
        self.digits.iter().all(dark)
            && self.lit_icons().next().is_none()
            && self.meters.iter().all(|meter| meter.level() == 0)
    }
}
