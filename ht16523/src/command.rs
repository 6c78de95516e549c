//! The chips' commands, from the command tables of their datasheets.

use vfd_common::Invalid;
use vfd_common::internal::flags;

use crate::chip::{Chip, CommandSet};
use crate::{Lights, Ports};

/// The most grids that any of the chips has.
pub(crate) const GRIDS: usize = 16;
pub(crate) const GLYPH_SLOTS: u8 = 8;
pub(crate) const GLYPH_BYTES: usize = 5;
const URAM_SLOTS: u8 = 8;
pub(crate) const URAM_BYTES: usize = 2;

/// A command from a datasheet, for [`Raw`](crate::Raw). Only the factory tests are left out.
///
/// A command that the chip lacks gives [`Invalid::Unsupported`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// Character codes follow, from this address on. Address 0 is the grid G1. The other makers
    /// call this RAM the DCRAM.
    WriteDdram(u8),
    /// Custom glyphs follow, from this slot on. Each is five columns, left first, with bit 0 on top.
    WriteCgram(u8),
    /// Symbols follow, from this address on. Bit 0 is AD1 and bit 1 is AD2. Futaba's controller
    /// has AD3 and AD4 too.
    WriteAdram(u8),
    /// Drives these general outputs high and the others low. The Futaba tubes have none.
    SetPorts(Ports),
    /// Sets the brightness from 0 to 7, for a duty of 8/16 to 15/16. The Futaba tubes have
    /// [`SetDimming`](Self::SetDimming) instead.
    SetDuty(u8),
    /// Scans this many grids: 9 to 16, or on a Futaba tube as many as it has. `Raw` does not check
    /// that a tube gets its own number, which its datasheet fixes.
    SetDigits(u8),
    /// Shows the RAM, nothing or everything. On the HT16523 this also turns the display on.
    /// Futaba's datasheets forbid [`Lights::AllOn`], so there it is refused.
    SetLights(Lights),
    /// HT16523 only: the command "all lights on/off" with all of its four bits.
    DisplayControl(Control),
    /// Futaba only: sets the brightness from 0, which is dark, to 240. The unit is 1/255 of duty.
    SetDimming(u8),
    /// Futaba only: enters standby, or leaves it.
    Standby(bool),
    /// Futaba only: grid patterns follow for the extra time slots, from this one on. Each is two
    /// bytes, with G1 in bit 0 of the first. The 8-MD-06INKM and 16-SD-13GINK must not use them.
    WriteUram(u8),
    /// Futaba only: as [`SetDigits`](Self::SetDigits), with the extra time slots as well.
    SetDigitsWithUram {
        /// From 1 to 16.
        digits: u8,
        /// From 1 to 8.
        slots: u8,
    },
}

flags! {
    /// The bits of the HT16523's [`Command::DisplayControl`].
    pub struct Control: u8 {
        /// L: every dot and symbol is dark.
        const ALL_OFF = 1 << 0;
        /// H: every dot and symbol is lit. It overrides `ALL_OFF`.
        const ALL_ON = 1 << 1;
        /// S: the oscillator stops, until [`Raw::wake`](crate::Raw::wake).
        const STANDBY = 1 << 2;
        /// D: the grids are scanned.
        const ON = 1 << 3;
    }
}

impl Command {
    /// The command's byte for the chip `C`, and the second byte of a command that has one.
    ///
    /// ```
    /// use ht16523::chip::{FutabaCig, Ht16523, Pt6302};
    /// use ht16523::{Command, Invalid};
    ///
    /// assert_eq!(Command::SetDigits(12).encode::<Ht16523>(), Ok((0xA4, None)));
    /// assert_eq!(Command::SetDigits(12).encode::<Pt6302>(), Ok((0x64, None)));
    /// assert_eq!(Command::SetDigits(8).encode::<FutabaCig>(), Ok((0xE0, Some(0x07))));
    /// assert_eq!(Command::SetDigits(8).encode::<Ht16523>(), Err(Invalid::GridCount));
    /// ```
    #[inline(always)] // A command is nearly always a constant, and then only its byte is linked.
    pub const fn encode<C: Chip>(self) -> Result<(u8, Option<u8>), Invalid> {
        if let Err(reason) = self.check_range::<C>() {
            return Err(reason);
        }
        match C::FACTS.commands {
            CommandSet::Holtek => self.for_holtek(),
            CommandSet::Oki => self.for_oki(),
            CommandSet::Futaba => self.for_futaba(),
        }
    }

