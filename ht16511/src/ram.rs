//! The driver's copy of the display RAM, which lets text, icons and meters share a byte.

use core::marker::PhantomData;
use core::ops::Range;

use vfd_common::internal::next_run;

use crate::chip::Chip;
use crate::{Output, Position, Segments, command};

/// The largest RAM in the family.
const MOST_BYTES: usize = 48;

/// One frame: an address, and bytes from there on.
pub(crate) type RamFrame = heapless::Vec<u8, { 1 + MOST_BYTES }>;

#[derive(Clone, Copy, Debug)]
struct Byte {
    wanted: u8,
    sent: u8,
}

/// What the RAM should hold, and what was last sent to it.
#[derive(Debug)]
pub(crate) struct Ram<C> {
    /// Empty until `init`: filling an array in the constructor would link `memcpy` or `memset`.
    bytes: heapless::Vec<Byte, MOST_BYTES>,
    chip: PhantomData<C>,
}

impl<C: Chip> Ram<C> {
    pub(crate) const ADDRESSES: Range<usize> = 0..C::FACTS.ram_size();

    pub(crate) const fn new() -> Self {
        Self {
            bytes: heapless::Vec::new(),
            chip: PhantomData,
        }
    }

    /// Makes it blank, with nothing sent yet.
    pub(crate) fn clear(&mut self) {
        self.bytes.clear();
        while self
            .bytes
            .push(Byte {
                wanted: 0,
                sent: !0,
            })
            .is_ok()
        {}
    }

    pub(crate) fn set_byte(&mut self, address: usize, byte: u8) {
        if let Some(stored) = self.bytes.get_mut(address) {
            stored.wanted = byte;
        }
    }

    #[inline(never)]
    pub(crate) fn set(&mut self, output: Output, lit: bool) {
        let grid = usize::from(output.grid().wrapping_sub(1));
        let bit = usize::from(output.segment().wrapping_sub(1));
        let address = grid * usize::from(C::FACTS.bytes_per_grid) + bit / 8;
        if let Some(Byte { wanted: byte, .. }) = self.bytes.get_mut(address) {
            *byte = (*byte & !(1 << (bit % 8))) + (u8::from(lit) << (bit % 8));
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
        self.set_strokes(position, position.wiring.font.shape_of_code(code));
        self.set(position.point, point);
        self.set(position.colon, colon);
    }

    pub(crate) fn next_unsent(&self) -> Option<Range<usize>> {
        next_run(
            Self::ADDRESSES,
            |_| true,
            |address| {
                self.bytes
                    .get(address)
                    .is_some_and(|byte| byte.wanted != byte.sent)
            },
        )
    }

    /// Fills the frame that writes `addresses`, less the bits not in `mask`. They count as sent
    /// from here on: if that fails, the driver sends the whole RAM again.
    pub(crate) fn take(&mut self, addresses: Range<usize>, mask: u8, frame: &mut RamFrame) {
        // The frame has room for the whole RAM.
        let _ = frame.push(command::address(addresses.start));
        for byte in self.bytes.get_mut(addresses).unwrap_or_default() {
            byte.sent = byte.wanted & mask;
            let _ = frame.push(byte.sent);
        }
    }
}
