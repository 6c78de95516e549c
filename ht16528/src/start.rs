//! How each chip is started: its steps from top to bottom, each with the wait after it in µs.
//!
//! A list leads from any state, even from half a byte, to one in which the chip takes commands.
//! None of them clears or darkens the display, as a restore plays the same list.

use Step::{Brightness, EightBits, EntryMode, FourBits, FunctionSet};

#[derive(Clone, Copy)]
pub(crate) enum Step {
    /// Function Set for eight data lines, in one transfer whatever the width of the bus.
    ///
    /// It takes three to be sure of 8-bit mode: one may end half a byte, and two make a whole one.
    EightBits,
    /// Function Set for four data lines, in one transfer. A bus of eight skips it.
    FourBits,
    /// The whole of Function Set, with the number of lines and an HT16528's brightness.
    FunctionSet,
    /// The byte of data in which a Noritake module takes its brightness.
    Brightness,
    EntryMode,
}

pub(crate) type Steps = &'static [(Step, u16)];

/// The datasheet starts with Function Set, and has no waits. The steps before it are the HD44780's.
pub(crate) const HT16528: Steps = &[
    (EightBits, 0),
    (EightBits, 0),
    (EightBits, 0),
    (FourBits, 0),
    (FunctionSet, 0),
    (EntryMode, 0),
];

/// Section 6.1 of the CU-U application note. An instruction takes 666 ns.
pub(crate) const NORITAKE_CUU: Steps = &[
    (EightBits, 1),
    (EightBits, 1),
    (EightBits, 1),
    (FourBits, 1),
    (FunctionSet, 1),
    (Brightness, 1),
    (EntryMode, 1),
];

/// Figures 23 and 24 of the HD44780U's datasheet. The first transfer can turn half a byte into
/// Return Home, which the first wait covers.
pub(crate) const HD44780: Steps = &[
    (EightBits, 4_100),
    (EightBits, 100),
    (EightBits, 53),
    (FourBits, 53),
    (FunctionSet, 53),
    (EntryMode, 53),
];
