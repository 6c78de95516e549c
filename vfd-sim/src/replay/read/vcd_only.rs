//! Without the `cli` feature, every file is taken for VCD.

use std::fs::File;
use std::io::Read;

use super::text::{Text, peek};
use super::vcd::Changes;
use super::{Change, Header};
use crate::replay::error::ReplayError;

pub(crate) struct Body<R>(Changes<Text<R>>);

impl Body<File> {
    pub(crate) fn open(file: File) -> Result<(Header, Self), ReplayError> {
        Self::read(file)
    }
}

impl<R: Read> Body<R> {
    pub(crate) fn read(reader: R) -> Result<(Header, Self), ReplayError> {
        let (header, changes) = Changes::open(Text::new(peek(reader, 3)?))?;
        Ok((header, Self(changes)))
    }

    /// VCD has no rows, so there is nothing to leave out of them.
    pub(crate) fn watch(&mut self, _channels: Vec<usize>) {}

    pub(crate) fn next(&mut self) -> Result<Option<Change<'_>>, ReplayError> {
        self.0.next()
    }

    pub(crate) fn assumes_seconds(&self) -> bool {
        false
    }

    pub(crate) fn refuse(&self, problem: &str) -> Result<(), ReplayError> {
        self.0.refuse(problem)
    }
}
