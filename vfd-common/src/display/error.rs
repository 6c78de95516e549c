//! The errors of every driver in the family.

use core::convert::Infallible;
use core::fmt;

use crate::PinName;

/// Names the error of a driver's bus, for all the traits that the driver implements.
pub trait ErrorType {
    /// What [`Error::Bus`] holds.
    type BusError;
}

/// Why a driver call failed. `E` is the error of the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The bus failed, so the call took effect in whole, in part or not at all.
    ///
    /// The driver sends its settings again during the next call.
    Bus(E),
    /// The call was refused, and nothing was sent.
    Invalid(Invalid),
}

/// What was wrong with a call that was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Invalid {
    /// A column, row or field lies outside the display.
    Position,
    /// An address, or data that starts at one, lies outside the chip's RAM.
    Address,
    /// The display has no such slot for a custom glyph.
    GlyphSlot,
    /// A brightness level or a percentage is too high.
    Brightness,
    /// The chip cannot scan that many grids.
    GridCount,
    /// The grid or segment is not driven in the present display mode.
    Output,
    /// A level meter has fewer steps than that.
    Level,
    /// The display's size or grid order is impossible, or not the one that a screen was made for.
    Size,
    /// The display has more cells than the `Screen` holds.
    BufferTooSmall,
    /// The time of day does not exist.
    Time,
    /// The call needs a pin that is not wired.
    Unwired(PinName),
    /// A value's own formatting code gave up. What came before it has been written.
    Format,
    /// This part has no such command or feature.
    Unsupported,
    /// The command does not take this data, or gives no such reply.
    Data,
}

impl<T: ErrorType + ?Sized> ErrorType for &mut T {
    type BusError = T::BusError;
}

/// Lets `?` follow `uwrite!` on a [`Screen`](crate::Screen), which cannot fail.
impl From<Infallible> for Invalid {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

/// Lets `?` follow `uwrite!` on a [`Screen`](crate::Screen), which cannot fail.
impl<E> From<Infallible> for Error<E> {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl<E> From<Invalid> for Error<E> {
    fn from(reason: Invalid) -> Self {
        Self::Invalid(reason)
    }
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the bus failed: {error:?}"),
            Self::Invalid(reason) => reason.fmt(f),
        }
    }
}

impl fmt::Display for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Position => "the position is outside the display",
            Self::Address => "the address or the data is outside the chip's RAM",
            Self::GlyphSlot => "the display has no such glyph slot",
            Self::Brightness => "the brightness is out of range",
            Self::GridCount => "the chip cannot scan that many grids",
            Self::Output => "the grid or segment is outside the display mode",
            Self::Level => "the level meter has fewer steps than that",
            Self::Size => "the display's size or grid order is impossible, or not the screen's",
            Self::BufferTooSmall => "the display has more cells than the screen holds",
            Self::Time => "the time of day does not exist",
            Self::Unwired(pin) => {
                return write!(f, "the call needs the pin {pin:?}, which is not wired");
            }
            Self::Format => "a value could not be formatted",
            Self::Unsupported => "this part has no such command or feature",
            Self::Data => "the command does not take this data, or gives no such reply",
        })
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
impl core::error::Error for Invalid {}
