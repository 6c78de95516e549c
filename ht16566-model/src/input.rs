//! The chip's input pins.

/// An input pin of the HT16566. TEST is left out: it must stay unconnected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Input {
    /// A/C: low resets the chip. Pulled up.
    Reset,
    /// ZA: low rounds the time to the nearest hour. Pulled up.
    ZeroAdjust,
    /// HS: low steps the hour. Pulled up.
    HourSet,
    /// MS: low steps the minute. Pulled up.
    MinuteSet,
    /// BLANK: low darkens the display and disables ZA, HS and MS. Pulled down.
    Blank,
    /// DIM1: high halves the brightness. Pulled down.
    Dim1,
    /// DIM2: high quarters the brightness. Pulled down.
    Dim2,
}
