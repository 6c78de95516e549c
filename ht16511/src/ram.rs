//! The driver's copy of the display RAM, which lets text, icons and meters share a byte.

use core::marker::PhantomData;
use core::ops::Range;

use vfd_common::FrameId;
use vfd_common::internal::next_run;

use crate::chip::{Chip, MOST_RAM};
use crate::font::fit::Draw;
use crate::{Mark, Output, Position, Segments};

/// What the RAM should hold, and what was last sent to it.
#[derive(Debug)]
pub(crate) struct Ram<C> {
    wanted: [u8; MOST_RAM],
    sent: [u8; MOST_RAM],
    /// What the characters and marks show, if a screen drew it. Any write but a sign's forgets it.
    pub(crate) frame: Option<FrameId>,
    draw: Draw,
    chip: PhantomData<C>,
}

impl<C: Chip> Ram<C> {
    const ADDRESSES: Range<usize> = 0..C::FACTS.ram_size();

    pub(crate) const fn new(draw: Draw) -> Self {
        Self {
            wanted: [0; MOST_RAM],
            sent: [0; MOST_RAM],
            frame: None,
            draw,
            chip: PhantomData,
        }
    }

    pub(crate) fn clear(&mut self) {
        *self = Self::new(self.draw);
    }

    /// The address of a grid's first byte. Grids count from 1.
    pub(crate) fn grid_address(grid: u8) -> usize {
        usize::from(grid.saturating_sub(1)) * usize::from(C::FACTS.bytes_per_grid)
    }

    /// The address of an output, and its bit there.
    pub(crate) fn place_of(output: Output) -> (usize, u8) {
        let bit = usize::from(output.segment().saturating_sub(1));
        (Self::grid_address(output.grid()) + bit / 8, 1 << (bit % 8))
    }

    /// Gives the bits of `mask` the values that they have in `bits`. Every write goes through here.
    pub(crate) fn write(&mut self, address: usize, mask: u8, bits: u8) {
        self.frame = None;
        if let Some(byte) = self.wanted.get_mut(address) {
            *byte = *byte & !mask | bits & mask;
        }
    }

    fn set(&mut self, output: Output, lit: bool) {
        let (address, bit) = Self::place_of(output);
        self.write(address, bit, if lit { bit } else { 0 });
    }

    /// Sets an output of an icon or a meter, which is no part of a frame.
    pub(crate) fn set_sign(&mut self, output: Output, lit: bool) {
        let frame = self.frame;
        self.set(output, lit);
        self.frame = frame;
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
        for output in position.mark_outputs(mark) {
            self.set(output, lit);
        }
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
