use std::{fmt, io};

/// Why a recording cannot be replayed. Each prints as a message for the user.
#[derive(Debug)]
#[non_exhaustive]
pub enum ReplayError {
    /// Reading the recording failed, or writing an output.
    Io(io::Error),
    /// The file is in no known format, is damaged, or is past a limit.
    Format(String),
    /// A pin has no signal or several, or the signals fit several buses.
    Signals(String),
}

impl ReplayError {
    /// A fault at some `text` of the file.
    pub(crate) fn at(line: u64, text: &str, problem: &str) -> Self {
        let text: String = text.chars().take(40).collect();
        let text = text.escape_debug();
        Self::Format(format!("line {line}, at `{text}`: {problem}"))
    }

    /// For passing through a `Read`. `From<io::Error>` takes it out again.
    #[cfg(feature = "cli")]
    pub(crate) fn into_io(self) -> io::Error {
        io::Error::other(self)
    }

    pub(crate) fn unwritten(error: io::Error) -> Self {
        let message = format!("the trace could not be written: {error}");
        Self::Io(io::Error::new(error.kind(), message))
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
        error.downcast().unwrap_or_else(Self::Io)
    }
}
