//! What the driver has to know about the module.

use core::marker::PhantomData;

use vfd_common::internal::{Options, common_options};
use vfd_common::{Charset, Layout};

use crate::charsets;
use crate::chip::{self, Chip};
use crate::command::GLYPH_SLOTS;
use crate::ddram::Ddram;

/// The columns and rows of the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Size {
    /// 16 columns, 1 row, at the addresses 00H to 0FH.
    ///
    /// Most 16x1 LCDs are not wired so. If the right half stays blank, use
    /// [`Chars16x1As8x2`](Self::Chars16x1As8x2).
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
    /// 20 columns, 4 rows, which start at the addresses 00H, 40H, 14H and 54H.
    Chars20x4,
    /// 8 columns, 1 row.
    Chars8x1,
    /// 8 columns, 2 rows.
    Chars8x2,
    /// 12 columns, 2 rows.
    Chars12x2,
    /// 16 columns, 4 rows, which start at the addresses 00H, 40H, 10H and 50H.
    Chars16x4,
    /// 16 columns, 1 row, whose right half starts at the address 40H. Most 16x1 LCDs are wired so.
    ///
    /// You write to it as to any row of 16. The chip would shift each half by itself, so
    /// `shift_display` and `set_autoscroll(true)` give
    /// [`Invalid::Unsupported`](crate::Invalid::Unsupported). A marquee on a
    /// [`Screen`](crate::Screen) scrolls text instead.
    Chars16x1As8x2,
}

/// The module, and the driver's options. [`modules`](crate::modules) has ready-made ones.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config<C = chip::Ht16528> {
    pub(crate) columns: u8,
    pub(crate) rows: u8,
    pub(crate) ddram: &'static Ddram,
    pub(crate) has_seven_dot_rows: bool,
    pub(crate) power_up_ms: u16,
    pub(crate) clear_us: u16,
    pub(crate) options: Options,
    chip: PhantomData<C>,
}

impl Config {
    /// An HT16528, HT16514, PT6314 or µPD16314, with [`Charset::JAPANESE`].
    ///
    /// That is the ROM of the HT16528-002 and of most modules. [`charsets`] says who has the others.
    pub const fn new(size: Size) -> Self {
        Self::of(size, &Charset::JAPANESE)
    }
}

impl Config<chip::NoritakeCuu> {
    /// A Noritake CU-U module with the katakana font, whose name ends in J.
    ///
    /// For one that ends in A, or whose font jumper is closed, add
    /// [`charsets::NORITAKE_INTERNATIONAL`].
    pub const fn noritake_cuu(size: Size) -> Self {
        Self::of(size, &Charset::JAPANESE).seven_dot_rows()
    }
}

impl Config<chip::NoritakeCuuBoost> {
    /// As [`noritake_cuu`](Config::noritake_cuu), for a module with -UX in its name.
    pub const fn noritake_cuu_boost(size: Size) -> Self {
        Self::of(size, &Charset::JAPANESE).seven_dot_rows()
    }
}

impl Config<chip::Hd44780> {
    /// An HD44780 LCD with the usual ROM, [`charsets::HD44780_A00`]. The A02 has [`Charset::EUROPEAN`].
    pub const fn hd44780(size: Size) -> Self {
        Self::of(size, &charsets::HD44780_A00)
    }
}

impl<C: Chip> Config<C> {
    pub(crate) const fn of(size: Size, charset: &'static Charset) -> Self {
        let (columns, rows) = match size {
            Size::Chars8x1 => (8, 1),
            Size::Chars8x2 => (8, 2),
            Size::Chars12x2 => (12, 2),
            Size::Chars16x1 | Size::Chars16x1As8x2 => (16, 1),
            Size::Chars16x2 => (16, 2),
            Size::Chars16x4 => (16, 4),
            Size::Chars20x1 => (20, 1),
            Size::Chars20x2 => (20, 2),
            Size::Chars24x1 => (24, 1),
            Size::Chars24x2 => (24, 2),
            Size::Chars40x1 => (40, 1),
            Size::Chars40x2 => (40, 2),
            Size::Chars20x4 => (20, 4),
        };
        Self {
            columns,
            rows,
            ddram: match size {
                Size::Chars16x1As8x2 => &Ddram::TWO_LINES_IN_ONE_ROW,
                Size::Chars16x4 => &Ddram::FOUR_ROWS_OF_16,
                Size::Chars20x4 => &Ddram::FOUR_ROWS_OF_20,
                _ if rows == 1 && C::FACTS.has_line_flag => &Ddram::ONE_LINE,
                _ => &Ddram::TWO_LINES,
            },
            has_seven_dot_rows: false,
            power_up_ms: C::FACTS.power_up_ms,
            clear_us: C::FACTS.clear_us,
            options: Options::new(charset),
            chip: PhantomData,
        }
    }

    /// Sets how long `init` waits for a module that has just been powered.
    ///
    /// The default for a VFD is 260 ms, which the slowest of the [`modules`](crate::modules) needs.
    /// A Futaba M202MD15 needs 100 ms, and a bare chip 1 ms. For an HD44780 the default is 40 ms.
    #[must_use]
    pub const fn power_up_ms(mut self, ms: u16) -> Self {
        self.power_up_ms = ms;
        self
    }

    /// Sets the wait after Clear Display, and on an HD44780 after Cursor Home too.
    ///
    /// The HT16528's datasheet states no execution time for any instruction. Other drivers wait up
    /// to 2 ms after this one, and that is the default. It is 2.3 ms for a Noritake module, and
    /// 2.16 ms for an HD44780.
    #[must_use]
    pub const fn clear_us(mut self, us: u16) -> Self {
        self.clear_us = us;
        self
    }

    /// Says that a cell has seven rows of dots, with one cursor bar or nothing below them.
    ///
    /// A [`Screen`](crate::Screen) then draws its own glyphs without the eighth row.
    #[must_use]
    pub const fn seven_dot_rows(mut self) -> Self {
        self.has_seven_dot_rows = true;
        self
    }

    common_options!();

    /// The highest SPI clock rate: 1 MHz, or 2 MHz with a [`supply`](Self::supply) of 5 V.
    pub const fn max_clock_hz(&self) -> u32 {
        crate::max_clock_hz(self.options.supply)
    }

    /// The layout that the driver will have, for a [`Screen`](crate::Screen) that is made first.
    pub const fn layout(&self) -> Layout {
        layout(
            (self.columns, self.rows),
            self.has_seven_dot_rows,
            self.options.charset,
            self.options.overflow,
        )
    }
}

pub(crate) const fn layout(
    (columns, rows): (u8, u8),
    has_seven_dot_rows: bool,
    charset: &'static Charset,
    overflow: vfd_common::Overflow,
) -> Layout {
    let layout = Layout::new(columns, rows, charset, overflow).with_glyph_slots(GLYPH_SLOTS);
    if has_seven_dot_rows {
        layout.with_seven_dot_rows()
    } else {
        layout
    }
}
