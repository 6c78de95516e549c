//! Dot-matrix glass: from a chip's RAM to the dots that glow and the text that they spell.

use vfd_common::Glyph;

use super::rom::Rom;

/// What a dot-matrix chip puts on its glass. `None` is undefined RAM throughout.
#[derive(Clone, Debug)]
pub(crate) struct DotMatrix {
    /// The character codes of the visible cells: top row first, each from the left.
    pub(crate) rows: Vec<Vec<Option<u8>>>,
    pub(crate) rom: Rom,
    pub(crate) cgram: [Option<Glyph>; 8],
    /// 7 for the HT16523, 8 for the HT16528.
    pub(crate) dot_rows: usize,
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

#[derive(Clone, Debug, PartialEq)]
pub(super) struct DotFace {
    rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Cell {
    text: char,
    custom: Option<Glyph>,
    underline: bool,
    blink: bool,
    symbols: Option<u8>,
}

impl DotFace {
    pub(super) fn new(matrix: &DotMatrix) -> Self {
        let cell = |row: usize, column: usize, code: Option<u8>| {
            let slot = code.and_then(|code| matrix.rom.slot(code));
            let custom = slot.and_then(|slot| matrix.cgram[slot]);
            let cursor = matrix
                .cursor
                .filter(|at| (at.row, at.column) == (row, column));
            let (text, symbols) = match matrix.lights {
                Lights::Normal => {
                    let text = code.and_then(|code| matrix.rom.character(code));
                    let symbols = matrix.symbols.get(column).copied().unwrap_or(Some(0));
                    (text.unwrap_or(char::REPLACEMENT_CHARACTER), symbols)
                }
                Lights::AllOn => ('█', Some(3)),
                Lights::Off => (' ', Some(0)),
            };
            let normal = matrix.lights == Lights::Normal;
            Cell {
                text,
                custom: custom.filter(|_| normal),
                underline: normal && matrix.dot_rows == 8 && cursor.is_some_and(|at| at.underline),
                blink: normal && cursor.is_some_and(|at| at.blink),
                symbols,
            }
        };
        let rows = matrix.rows.iter().enumerate().map(|(row, codes)| {
            let codes = codes.iter().enumerate();
            codes
                .map(|(column, &code)| cell(row, column, code))
                .collect()
        });
        Self {
            rows: rows.collect(),
        }
    }

    pub(super) fn lines(&self) -> Vec<String> {
        let text = |row: &Vec<Cell>| row.iter().map(|cell| cell.text).collect();
        self.rows.iter().map(text).collect()
    }

    pub(super) fn is_dark(&self) -> bool {
        let dark = |cell: &Cell| {
            cell.text == ' ' && !cell.underline && !cell.blink && cell.symbols == Some(0)
        };
        self.rows.iter().flatten().all(dark)
    }
}
