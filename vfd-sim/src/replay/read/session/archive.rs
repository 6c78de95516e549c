//! The zip archive that a sigrok session is.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read, Take};
use std::sync::Arc;

use flate2::CrcReader;
use flate2::read::DeflateDecoder;
use rawzip::{CompressionMethod, FileReader, RangeReader, ReaderAt, ZipLocator};

use crate::replay::error::ReplayError;

const MOST_MEMBERS: u64 = 200_000;
const LONGEST_NAME: usize = 64;
/// An archive's directory is at its end, so one that comes through a pipe has to be kept.
const LARGEST_IN_MEMORY: u64 = 64 << 20;

pub(crate) enum Store {
    File(FileReader),
    Memory(Vec<u8>),
}

impl ReaderAt for Store {
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
        match self {
            Self::File(file) => file.read_at(buffer, offset),
            Self::Memory(bytes) => bytes.read_at(buffer, offset),
        }
    }
}

pub(crate) struct Archive {
    zip: rawzip::ZipArchive<Arc<Store>>,
    pub(super) members: BTreeMap<Box<[u8]>, Member>,
}

#[derive(Clone, Copy)]
pub(super) struct Member {
    place: rawzip::ZipArchiveEntryWayfinder,
    method: CompressionMethod,
    crc: u32,
}

impl Member {
    pub(super) fn size(&self) -> u64 {
        self.place.uncompressed_size_hint()
    }
}

pub(super) fn damaged(problem: impl Display) -> ReplayError {
    ReplayError::Format(format!("the session is cut off or damaged: {problem}"))
}

impl Archive {
    pub(crate) fn in_file(file: File) -> Result<Self, ReplayError> {
        let length = file.metadata()?.len();
        Self::new(Store::File(file.into()), length)
    }

    pub(crate) fn in_stream(reader: impl Read) -> Result<Self, ReplayError> {
        let mut bytes = Vec::new();
        let mut reader = reader.take(LARGEST_IN_MEMORY);
        let length = reader.read_to_end(&mut bytes)? as u64;
        if length == LARGEST_IN_MEMORY {
            return Err(ReplayError::Format(format!(
                "a session that comes through a pipe or gzip must be under the limit of {} MiB: \
                 give the path of the .sr file instead",
                LARGEST_IN_MEMORY >> 20
            )));
        }
        Self::new(Store::Memory(bytes), length)
    }

    fn new(store: Store, length: u64) -> Result<Self, ReplayError> {
        let mut buffer = vec![0; rawzip::RECOMMENDED_BUFFER_SIZE];
        let zip = ZipLocator::new()
            .locate_in_reader(Arc::new(store), &mut buffer, length)
            .map_err(|(_, error)| damaged(error))?;
        let mut members = BTreeMap::new();
        let (mut count, mut packed) = (0, 0_u64);
        let mut entries = zip.entries(&mut buffer);
        while let Some(entry) = entries.next_entry().map_err(damaged)? {
            count += 1;
            if count > MOST_MEMBERS {
                return Err(ReplayError::Format(format!(
                    "the archive has more than the limit of {MOST_MEMBERS} members: export VCD instead"
                )));
            }
            packed = packed.saturating_add(entry.compressed_size_hint());
            let member = Member {
                place: entry.wayfinder(),
                method: entry.compression_method(),
                crc: entry.crc32(),
            };
            let path = entry.file_path();
            let name: &[u8] = path.as_ref();
            if name.len() <= LONGEST_NAME && members.insert(name.into(), member).is_some() {
                return Err(damaged("two members have one name"));
            }
        }
        if count < zip.entries_hint() {
            return Err(damaged("its directory is incomplete"));
        }
        // Members that share their bytes would let a small file take any time to read.
        if packed > length {
            return Err(damaged("its members are larger than the file"));
        }
        Ok(Self { zip, members })
    }

    pub(super) fn member(&self, name: &str) -> Option<Member> {
        self.members.get(name.as_bytes()).copied()
    }

    pub(super) fn open(&self, member: Member) -> Result<Contents, ReplayError> {
        let entry = self.zip.get_entry(member.place).map_err(damaged)?;
        let (start, end) = entry.compressed_data_range();
        let packed = RangeReader::new(Arc::clone(self.zip.get_ref()), start..end);
        let method = match member.method {
            CompressionMethod::STORE => Method::Stored(packed),
            CompressionMethod::DEFLATE => Method::Deflated(DeflateDecoder::new(packed)),
            other => {
                return Err(ReplayError::Format(format!(
                    "the archive is packed by method {other}, which sigrok does not use"
                )));
            }
        };
        Ok(Contents {
            reader: CrcReader::new(method.take(member.size())),
            start,
            crc: member.crc,
        })
    }
}

enum Method {
    Stored(RangeReader<Arc<Store>>),
    Deflated(DeflateDecoder<RangeReader<Arc<Store>>>),
}

impl Read for Method {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Stored(reader) => reader.read(buffer),
            Self::Deflated(reader) => reader.read(buffer),
        }
    }
}

/// The bytes of a member. They never exceed its stated size, and are checked at their end.
pub(super) struct Contents {
    reader: CrcReader<Take<Method>>,
    start: u64,
    crc: u32,
}

impl Contents {
    /// How many bytes of the archive have been unpacked.
    pub(super) fn packed_length(&self) -> u64 {
        match self.reader.get_ref().get_ref() {
            Method::Stored(reader) => reader.position() - self.start,
            Method::Deflated(reader) => reader.total_in(),
        }
    }
}

impl Read for Contents {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.reader.read(buffer);
        let length = length.map_err(|error| damaged(error).into_io())?;
        let is_whole = self.reader.get_ref().limit() == 0 && self.reader.crc().sum() == self.crc;
        if length == 0 && !buffer.is_empty() && !is_whole {
            return Err(damaged("a member has the wrong size or checksum").into_io());
        }
        Ok(length)
    }
}
