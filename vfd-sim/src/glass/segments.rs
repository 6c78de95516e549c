//! Segment glass: its digits, icons and meters, and which of their parts are lit.

/// A set of the strokes of a 16-segment digit. Simpler digits light several strokes as one.
pub(super) type Strokes = u32;

/// The halves of the top and bottom bars, left first.
pub(super) const A1: Strokes = 1 << 0;
pub(super) const A2: Strokes = 1 << 1;
pub(super) const D1: Strokes = 1 << 2;
pub(super) const D2: Strokes = 1 << 3;
/// The sides, clockwise from the upper right.
pub(super) const B: Strokes = 1 << 4;
pub(super) const C: Strokes = 1 << 5;
pub(super) const E: Strokes = 1 << 6;
pub(super) const F: Strokes = 1 << 7;
/// The halves of the middle bar, left first.
pub(super) const G1: Strokes = 1 << 8;
pub(super) const G2: Strokes = 1 << 9;
/// Upper and lower: left diagonal, vertical, right diagonal.
pub(super) const UL: Strokes = 1 << 10;
pub(super) const UV: Strokes = 1 << 11;
pub(super) const UR: Strokes = 1 << 12;
pub(super) const LL: Strokes = 1 << 13;
pub(super) const LV: Strokes = 1 << 14;
pub(super) const LR: Strokes = 1 << 15;
/// The dot where the inner strokes meet, on the few panels that have one.
pub(super) const CENTRE: Strokes = 1 << 16;

pub(super) const A: Strokes = A1 | A2;
pub(super) const D: Strokes = D1 | D2;
pub(super) const G: Strokes = G1 | G2;
pub(super) const INNER: Strokes = UL | UV | UR | LL | LV | LR;

/// Segments a to g.
const SEVEN: [Strokes; 7] = [A, B, C, D, E, F, G];

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct SegmentFace {
    pub(super) digits: Vec<Digit>,
    pub(super) icons: Vec<Icon>,
    pub(super) meters: Vec<Meter>,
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

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Icon {
    pub(super) name: String,
    pub(super) lit: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Meter {
    pub(super) name: String,
    /// Lowest first.
    pub(super) steps: Vec<bool>,
}

impl Digit {
    /// Every stroke that the digit has.
    pub(super) fn strokes(&self) -> Strokes {
        self.showing(Strokes::MAX)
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

impl Meter {
    pub(super) fn level(&self) -> usize {
        self.steps.iter().filter(|&&lit| lit).count()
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

    pub(super) fn lit_icons(&self) -> Vec<&str> {
        let lit = self.icons.iter().filter(|icon| icon.lit);
        lit.map(|icon| icon.name.as_str()).collect()
    }

    pub(super) fn is_dark(&self) -> bool {
        let dark = |digit: &Digit| {
            digit.lit == 0 && digit.point != Some(true) && digit.colon != Some(true)
        };
        self.digits.iter().all(dark)
            && self.lit_icons().is_empty()
            && self.meters.iter().all(|meter| meter.level() == 0)
    }
}
