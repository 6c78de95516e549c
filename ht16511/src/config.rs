//! What the driver has to know about the board.

use core::marker::PhantomData;

use vfd_common::internal::{Options, common_options};

use crate::chip::{self, Chip};
use crate::font::fit::Draw;
use crate::timing::POWER_UP_MS;
use crate::{Charset, Layout, Mark, Overflow, Panel, Position};

/// The panel, and the driver's options.
#[derive(Clone, Copy, Debug)]
pub struct Config<C = chip::Ht16511> {
    // Not the whole panel, so that firmware links only the icons that it uses.
    pub(crate) positions: &'static [Position],
    pub(crate) draw: Draw,
    pub(crate) grids: u8,
    pub(crate) power_up_ms: u16,
    pub(crate) options: Options,
    chip: PhantomData<C>,
}

impl<C: Chip> Config<C> {
    /// The defaults for a panel, with its [character set](Panel::charset).
    pub const fn new(panel: &Panel<C>) -> Self {
        Self {
            positions: panel.positions(),
            draw: panel.draw,
            grids: panel.grid_count(),
            power_up_ms: POWER_UP_MS,
            options: Options::new(panel.charset()),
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

    /// The highest SPI clock rate: 500 kHz, or 1 MHz with a [`supply`](Self::supply) of 5 V.
    pub const fn max_clock_hz(&self) -> u32 {
        crate::max_clock_hz(self.options.supply)
    }

    /// The layout that the driver will have, for making a [`Screen`](crate::Screen) before it.
    pub const fn layout(&self) -> Layout {
        layout(self.positions, self.options.charset, self.options.overflow)
    }
}

#[cfg(feature = "defmt")]
impl<C: Chip> defmt::Format for Config<C> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Config {{ chip: {=str}, grids: {}, positions: {}, power_up_ms: {}, options: {} }}",
            C::NAME,
            self.grids,
            self.positions.len(),
            self.power_up_ms,
            self.options
        );
    }
}

pub(crate) const fn layout(
    positions: &[Position],
    charset: &'static Charset,
    overflow: Overflow,
) -> Layout {
    Layout::new(positions.len() as u8, 1, charset, overflow)
        .with_marks(
            columns_with(Mark::Point, positions),
            columns_with(Mark::Colon, positions),
        )
        .with_commas(columns_with(Mark::Comma, positions))
}

/// Bit `n` is set where `mark` follows column `n`.
const fn columns_with(mark: Mark, mut positions: &[Position]) -> u32 {
    let mut columns = 0;
    while let [earlier @ .., last] = positions {
        columns = columns << 1 | last.has_mark(mark) as u32;
        positions = earlier;
    }
    columns
}
