//! What the driver has to know about the module.

use vfd_common::Charset;
use vfd_common::internal::{Options, common_options};

use crate::ddram::Ddram;

/// The columns and rows of the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Size {
    /// 16 columns, 1 row.
    Chars16x1,
    /// 16 columns, 2 rows.
    Chars16x2,
    /// 20 columns, 1 row.
    Chars20x1,
    /// 20 columns, 2 rows.
    Chars20x2,
    /// 24 columns, 1 row.
    Chars24x1,
    /// 24 columns, 2 rows.
    Chars24x2,
    /// 40 columns, 1 row.
    Chars40x1,
    /// 40 columns, 2 rows.
    Chars40x2,
}

/// The module, and the driver's options.
#[derive(Clone, Copy, Debug)]
pub struct Config {
    pub(crate) columns: u8,
    pub(crate) ddram: Ddram,
    pub(crate) clear_us: u16,
    pub(crate) options: Options,
}

impl Config {
    /// The defaults for a size, with [`Charset::JAPANESE`]: the ROM of the HT16528-002, and of the
    /// Samsung, Futaba and Newhaven modules. The -001, and probably the -003, have
    /// [`Charset::EUROPEAN`].
    pub const fn new(size: Size) -> Self {
        let (columns, rows) = match size {
            Size::Chars16x1 => (16, 1),
            Size::Chars16x2 => (16, 2),
            Size::Chars20x1 => (20, 1),
            Size::Chars20x2 => (20, 2),
            Size::Chars24x1 => (24, 1),
            Size::Chars24x2 => (24, 2),
            Size::Chars40x1 => (40, 1),
            Size::Chars40x2 => (40, 2),
        };
        Self {
            columns,
            ddram: Ddram::new(rows),
            clear_us: 2_000,
            options: Options::new(&Charset::JAPANESE),
        }
    }

    /// Sets the wait after Clear Display.
    ///
    /// The datasheet states no execution time for any instruction. Other drivers wait up to 2 ms
    /// after this one, and that is the default.
    #[must_use]
    pub const fn clear_us(mut self, us: u16) -> Self {
        self.clear_us = us;
        self
    }

    common_options!();
}
