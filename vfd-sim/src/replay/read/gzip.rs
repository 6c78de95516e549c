//! Unpacks a file if it is gzipped.

use std::io::{self, Read};
use std::panic::{RefUnwindSafe, UnwindSafe};

use flate2::read::MultiGzDecoder;

use super::text::{Peeked, peek, start_of};
use crate::replay::error::ReplayError;

/// Timestamps keep a recording from packing much better than 50 to 1. Deflate allows 1,032.
const HIGHEST_RATIO: u64 = 250;
/// Up to this size, any ratio is harmless.
const FREE_BYTES: u64 = 32 << 20;

pub(super) enum Unpacked<R> {
    Plain(Peeked<R>),
    Gzip(Box<Counted<MultiGzDecoder<Counted<Peeked<R>>>>>),
}

// The decoder may hold an `io::Error`, which would take these traits from `Replay`. It only ever
// hands that error on.
impl<R: UnwindSafe> UnwindSafe for Unpacked<R> {}
impl<R: RefUnwindSafe> RefUnwindSafe for Unpacked<R> {}

pub(super) struct Counted<R> {
    reader: R,
    count: u64,
}

impl<R> Counted<R> {
    fn new(reader: R) -> Self {
        Self { reader, count: 0 }
    }
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.reader.read(buffer)?;
        self.count += length as u64;
        Ok(length)
    }
}

impl<R: Read> Unpacked<R> {
    pub(super) fn new(reader: R) -> io::Result<Self> {
        let reader = peek(reader, 2)?;
        Ok(if start_of(&reader) == [0x1F, 0x8B] {
            let decoder = MultiGzDecoder::new(Counted::new(reader));
            Self::Gzip(Box::new(Counted::new(decoder)))
        } else {
            Self::Plain(reader)
        })
    }
}

impl<R: Read> Read for Unpacked<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let unpacked = match self {
            Self::Plain(reader) => return reader.read(buffer),
            Self::Gzip(unpacked) => unpacked,
        };
        let packed = unpacked.reader.get_ref().count;
        if unpacked.count > FREE_BYTES.max(packed.saturating_mul(HIGHEST_RATIO)) {
            return Err(ReplayError::Format(format!(
                "the gzip file unpacks to more than {HIGHEST_RATIO} times its size, which is the \
                 limit: if it is a recording, unpack it first"
            ))
            .into_io());
        }
        unpacked.read(buffer).map_err(|error| {
            use io::ErrorKind::{InvalidData, InvalidInput, UnexpectedEof};
            match error.kind() {
                InvalidData | InvalidInput | UnexpectedEof => {
                    ReplayError::Format(format!("the gzip file is cut off or damaged: {error}"))
                        .into_io()
                }
                _ => error,
            }
        })
    }
}
