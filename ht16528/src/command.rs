//! The chip's instructions as bytes, from the datasheet's table of commands.

pub(crate) const CLEAR: u8 = 0b0000_0001;
pub(crate) const HOME: u8 = 0b0000_0010;

pub(crate) const ENTRY_MODE: u8 = 0b0000_0100;
pub(crate) const INCREMENT: u8 = 0b10;
pub(crate) const AUTOSCROLL: u8 = 0b01;
/// The entry mode in which RAM is written and read in order, with nothing else moving.
pub(crate) const PLAIN_ENTRY: u8 = ENTRY_MODE + INCREMENT;

pub(crate) const CONTROL: u8 = 0b0000_1000;
pub(crate) const DISPLAY_ON: u8 = 0b100;
pub(crate) const CURSOR_ON: u8 = 0b010;
pub(crate) const BLINK_ON: u8 = 0b001;

const MOVE_CURSOR: u8 = 0b0001_0000;
const SHIFT_DISPLAY: u8 = 0b0001_1000;

const FUNCTION: u8 = 0b0010_0000;
pub(crate) const EIGHT_BIT: u8 = 0b1_0000;
const TWO_LINES: u8 = 0b0_1000;
const DIMNESS: u8 = 0b0_0011;

pub(crate) const CGRAM_ADDRESS: u8 = 0b0100_0000;
pub(crate) const DDRAM_ADDRESS: u8 = 0b1000_0000;

pub(crate) const GLYPH_SLOTS: u8 = 8;
pub(crate) const GLYPH_ROWS: u8 = 8;
pub(crate) const CGRAM_SIZE: usize = 64;

/// 25% to 100%, in sixteenths.
pub(crate) const DUTIES: [u8; 4] = [4, 8, 12, 16];

/// Which way the cursor or the display moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards the first column.
    Left = 0b000,
    /// Towards the last column.
    Right = 0b100,
}

pub(crate) const fn move_cursor(direction: Direction) -> u8 {
    MOVE_CURSOR + direction as u8
}

pub(crate) const fn shift_display(direction: Direction) -> u8 {
    SHIFT_DISPLAY + direction as u8
}

/// With autoscroll the display moves against the text, so this is the direction of the text.
pub(crate) const fn against_scroll(entry: u8) -> Direction {
    if entry & INCREMENT == 0 {
        Direction::Left
    } else {
        Direction::Right
    }
}

/// Function Set for a 4-bit bus, at full brightness.
pub(crate) const fn function(rows: u8) -> u8 {
    if rows > 1 {
        FUNCTION + TWO_LINES
    } else {
        FUNCTION
    }
}

/// The BR bits count down from the brightest.
pub(crate) const fn with_brightness(function: u8, level: u8) -> u8 {
    (function | DIMNESS) - level
}

pub(crate) const fn brightness(function: u8) -> u8 {
    !function & DIMNESS
}

pub(crate) const fn with_flag(instruction: u8, flag: u8, on: bool) -> u8 {
    if on {
        instruction | flag
    } else {
        instruction & !flag
    }
}
