//! The points, colons and commas between the characters of a segment panel.

use super::cursor::Cursor;
use crate::{Cell, Layout};

/// A small sign that a segment panel has between two characters.
///
/// A `.`, `:` or `,` in a text is shown in the first of these ways that the panel allows:
///
/// 1. It lights the mark just before the cursor, and takes no cell. So `21.5` takes three cells.
/// 2. It takes a blank cell, and lights the mark after that. This happens at the start of a row, as
///    in `.5`, straight after another mark, as in `1..`, and where the panel has that mark one
///    cell further on.
/// 3. It takes a cell and is drawn with that cell's segments, like any other character.
///
/// Such a mark goes out when the character before it is written again. For one that stays, such as
/// the colon of a clock, use [`Screen::set_mark`](crate::Screen::set_mark) or the driver's own
/// `set_mark`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Mark {
    /// A decimal point, which `.` lights. So does `,` where there is no comma.
    Point,
    /// A colon, which `:` lights.
    Colon,
    /// A comma, which `,` lights.
    Comma,
}

impl Mark {
    /// The mark that shows `character` in a place that `has` some of them.
    fn showing(character: char, has: &dyn Fn(Self) -> bool) -> Option<Self> {
        let choices: &[Self] = match character {
            '.' | '．' => &[Self::Point],
            ':' | '：' => &[Self::Colon],
            ',' | '，' => &[Self::Comma, Self::Point],
            _ => return None,
        };
        choices.iter().copied().find(|&mark| has(mark))
    }

    pub(crate) const fn character(self) -> char {
        match self {
            Self::Point => '.',
            Self::Colon => ':',
            Self::Comma => ',',
        }
    }
}

/// Where the marks of a segment panel stand: bit `n` is set where one follows column `n`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Marks {
    pub(crate) points: u32,
    pub(crate) colons: u32,
    pub(crate) commas: u32,
}

impl Marks {
    pub(crate) const NONE: Self = Self {
        points: 0,
        colons: 0,
        commas: 0,
    };

    pub(crate) fn has(&self, mark: Mark, column: u8) -> bool {
        let columns = match mark {
            Mark::Point => self.points,
            Mark::Colon => self.colons,
            Mark::Comma => self.commas,
        };
        columns.checked_shr(column.into()).unwrap_or(0) & 1 != 0
    }

    /// The mark after `column` that shows `character`, if there is one.
    pub(crate) fn find(&self, character: char, column: u8) -> Option<Mark> {
        Mark::showing(character, &|mark| self.has(mark, column))
    }
}

/// The marks that are lit between two cells, by what lit them, since that decides when they go out.
///
/// It is one byte, because every cell of every screen has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gap(pub(crate) u8);

impl Gap {
    /// Nothing lit.
    pub const DARK: Self = Self(0);
    /// How many columns, from the left, can have marks.
    pub const MOST_COLUMNS: usize = u32::BITS as usize;
    /// Every kind of mark.
    pub const MARKS: [Mark; 3] = [Mark::Point, Mark::Colon, Mark::Comma];

    /// A bit for each mark that was written after the character on the left.
    const WRITTEN: u8 = 0b00_000_111;
    /// A bit for each mark that `set_mark` lit.
    const HELD: u8 = 0b00_111_000;
    /// The number of the mark, from 1, that a field on the right starts with.
    const LEADING: u8 = 0b11_000_000;

    /// Whether anything has lit `mark`.
    pub fn is_lit(self, mark: Mark) -> bool {
        self.0 & (Self::written(mark) | Self::held(mark)) != 0 || self.is_led_by(mark)
    }

    /// Lights a mark until the character on the left is replaced.
    pub fn write(&mut self, mark: Mark) {
        self.0 |= Self::written(mark);
    }

    /// Darkens what belonged to the character on the left.
    pub fn replace_left(&mut self) {
        self.0 &= !Self::WRITTEN;
    }

    /// Lights a mark until further notice, or darkens it whatever lit it.
    pub fn set(&mut self, mark: Mark, lit: bool) {
        if lit {
            self.0 |= Self::held(mark);
            return;
        }
        self.0 &= !(Self::written(mark) | Self::held(mark));
        if self.is_led_by(mark) {
            self.replace_right();
        }
    }

