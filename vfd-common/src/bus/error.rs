//! The errors of GPIO pins.

use core::fmt;

/// The pin that a [`PinError`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PinName {
    /// Select: CS, STB or ST.
    Cs,
    /// The serial clock.
    Clock,
    /// Serial data to the chip.
    Data,
    /// Serial data from the chip.
    DataOut,
    /// RST or RESET.
    Reset,
    /// RS, register select.
    Rs,
    /// E, the M68 bus's strobe.
    E,
    /// R/W on the M68 bus.
    Rw,
    /// WR on the i80 bus.
    Wr,
    /// RD on the i80 bus.
    Rd,
    /// DB0.
    Db0,
    /// DB1.
    Db1,
    /// DB2.
    Db2,
    /// DB3.
    Db3,
    /// DB4.
    Db4,
    /// DB5.
    Db5,
    /// DB6.
    Db6,
    /// DB7.
    Db7,
    /// A whole port of data lines.
    Port,
    /// A/C on the HT16566.
    Ac,
    /// ZA on the HT16566.
    Za,
    /// HS on the HT16566.
    Hs,
    /// MS on the HT16566.
    Ms,
    /// BLANK on the HT16566.
    Blank,
    /// DIM1 on the HT16566.
    Dim1,
    /// DIM2 on the HT16566.
    Dim2,
    /// EN, which switches the high voltage of a module.
    Enable,
}

/// A GPIO pin failed: which one, and the HAL's own error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PinError<E> {
    pin: PinName,
    error: E,
}

impl<E> PinError<E> {
    /// Names the pin that gave `error`.
    pub const fn new(pin: PinName, error: E) -> Self {
        Self { pin, error }
    }

    /// Which pin failed.
    pub const fn pin(&self) -> PinName {
        self.pin
    }

    /// The HAL's error.
    pub fn into_inner(self) -> E {
        self.error
    }
}

impl<E: fmt::Debug> fmt::Display for PinError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "pin {:?} failed: {:?}", self.pin, self.error)
    }
}

impl<E: fmt::Debug> core::error::Error for PinError<E> {}

/// The error of a bus with a pin added to it, such as [`WithReset`](crate::WithReset).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum WithPinError<B, P> {
    /// The bus inside failed.
    Bus(B),
    /// The added pin failed.
    Pin(PinError<P>),
}

impl<B, P> From<PinError<P>> for WithPinError<B, P> {
    fn from(error: PinError<P>) -> Self {
        Self::Pin(error)
    }
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for WithPinError<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "{error:?}"),
            Self::Pin(error) => error.fmt(f),
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for WithPinError<B, P> {}