    #[inline(always)]
    const fn check_range<C: Chip>(self) -> Result<(), Invalid> {
        match self {
            Self::WriteDdram(address) | Self::WriteAdram(address)
                if address >= C::FACTS.ram_size =>
            {
                Err(Invalid::Address)
            }
            Self::WriteCgram(GLYPH_SLOTS..) => Err(Invalid::GlyphSlot),
            Self::SetDigits(digits) if digits < C::FACTS.fewest_grids || digits > GRIDS as u8 => {
                Err(Invalid::GridCount)
            }
            _ => Ok(()),
        }
    }

    #[inline(always)]
    const fn for_holtek(self) -> Result<(u8, Option<u8>), Invalid> {
        let byte = match self {
            Self::WriteDdram(address) => address,
            Self::WriteCgram(slot) => 0b0010_0000 | slot,
            Self::WriteAdram(address) => 0b0100_0000 | address,
            Self::SetPorts(high) => 0b0110_0000 | high.bits() & 0b11,
            Self::SetDuty(8..) => return Err(Invalid::Brightness),
            Self::SetDuty(level) => 0b1000_0000 | level,
            // 9 to 15 grids are 1 to 7, and 16 is 0.
            Self::SetDigits(digits) => 0b1010_0000 | digits & 0b111,
            Self::SetLights(lights) => 0b1100_0000 | Control::ON.bits() | lights as u8,
            Self::DisplayControl(control) => 0b1100_0000 | control.bits() & 0b1111,
            _ => return Err(Invalid::Unsupported),
        };
        Ok((byte, None))
    }

    #[inline(always)]
    const fn for_oki(self) -> Result<(u8, Option<u8>), Invalid> {
        let byte = match self {
            Self::WriteDdram(address) => 0b0001_0000 | address,
            Self::WriteCgram(slot) => 0b0010_0000 | slot,
            Self::WriteAdram(address) => 0b0011_0000 | address,
            Self::SetPorts(high) => 0b0100_0000 | high.bits() & 0b11,
            Self::SetDuty(8..) => return Err(Invalid::Brightness),
            Self::SetDuty(level) => 0b0101_0000 | level,
            Self::SetDigits(digits) => 0b0110_0000 | digits & 0b111,
            Self::SetLights(lights) => 0b0111_0000 | lights as u8,
            _ => return Err(Invalid::Unsupported),
        };
        Ok((byte, None))
    }

    #[inline(always)]
    const fn for_futaba(self) -> Result<(u8, Option<u8>), Invalid> {
        const DISPLAY_TIMING: u8 = 0b1110_0000;
        Ok(match self {
            Self::WriteDdram(address) => (0b0010_0000 | address, None),
            Self::WriteCgram(slot) => (0b0100_0000 | slot, None),
            Self::WriteAdram(address) => (0b0110_0000 | address, None),
            Self::WriteUram(URAM_SLOTS..) => return Err(Invalid::Address),
            Self::WriteUram(slot) => (0b1000_0000 | slot, None),
            Self::SetDigits(digits) => (DISPLAY_TIMING, Some(digits - 1)),
            Self::SetDigitsWithUram {
                digits: digits @ 1..=16,
                slots: slots @ 1..=URAM_SLOTS,
            } => (
                DISPLAY_TIMING,
                Some(0b1000_0000 | (slots - 1) << 4 | (digits - 1)),
            ),
            Self::SetDigitsWithUram { .. } => return Err(Invalid::GridCount),
            Self::SetDimming(241..) => return Err(Invalid::Brightness),
            Self::SetDimming(dimming) => (0b1110_0100, Some(dimming)),
            Self::SetLights(Lights::Normal) => (0b1110_1000, None),
            Self::SetLights(Lights::AllOff) => (0b1110_1010, None),
            Self::Standby(is_on) => (0b1110_1100 | is_on as u8, None),
            _ => return Err(Invalid::Unsupported),
        })
    }

    /// Checks that `length` bytes of data can follow this command, and returns how many of them
    /// each address takes.
    #[inline(always)]
    pub(crate) fn check_data<C: Chip>(self, length: usize) -> Result<usize, Invalid> {
        let (first, addresses, bytes_each) = match self {
            Self::WriteDdram(first) | Self::WriteAdram(first) => (first, C::FACTS.ram_size, 1),
            Self::WriteCgram(first) => (first, GLYPH_SLOTS, GLYPH_BYTES),
            Self::WriteUram(first) => (first, URAM_SLOTS, URAM_BYTES),
            _ => return Err(Invalid::Data),
        };
        if length > usize::from(addresses.saturating_sub(first)) * bytes_each {
            Err(Invalid::Address)
        } else if length.checked_rem(bytes_each) != Some(0) {
            Err(Invalid::Data)
        } else {
            Ok(bytes_each)
        }
    }
}
