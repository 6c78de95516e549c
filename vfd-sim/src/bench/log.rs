//! Tells a listener of each transfer as it ends: its meaning, and what it changed.

use super::Sim;
use crate::Transfer;
use crate::chips::{Board, Chip, Model};

/// A transfer, with what it means and what it changed. See [`Sim::log_to`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LogEntry {
    transfer: Transfer,
    meaning: String,
    lines: Option<Vec<String>>,
    outputs: Vec<(u8, u8, bool)>,
}

impl LogEntry {
    /// The time and the bytes. In a replay, the bytes of a read are those that were recorded.
    pub fn transfer(&self) -> &Transfer {
        &self.transfer
    }

    /// What the chip made of the bytes, in words for a person.
    pub fn meaning(&self) -> &str {
        &self.meaning
    }

    /// The visible [lines](crate::Glass::lines), if they differ from those of the entry before.
    pub fn lines(&self) -> Option<&[String]> {
        self.lines.as_deref()
    }

    /// On a chip [without a panel](crate::Ht16511Chip::without_panel), each output that changed:
    /// its grid and its segment, both counted from 1, and whether it is now set.
    pub fn outputs(&self) -> &[(u8, u8, bool)] {
        &self.outputs
    }
}

pub(super) struct Log {
    listener: Box<dyn FnMut(LogEntry) + Send>,
    lines: Vec<String>,
    outputs: Vec<u32>,
    may_have_changed: bool,
}

impl<C: Chip> Sim<C> {
    /// Calls `listener` at the end of each transfer from now on, in a [`Replay`](crate::Replay)
    /// too. The chip is locked meanwhile, so the listener must not use this `Sim` or its pins.
    ///
    /// ```
    /// use embedded_hal::spi::SpiDevice;
    /// use vfd_sim::{Ht16511Chip, Sim};
    ///
    /// let sim = Sim::new(Ht16511Chip::without_panel::<ht16511::chip::Ht16512>());
    /// let (sender, log) = std::sync::mpsc::channel();
    /// sim.log_to(move |entry| sender.send(entry).unwrap());
    ///
    /// // The chip takes the lowest bit first.
    /// sim.spi_device(100_000).write(&[0x02_u8.reverse_bits()]).unwrap();
    /// assert_eq!(log.recv().unwrap().meaning(), "display mode: 6 grids of 16 segments");
    /// ```
    pub fn log_to(&self, listener: impl FnMut(LogEntry) + Send + 'static) {
        let mut bench = self.lock();
        bench.board.meaning = Some(String::new());
        bench.log = Some(Log {
            listener: Box::new(listener),
            lines: bench.chip.glass().lines(),
            outputs: bench.chip.unnamed_outputs(),
            may_have_changed: false,
        });
    }
}

impl Log {
    pub(super) fn catch_up(&mut self, chip: &(impl Model + ?Sized), board: &mut Board) {
        self.may_have_changed |= board.redraw;
        for (transfer, mut meaning) in board.explained.drain(..) {
            if meaning.is_empty() {
                let is_bare = transfer.bytes.is_empty();
                meaning.push_str(if is_bare {
                    "no whole byte"
                } else {
                    "no command of this chip"
                });
            }
            let mut entry = LogEntry {
                transfer,
                meaning,
                lines: None,
                outputs: Vec::new(),
            };
            if std::mem::take(&mut self.may_have_changed) {
                let (lines, outputs) = (chip.glass().lines(), chip.unnamed_outputs());
                entry.lines = (lines != self.lines).then(|| lines.clone());
                entry.outputs = differences(&self.outputs, &outputs);
                (self.lines, self.outputs) = (lines, outputs);
            }
            (self.listener)(entry);
        }
    }
}

fn differences(old: &[u32], new: &[u32]) -> Vec<(u8, u8, bool)> {
    let mut changes = Vec::new();
    for grid in 0..old.len().max(new.len()) {
        let [old, new] = [old, new].map(|grids| grids.get(grid).copied().unwrap_or(0));
        let changed = (0..32).filter(|bit| (old ^ new) >> bit & 1 == 1);
        changes.extend(changed.map(|bit| (grid as u8 + 1, bit + 1, new >> bit & 1 == 1)));
    }
    changes
}
