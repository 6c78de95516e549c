//! Bytes on their way to the DDRAM or the ADRAM, in the order of the addresses.

use vfd_common::internal::next_run;

use crate::command::GRIDS;

/// The DDRAM address of a column.
pub(crate) fn address_of(order: &[u8], column: usize) -> Option<usize> {
    order
        .get(column)
        .map(|grid| usize::from(grid.wrapping_sub(1)))
}

pub(crate) struct Row {
    /// Each byte stands one place after its address, which leaves room for a command.
    bytes: [u8; 1 + GRIDS],
    /// A bit for each address that has to be sent.
    changed: u16,
    /// Whether the other codes are right too, so that sending one does no harm.
    is_whole: bool,
}

impl Row {
    /// A row of which only the codes that are put into it are known.
    pub(crate) const fn partial() -> Self {
        Self {
            bytes: [0; 1 + GRIDS],
            changed: 0,
            is_whole: false,
        }
    }

    /// A row of blanks, to be sent or not.
    pub(crate) const fn whole(blank: u8, is_changed: bool) -> Self {
        Self {
            bytes: [blank; 1 + GRIDS],
            changed: if is_changed { u16::MAX } else { 0 },
            is_whole: true,
        }
    }

    pub(crate) fn put(&mut self, address: usize, code: u8, is_changed: bool) {
        self.bytes[1 + address % GRIDS] = code;
        self.changed |= u16::from(is_changed) << (address % GRIDS);
    }

    /// The next frame to send: `command` with an address from `start` on, and the bytes for it.
    pub(crate) fn next_frame(&mut self, command: u8, start: &mut usize) -> Option<&mut [u8]> {
        let run = next_run(*start..GRIDS, self.is_whole, |address| {
            self.changed >> address & 1 != 0
        })?;
        *start = run.end;
        let frame = self.bytes.get_mut(run.start..run.end + 1)?;
        *frame.first_mut()? = command + run.start as u8;
        Some(frame)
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
