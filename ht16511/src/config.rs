//! What the driver has to know about the board.

use core::marker::PhantomData;

use vfd_common::internal::{Options, common_options};

use crate::chip::{self, Chip};
use crate::timing::POWER_UP_MS;
use crate::{Panel, Position, SEGMENT_CHARSET};

/// The panel, and the driver's options.
#[derive(Clone, Copy, Debug)]
pub struct Config<C = chip::Ht16511> {
    // Not the whole panel, so that firmware links only the icons that it uses.
    pub(crate) positions: &'static [Position],
    pub(crate) grids: u8,
    pub(crate) power_up_ms: u16,
    pub(crate) options: Options,
    chip: PhantomData<C>,
}

impl<C: Chip> Config<C> {
    /// The defaults for a panel, with [`SEGMENT_CHARSET`].
    pub const fn new(panel: &Panel<C>) -> Self {
        Self {
            positions: panel.positions(),
            grids: panel.grid_count(),
            power_up_ms: POWER_UP_MS,
            options: Options::new(&SEGMENT_CHARSET),
            chip: PhantomData,
        }
    }

    /// Sets how long `init` waits for a chip that has just been powered.
    ///
    /// Holtek states no such time. The default is the 200 ms that Princeton gives for the PT6311.
    #[must_use]
    pub const fn power_up_ms(mut self, ms: u16) -> Self {
        self.power_up_ms = ms;
        self
    }

    common_options!();
}
