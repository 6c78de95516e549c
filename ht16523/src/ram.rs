//! Codes and glyphs on their way to the chip's RAM, gathered so that neighbours share a frame.

use core::ops::Range;

use vfd_common::Glyph;
use vfd_common::internal::next_run;

use crate::command::{GLYPH_BYTES, GLYPH_SLOTS, GRIDS};

/// The DDRAM address of a column.
pub(crate) fn address_of(order: &[u8], column: usize) -> Option<usize> {
    usize::from(*order.get(column)?).checked_sub(1)
}

/// Tells whether an address has its bit in a set.
fn has(addresses: u32) -> impl Fn(usize) -> bool {
    move |address| addresses >> address & 1 != 0
}

/// Codes for the DDRAM, in the order of the addresses.
pub(crate) struct Row {
    bytes: [u8; GRIDS],
    /// A bit for each address that has to be sent.
    changed: u32,
    /// A bit for each address whose byte is right, so that sending it does no harm.
    known: u32,
}

impl Row {
    /// A row of which only the codes that are put into it are known.
    pub(crate) const fn partial() -> Self {
        Self {
            changed: 0,
            known: 0,
            ..Self::blank(b' ')
        }
    }

    /// A row of blanks, all to be sent.
    pub(crate) const fn blank(blank: u8) -> Self {
        Self {
            bytes: [blank; GRIDS],
            changed: u32::MAX,
            known: u32::MAX,
        }
    }

    pub(crate) fn put(&mut self, address: usize, code: u8, is_changed: bool) {
        if let Some(byte) = self.bytes.get_mut(address) {
            *byte = code;
            self.changed |= u32::from(is_changed) << address;
            self.known |= 1 << address;
        }
    }

    /// The addresses and bytes of the next frame to send, from the address `start` on.
    pub(crate) fn next_run(&self, start: usize) -> Option<(Range<usize>, &[u8])> {
        let run = next_run(start..GRIDS, has(self.known), has(self.changed))?;
        Some((run.clone(), self.bytes.get(run)?))
    }
}

/// A glyph as the CGRAM takes it: five columns of seven dots.
pub(crate) fn columns_of(glyph: &Glyph) -> [u8; GLYPH_BYTES] {
    glyph.columns().map(|column| column & 0x7F)
}

/// Glyphs for the CGRAM, in the order of the slots.
#[derive(Default)]
pub(crate) struct Glyphs {
    columns: [[u8; GLYPH_BYTES]; GLYPH_SLOTS as usize],
    /// A bit for each slot that has to be sent.
    changed: u32,
}

impl Glyphs {
    pub(crate) fn put(&mut self, slot: u8, glyph: &Glyph) {
        if let Some(columns) = self.columns.get_mut(usize::from(slot)) {
            *columns = columns_of(glyph);
            self.changed |= 1 << slot;
        }
    }

    /// The next neighbouring slots to send and their bytes, from the slot `start` on.
    pub(crate) fn next_run(&self, start: usize) -> Option<(Range<usize>, &[u8])> {
        let run = next_run(start..GLYPH_SLOTS.into(), |_| false, has(self.changed))?;
        Some((run.clone(), self.columns.get(run)?.as_flattened()))
    }
}
