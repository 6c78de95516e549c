//! Finding out how an unknown panel is wired.

use vfd_common::Error;

use super::{DelayNs, GridPatterns, Ht16511, Link, ReadLink, flavour};
use crate::chip::Chip;
use crate::{Keys, Output};

/// Lights one output at a time, so that you can note what each one is.
///
/// Give the driver a panel with a grid count and nothing else:
/// `panel! { chip: Ht16511, grids: 12 }`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Discovery {
    lit: Option<Output>,
}

#[flavour(AFIT)]
impl Discovery {
    /// Starts before G1 S1.
    pub const fn new() -> Self {
        Self { lit: None }
    }

    /// Darkens the panel but for the next output, and returns that. It goes through the segments
    /// of each grid in turn, and then starts again.
    pub async fn step<L: Link<D>, D: DelayNs, C: Chip>(
        &mut self,
        vfd: &mut Ht16511<L, D, C>,
    ) -> Result<Output, Error<L::Error>> {
        let grids = vfd.settings.grids;
        let next = match self.lit.filter(|lit| lit.grid() <= grids) {
            Some(lit) if lit.segment() < vfd.segment_count() => {
                Output::new(lit.grid(), lit.segment() + 1)
            }
            Some(lit) if lit.grid() < grids => Output::new(lit.grid() + 1, 1),
            _ => Output::new(1, 1),
        };
        for grid in 1..=grids {
            vfd.overwrite_grid(grid, 0);
        }
        vfd.set_grid_pattern(next.grid(), 1 << (next.segment() - 1))
            .await?;
        self.lit = Some(next);
        Ok(next)
    }

    /// As [`step`](Self::step), and reports the keys that are down too.
    pub async fn step_with_keys<L: ReadLink<D>, D: DelayNs, C: Chip>(
        &mut self,
        vfd: &mut Ht16511<L, D, C>,
    ) -> Result<(Output, Keys), Error<L::Error>> {
        let keys = vfd.read_keys().await?;
        Ok((self.step(vfd).await?, keys))
    }
}
