//! What a decoder says of the traffic, and what a replay may assume of traffic that it missed.

/// What a command is about. A replay learns from these which settings a recording shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Topic {
    /// The number of grids, digits or lines, and the bus width.
    Mode,
    /// The display on or off.
    Switch,
    /// A command for the brightness and nothing else.
    Brightness,
    /// The address of the data that follows.
    Address,
    /// Blanks the display and sets the address.
    Clear,
    /// A byte for display or glyph RAM.
    Data,
    Other,
}

/// A set of [`Topic`]s.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Topics(u8);

impl Topics {
    pub(crate) fn contains(self, topic: Topic) -> bool {
        self.0 >> topic as u8 & 1 == 1
    }

    pub(crate) fn insert(&mut self, topic: Topic) {
        self.0 |= 1 << topic as u8;
    }
}

/// Something that the firmware probably did before a recording began.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Assumption {
    /// It chose the grids, digits or lines that fit the display.
    Mode,
    DisplayOn,
    FullBrightness,
    /// It chose the 4-bit bus. With `mid_byte` the next strobe ends a byte, which is dropped.
    FourBits {
        mid_byte: bool,
    },
    /// It set an address that nobody knows, so data is dropped until it sets another.
    UnknownAddress,
}
