//! Reads the bytes that a host writes on I2C from the levels of SDA and SCL.

use std::collections::{BTreeMap, BTreeSet};

use crate::replay::pins::{SCL, SDA, Sample};
use crate::violation::Tally;

/// A byte that a device acknowledged.
#[derive(Clone, Copy, Debug)]
pub(super) struct Written {
    pub(super) time: u64,
    pub(super) address: u8,
    pub(super) value: u8,
    /// It is the first after the address.
    pub(super) is_first: bool,
}

/// What went on on the bus, apart from the bytes.
#[derive(Default)]
pub(crate) struct Traffic {
    pub(crate) clock_edges: u64,
    pub(crate) data_edges: u64,
    pub(super) began_inside_message: bool,
    /// The addresses that were written to and acknowledged, and those that were not.
    pub(crate) answered: BTreeSet<u8>,
    pub(crate) unanswered: BTreeSet<u8>,
    /// Messages that do not hold whole bytes.
    pub(crate) broken_messages: Tally,
    /// For each address, the writes that it did not acknowledge. A host that only asks whether a
    /// device is there yet loses nothing.
    pub(crate) refused: BTreeMap<u8, Tally>,
}

#[derive(Default)]
pub(super) struct Decoder {
    /// Whether SCL and SDA are high.
    lines: Option<(bool, bool)>,
    message: Option<Message>,
    has_seen_start: bool,
    pub(super) traffic: Traffic,
}

/// What lies between a START and the next START or STOP.
#[derive(Default)]
struct Message {
    /// The first byte: the address, and whether the host reads.
    header: Option<u8>,
    bytes: u64,
    was_acknowledged: bool,
    was_refused: bool,
    shifted: u8,
    bits: u8,
}

impl Decoder {
    pub(super) fn step(&mut self, sample: Sample) -> Option<Written> {
        // The bus has pull-up resistors.
        let (clock, data) = (!sample.low.contains(SCL), !sample.low.contains(SDA));
        let (old_clock, old_data) = self.lines.replace((clock, data))?;
        self.traffic.clock_edges += u64::from(clock != old_clock);
        self.traffic.data_edges += u64::from(data != old_data);
        // Where both lines change in one sample, SDA did so while SCL was low.
        match (old_clock, clock) {
            (false, true) => return self.take_bit(data, sample.time),
            (true, true) if data != old_data => {
                self.end_message(sample.time);
                self.message = (!data).then(Message::default);
                self.has_seen_start |= !data;
            }
            _ => {}
        }
        None
    }

    fn take_bit(&mut self, high: bool, time: u64) -> Option<Written> {
        let Some(message) = &mut self.message else {
            self.traffic.began_inside_message |=
                !self.has_seen_start && self.traffic.clock_edges > 2;
            return None;
        };
        if message.bits < 8 {
            message.shifted = message.shifted << 1 | u8::from(high);
            message.bits += 1;
            return None;
        }
        message.bits = 0;
        message.bytes += 1;
        message.was_acknowledged = !high;
        let header = *message.header.get_or_insert(message.shifted);
        let (address, is_write) = (header >> 1, header & 1 == 0);
        if is_write && message.bytes == 1 {
            let Traffic {
                answered,
                unanswered,
                ..
            } = &mut self.traffic;
            if high { unanswered } else { answered }.insert(address);
        }
        let is_loss = message.bytes > 1 || self.traffic.answered.contains(&address);
        if is_write && high && is_loss && !std::mem::replace(&mut message.was_refused, true) {
            self.traffic
                .refused
                .entry(address)
                .or_default()
                .count_if(true, time);
        }
        (is_write && !high && message.bytes > 1).then_some(Written {
            time,
            address,
            value: message.shifted,
            is_first: message.bytes == 2,
        })
    }

    fn end_message(&mut self, time: u64) {
        let Some(message) = self.message.take() else {
            return;
        };
        // SCL rises once more before a STOP or a repeated START, unless SDA is free already.
        let is_broken = message.bits > 1 || message.bits == 0 && message.was_acknowledged;
        self.traffic.broken_messages.count_if(is_broken, time);
    }
}
