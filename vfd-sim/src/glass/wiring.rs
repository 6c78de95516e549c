//! From a panel description and the chip's outputs to lit segments.

use ht16511::chip::Chip;
use ht16511::{Icon, Mark, Meter, Output, Panel, Position};

use super::reading::Letters;
use super::segments::{Digit, Light, SegmentFace, Sign};

/// In the order in which they are read.
const MARKS: [Mark; 3] = [Mark::Point, Mark::Comma, Mark::Colon];

/// A [`Panel`] without its chip's type, so that one model can hold any.
#[derive(Clone, Debug)]
pub(crate) struct Wiring {
    grids: u8,
    positions: &'static [Position],
    icons: &'static [Icon],
    meters: &'static [Meter],
    /// The letters that the font of each position adds.
    pub(super) letters: Vec<Letters>,
}

impl Wiring {
    pub(crate) fn of<C: Chip>(panel: &Panel<C>) -> Self {
        let letters = |position| {
            let added = panel.added_letters(position);
            added
                .map(|(letter, shape)| (letter, shape.bits()))
                .collect()
        };
        Self {
            grids: panel.grid_count(),
            positions: panel.positions(),
            icons: panel.icons(),
            meters: panel.meters(),
            letters: panel.positions().iter().map(letters).collect(),
        }
    }

    /// How many grids the panel needs scanned.
    pub(crate) fn grids(&self) -> u8 {
        self.grids
    }

    pub(super) fn face(&self, grids: &[u32]) -> SegmentFace {
        // Every panel is checked: its outputs count from 1 and lie within the display mode.
        let is_lit = |output: Output| {
            let bits = grids.get(usize::from(output.grid()) - 1);
            bits.is_some_and(|bits| bits >> (output.segment() - 1) & 1 == 1)
        };
        let digit = |position: &Position| {
            let lit = position.outputs().filter(|&(output, _)| is_lit(output));
            Digit {
                outputs: position
                    .outputs()
                    .map(|(_, strokes)| strokes.bits())
                    .collect(),
                lit: lit.fold(0, |lit, (_, strokes)| lit | strokes.bits()),
                marks: marks(position, is_lit),
            }
        };
        let sign = |name, outputs: &[Output], is_disc| Sign {
            name,
            parts: outputs.iter().copied().map(is_lit).collect(),
            is_disc,
        };
        let icon = |icon: &Icon| sign(icon.name(), icon.outputs(), false);
        let meter = |meter: &Meter| sign(meter.name(), meter.outputs(), meter.is_disc());
        SegmentFace {
            digits: self.positions.iter().map(digit).collect(),
            icons: self.icons.iter().map(icon).collect(),
            meters: self.meters.iter().map(meter).collect(),
        }
    }
}

/// Where marks share an output, the eye sees the largest one that is whole: a comma, and not the
/// point that is its dot.
fn marks(position: &Position, is_lit: impl Fn(Output) -> bool) -> Vec<(Mark, Light)> {
    let all = MARKS.map(|mark| (mark, Vec::from_iter(position.mark_outputs(mark))));
    let present = || all.iter().filter(|(_, outputs)| !outputs.is_empty());
    let is_whole = |outputs: &[Output]| outputs.iter().all(|&output| is_lit(output));
    let light = |outputs: &[Output]| {
        let comes_first = |others: &[Output]| {
            is_whole(others) && (!is_whole(outputs) || others.len() > outputs.len())
        };
        let is_own = |output: &Output| {
            !present().any(|(_, others)| others.contains(output) && comes_first(others))
        };
        if !outputs
            .iter()
            .any(|output| is_lit(*output) && is_own(output))
        {
            Light::Dark
        } else if is_whole(outputs) {
            Light::Whole
        } else {
            Light::Part {
                first: is_lit(outputs[0]),
            }
        }
    };
    present()
        .map(|(mark, outputs)| (*mark, light(outputs)))
        .collect()
}
