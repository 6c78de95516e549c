//! The outputs of a chip whose panel is unknown, as a table of grids by segments.

use std::iter::once;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Table {
    /// Whether each output is lit: a row for each grid from G1, with S1 first.
    pub(super) rows: Vec<Vec<bool>>,
    pub(super) segments: usize,
}

impl Table {
    /// `grids` has the lit outputs of G1, G2 and so on, with S1 in bit 0.
    pub(super) fn new(grids: impl Iterator<Item = u32>, segments: u8) -> Self {
        let row = |bits: u32| (0..segments).map(|bit| bits >> bit & 1 == 1).collect();
        Self {
            rows: grids.map(row).collect(),
            segments: segments.into(),
        }
    }

    pub(super) fn is_dark(&self) -> bool {
        !self.rows.iter().flatten().any(|&lit| lit)
    }

    /// A column is three characters wide, so that 24 of them fit a terminal of 80.
    pub(super) fn art(&self) -> Vec<String> {
        let numbers = (1..=self.segments).map(|segment| format!("{segment:3}"));
        let heading = once("  S".to_owned()).chain(numbers).collect();
        let row = |(grid, row): (usize, &Vec<bool>)| {
            let outputs = row.iter().map(|&lit| if lit { "  #" } else { "  ." });
            format!("G{grid:<2}{}", outputs.collect::<String>())
        };
        let rows = (1..).zip(&self.rows).map(row);
        once(heading).chain(rows).collect()
    }
}
