//! The log of what a chip decoded.

use std::time::Duration;

use crate::chips::Topics;

/// One transfer, as the chip decoded it.
///
/// On the HT16523 and HT16511 it is a frame, from CS falling to CS rising, with all its bytes
/// in either direction; a bare pulse on CS has none. On the HT16528 it is one instruction or
/// data byte on every bus, so two nibbles are one transfer, and the serial start byte shows only
/// as [`is_data`](Self::is_data) and [`is_read`](Self::is_read).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Transfer {
    pub(crate) time: u64,
    pub(crate) bytes: Vec<u8>,
    pub(crate) is_data: bool,
    pub(crate) is_read: bool,
    pub(crate) topics: Topics,
}

impl Transfer {
    /// When it ended, on the virtual clock.
    pub fn time(&self) -> Duration {
        Duration::from_nanos(self.time)
    }

    /// The whole bytes, in order.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Whether RS was 1 on an HT16528. Always `false` on the other chips.
    pub fn is_data(&self) -> bool {
        self.is_data
    }

    /// Whether the chip sent any of the bytes.
    pub fn is_read(&self) -> bool {
        self.is_read
    }
}
