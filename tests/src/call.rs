//! The public calls of the drivers and of `Screen`, as data.

use ht16523::Lights;
use ht16528::Direction;
use vfd_common::{Error, Field, Glyph, Invalid, Mark, Screen};

/// A call that a chip or wiring does not have does nothing.
#[derive(Clone, Debug)]
pub enum Call {
    Init,
    Restore,
    Clear,
    SetCursor(u8, u8),
    Text(String),
    Codes(Vec<u8>),
    DefineGlyph(u8, Glyph),
    DisplayOn(bool),
    Brightness(u8),
    BrightnessPercent(u8),
    GridCount(u8),
    WriteRam(u8, Vec<u8>),

    ScreenClear,
    ScreenCursor(u8, u8),
    ScreenText(String),
    Field(Field, String),
    Marquee(Field, String, u32),
    Bar(Field, u32, u32),
    ReserveGlyph(u8, Glyph),
    FreeGlyph(u8),
    WriteGlyph(u8),
    Flush,
    ScreenRestore,

    // HT16523
    Symbols(u8, u8),
    WriteAdram(u8, Vec<u8>),
    Ports(u8),
    Lights(Lights),
    Standby,
    Wake,
    Dimming(u8),
    /// Replies with the fine step that the driver of a Futaba tube last set.
    LastDimming,

    // HT16511
    /// Icons and meters go by their place in the panel.
    Icon(usize, bool),
    Meter(usize, u8),
    Mark(u8, Mark, bool),
    Segments(u8, u32),
    Pattern(u8, u32),
    WriteFixed(Vec<(u8, u8)>),
    Leds(u8),
    Discover,
    /// Replies with the source and input of each key that is down.
    ReadKeys,

    // HT16528
    CursorVisible(bool),
    CursorBlink(bool),
    TextDirection(Direction),
    Autoscroll(bool),
    Home,
    MoveCursor(Direction),
    Shift(Direction),
    WriteCgram(u8, Vec<u8>),
    ReadAddress,
    ReadRam(u8, usize),
    ReadCgram(u8, usize),
}

impl Call {
    /// Makes the call if it needs no driver. Such calls are compiled once, and not for each rig.
    pub(crate) fn make_on(&self, screen: &mut Screen<80>) -> Option<Reply> {
        let mut outcome = Ok(());
        match *self {
            Self::ScreenClear => screen.clear(),
            Self::ScreenText(ref text) => screen.write_text(text),
            Self::ScreenCursor(column, row) => outcome = screen.set_cursor(column, row),
            Self::Field(field, ref text) => outcome = screen.write_field(field, text),
            Self::Marquee(field, ref text, tick) => {
                outcome = screen.write_marquee(field, text, tick)
            }
            Self::Bar(field, value, full) => outcome = screen.write_bar(field, value, full),
            Self::ReserveGlyph(slot, glyph) => outcome = screen.reserve_glyph(slot, &glyph),
            Self::FreeGlyph(slot) => outcome = screen.free_glyph(slot),
            Self::WriteGlyph(slot) => outcome = screen.write_glyph(slot),
            _ => return None,
        }
        Some(outcome.map(|()| Vec::new()).map_err(Failure::from))
    }
}

/// The bytes that a call read, if any.
pub type Reply = Result<Vec<u8>, Failure>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    Bus,
    Invalid(Invalid),
}

impl From<Invalid> for Failure {
    fn from(reason: Invalid) -> Self {
        Self::Invalid(reason)
    }
}

impl<E> From<Error<E>> for Failure {
    fn from(error: Error<E>) -> Self {
        match error {
            Error::Invalid(reason) => reason.into(),
            _ => Self::Bus,
        }
    }
}
