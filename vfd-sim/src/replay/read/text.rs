//! Text as UTF-8, however it was saved.

use std::io::{self, Chain, Cursor, Read};

/// A reader whose first bytes have been looked at.
pub(super) type Peeked<R> = Chain<Cursor<Vec<u8>>, R>;

pub(super) fn peek<R: Read>(mut reader: R, length: u64) -> io::Result<Peeked<R>> {
    let mut start = Vec::new();
    reader.by_ref().take(length).read_to_end(&mut start)?;
    Ok(Cursor::new(start).chain(reader))
}

pub(super) fn start_of<R>(reader: &Peeked<R>) -> &[u8] {
    reader.get_ref().0.get_ref()
}

/// Makes reading begin at `offset` in the bytes that were looked at.
pub(super) fn skip_to<R>(reader: &mut Peeked<R>, offset: usize) {
    reader.get_mut().0.set_position(offset as u64);
}

/// The bytes as UTF-8, or failing that as Latin-1.
pub(super) fn decode(bytes: &[u8]) -> String {
    let latin1 = || bytes.iter().copied().map(char::from).collect();
    std::str::from_utf8(bytes).map_or_else(|_| latin1(), String::from)
}

/// Drops a byte-order mark, and converts the UTF-16 that PowerShell and spreadsheets write.
pub(super) struct Text<R> {
    reader: Peeked<R>,
    utf16: Option<fn([u8; 2]) -> u16>,
    converted: Cursor<Vec<u8>>,
}

impl<R: Read> Text<R> {
    /// At least three bytes of `reader` must have been looked at.
    pub(super) fn new(mut reader: Peeked<R>) -> Self {
        let little: fn([u8; 2]) -> u16 = u16::from_le_bytes;
        let big: fn([u8; 2]) -> u16 = u16::from_be_bytes;
        let (mark_length, utf16) = match start_of(&reader) {
            [0xEF, 0xBB, 0xBF, ..] => (3, None),
            [0xFF, 0xFE, ..] => (2, Some(little)),
            [0xFE, 0xFF, ..] => (2, Some(big)),
            [1..=255, 0, 1..=255, ..] => (0, Some(little)),
            [0, 1..=255, 0, ..] => (0, Some(big)),
            _ => (0, None),
        };
        skip_to(&mut reader, mark_length);
        Self {
            reader,
            utf16,
            converted: Cursor::default(),
        }
    }

    fn convert_block(&mut self, unit_of: fn([u8; 2]) -> u16) -> io::Result<()> {
        let mut bytes = Vec::new();
        self.reader.by_ref().take(8192).read_to_end(&mut bytes)?;
        let ends_in_half_a_pair = matches!(bytes[..], [.., first, second]
            if (0xD800..0xDC00).contains(&unit_of([first, second])));
        if ends_in_half_a_pair {
            self.reader.by_ref().take(2).read_to_end(&mut bytes)?;
        }
        let pairs = bytes.chunks_exact(2);
        let units: Vec<_> = pairs.map(|pair| unit_of([pair[0], pair[1]])).collect();
        self.converted = Cursor::new(String::from_utf16_lossy(&units).into_bytes());
        Ok(())
    }
}

impl<R: Read> Read for Text<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(unit_of) = self.utf16 else {
            return self.reader.read(buffer);
        };
        if self.converted.position() == self.converted.get_ref().len() as u64 {
            self.convert_block(unit_of)?;
        }
        self.converted.read(buffer)
    }
}
