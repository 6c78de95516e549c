//! Segment glass: its digits, icons and meters, and which of their parts are lit.

use ht16511::Segments;

/// The bits of a [`Segments`], which unlike it can be joined with `|` in a `const` table.
pub(super) type Strokes = u32;

macro_rules! strokes {
    ($($name:ident)+) => { $(pub(super) const $name: Strokes = Segments::$name.bits();)+ };
}

strokes! { A A1 A2 B C D D1 D2 E F G G1 G2 UL UV UR LL LV LR CENTRE }

pub(super) const INNER: Strokes = UL | UV | UR | LL | LV | LR;

/// Segments a to g.
const SEVEN: [Strokes; 7] = [A, B, C, D, E, F, G];

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct SegmentFace {
    pub(super) digits: Vec<Digit>,
    pub(super) icons: Vec<Sign>,
    pub(super) meters: Vec<Sign>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Digit {
    /// The strokes that each output of the chip lights.
    pub(super) outputs: Vec<Strokes>,
    pub(super) lit: Strokes,
    /// Whether the point after the digit is lit; `None` where there is none.
    pub(super) point: Option<bool>,
    pub(super) colon: Option<bool>,
}

/// An icon or a level meter.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Sign {
    pub(super) name: &'static str,
    /// Whether each of its outputs is lit; a meter's lowest step first.
    pub(super) parts: Vec<bool>,
}

impl Digit {
    /// Every stroke that the digit has.
    pub(super) fn strokes(&self) -> Strokes {
        self.showing(Strokes::MAX)
    }

    /// Whether it has more than seven segments.
    pub(super) fn is_starburst(&self) -> bool {
        self.strokes() & INNER != 0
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
            point: self.point.and(Some(true)),
            colon: self.colon.and(Some(true)),
        }
    }

    pub(super) fn has_marks(&self) -> bool {
        self.point.is_some() || self.colon.is_some()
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
            point: None,
            colon: (position == 1).then_some(colon),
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
            digit.lit == 0 && digit.point != Some(true) && digit.colon != Some(true)
        };
        self.digits.iter().all(dark)
            && self.lit_icons().next().is_none()
            && self.meters.iter().all(|meter| meter.level() == 0)
    }
}
