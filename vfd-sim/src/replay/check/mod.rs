//! Checks the recording for damage.
//!
//! A check is one file with one [`Check`]. It watches, changes nothing, shares no state with the
//! others, and ends with at most one [`Finding`]. To add one, write its file and list it in [`all`].

mod finding;
mod sense;

mod broken_frame;
mod broken_message;
mod doubtful_bits;
mod false_select;
mod false_strobe;
mod gap;
mod hidden_reads;
mod missing_low_lines;
mod mixed_lengths;
mod no_backpack;
mod nothing_decoded;
mod other_backpack;
mod other_chip;
mod short_reset;
mod slow_sampling;
mod split_byte;
mod swapped_i2c;
mod swapped_probes;
mod unfinished_frame;

pub(super) use finding::{Check, Evidence, Finding};

use super::decode::Bus;
use crate::chips::Chip;

/// The checks for this bus, in the order in which their findings are listed.
pub(super) fn all<C: Chip>(bus: Bus) -> Vec<Box<dyn Check<C>>> {
    let on_traffic: Vec<Box<dyn Check<C>>> = vec![
        Box::new(other_chip::OtherChip),
        Box::new(swapped_probes::SwappedProbes),
        Box::new(swapped_i2c::SwappedI2c),
        Box::new(broken_message::BrokenMessage),
        Box::new(no_backpack::NoBackpack),
        Box::new(other_backpack::OtherBackpack),
        Box::new(nothing_decoded::NothingDecoded),
        Box::new(short_reset::ShortReset::default()),
        Box::new(false_select::FalseSelect),
        Box::new(false_strobe::FalseStrobe),
        Box::new(doubtful_bits::DoubtfulBits::default()),
        Box::new(slow_sampling::SlowSampling::default()),
        Box::new(split_byte::SplitByte::default()),
        Box::new(mixed_lengths::MixedLengths::default()),
        Box::new(broken_frame::BrokenFrame::default()),
        Box::new(missing_low_lines::MissingLowLines),
        Box::new(hidden_reads::HiddenReads),
        Box::new(unfinished_frame::UnfinishedFrame::default()),
    ];
    let on_any_chip: Vec<Box<dyn Check<C>>> = vec![Box::new(gap::Gap)];
    let on_traffic = on_traffic.into_iter().filter(|_| bus.carries_data());
    on_traffic.chain(on_any_chip).collect()
}
