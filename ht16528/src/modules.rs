//! A [`Config`] for each module by its name, with its size, ROM, cell shape, supply and waits.
//!
//! ```
//! use ht16528::{Ht16528, Spi, modules, prelude::*};
//! # let sim = vfd_sim::Sim::new(vfd_sim::Ht16528Chip::new(vfd_sim::Interface::Serial, 20, 2)
//! #     .with_rom(vfd_sim::Rom::European)).with_supply(ht16528::Supply::V5);
//! # let (spi, delay) = (sim.spi_device(1_000_000), sim.delay());
//!
//! let mut vfd = Ht16528::new(Spi::new(spi), delay, modules::FUTABA_M202MD15AJ);
//! vfd.init()?;
//! vfd.write_text("Größe 21°C")?;
//! # sim.glass().assert_text("Größe 21°C");
//! # Ok::<(), ht16528::Error<vfd_sim::Error>>(())
//! ```
//!
//! Every VFD module here needs a 5 V supply. The Samsung, Futaba and Newhaven ones need a high level
//! of at least 3.5 V to 4 V as well, so a 3.3 V microcontroller needs a level shifter. Noritake's
//! CU16025-UX6J takes 2 V for a high, except on its serial data line.
//!
//! The Noritake names, sizes and fonts are from Noritake's list of U-version modules, and the waits
//! from its application note for the series. For another of the series, use
//! [`Config::noritake_cuu`]. The 40x4 model has two controllers, and is not supported.

use vfd_common::{Charset, Supply};

use crate::Config;
use crate::Size::{self, Chars16x2, Chars20x2, Chars20x4, Chars24x2, Chars40x2};
use crate::charsets::NORITAKE_INTERNATIONAL;
use crate::chip::{Hd44780, NoritakeCuu, NoritakeCuuBoost};
use crate::ddram::Ddram;

/// Samsung 20T202DA2JA: 20x2, serial only, Japanese ROM, 5x7 dots and a cursor bar.
pub const SAMSUNG_20T202DA2JA: Config = Config::new(Chars20x2)
    .seven_dot_rows()
    .supply(Supply::V5)
    .power_up_ms(1);

/// Futaba M202MD15FA: 20x2, Japanese ROM, 5x8 dots. It is in reset for 100 ms after power-on.
pub const FUTABA_M202MD15FA: Config = Config::new(Chars20x2).supply(Supply::V5).power_up_ms(100);

/// Futaba M202MD15AJ: the [FA](FUTABA_M202MD15FA) with the European ROM.
pub const FUTABA_M202MD15AJ: Config = FUTABA_M202MD15FA.charset(&Charset::EUROPEAN);

/// Newhaven M0216MD-162MDBR2-J: 16x2, Japanese ROM, 5x7 dots and a cursor bar.
pub const NEWHAVEN_M0216MD: Config = Config::new(Chars16x2)
    .seven_dot_rows()
    .supply(Supply::V5)
    .power_up_ms(1);

const fn noritake(size: Size) -> Config<NoritakeCuu> {
    Config::noritake_cuu(size).supply(Supply::V5)
}

/// Noritake CU16025-UW6J or -UW2J: 16x2, katakana font.
pub const NORITAKE_CU16025_UW6J: Config<NoritakeCuu> = noritake(Chars16x2);

/// Noritake CU16025-UW6A: 16x2, international font.
pub const NORITAKE_CU16025_UW6A: Config<NoritakeCuu> =
    NORITAKE_CU16025_UW6J.charset(&NORITAKE_INTERNATIONAL);

/// Noritake CU16025-UX6J: 16x2, katakana font, with brightness boost.
pub const NORITAKE_CU16025_UX6J: Config<NoritakeCuuBoost> = Config::noritake_cuu_boost(Chars16x2)
    .supply(Supply::V5)
    .clear_us(100);

/// Noritake CU16025-UX6A: 16x2, international font, with brightness boost.
pub const NORITAKE_CU16025_UX6A: Config<NoritakeCuuBoost> =
    NORITAKE_CU16025_UX6J.charset(&NORITAKE_INTERNATIONAL);

/// Noritake CU16029-UW1J: 16x2 with large characters, katakana font.
pub const NORITAKE_CU16029_UW1J: Config<NoritakeCuu> = noritake(Chars16x2);

/// Noritake CU20025-UW1J, or the larger CU20029-UW1J: 20x2, katakana font.
pub const NORITAKE_CU20025_UW1J: Config<NoritakeCuu> = noritake(Chars20x2);

/// Noritake CU20025-UX1J: 20x2, katakana font, with brightness boost.
pub const NORITAKE_CU20025_UX1J: Config<NoritakeCuuBoost> =
    Config::noritake_cuu_boost(Chars20x2).supply(Supply::V5);

/// Noritake CU20045-UW5J or -UW7J, or the larger CU20049-UW2J: 20x4, katakana font.
pub const NORITAKE_CU20045_UW5J: Config<NoritakeCuu> = noritake(Chars20x4);

/// Noritake CU20045-UW5A, or the larger CU20049-UW2A: 20x4, international font.
pub const NORITAKE_CU20045_UW5A: Config<NoritakeCuu> =
    NORITAKE_CU20045_UW5J.charset(&NORITAKE_INTERNATIONAL);

/// Noritake CU20045-UW4J: 20x4, with its rows at the addresses 00H, 20H, 40H and 60H.
///
/// Its font is the HD66712's, for which this crate has no table, so only ASCII is used.
pub const NORITAKE_CU20045_UW4J: Config<NoritakeCuu> = {
    let mut config = noritake(Chars20x4).charset(&Charset::ASCII_WITH_FALLBACKS);
    config.ddram = &Ddram::FOUR_LINES;
    config
};

/// Noritake CU24025-UW1J: 24x2, katakana font.
pub const NORITAKE_CU24025_UW1J: Config<NoritakeCuu> = noritake(Chars24x2);

/// Noritake CU40025-UW6J: 40x2, parallel only, katakana font.
pub const NORITAKE_CU40025_UW6J: Config<NoritakeCuu> = noritake(Chars40x2);

/// Noritake CU40025-UW6A: 40x2, parallel only, international font.
pub const NORITAKE_CU40025_UW6A: Config<NoritakeCuu> =
    NORITAKE_CU40025_UW6J.charset(&NORITAKE_INTERNATIONAL);

/// The common 16x2 LCD, sold as "1602": an HD44780 with the ROM A00, at any supply.
pub const LCD_1602: Config<Hd44780> = Config::hd44780(Chars16x2);

/// The common 20x4 LCD, sold as "2004": an HD44780 with the ROM A00, at any supply.
pub const LCD_2004: Config<Hd44780> = Config::hd44780(Chars20x4);
