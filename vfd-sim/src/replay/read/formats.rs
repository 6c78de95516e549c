//! Tells a file's format by its content, and hands it to the right reader.

use std::fs::File;
use std::io::{Read, Seek};

use super::csv::{self, Heading, Table};
use super::gzip::Unpacked;
use super::session::{Archive, Session};
use super::text::{Peeked, Text, peek, start_of};
use super::vcd::Changes;
use super::{Change, Header};
use crate::replay::error::ReplayError;

const ZIP: &[u8] = b"PK";
/// The first bytes of files that people may try, and what to do with each.
const UNREAD: [(&[u8], &str); 7] = [
    (b"<SALEAE>", "Saleae's binary export: export CSV instead"),
    (b"\xD0\xCF\x11\xE0", "a spreadsheet: save it as CSV"),
    (b"\x1F\x8B", "gzipped twice: unpack it first"),
    (b"\xFD7zXZ", "packed with xz: unpack it first"),
    (b"\x28\xB5\x2F\xFD", "packed with zstd: unpack it first"),
    (b"BZh", "packed with bzip2: unpack it first"),
    (b"7z\xBC\xAF", "packed with 7-Zip: unpack it first"),
];

pub(crate) struct Body<R>(Format<Text<Unpacked<R>>>);

enum Format<T> {
    Vcd(Changes<Peeked<T>>),
    Csv(Box<Table<T>>),
    Session(Box<Session>),
}

impl Body<File> {
    /// A session is read where it lies.
    pub(crate) fn open(mut file: File) -> Result<(Header, Self), ReplayError> {
        if file.metadata()?.is_file() {
            let is_zip = start_of(&peek(&file, ZIP.len() as u64)?) == ZIP;
            file.rewind()?;
            if is_zip {
                return Self::session(Archive::in_file(file)?);
            }
        }
        Self::read(file)
    }
}

impl<R: Read> Body<R> {
    pub(crate) fn read(reader: R) -> Result<(Header, Self), ReplayError> {
        let bytes = peek(Unpacked::new(reader)?, 8)?;
        let start = start_of(&bytes);
        if start.starts_with(ZIP) {
            return Self::session(Archive::in_stream(bytes)?);
        }
        if let Some((_, what)) = UNREAD.iter().find(|(mark, _)| start.starts_with(mark)) {
            return Err(ReplayError::Format(format!("the file is {what}")));
        }
        // A pipe from a running analyser should not have to fill the search before it is read.
        let search = if start.starts_with(b"$") {
            0
        } else {
            csv::HEADING_SEARCH
        };
        let text = peek(Text::new(bytes), search)?;
        let start = start_of(&text);
        csv::check_origin(start)?;
        let before_any_vcd = start.split(|&byte| byte == b'$').next().unwrap_or(start);
        let guess = || Heading::guess(start).filter(|_| before_any_vcd == start);
        if let Some(heading) = Heading::find(before_any_vcd).or_else(guess) {
            let (header, table) = Table::open(text, heading)?;
            return Ok((header, Self(Format::Csv(Box::new(table)))));
        }
        let (header, changes) = Changes::open(text)?;
        Ok((header, Self(Format::Vcd(changes))))
    }

    fn session(archive: Archive) -> Result<(Header, Self), ReplayError> {
        let (header, session) = Session::open(archive)?;
        Ok((header, Self(Format::Session(Box::new(session)))))
    }

    /// Names the channels whose levels a [`Change::Row`] must have. Others are not looked at.
    pub(crate) fn watch(&mut self, channels: Vec<usize>) {
        match &mut self.0 {
            Format::Vcd(_) => {}
            Format::Csv(table) => table.watch(channels),
            Format::Session(session) => session.watch(channels),
        }
    }

    pub(crate) fn next(&mut self) -> Result<Option<Change<'_>>, ReplayError> {
        match &mut self.0 {
            Format::Vcd(changes) => changes.next(),
            Format::Csv(table) => table.next(),
            Format::Session(session) => session.next(),
        }
    }

    /// Whether the times were taken for seconds, though the file does not say so.
    pub(crate) fn assumes_seconds(&self) -> bool {
        matches!(&self.0, Format::Csv(table) if table.assumes_seconds())
    }

    /// An error that names the present place, unless that is the stump of a file that was cut off.
    pub(crate) fn refuse(&self, problem: &str) -> Result<(), ReplayError> {
        match &self.0 {
            Format::Vcd(changes) => changes.refuse(problem),
            Format::Csv(table) => table.refuse(problem),
            Format::Session(_) => Err(ReplayError::Format(format!(
                "{problem}: is the sample rate right?"
            ))),
        }
    }
}
