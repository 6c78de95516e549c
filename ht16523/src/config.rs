//! What the driver has to know about the board.

use vfd_common::Charset;
use vfd_common::internal::{Options, common_options};

use crate::command::{FEWEST_GRIDS, GRIDS};

const ASCENDING: &[u8] = &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];
const DESCENDING: &[u8] = &[16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1];

/// The glass, and the driver's options.
///
/// The chip scans up to the highest grid that the glass uses, and at least nine. A glass that the
/// chip cannot drive makes `init` give [`Invalid::Size`](crate::Invalid::Size).
///
/// The contents of the chip's ROMs are not known. The default character set,
/// [`Charset::ASCII_WITH_FALLBACKS`], assumes ASCII at its usual codes; [`Charset::new`] shows
/// how to describe another.
#[derive(Clone, Copy, Debug)]
pub struct Config {
    /// The grid of each column. Empty for an impossible glass.
    pub(crate) order: &'static [u8],
    pub(crate) grids: u8,
    pub(crate) options: Options,
}

impl Config {
    /// A glass of 1 to 16 characters with G1 at the left.
    pub const fn new(columns: u8) -> Self {
        match ASCENDING.split_at_checked(columns as usize) {
            Some((order, _)) => Self::of(order, columns),
            None => Self::IMPOSSIBLE,
        }
    }

    /// A glass of 1 to 16 characters with G1 at the right.
    pub const fn reversed(columns: u8) -> Self {
        match DESCENDING.split_at_checked(GRIDS.wrapping_sub(columns as usize)) {
            Some((_, order)) => Self::of(order, columns),
            None => Self::IMPOSSIBLE,
        }
    }

    /// A glass wired in any order: the grid of each character from left to right, 1 being G1.
    ///
    /// ```
    /// // Eight characters, with G1 and G2 used for something else.
    /// let config = ht16523::Config::from_grid_order(&[10, 9, 8, 7, 3, 4, 5, 6]);
    /// ```
    pub const fn from_grid_order(order: &'static [u8]) -> Self {
        let (mut rest, mut used) = (order, 0_u32);
        while let [grid, later @ ..] = rest {
            if *grid == 0 || *grid as usize > GRIDS || used >> *grid & 1 != 0 {
                return Self::IMPOSSIBLE;
            }
            (rest, used) = (later, used + (1 << *grid));
        }
        match used.checked_ilog2() {
            Some(highest) => Self::of(order, highest as u8),
            None => Self::IMPOSSIBLE,
        }
    }

    common_options!();

    const IMPOSSIBLE: Self = Self::of(&[], 0);

    const fn of(order: &'static [u8], highest_grid: u8) -> Self {
        let grids = FEWEST_GRIDS + highest_grid.saturating_sub(FEWEST_GRIDS);
        Self {
            order,
            grids,
            options: Options::new(&Charset::ASCII_WITH_FALLBACKS),
        }
    }
}
