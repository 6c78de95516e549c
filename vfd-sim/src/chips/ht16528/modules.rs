//! A constructor for each module and related chip.

use super::parts::{CUU, CUU_UW4J, CUU_UX, FUTABA, HD44780, NEWHAVEN, SAMSUNG};
use super::{Ht16528Chip, Interface, Rom};

/// # Modules and related chips
///
/// Each of these ignores a transfer that comes before its power-on reset is over, and reports it.
/// None has a CS pin. The VFD modules run on 5 V, so their limits do not depend on
/// [`Sim::with_supply`](crate::Sim::with_supply).
///
/// ```
/// use embedded_hal::spi::SpiDevice;
/// use vfd_sim::{Ht16528Chip, Interface, Sim};
///
/// let sim = Sim::new(Ht16528Chip::futaba_m202md15aj(Interface::Serial));
/// sim.spi_device(500_000).write(&[0xF8, 0x3B])?;
/// assert!(sim.violations().iter().any(|violation| violation.symbol() == "tRES"));
/// assert_eq!(sim.chip().brightness_percent(), 100);
/// # Ok::<(), vfd_sim::Error>(())
/// ```
impl Ht16528Chip {
    /// The Samsung 20T202DA2JA: 20x2, serial only, with the Japanese ROM and no RESET pin. The
    /// eighth row of a cell is one bar, which bit 4 of a glyph's last row lights.
    pub fn samsung_20t202da2ja() -> Self {
        Self::of(&SAMSUNG, Interface::Serial, 20, 2)
    }

    /// The Futaba M202MD15AJ: 20x2, with the European ROM and cells of 5x8 dots. Its power-on
    /// reset lasts 100 ms, and a display shift moves its address counter.
    pub fn futaba_m202md15aj(interface: Interface) -> Self {
        Self::futaba_m202md15fa(interface).with_rom(Rom::European)
    }

    /// The Futaba M202MD15FA, which is [the AJ](Self::futaba_m202md15aj) with the Japanese ROM.
    pub fn futaba_m202md15fa(interface: Interface) -> Self {
        Self::of(&FUTABA, interface, 20, 2).with_shift_moving_address(true)
    }

    /// The Newhaven M0216MD: 16x2, with the Japanese ROM and one bar as each cell's eighth row.
    pub fn newhaven_m0216md(interface: Interface) -> Self {
        Self::of(&NEWHAVEN, interface, 16, 2)
    }

    /// A Noritake CU-U module with the Japanese ROM. Its power-on reset lasts 260 ms. A cell has
    /// one bar as its eighth row, except on four rows, where it has none.
    ///
    /// Clear keeps it busy for the 2.3 ms that Noritake advises for the whole family. A replay
    /// asks only for the 100 µs that current models need.
    ///
    /// # Panics
    /// For a size that [`new`](Self::new) refuses.
    pub fn noritake_cuu(interface: Interface, columns: u8, rows: u8) -> Self {
        Self::of(&CUU, interface, columns, rows)
    }

    /// A [CU-U module](Self::noritake_cuu) whose name has -UX in it. Its brightness goes up to
    /// 200%, where it also starts, and Clear takes 100 µs.
    ///
    /// # Panics
    /// For a size that [`new`](Self::new) refuses.
    pub fn noritake_cuu_ux(interface: Interface, columns: u8, rows: u8) -> Self {
        Self::of(&CUU_UX, interface, columns, rows)
    }

    /// The Noritake CU20045-UW4J: a 20x4 [CU-U module](Self::noritake_cuu) whose rows begin at
    /// 00H, 20H, 40H and 60H. No table of its ROM was found, so only ASCII is assumed.
    pub fn noritake_cu20045_uw4j(interface: Interface) -> Self {
        let mut chip = Self::of(&CUU_UW4J, interface, 20, 4);
        chip.controller.setup.rom = crate::glass::Rom::AsciiFrom20H;
        chip
    }

    /// An HD44780 LCD with the A00 ROM, on the M68 bus, with no RESET pin.
    ///
    /// It needs 15 ms after power-on at 5 V and 40 ms at 3.3 V, and starts with one line. If the
    /// first instructions are repeats of the 8-bit Function Set, the second must wait 4.1 ms and
    /// the third 100 µs. The font of 5x10 dots is not drawn.
    ///
    /// # Panics
    /// For a size that [`new`](Self::new) refuses.
    pub fn hd44780(columns: u8, rows: u8) -> Self {
        Self::of(&HD44780, Interface::M68, columns, rows).with_rom(Rom::Hd44780Japanese)
    }

    /// Sets the frequency of an HD44780's oscillator, on which its execution times depend. Other
    /// parts ignore it.
    ///
    /// Without this it is the datasheet's slowest, 190 kHz, so that firmware which passes suits
    /// every chip. A replay then takes the typical 270 kHz, as a recorded board has only its own
    /// chip to suit.
    ///
    /// # Panics
    /// If `hertz` is 0.
    #[must_use]
    pub fn with_oscillator(mut self, hertz: u32) -> Self {
        assert!(hertz > 0, "an oscillator runs at 1 Hz or more");
        self.controller.setup.oscillator = Some(hertz);
        self
    }
}
