//! Checks the recording for damage.
//!
//! A check is one file with one [`Check`]. It watches, changes nothing, shares no state with the
//! others, and ends with at most one [`Finding`]. To add one, write its file and list it in [`all`].

mod finding;
mod sense;

mod assumed_seconds;
mod broken_frame;
mod broken_message;
mod dark_pin;
mod doubtful_bits;
mod false_select;
mod false_strobe;
mod gap;
mod hidden_reads;
mod idle_keys;
mod missing_low_lines;
mod mixed_lengths;
mod no_backpack;
mod nothing_decoded;
mod other_backpack;
mod other_chip;
mod short_reset;
mod slow_sampling;
mod split_byte;
mod still_i2c;
mod still_output;
mod still_parallel_line;
mod still_serial_data;
mod still_strobe;
mod stopped_line;
mod swapped_i2c;
mod swapped_probes;
mod unacknowledged;
mod unfinished_frame;
mod wide_bus;

pub(super) use finding::{Check, Evidence, Finding};

use super::decode::Bus;
use crate::chips::Chip;

/// The checks for this bus, in the order in which their findings are listed.
pub(super) fn all<C: Chip>(bus: Bus) -> Vec<Box<dyn Check<C>>> {
    let on_traffic: Vec<Box<dyn Check<C>>> = vec![
        Box::new(other_chip::OtherChip),
        Box::new(swapped_probes::SwappedProbes),
        Box::new(swapped_i2c::SwappedI2c),
        Box::new(still_i2c::StillI2c),
        Box::new(still_strobe::StillStrobe),
        Box::new(still_serial_data::StillSerialData::default()),
        Box::new(still_parallel_line::StillParallelLine::default()),
        Box::new(broken_message::BrokenMessage),
        Box::new(no_backpack::NoBackpack),
        Box::new(other_backpack::OtherBackpack),
        Box::new(unacknowledged::Unacknowledged),
        Box::new(nothing_decoded::NothingDecoded),
        Box::new(short_reset::ShortReset::default()),
        Box::new(false_select::FalseSelect),
        Box::new(false_strobe::FalseStrobe),
        Box::new(doubtful_bits::DoubtfulBits::default()),
        Box::new(slow_sampling::SlowSampling::default()),
        Box::new(wide_bus::WideBus::default()),
        Box::new(split_byte::SplitByte::default()),
        Box::new(mixed_lengths::MixedLengths::default()),
        Box::new(broken_frame::BrokenFrame::default()),
        Box::new(missing_low_lines::MissingLowLines),
        Box::new(hidden_reads::HiddenReads::default()),
        Box::new(stopped_line::StoppedLine::default()),
        Box::new(still_output::StillOutput::default()),
        Box::new(unfinished_frame::UnfinishedFrame::default()),
    ];
    let on_any_chip: Vec<Box<dyn Check<C>>> = vec![
        Box::new(gap::Gap),
        Box::new(dark_pin::DarkPin),
        Box::new(idle_keys::IdleKeys),
        Box::new(assumed_seconds::AssumedSeconds),
    ];
    let on_traffic = on_traffic.into_iter().filter(|_| bus.carries_data());
    on_traffic.chain(on_any_chip).collect()
}