    /// Lights a mark until the character on the right is replaced.
    pub(crate) fn lead(&mut self, mark: Mark) {
        self.0 = self.0 & !Self::LEADING | Self::leading(mark);
    }

    /// Darkens what belonged to the character on the right.
    pub(crate) fn replace_right(&mut self) {
        self.0 &= !Self::LEADING;
    }

    fn is_led_by(self, mark: Mark) -> bool {
        self.0 & Self::LEADING == Self::leading(mark)
    }

    const fn written(mark: Mark) -> u8 {
        1 << mark as u8
    }

    const fn held(mark: Mark) -> u8 {
        Self::written(mark) << Self::HELD.trailing_zeros()
    }

    const fn leading(mark: Mark) -> u8 {
        (mark as u8 + 1) << Self::LEADING.trailing_zeros()
    }
}

/// The [`Gap`] after each cell of a screen.
pub(crate) struct Gaps<'a>(pub(crate) &'a mut [u8]);

/// Places a character on a screen and sees to the marks, leaving the cell itself to the caller.
pub(crate) type MarkRules = fn(&mut Cursor, &Layout, Gaps<'_>, char) -> Option<Change>;

pub(crate) const MARK_RULES: MarkRules = |cursor, layout, mut gaps, character| {
    let has = |mark, column| layout.marks.has(mark, column);
    let change = cursor.place_with_marks(character, has)?;
    let index = layout.index(change.column, change.row);
    if change.character.is_some() {
        gaps.replace_cell(index);
    }
    if let Some(mark) = change.mark {
        gaps.change(index, |gap| gap.write(mark));
    }
    Some(change)
};

impl Gaps<'_> {
    pub(crate) fn change(&mut self, index: usize, change: impl FnOnce(&mut Gap)) {
        if let Some(byte) = self.0.get_mut(index) {
            let mut gap = Gap(*byte);
            change(&mut gap);
            *byte = gap.0;
        }
    }

    /// Darkens the marks on either side that belonged to a cell's character.
    pub(crate) fn replace_cell(&mut self, index: usize) {
        self.change(index, Gap::replace_left);
        if let Some(before) = index.checked_sub(1) {
            self.change(before, Gap::replace_right);
        }
    }
}

impl Cell {
    /// Whether a mark after the character is lit.
    pub fn has_mark(&self, mark: Mark) -> bool {
        Gap(self.marks).is_lit(mark)
    }
}

/// What one character of a text does to a cell.
#[derive(Clone, Copy, Debug)]
pub struct Change {
    /// The cell's column.
    pub column: u8,
    /// The cell's row.
    pub row: u8,
    /// Its new character, if it gets one.
    pub character: Option<char>,
    /// The mark to light after it.
    pub mark: Option<Mark>,
}

impl Change {
    /// Moves the cursor on by one character, and changes the marks to suit.
    pub(crate) fn of(
        character: char,
        cursor: &mut Cursor,
        layout: &Layout,
        gaps: Gaps<'_>,
    ) -> Option<Self> {
        if let Some(rules) = layout.mark_rules {
            return rules(cursor, layout, gaps, character);
        }
        let (column, row) = cursor.place()?;
        Some(Self {
            column,
            row,
            character: Some(character),
            mark: None,
        })
    }
}

impl Cursor {
    /// As [`place`](Self::place), by the rules of [`Mark`], where `has` knows the marks after each
    /// column.
    pub fn place_with_marks(
        &mut self,
        character: char,
        has: impl Fn(Mark, u8) -> bool,
    ) -> Option<Change> {
        let mark_after = |column| Mark::showing(character, &|mark| has(mark, column));
        let behind = self.cell_behind().filter(|_| self.takes_mark);
        let change = match behind.and_then(|cell| Some((cell, mark_after(cell.0)?))) {
            Some(((column, row), mark)) => Change {
                column,
                row,
                character: None,
                mark: Some(mark),
            },
            None => {
                let (column, row) = self.place()?;
                let mark = mark_after(column);
                Change {
                    column,
                    row,
                    character: Some(mark.map_or(character, |_| ' ')),
                    mark,
                }
            }
        };
        match change.mark {
            Some(_) => self.close(),
            None => self.takes_mark = true,
        }
        Some(change)
    }
}
