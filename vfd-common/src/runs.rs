//! Grouping changed bytes of display RAM into frames.

use core::ops::Range;

/// The next run of changed addresses within `addresses`.
///
/// A gap of one is bridged. On both three-wire chips a new frame costs an address byte and the
/// waits around select, which is more than one byte and less than two.
pub fn next_run(
    addresses: Range<usize>,
    is_changed: impl Fn(usize) -> bool,
) -> Option<Range<usize>> {
    let mut run: Option<Range<usize>> = None;
    for address in addresses.filter(|&address| is_changed(address)) {
        match &mut run {
            None => run = Some(address..address + 1),
            Some(run) if address <= run.end + 1 => run.end = address + 1,
            Some(_) => break,
        }
    }
    run
}
