//! The chip's instructions, from the datasheet's table of commands.

use vfd_common::Invalid;
use vfd_common::internal::flags;

use crate::chip::{Chip, Dimmer};

pub(crate) const GLYPH_SLOTS: u8 = 8;
/// The codes below this show the slots, twice over.
pub(crate) const GLYPH_CODES: u8 = 16;
pub(crate) const GLYPH_ROWS: u8 = 8;
pub(crate) const CGRAM_SIZE: u8 = GLYPH_SLOTS * GLYPH_ROWS;

/// An instruction from the datasheet, for [`Raw`](crate::Raw).
///
/// The DDRAM holds the code of each character on the display, and the CGRAM the dots of the eight
/// custom glyphs. Writing and reading data and reading the status are methods of `Raw`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// Fills the DDRAM with spaces, acts as `CursorHome`, and sets [`Entry::INCREMENT`].
    ClearDisplay,
    /// Goes to DDRAM address 0, and undoes any display shift.
    CursorHome,
    /// Sets what moves after each byte of data.
    EntryMode(Entry),
    /// Turns the display, the cursor and its blinking on or off.
    DisplayControl(Display),
    /// Steps the address counter, and so the cursor.
    MoveCursor(Direction),
    /// Shifts what the display shows by one cell.
    ShiftDisplay(Direction),
    /// Sets the number of lines and the brightness.
    FunctionSet(Function, Brightness),
    /// Sends later data to the CGRAM, 00H to 3FH. Each glyph has eight rows, the top one first.
    SetCgramAddress(u8),
    /// Sends later data to the DDRAM: 00H to 27H and 40H to 67H with two lines, or 00H to 4FH with
    /// one. An address that exists in neither is refused.
    SetDdramAddress(u8),
}

flags! {
    /// The flags of [`Command::EntryMode`].
    pub struct Entry: u8 {
        /// I/D: the address goes up after each byte, and not down.
        const INCREMENT = 0b10;
        /// S: the display shifts with each character, so that the cursor seems to stand still.
        const SHIFT = 0b01;
    }
}

flags! {
    /// The flags of [`Command::DisplayControl`].
    pub struct Display: u8 {
        /// D: the display is lit.
        const ON = 0b100;
        /// C: a line shows under the cursor's cell.
        const CURSOR = 0b010;
        /// B: the cursor's cell alternates with a full block.
        const BLINK = 0b001;
    }
}

flags! {
    /// The flags of [`Command::FunctionSet`].
    pub struct Function: u8 {
        /// DL: the bus has eight data lines, and not four. [`Raw`](crate::Raw) sets or clears this
        /// flag to suit its bus.
        const EIGHT_BITS = 0b1_0000;
        /// N: the DDRAM is two lines of 40, and not one of 80. A Noritake module ignores it.
        const TWO_LINES = 0b0_1000;
        /// F: a single line has characters of 5x10 dots. Only the HD44780 has it.
        const TALL_FONT = 0b0_0100;
    }
}

/// The brightness in [`Command::FunctionSet`], as a part of the most that the chip can give.
///
/// An HD44780 takes only `Full`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Brightness {
    /// 100%.
    Full = 0b00,
    /// 75%.
    ThreeQuarters = 0b01,
    /// 50%.
    Half = 0b10,
    /// 25%.
    Quarter = 0b11,
}

/// Which way the cursor or the display moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards the first column.
    Left = 0b000,
    /// Towards the last column.
    Right = 0b100,
}

impl Entry {
    /// Which way the address counter steps.
    pub(crate) const fn direction(self) -> Direction {
        if self.contains(Self::INCREMENT) {
            Direction::Right
        } else {
            Direction::Left
        }
    }

    /// Which way each character shifts the display, if it does.
    pub(crate) const fn scroll(self) -> Option<Direction> {
        if self.contains(Self::SHIFT) {
            Some(self.direction().opposite())
        } else {
            None
        }
    }
}

impl Display {
    pub(crate) const fn shows_cursor(self) -> bool {
        self.contains(Self::ON) && self.intersects(Self::CURSOR.union(Self::BLINK))
    }
}

impl Direction {
    pub(crate) const fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }
}

/// The busy flag and the address counter, from [`Raw::read_status`](crate::Raw::read_status).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(pub(crate) u8);

impl Status {
    /// Whether the chip is still carrying out an instruction. An HT16528 never is.
    pub const fn is_busy(self) -> bool {
        self.0 & 0x80 != 0
    }

    /// The address counter, in whichever RAM was addressed last.
    pub const fn address(self) -> u8 {
        self.0 & 0x7F
    }
}

impl Command {
    /// The instruction's byte for the chip `C`, and the byte of data that has to follow it, if any.
    ///
    /// ```
    /// use ht16528::{Brightness, Command, Function, Invalid, chip};
    ///
    /// let dim = Command::FunctionSet(Function::TWO_LINES, Brightness::Half);
    /// assert_eq!(dim.encode::<chip::Ht16528>(), Ok((0x2A, None)));
    /// assert_eq!(dim.encode::<chip::NoritakeCuu>(), Ok((0x28, Some(0x02))));
    /// assert_eq!(dim.encode::<chip::Hd44780>(), Err(Invalid::Unsupported));
    /// ```
    #[inline(always)] // A command is nearly always a constant, and then only its byte is linked.
    pub const fn encode<C: Chip>(self) -> Result<(u8, Option<u8>), Invalid> {
        let chip = &C::FACTS;
        let is_supported = match self {
            Self::SetCgramAddress(CGRAM_SIZE..) => return Err(Invalid::Address),
            Self::SetDdramAddress(address) if address > chip.last_address => {
                return Err(Invalid::Address);
            }
            // A bit that has no name would spill into the opcode.
            Self::EntryMode(flags) => Entry::all().contains(flags),
            Self::DisplayControl(flags) => Display::all().contains(flags),
            Self::FunctionSet(flags, brightness) => {
                Function::all().contains(flags)
                    && (chip.has_tall_font || !flags.contains(Function::TALL_FONT))
                    && (!matches!(chip.dimmer, Dimmer::None)
                        || matches!(brightness, Brightness::Full))
            }
            _ => true,
        };
        if is_supported {
            Ok((self.byte::<C>(), self.data::<C>()))
        } else {
            Err(Invalid::Unsupported)
        }
    }

    /// The byte of a command that is known to be valid.
    #[inline(always)] // As `encode` is.
    pub(crate) const fn byte<C: Chip>(self) -> u8 {
        match self {
            Self::ClearDisplay => 0b0000_0001,
            Self::CursorHome => 0b0000_0010,
            Self::EntryMode(flags) => 0b0000_0100 | flags.bits(),
            Self::DisplayControl(flags) => 0b0000_1000 | flags.bits(),
            Self::MoveCursor(direction) => 0b0001_0000 | direction as u8,
            Self::ShiftDisplay(direction) => 0b0001_1000 | direction as u8,
            Self::FunctionSet(flags, brightness) => match C::FACTS.dimmer {
                Dimmer::InFunctionSet => 0b0010_0000 | flags.bits() | brightness as u8,
                _ => 0b0010_0000 | flags.bits(),
            },
            Self::SetCgramAddress(address) => 0b0100_0000 | address,
            Self::SetDdramAddress(address) => 0b1000_0000 | address,
        }
    }

    /// The byte of data that has to follow the command.
    pub(crate) const fn data<C: Chip>(self) -> Option<u8> {
        match (self, C::FACTS.dimmer) {
            (Self::FunctionSet(_, brightness), Dimmer::DataAfterFunctionSet) => {
                Some(brightness as u8)
            }
            _ => None,
        }
    }
}
