//! Codes on their way to the DDRAM, in the order of the addresses.

use core::ops::Range;

use vfd_common::internal::next_run;

use crate::command::GRIDS;

/// The DDRAM address of a column.
pub(crate) fn address_of(order: &[u8], column: usize) -> Option<usize> {
    usize::from(*order.get(column)?).checked_sub(1)
}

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
            // Any code would do, but zeros would link `memset`.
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
        let has = |addresses: u32| move |address: usize| addresses >> address & 1 != 0;
        let run = next_run(start..GRIDS, has(self.known), has(self.changed))?;
        Some((run.clone(), self.bytes.get(run)?))
    }
}
