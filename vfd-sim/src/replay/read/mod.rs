//! Reads the file. Each format gives a list of signals, and then a stream of changes.

mod change;
#[cfg(feature = "cli")]
mod csv;
#[cfg(feature = "cli")]
mod formats;
#[cfg(feature = "cli")]
mod gzip;
mod period;
#[cfg(feature = "cli")]
mod session;
mod signal;
mod text;
mod vcd;
#[cfg(not(feature = "cli"))]
mod vcd_only;

use change::Bits;
pub(super) use change::{Change, Level};
#[cfg(feature = "cli")]
pub(super) use formats::Body;
pub(super) use period::{FS_PER_NS, Period};
pub(super) use signal::{Header, Id, Signal, printable};
#[cfg(not(feature = "cli"))]
pub(super) use vcd_only::Body;
