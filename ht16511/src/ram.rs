//! The driver's copy of the display RAM, which lets text, icons and meters share a byte.

use core::marker::PhantomData;
use core::ops::Range;

use vfd_common::internal::next_run;

use crate::chip::Chip;
use crate::{Output, Position, Segments};

/// The largest RAM in the family.
pub(crate) const MOST_BYTES: usize = 48;

/// What the RAM should hold, and which bytes have yet to be sent.
#[derive(Debug)]
pub(crate) struct Ram<C> {
    bytes: [u8; MOST_BYTES],
    unsent: [bool; MOST_BYTES],
    chip: PhantomData<C>,
}

impl<C: Chip> Ram<C> {
    pub(crate) const ADDRESSES: Range<usize> = 0..C::FACTS.ram_size();

    pub(crate) const fn new() -> Self {
        Self {
            bytes: [0; MOST_BYTES],
            unsent: [false; MOST_BYTES],
            chip: PhantomData,
        }
    }

    pub(crate) fn bytes(&self, addresses: Range<usize>) -> &[u8] {
        self.bytes.get(addresses).unwrap_or_default()
    }

    /// Stores a byte that has been sent.
    pub(crate) fn record(&mut self, address: usize, byte: u8) {
        if let Some(stored) = self.bytes.get_mut(address) {
            *stored = byte;
        }
    }

    pub(crate) fn set(&mut self, output: Output, lit: bool) {
        let grid = usize::from(output.grid().wrapping_sub(1));
        let bit = usize::from(output.segment().wrapping_sub(1));
        let address = grid * usize::from(C::FACTS.bytes_per_grid) + bit / 8;
        if let (Some(byte), Some(unsent)) =
            (self.bytes.get_mut(address), self.unsent.get_mut(address))
        {
            if (*byte >> (bit % 8) & 1 != 0) != lit {
                *byte ^= 1 << (bit % 8);
                *unsent = true;
            }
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

    /// Sets a whole position: its character, point and colon.
    pub(crate) fn set_character(
        &mut self,
        position: &Position,
        code: u8,
        point: bool,
        colon: bool,
    ) {
        self.set_strokes(position, position.font.shape_of_code(code));
        self.set_if_wired(position.point_output(), point);
        self.set_if_wired(position.colon_output(), colon);
    }

    pub(crate) fn set_if_wired(&mut self, output: Option<Output>, lit: bool) {
        if let Some(output) = output {
            self.set(output, lit);
        }
    }

    pub(crate) fn next_unsent(&self) -> Option<Range<usize>> {
        next_run(Self::ADDRESSES, true, |address| {
            self.unsent.get(address) == Some(&true)
        })
    }

    pub(crate) fn mark_sent(&mut self, addresses: Range<usize>) {
        self.unsent
            .get_mut(addresses)
            .unwrap_or_default()
            .fill(false);
    }
}
