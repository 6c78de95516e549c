//! From a panel description and the chip's outputs to lit segments.

use ht16511::chip::Chip;
use ht16511::{Icon, Meter, Output, Panel, Position};

use super::segments::{Digit, SegmentFace, Sign};

/// A [`Panel`] without its chip's type, so that one model can hold any.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wiring {
    grids: u8,
    positions: &'static [Position],
    icons: &'static [Icon],
    meters: &'static [Meter],
}

impl Wiring {
    pub(crate) fn of<C: Chip>(panel: &Panel<C>) -> Self {
        Self {
            grids: panel.grid_count(),
            positions: panel.positions(),
            icons: panel.icons(),
            meters: panel.meters(),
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
                point: position.point_output().map(is_lit),
                colon: position.colon_output().map(is_lit),
            }
        };
        let sign = |name, outputs: &[Output]| Sign {
            name,
            parts: outputs.iter().copied().map(is_lit).collect(),
        };
        SegmentFace {
            digits: self.positions.iter().map(digit).collect(),
            icons: self
                .icons
                .iter()
                .map(|icon| sign(icon.name(), icon.outputs()))
                .collect(),
            meters: self
                .meters
                .iter()
                .map(|meter| sign(meter.name(), meter.outputs()))
                .collect(),
        }
    }
}
