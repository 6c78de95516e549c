use std::{fmt, io};

use super::words::Words;

/// Why a recording cannot be replayed. Each prints as a message for the user.
#[derive(Debug)]
#[non_exhaustive]
pub enum ReplayError {
    /// Reading failed.
    Io(io::Error),
    /// The file is no VCD, or is damaged.
    Format(String),
    /// A pin has no signal or several, or the signals fit several buses.
    Signals(String),
}

impl ReplayError {
    /// A fault at the present word.
    pub(super) fn at(words: &Words<impl io::Read>, problem: &str) -> Self {
        let word: String = words.text().chars().take(40).collect();
        Self::Format(format!(
            "line {}, at `{}`: {problem}",
            words.line(),
            word.escape_debug()
        ))
    }
}

impl fmt::Display for ReplayError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::Format(message) | Self::Signals(message) => f.write_str(message),
        }
    }
}

impl std::error::Error for ReplayError {}

impl From<io::Error> for ReplayError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}
