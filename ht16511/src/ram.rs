//! The driver's copy of the display RAM, which lets text, icons and meters share a byte.

use core::marker::PhantomData;
use core::ops::Range;

use vfd_common::internal::next_run;

use crate::chip::{Chip, MOST_RAM};
use crate::font::fit::Draw;
use crate::{Mark, Output, Position, Segments};

/// What the RAM should hold, and what was last sent to it.
#[derive(Debug)]
pub(crate) struct Ram<C> {
    wanted: [u8; MOST_RAM],
    sent: [u8; MOST_RAM],
    draw: Draw,
    chip: PhantomData<C>,
}

impl<C: Chip> Ram<C> {
    const ADDRESSES: Range<usize> = 0..C::FACTS.ram_size();

    pub(crate) const fn new(draw: Draw) -> Self {
        Self {
            wanted: [0; MOST_RAM],
            sent: [0; MOST_RAM],
            draw,
            chip: PhantomData,
        }
    }

    pub(crate) fn clear(&mut self) {
        self.wanted.fill(0);
    }

    pub(crate) fn set_byte(&mut self, address: usize, byte: u8) {
        if let Some(wanted) = self.wanted.get_mut(address) {
            *wanted = byte;
        }
    }

    #[inline(never)] // Strokes and marks would each get copies of it.
    pub(crate) fn set(&mut self, output: Output, lit: bool) {
        let grid = usize::from(output.grid().wrapping_sub(1));
        let bit = usize::from(output.segment().wrapping_sub(1));
        let address = grid * usize::from(C::FACTS.bytes_per_grid) + bit / 8;
        if let Some(byte) = self.wanted.get_mut(address) {
            *byte = *byte & !(1 << (bit % 8)) | u8::from(lit) << (bit % 8);
        }
    }

    /// Sets every segment of a grid, from bit 0 of `pattern` up.
    pub(crate) fn set_grid(&mut self, grid: u8, pattern: u32) {
        for bit in 0..8 * C::FACTS.bytes_per_grid {
            self.set(Output::new(grid, bit + 1), pattern >> bit & 1 != 0);
        }
    }

    pub(crate) fn set_strokes(&mut self, position: &Position, shape: Segments) {
        for (output, strokes) in position.outputs() {
            self.set(output, shape.intersects(strokes));
        }
    }

    /// Sets the strokes of a position, and leaves its marks alone.
    pub(crate) fn set_character(&mut self, position: &Position, code: u8) {
        self.set_strokes(position, (self.draw)(position.wiring, code));
    }

    /// Sets every output of a mark, if the position has it.
    pub(crate) fn set_mark(&mut self, position: &Position, mark: Mark, lit: bool) {
        position.visit_mark(mark, |output| self.set(output, lit));
    }

    pub(crate) fn next_unsent(&self) -> Option<Range<usize>> {
        let is_unsent = |address| self.wanted.get(address) != self.sent.get(address);
        next_run(Self::ADDRESSES, |_| true, is_unsent)
    }

    /// The bytes to send to `addresses`. They count as sent from here on: if that fails, the driver
    /// sends the whole RAM again.
    pub(crate) fn take(&mut self, addresses: Range<usize>) -> &[u8] {
        for address in addresses.clone() {
            if let (Some(sent), Some(wanted)) =
                (self.sent.get_mut(address), self.wanted.get(address))
            {
                *sent = *wanted;
            }
        }
        self.wanted.get(addresses).unwrap_or_default()
    }

    /// As `take` for the whole RAM. If it is to be `blank`, the true bytes stay unsent.
    pub(crate) fn take_all(&mut self, blank: bool) -> &[u8] {
        for (sent, &wanted) in self.sent.iter_mut().zip(&self.wanted) {
            *sent = if blank { 0 } else { wanted };
        }
        self.sent.get(Self::ADDRESSES).unwrap_or_default()
    }
}
