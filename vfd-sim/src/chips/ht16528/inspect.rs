//! What a test can ask of the chip.

use vfd_common::Glyph;

use super::{Bus, Ht16528Chip};

/// The chip's state.
impl Ht16528Chip {
    /// The character codes in address order. With two lines, address 40H is at index 40. The
    /// four lines of a CU20045-UW4J take 20 places each.
    ///
    /// A reset fills this RAM with 20H, so unlike the other chips' it is never undefined.
    pub fn ddram(&self) -> [u8; 80] {
        self.controller.ddram
    }

    /// The custom glyphs. One with any row undefined is `None`.
    pub fn cgram(&self) -> [Option<Glyph>; 8] {
        std::array::from_fn(|slot| {
            let mut rows = [0; 8];
            for (row, stored) in rows.iter_mut().zip(&self.controller.cgram[slot * 8..]) {
                *row = (*stored)?;
            }
            Some(Glyph::from_rows(rows))
        })
    }

    /// The address counter.
    pub fn address(&self) -> u8 {
        self.controller.address
    }

    /// Whether the address counter points into CGRAM.
    pub fn is_addressing_cgram(&self) -> bool {
        self.controller.in_cgram
    }

    /// How far the display is shifted to the left: below 40 with two lines, below 80 with one.
    pub fn shift(&self) -> u8 {
        self.controller.shift % self.controller.line_length()
    }

    /// The I/D bit.
    pub fn is_incrementing(&self) -> bool {
        self.controller.increments
    }

    /// The S bit: whether a write shifts the display.
    pub fn is_shifting_on_write(&self) -> bool {
        self.controller.shifts_on_write
    }

    /// The D bit.
    pub fn is_display_on(&self) -> bool {
        self.controller.display_on
    }

    /// The C bit.
    pub fn is_cursor_on(&self) -> bool {
        self.controller.cursor_on
    }

    /// The B bit.
    pub fn is_blinking(&self) -> bool {
        self.controller.blink_on
    }

    /// 4 or 8, from the DL bit.
    pub fn bus_width(&self) -> u8 {
        if self.controller.eight_bit { 8 } else { 4 }
    }

    /// 1 or 2, from the N bit. A CU-U module always has 2, but the CU20045-UW4J has 4.
    pub fn line_count(&self) -> u8 {
        self.controller.lines
    }

    /// 100, 75, 50 or 25, from BR1 and BR0. It is twice that on a Noritake -UX module, and
    /// always 100 on an HD44780.
    pub fn brightness_percent(&self) -> u8 {
        self.controller.brightness_percent()
    }

    /// Whether the chip is in 4-bit mode and has had only the first nibble of a byte.
    pub fn is_between_nibbles(&self) -> bool {
        matches!(&self.bus, Bus::Parallel(bus) if bus.is_between_nibbles())
    }
}
