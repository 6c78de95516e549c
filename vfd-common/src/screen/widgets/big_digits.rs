//! Digits two rows high, built like those of a seven-segment display.

use super::pen::for_each_character;
use crate::screen::cells::Content;
use crate::screen::repertoire::Repertoire;
use crate::screen::shape::Shape;
use crate::{Field, FieldText, Glyph, Invalid, Screen};

/// What a cell of a big digit shows. Its number is its place in [`shapes`].
#[derive(Clone, Copy)]
enum Piece {
    Left,
    Right,
    Top,
    Bottom,
    Both,
    Dot,
    Blank,
}

use Piece::{Blank, Both, Bottom, Dot, Left, Right, Top};

static SEVEN_ROWS: [Shape; 6] = shapes(7);
static EIGHT_ROWS: [Shape; 6] = shapes(8);

const fn shapes(dot_rows: u8) -> [Shape; 6] {
    const fn shape(character: char, columns: [u8; 5], stand_in: char) -> Shape {
        Shape::new(character, Glyph::from_columns(columns), stand_in)
    }
    let (top, bottom, dot) = (0b11, 0b11 << (dot_rows - 2), 0b11 << 3);
    let tall = u8::MAX >> (8 - dot_rows);
    [
        shape('▐', [0, 0, 0, tall, tall], '|'),
        shape('▌', [tall, tall, 0, 0, 0], '|'),
        shape('▀', [top; 5], '-'),
        shape('▄', [bottom; 5], '_'),
        shape('═', [top | bottom; 5], '='),
        shape('▪', [0, dot, dot, dot, 0], '.'),
    ]
}

/// The upper and lower piece of each column of a character, if it has a big form.
fn figure(character: char, follows_digit: bool) -> Option<&'static [[Piece; 2]]> {
    Some(match character {
        '0' => &[[Left, Left], [Top, Bottom], [Right, Right]],
        '1' => &[[Blank, Blank], [Blank, Blank], [Right, Right]],
        '2' => &[[Blank, Left], [Both, Bottom], [Right, Blank]],
        '3' => &[[Blank, Blank], [Both, Bottom], [Right, Right]],
        '4' => &[[Left, Blank], [Bottom, Blank], [Right, Right]],
        '5' => &[[Left, Blank], [Both, Bottom], [Blank, Right]],
        '6' => &[[Left, Left], [Both, Bottom], [Blank, Right]],
        '7' => &[[Blank, Blank], [Top, Blank], [Right, Right]],
        '8' => &[[Left, Left], [Both, Bottom], [Right, Right]],
        '9' => &[[Left, Blank], [Both, Bottom], [Right, Right]],
        '-' => &[[Blank, Blank], [Bottom, Blank], [Blank, Blank]],
        ':' => &[[Dot, Dot]],
        ' ' if follows_digit => &[[Blank, Blank]],
        ' ' => &[[Blank, Blank]; 3],
        _ => return None,
    })
}

/// One column of big text.
enum Column {
    Big([Piece; 2]),
    Small(char),
}

fn for_each_column(
    text: &dyn FieldText,
    repertoire: &Repertoire,
    take: &mut dyn FnMut(Column),
) -> Result<(), Invalid> {
    let mut follows_digit = false;
    for_each_character(text, repertoire, &mut |character| {
        match figure(character, follows_digit) {
            Some(columns) => columns.iter().for_each(|&pieces| take(Column::Big(pieces))),
            None => take(Column::Small(character)),
        }
        follows_digit = character.is_ascii_digit();
    })
}

impl<const CELLS: usize> Screen<CELLS> {
    /// Shows a time or a number in digits two rows high, in `field` and the row below it.
    ///
    /// A digit, a minus sign or a space is three cells wide, and a colon one, so `12:34` takes 13
    /// cells and `12:34:56` takes 20. A space straight after a digit is as narrow as a colon: take
    /// turns between `12:34` and `12 34` to blink. Other characters keep their usual size, in the
    /// lower row, but for `°` in the upper. The digits take up to six glyph slots.
    ///
    /// A display with one row or no glyph slots shows the text as [`write_field`](Self::write_field)
    /// does. On any other, this gives [`Invalid::Position`] if there is no row below the field.
    ///
    /// ```
    /// use vfd_common::{Charset, Field, Layout, Overflow, Screen};
    ///
    /// let layout = Layout::new(10, 2, &Charset::ASCII, Overflow::Wrap).with_glyph_slots(8);
    /// let mut screen = Screen::<20>::new(layout)?;
    /// screen.write_big_digits(Field::new(0, 0, 10), format_args!("{}:{:02}", 8, 4))?;
    /// assert!(screen.read_row(0).eq("▐═▌▪▐▀▌▐▄▌".chars()));
    /// assert!(screen.read_row(1).eq("▐▄▌▪▐▄▌  ▌".chars()));
    /// # Ok::<(), vfd_common::Invalid>(())
    /// ```
    pub fn write_big_digits(&mut self, field: Field, text: impl FieldText) -> Result<(), Invalid> {
        if self.layout.rows() < 2 || self.layout.glyph_slots() == 0 {
            return self.write_field(field, text);
        }
        let mut width = 0_usize;
        for_each_column(&text, &self.repertoire, &mut |_| {
            width = width.saturating_add(1)
        })?;
        self.blank_rows(field, 2)?;
        if let (Some(sign), true) = (field.overflow_sign, width > field.width.into()) {
            return self.fill(field, sign);
        }

        let shapes = match self.layout.dot_rows() {
            7 => &SEVEN_ROWS,
            _ => &EIGHT_ROWS,
        };
        self.repertoire.allow_other_content();
        let mut columns = field.column + field.padding(width)..field.end();
        for_each_column(&text, &self.repertoire, &mut |content| {
            let Some(column) = columns.next() else { return };
            let [upper, lower] =
                [field.row, field.row + 1].map(|row| self.layout.index(column, row));
            match content {
                Column::Small('°') => self.cells.put(upper, '°'),
                Column::Small(character) => self.cells.put(lower, character),
                Column::Big(pieces) => {
                    for (index, piece) in [upper, lower].into_iter().zip(pieces) {
                        if let Some(shape) = shapes.get(piece as usize) {
                            self.cells.set(index, Content::Shape(shape), None);
                        }
                    }
                }
            }
        })
    }
}
