//! Dot-matrix glass: from a chip's RAM to the dots that glow and the text that they spell.

use vfd_common::Glyph;

use super::rom::Rom;
use super::shapes;

/// What a dot-matrix chip puts on its glass. `None` is undefined RAM throughout.
#[derive(Clone, Debug)]
pub(crate) struct DotMatrix {
    /// The character codes of the visible cells: top row first, each from the left.
    pub(crate) rows: Vec<Vec<Option<u8>>>,
    pub(crate) rom: Rom,
    pub(crate) cgram: [Option<Glyph>; 8],
    /// 7 or 8.
    pub(crate) dot_rows: usize,
    /// The eighth row is one bar, which its leftmost dot lights.
    pub(crate) cursor_bar: bool,
    /// `None` while the cursor is outside the visible cells.
    pub(crate) cursor: Option<Cursor>,
    /// AD1 (bit 0) and AD2 (bit 1) of each cell of the top row; empty on glass without symbols.
    pub(crate) symbols: Vec<Option<u8>>,
    pub(crate) lights: Lights,
    /// From 0 to 1.
    pub(crate) duty: f32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    pub(crate) row: usize,
    pub(crate) column: usize,
    pub(crate) underline: bool,
    pub(crate) blink: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lights {
    Normal,
    AllOn,
    /// Display off, all lights off, or standby.
    Off,
}

/// The state of one dot or symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Dot {
    Dark,
    Lit,
    /// Lit for half of each second by the blinking cursor.
    Blinking,
    Unknown,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct DotFace {
    pub(super) rows: Vec<Vec<Cell>>,
    pub(super) dot_rows: usize,
    pub(super) cursor_bar: bool,
    /// AD1 and AD2 of each cell of the top row; empty on glass without symbols.
    pub(super) symbols: Vec<[Dot; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Cell {
    /// The dots that are known to be lit, with the cursor's underline.
    lit: Glyph,
    /// What the other dots do.
    rest: Dot,
    /// Two ROM codes whose shapes are unknown still differ from each other.
    unknown_code: Option<u8>,
}

const SLOT_NUMBERS: [char; 8] = ['⓪', '①', '②', '③', '④', '⑤', '⑥', '⑦'];
const TAKES_VOICING_RING: &str = "ﾊﾋﾌﾍﾎ";

impl Cell {
    const DARK: Self = Self::showing(Glyph::BLANK);
    const UNDEFINED: Self = Self {
        rest: Dot::Unknown,
        ..Self::DARK
    };

    const fn showing(lit: Glyph) -> Self {
        Self {
            lit,
            rest: Dot::Dark,
            unknown_code: None,
        }
    }

    pub(super) fn dot(&self, x: usize, y: usize) -> Dot {
        if self.lit.columns()[x] >> y & 1 == 1 {
            Dot::Lit
        } else {
            self.rest
        }
    }

    pub(super) fn glyph(&self) -> Option<Glyph> {
        (self.rest != Dot::Unknown).then_some(self.lit)
    }

    fn with_cursor(mut self, cursor: Cursor) -> Self {
        if cursor.underline {
            self.lit = Glyph::from_columns(self.lit.columns().map(|column| column | 0x80));
        }
        if cursor.blink && self.rest == Dot::Dark {
            self.rest = Dot::Blinking;
        }
        self
    }
}

impl DotMatrix {
    pub(super) fn face_and_text(&self) -> (DotFace, Vec<String>) {
        let read_row = |row: usize| {
            let cells = (0..self.rows[row].len()).map(|column| self.cell(row, column));
            let (text, cells): (String, Vec<Cell>) = cells.unzip();
            (read_in_context(&text), cells)
        };
        let (lines, rows) = (0..self.rows.len()).map(read_row).unzip();
        let symbols = self.symbols.iter().map(|&bits| self.symbol_pair(bits));
        (
            DotFace {
                rows,
                dot_rows: self.dot_rows,
                cursor_bar: self.cursor_bar,
                symbols: symbols.collect(),
            },
            lines,
        )
    }

    fn cell(&self, row: usize, column: usize) -> (char, Cell) {
        match self.lights {
            Lights::Off => (' ', Cell::DARK),
            Lights::AllOn => (
                '█',
                Cell::showing(self.crop(Glyph::from_columns([0xFF; 5]))),
            ),
            Lights::Normal => {
                let (text, cell) = self.rows[row][column]
                    .and_then(|code| self.character(code))
                    .unwrap_or((char::REPLACEMENT_CHARACTER, Cell::UNDEFINED));
                let cursor = self
                    .cursor
                    .filter(|at| (at.row, at.column) == (row, column));
                (text, cursor.map_or(cell, |cursor| cell.with_cursor(cursor)))
            }
        }
    }

    /// `None` for a custom glyph that was never defined.
    fn character(&self, code: u8) -> Option<(char, Cell)> {
        let lowered = self.rom == Rom::European && self.dot_rows == 8;
        if let Some(slot) = self.rom.slot(code) {
            let glyph = self.crop(self.cgram[slot]?);
            let text = shapes::recognise(glyph, lowered).unwrap_or(SLOT_NUMBERS[slot]);
            return Some((text, Cell::showing(glyph)));
        }
        let text = self.rom.character(code);
        let cell = match text.and_then(shapes::shape) {
            Some(shape) if lowered => Cell::showing(self.crop(shapes::lower(shape))),
            Some(shape) => Cell::showing(shape),
            None => Cell {
                unknown_code: Some(code),
                ..Cell::UNDEFINED
            },
        };
        Some((text.unwrap_or(char::REPLACEMENT_CHARACTER), cell))
    }

    fn crop(&self, glyph: Glyph) -> Glyph {
        let mut rows = glyph.rows();
        if self.cursor_bar {
            rows[7] = if rows[7] & 0x10 == 0 { 0 } else { 0x1F };
        }
        rows[self.dot_rows..].fill(0);
        Glyph::from_rows(rows)
    }

    fn symbol_pair(&self, bits: Option<u8>) -> [Dot; 2] {
        [0b01, 0b10].map(|symbol| match (self.lights, bits) {
            (Lights::AllOn, _) => Dot::Lit,
            (Lights::Normal, None) => Dot::Unknown,
            (Lights::Normal, Some(bits)) if bits & symbol != 0 => Dot::Lit,
            _ => Dot::Dark,
        })
    }
}

impl DotFace {
    pub(super) fn columns(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    pub(super) fn shows_symbols(&self) -> bool {
        self.symbols.iter().flatten().any(|&dot| dot != Dot::Dark)
    }

    pub(super) fn is_dark(&self) -> bool {
        self.rows.iter().flatten().all(|&cell| cell == Cell::DARK) && !self.shows_symbols()
    }
}

/// The Japanese ROM's voicing ring doubles as its degree sign, and its beta as a sharp s.
fn read_in_context(text: &str) -> String {
    let previous = std::iter::once(' ').chain(text.chars());
    let read = |(before, character): (char, char)| match character {
        'ﾟ' if !TAKES_VOICING_RING.contains(before) => '°',
        'β' if before.is_lowercase() && before < 'Ā' => 'ß',
        other => other,
    };
    previous.zip(text.chars()).map(read).collect()
}
