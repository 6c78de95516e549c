//! The sessions that sigrok and PulseView save: every sample of every channel, in a zip archive.

mod archive;
mod metadata;

use std::io::Read;

pub(super) use archive::Archive;
use archive::{Contents, Member};
use metadata::Metadata;

use super::{Change, Header, Level};
use crate::replay::error::ReplayError;

/// A decompression bomb can hold 1,000 changes in a byte, and a display's bus comes nowhere near.
const MOST_CHANGES_PER_BYTE: u64 = 500;
/// Up to this many changes, any ratio is harmless.
const FREE_CHANGES: u64 = 100_000;

pub(super) struct Session {
    archive: Archive,
    chunks: std::vec::IntoIter<Member>,
    chunk: Option<Contents>,
    unit_size: usize,
    /// Samples from `position` on are yet to be looked at. The one before them is kept too.
    buffer: Vec<u8>,
    position: usize,
    /// How many samples have been looked at.
    count: u64,
    changes: u64,
    /// The packed length of the chunks before the present one.
    packed_before: u64,
    watched: Vec<usize>,
    levels: Vec<Level>,
    has_ended: bool,
}

impl Session {
    pub(super) fn open(archive: Archive) -> Result<(Header, Self), ReplayError> {
        let metadata = Metadata::read(&archive)?;
        let session = Self {
            archive,
            chunks: metadata.chunks.into_iter(),
            chunk: None,
            unit_size: metadata.unit_size,
            buffer: Vec::new(),
            position: 0,
            count: 0,
            changes: 0,
            packed_before: 0,
            watched: Vec::new(),
            levels: vec![Level::Floating; 8 * metadata.unit_size],
            has_ended: false,
        };
        Ok((metadata.header, session))
    }

    pub(super) fn watch(&mut self, channels: Vec<usize>) {
        self.watched = channels;
    }

    /// The next sample in which a watched channel has changed, and last the time of the end.
    pub(super) fn next(&mut self) -> Result<Option<Change<'_>>, ReplayError> {
        loop {
            self.skip_repeats();
            let Some(sample) = self.buffer[self.position..].get(..self.unit_size) else {
                if self.refill()? {
                    continue;
                }
                let is_news = !std::mem::replace(&mut self.has_ended, true);
                return Ok(is_news.then_some(Change::Time(self.count.into())));
            };
            let mut has_changed = false;
            for &bit in &self.watched {
                let level = Level::from(sample[bit / 8] >> (bit % 8) & 1 == 1);
                has_changed |= std::mem::replace(&mut self.levels[bit], level) != level;
            }
            self.position += self.unit_size;
            self.count += 1;
            if has_changed {
                self.changes += 1;
                return Ok(Some(Change::Row((self.count - 1).into(), &self.levels)));
            }
        }
    }

    /// Passes over samples that equal the one before, which nearly all do.
    fn skip_repeats(&mut self) {
        const BLOCK: usize = 64;
        let Some(before) = self.position.checked_sub(self.unit_size) else {
            return;
        };
        let (old, new) = (&self.buffer[before..], &self.buffer[self.position..]);
        let blocks = old.chunks_exact(BLOCK).zip(new.chunks_exact(BLOCK));
        let mut same = BLOCK * blocks.take_while(|(old, new)| old == new).count();
        let bytes = old[same..].iter().zip(&new[same..]);
        same += bytes.take_while(|(old, new)| old == new).count();
        let samples = same / self.unit_size;
        self.position += samples * self.unit_size;
        self.count += samples as u64;
    }

    /// Returns `false` when there is no more.
    fn refill(&mut self) -> Result<bool, ReplayError> {
        let packed = self.packed_before + self.chunk.as_ref().map_or(0, Contents::packed_length);
        if self.changes > FREE_CHANGES.max(packed.saturating_mul(MOST_CHANGES_PER_BYTE)) {
            return Err(ReplayError::Format(format!(
                "the session holds more than the limit of {MOST_CHANGES_PER_BYTE} changes for each \
                 byte of its size: if it is a recording, export VCD instead"
            )));
        }
        let spent = self.position.saturating_sub(self.unit_size);
        self.buffer.drain(..spent);
        self.position -= spent;
        loop {
            if let Some(chunk) = &mut self.chunk {
                if chunk.take(1 << 16).read_to_end(&mut self.buffer)? > 0 {
                    return Ok(true);
                }
            }
            let Some(member) = self.chunks.next() else {
                return Ok(false);
            };
            let finished = self.chunk.replace(self.archive.open(member)?);
            self.packed_before += finished.map_or(0, |chunk| chunk.packed_length());
        }
    }
}
