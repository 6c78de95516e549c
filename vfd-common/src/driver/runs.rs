//! Stretches of a chip's RAM.

use core::ops::Range;

use crate::Invalid;

/// The next run of changed addresses within `addresses`.
///
/// A gap of one is sent too, where `may_bridge` allows. On both three-wire chips a new frame costs an address byte and the
/// waits around select, which is more than one byte and less than two.
pub fn next_run(
    mut addresses: Range<usize>,
    may_bridge: impl Fn(usize) -> bool,
    is_changed: impl Fn(usize) -> bool,
) -> Option<Range<usize>> {
    let start = addresses.find(|&address| is_changed(address))?;
    let mut end = start + 1;
    for address in addresses {
        if is_changed(address) {
            end = address + 1;
        } else if address > end || !may_bridge(address) {
            break;
        }
    }
    Some(start..end)
}

/// `count` places from `first` in a RAM of `size`, if they all exist.
pub fn span(first: usize, count: usize, size: usize) -> Result<Range<usize>, Invalid> {
    if first < size && count <= size - first {
        Ok(first..first + count)
    } else {
        Err(Invalid::Address)
    }
}
