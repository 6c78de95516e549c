//! The chip's commands.
//!
//! The HT16511's datasheet has their bits in figures only. These are from the µPD16311, PT6311 and
//! HT16515 datasheets, which agree.

use bitflags::Flags;
use vfd_common::Invalid;

use crate::Leds;
use crate::chip::Chip;

/// The pulse width of each dimming step, in sixteenths.
pub(crate) const DUTIES: [u8; 8] = [1, 2, 4, 10, 11, 12, 13, 14];

/// A command from the datasheet, for [`Raw`](crate::Raw). Only the factory test is left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// Display mode: scan this many grids. A change turns the display and the key scan off.
    DisplayMode(u8),
    /// Data setting: later data goes to the display RAM. Any other data setting ends that.
    WriteDisplay(Addressing),
    /// Data setting: light exactly these LEDs.
    WriteLeds(Leds),
    /// Data setting: the reply is the key matrix.
    ReadKeys,
    /// Data setting: the reply is the switch inputs.
    ReadSwitches,
    /// Address setting: where the display data in the same frame goes.
    SetAddress(u8),
    /// Display control.
    DisplayControl {
        /// Whether the display is lit. Turning it on also starts the key scan.
        on: bool,
        /// From 0 to 7, for a pulse width of 1, 2, 4, 10, 11, 12, 13 or 14 sixteenths.
        level: u8,
    },
}

/// What the address does after each byte of display data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Addressing {
    /// It goes up by one.
    Increment,
    /// It stays.
    Fixed,
}

impl Command {
    /// The command's byte for the chip `C`, and the second byte of a command that has one.
    ///
    /// ```
    /// use ht16511::{Command, Invalid, chip::{Ht16511, Ht16512}};
    ///
    /// assert_eq!(Command::DisplayMode(12).encode::<Ht16511>(), Ok((0x0B, None)));
    /// assert_eq!(Command::DisplayMode(12).encode::<Ht16512>(), Err(Invalid::GridCount));
    /// ```
    #[inline(always)] // So that firmware links only the commands that it sends.
    pub const fn encode<C: Chip>(self) -> Result<(u8, Option<u8>), Invalid> {
        let chip = &C::FACTS;
        let byte = match self {
            Self::DisplayMode(grids) if chip.segments(grids).is_none() => {
                return Err(Invalid::GridCount);
            }
            // On the HT16511 any code up to 7 gives the fewest grids, and 0 is the usual one.
            Self::DisplayMode(grids) if grids == chip.fewest_grids => 0,
            Self::DisplayMode(grids) => grids - chip.mode_offset,
            Self::WriteDisplay(Addressing::Increment) => 0b0100_0000,
            Self::WriteDisplay(Addressing::Fixed) => 0b0100_0100,
            Self::WriteLeds(lit) => {
                let all = (1 << C::Leds::FLAGS.len()) - 1;
                if lit.bits() > all {
                    return Err(Invalid::Unsupported);
                }
                // A low output lights its LED.
                return Ok((0b0100_0001, Some(!lit.bits() & all)));
            }
            Self::ReadKeys => 0b0100_0010,
            Self::ReadSwitches if !chip.has_switches => return Err(Invalid::Unsupported),
            Self::ReadSwitches => 0b0100_0011,
            Self::SetAddress(address) if address as usize >= chip.ram_size() => {
                return Err(Invalid::Address);
            }
            Self::SetAddress(address) => 0b1100_0000 | address,
            Self::DisplayControl { level: 8.., .. } => return Err(Invalid::Brightness),
            Self::DisplayControl { on, level } => 0b1000_0000 | (on as u8) << 3 | level,
        };
        Ok((byte, None))
    }
}
