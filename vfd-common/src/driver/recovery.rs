//! How every driver notices that a call failed or was dropped.

/// Whether the chip can be trusted to hold the driver's settings.
///
/// A call that sends begins with [`open`](Self::open) and ends with [`close`](Self::close). One
/// that fails or is dropped never closes, so no error needs a handler: the next `open` notices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Recovery {
    /// The last call finished.
    Done,
    /// A call is sending, to a chip that had the right settings.
    Sending,
    /// The settings have to be sent again, or a call is doing so.
    Needed,
}

impl Recovery {
    /// Begins a call, and returns whether it has to send the settings first.
    pub fn open(&mut self) -> bool {
        *self = match self {
            Self::Done => Self::Sending,
            Self::Sending | Self::Needed => Self::Needed,
        };
        *self == Self::Needed
    }

    /// Ends a call that has sent everything.
    pub fn close(&mut self) {
        *self = Self::Done;
    }
}
