//! Bytes on their way to the DDRAM or the ADRAM, in the order of the addresses.

use vfd_common::internal::next_run;

use crate::command::GRIDS;

/// The DDRAM address of a column.
pub(crate) fn address_of(order: &[u8], column: usize) -> Option<usize> {
    order
        .get(column)
        .map(|grid| usize::from(grid.wrapping_sub(1)))
}

/// One frame: a command with an address, and bytes from there on.
pub(crate) type RowFrame = heapless::Vec<u8, { 1 + GRIDS }>;

#[repr(align(4))] // Filling it then takes four stores, and links no `memset`.
pub(crate) struct Row {
    bytes: [u8; GRIDS],
    /// A bit for each address that has to be sent.
    changed: u16,
    /// A bit for each address whose byte is right, so that sending it does no harm.
    known: u16,
}

impl Row {
    /// A row of which only the codes that are put into it are known.
    pub(crate) const fn partial() -> Self {
        Self {
            bytes: [0xFF; GRIDS],
            changed: 0,
            known: 0,
        }
    }

    /// A row of blanks, all to be sent.
    pub(crate) const fn blank(blank: u8) -> Self {
        Self {
            bytes: [blank; GRIDS],
            changed: u16::MAX,
            known: u16::MAX,
        }
    }

    pub(crate) fn put(&mut self, address: usize, code: u8, is_changed: bool) {
        self.bytes[address % GRIDS] = code;
        self.changed |= u16::from(is_changed) << (address % GRIDS);
        self.known |= 1 << (address % GRIDS);
    }

    /// Fills the next frame to send, from the address `start` on, and returns where that ends.
    pub(crate) fn next_frame(
        &self,
        command: u8,
        start: usize,
        frame: &mut RowFrame,
    ) -> Option<usize> {
        let has = |addresses: u16| move |address: usize| addresses >> address & 1 != 0;
        let run = next_run(start..GRIDS, has(self.known), has(self.changed))?;
        frame.clear();
        frame.push(command + run.start as u8).ok()?;
        for address in run.clone() {
            frame.push(self.bytes[address % GRIDS]).ok()?;
        }
        Some(run.end)
    }
}

/// The driver's copy of the ADRAM: two bits for each address.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SymbolRam(u32);

impl SymbolRam {
    pub(crate) const BLANK: Self = Self(0);

    pub(crate) fn get(self, address: usize) -> u8 {
        (self.0 >> (2 * (address % GRIDS))) as u8 & 0b11
    }

    pub(crate) fn set(&mut self, address: usize, symbols: u8) {
        self.0 ^= u32::from((self.get(address) ^ symbols) & 0b11) << (2 * (address % GRIDS));
    }
}
