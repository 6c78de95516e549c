//! Custom characters of 5x8 dots.

/// A custom character, five dots wide and up to eight high.
///
/// Write one as ASCII art with [`glyph!`](crate::glyph!). The HT16528 shows all eight rows, the
/// last being where its cursor stands; the HT16523 shows the top seven.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph {
    columns: [u8; WIDTH],
}

const WIDTH: usize = 5;
const HEIGHT: usize = 8;

impl Glyph {
    /// No dot lit.
    pub const BLANK: Self = Self::from_columns([0; WIDTH]);

    /// Makes a glyph from its columns, left first, with bit 0 on top.
    pub const fn from_columns(columns: [u8; 5]) -> Self {
        Self { columns }
    }

    /// Makes a glyph from its rows, top first, with bit 4 at the left. Bits 5 to 7 are ignored.
    ///
    /// This is the form that HD44780 glyph editors produce.
    pub const fn from_rows(rows: [u8; 8]) -> Self {
        let mut columns = [0; WIDTH];
        let mut dot = 0;
        while dot < WIDTH * HEIGHT {
            let (x, y) = (dot / HEIGHT, dot % HEIGHT);
            columns[x] |= (rows[y] >> (WIDTH - 1 - x) & 1) << y;
            dot += 1;
        }
        Self { columns }
    }

    /// Reads seven or eight rows of five dots, each `#` (lit) or `.` (dark), with white space
    /// between the rows. Anything else gives `None`.
    ///
    /// [`glyph!`](crate::glyph!) does this at compile time.
    pub const fn from_art(art: &str) -> Option<Self> {
        let mut rows = [0; HEIGHT];
        let mut height = 0;
        let mut rest = art.as_bytes().trim_ascii_start();
        while let Some((row, after)) = rest.split_first_chunk::<WIDTH>() {
            if height == HEIGHT || matches!(after, [next, ..] if !next.is_ascii_whitespace()) {
                return None;
            }
            let mut x = 0;
            while x < WIDTH {
                rows[height] = match row[x] {
                    b'#' => rows[height] << 1 | 1,
                    b'.' => rows[height] << 1,
                    _ => return None,
                };
                x += 1;
            }
            height += 1;
            rest = after.trim_ascii_start();
        }
        if rest.is_empty() && height >= HEIGHT - 1 {
            Some(Self::from_rows(rows))
        } else {
            None
        }
    }

    /// The columns, left first, with bit 0 on top.
    pub const fn columns(&self) -> [u8; 5] {
        self.columns
    }

    /// The rows, top first, with bit 4 at the left.
    pub fn rows(&self) -> [u8; 8] {
        let mut rows = [0; HEIGHT];
        for (y, row) in rows.iter_mut().enumerate() {
            *row = self
                .columns
                .iter()
                .fold(0, |row, column| row << 1 | column >> y & 1);
        }
        rows
    }
}

/// Makes a [`Glyph`] from ASCII art, at compile time.
///
/// ```
/// use vfd_common::{Glyph, glyph};
///
/// const HEART: Glyph = glyph! {
///     "....."
///     ".#.#."
///     "#####"
///     "#####"
///     "#####"
///     ".###."
///     "..#.."
/// };
/// assert_eq!(HEART.rows(), [0x00, 0x0A, 0x1F, 0x1F, 0x1F, 0x0E, 0x04, 0x00]);
/// ```
///
/// Art of another size, or with other characters, does not compile:
///
/// ```compile_fail,E0080
/// const TOO_SHORT: vfd_common::Glyph = vfd_common::glyph! { "#####" "#...#" "#####" };
/// ```
#[macro_export]
macro_rules! glyph {
    ($($row:literal $(,)?)+) => {
        const {
            $crate::Glyph::from_art(concat!($($row, " "),+))
                .expect("a glyph is 7 or 8 rows of 5 dots, each `#` or `.`")
        }
    };
}
