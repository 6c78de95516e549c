//! Counts frames and bytes that have an edge too many or too few.

use crate::Pin;
use crate::replay::decode::bus::{Bus, steps};
use crate::replay::decode::played::Played;
use crate::violation::Tally;

#[derive(Debug, Default)]
pub(crate) struct Frames {
    /// Serial frames that are not whole bytes, and the clocks in the first of them.
    pub(crate) broken: Tally,
    pub(crate) broken_length: u64,
    /// Transfers after a start byte: those of 16 clocks, and those of 17.
    by_length: [Tally; 2],
    /// Bytes on 4 bits whose halves differ in RS or RW.
    pub(crate) split_bytes: Tally,
    /// Clocks in the frame that is open.
    pub(crate) clocks: u64,
    /// Changes of the data since the clock last moved.
    changes: u64,
}

impl Frames {
    pub(crate) fn measure(&mut self, played: &Played<'_>) {
        let bus = played.bus;
        if !bus.is_serial() {
            return self.split_bytes.add(played.oddities);
        }
        for (before, now) in steps(played.samples) {
            self.changes += u64::from(bus.moves_data(before, now));
            if bus.moves_strobe(before, now) {
                self.changes = 0;
                self.clocks += u64::from(bus.latches(before, now));
            }
            if bus.ends_frame(before, now) {
                self.close(bus, now.time);
            }
        }
    }

    fn close(&mut self, bus: Bus, time: u64) {
        let is_broken = match self.clocks {
            16 | 17 if bus.select == Some(Pin::St) => {
                self.by_length[self.clocks as usize - 16].count_if(true, time);
                false
            }
            // One clock is only the pin going to its idle level.
            0 | 1 => self.changes > 2,
            clocks => clocks % 8 != 0,
        };
        if is_broken && self.broken.count == 0 {
            self.broken_length = self.clocks;
        }
        self.broken.count_if(is_broken, time);
        (self.clocks, self.changes) = (0, 0);
    }

    /// Firmware sends the 17th clock always or never, so the rarer length is the damaged one.
    pub(crate) fn odd_lengths(&self) -> Tally {
        let [plain, longer] = self.by_length;
        if plain.count < longer.count {
            plain
        } else {
            longer
        }
    }

    pub(crate) fn breaks(&self) -> u64 {
        self.broken.count + self.split_bytes.count + self.odd_lengths().count
    }
}
