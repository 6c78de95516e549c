//! What the driver has to know about the board.

use core::marker::PhantomData;

use vfd_common::internal::{Options, common_options};
use vfd_common::{Charset, Layout, Overflow};

use crate::chip::{self, Chip};
use crate::command::{GLYPH_SLOTS, GRIDS};

const ASCENDING: &[u8] = &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];
const DESCENDING: &[u8] = &[16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1];

/// The chip, the tube that it drives, and the driver's options.
///
/// [`new`](Self::new) is for the HT16523. For another part, start from its constant in
/// [`modules`](crate::modules), or from [`futaba_cig`](Self::futaba_cig).
///
/// Each character of a tube is switched by an electrode called a grid, on one of the chip's pins
/// G1 to G16. The chip lights them in turn, up to the highest that the tube uses, and at least
/// nine. In a Futaba tube it lights at least as many as that part has. A tube that the chip cannot
/// drive makes `init` give [`Invalid::Size`](crate::Invalid::Size).
///
/// The contents of the HT16523's ROMs are not known. Its default character set,
/// [`Charset::ASCII_WITH_FALLBACKS`], assumes ASCII at its usual codes; [`Charset::new`] shows
/// how to describe another.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config<C = chip::Ht16523> {
    /// The grid of each column. Empty for an impossible tube.
    pub(crate) order: &'static [u8],
    pub(crate) grids: u8,
    fewest_grids: u8,
    pub(crate) power_up_ms: u16,
    pub(crate) options: Options,
    chip: PhantomData<C>,
}

impl Config {
    const HT16523: Self = Self::with_rom(&Charset::ASCII_WITH_FALLBACKS);

    /// An HT16523 with a tube of 1 to 16 characters that has G1 at the left.
    pub const fn new(columns: u8) -> Self {
        Self::HT16523.columns(columns)
    }

    /// An HT16523 with a tube of 1 to 16 characters that has G1 at the right.
    pub const fn reversed(columns: u8) -> Self {
        Self::HT16523.reversed_columns(columns)
    }

    /// An HT16523 with a tube that is wired in any order: see [`grid_order`](Self::grid_order).
    ///
    /// ```
    /// // Eight characters, with G1 and G2 used for something else.
    /// let config = ht16523::Config::from_grid_order(&[10, 9, 8, 7, 3, 4, 5, 6]);
    /// ```
    pub const fn from_grid_order(order: &'static [u8]) -> Self {
        Self::HT16523.grid_order(order)
    }
}

impl Config<chip::FutabaCig> {
    /// A Futaba chip-in-glass tube of 1 to 16 characters that has no constant in
    /// [`modules`](crate::modules). It scans exactly that many grids.
    ///
    /// Only ASCII is assumed of its ROM, so name the table if you know it. Futaba's list of parts
    /// gives the 12BD03INK the ROM 02:
    ///
    /// ```
    /// use ht16523::{Config, FutabaCig, Spi, charsets, prelude::*};
    /// # let sim = vfd_sim::Sim::new(vfd_sim::Ht16523Chip::futaba_cig(12));
    /// # let (link, delay) = (Spi::new(sim.spi_device(500_000)), sim.delay());
    ///
    /// let config = Config::futaba_cig(12).charset(&charsets::FUTABA_02);
    /// let mut vfd = FutabaCig::new(link, delay, config);
    /// vfd.init()?;
    /// vfd.write_text("Küche 21.5°C")?;
    /// # sim.glass().assert_text("Küche 21.5°C");
    /// # assert_eq!(sim.chip().grids(), 12);
    /// # Ok::<(), ht16523::Error<vfd_sim::Error>>(())
    /// ```
    pub const fn futaba_cig(characters: u8) -> Self {
        let mut config = Self::with_rom(&Charset::ASCII_WITH_FALLBACKS).columns(characters);
        // The tube's grids all have to be scanned, however few of them hold text.
        config.fewest_grids = config.grids;
        config
    }
}

impl<C: Chip> Config<C> {
    /// Sixteen characters with G1 at the left.
    pub(crate) const fn with_rom(charset: &'static Charset) -> Self {
        Self {
            order: ASCENDING,
            grids: GRIDS as u8,
            fewest_grids: C::FACTS.fewest_grids,
            power_up_ms: C::FACTS.timing.power_up_ms,
            options: Options::new(charset),
            chip: PhantomData,
        }
    }

    /// Says that the tube has this many characters, from 1 to 16, with G1 at the left.
    #[must_use]
    pub const fn columns(self, columns: u8) -> Self {
        match ASCENDING.split_at_checked(columns as usize) {
            Some((order, _)) => self.tube(order, columns),
            None => self.impossible(),
        }
    }

    /// Says that the tube has this many characters, from 1 to 16, with G1 at the right.
    #[must_use]
    pub const fn reversed_columns(self, columns: u8) -> Self {
        match GRIDS.checked_sub(columns as usize) {
            Some(unused) => self.tube(DESCENDING.split_at(unused).1, columns),
            None => self.impossible(),
        }
    }

    /// Gives the grid of each character from left to right, 1 being G1.
    #[must_use]
    pub const fn grid_order(self, order: &'static [u8]) -> Self {
        let (mut rest, mut used) = (order, 0_u32);
        while let [grid, later @ ..] = rest {
            if *grid == 0 || *grid as usize > GRIDS || used >> *grid & 1 != 0 {
                return self.impossible();
            }
            (rest, used) = (later, used | 1 << *grid);
        }
        match used.checked_ilog2() {
            Some(highest) => self.tube(order, highest as u8),
            None => self.impossible(),
        }
    }

    /// Sets how long `init` waits for a chip that has just been powered.
    ///
    /// The default covers the resistor and capacitor that the datasheet puts on the reset pin:
    /// 1 ms, or 5 ms for the PT6302. Futaba leaves their values to the board, so for its tubes the
    /// default is a generous 50 ms. The 2 ms that they need after a reset are waited in any case.
    #[must_use]
    pub const fn power_up_ms(mut self, ms: u16) -> Self {
        self.power_up_ms = ms;
        self
    }

    common_options!();

    /// The chip's highest SPI clock rate.
    pub const fn max_clock_hz(&self) -> u32 {
        const { C::FACTS.timing.protocol.max_clock_hz() }
    }

    /// What the driver's `layout` will be, so that a [`Screen`](crate::Screen) can be made first.
    pub const fn layout(&self) -> Layout {
        layout(self.order, self.options.charset, self.options.overflow)
    }

    const fn impossible(self) -> Self {
        self.tube(&[], 0)
    }

    const fn tube(mut self, order: &'static [u8], highest_grid: u8) -> Self {
        let fewest = self.fewest_grids;
        self.order = order;
        self.grids = if highest_grid > fewest {
            highest_grid
        } else {
            fewest
        };
        self
    }
}

pub(crate) const fn layout(order: &[u8], charset: &'static Charset, overflow: Overflow) -> Layout {
    Layout::new(order.len() as u8, 1, charset, overflow)
        .with_glyph_slots(GLYPH_SLOTS)
        .with_seven_dot_rows()
}
