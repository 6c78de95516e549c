//! Glyphs that come with the crate.
//!
//! [`EUROPEAN`] fills the gaps in a display's ROM, through
//! [`Screen::with_font`](crate::Screen::with_font). The others are typefaces for
//! [`Screen::with_typeface`](crate::Screen::with_typeface), which shows them in place of the ROM's.
//! Each glyph is seven rows high and takes 12 bytes, in firmware that names its font.

mod ascii;
pub(crate) mod combine;
mod cyrillic;
mod digits;
pub(crate) mod dots;
pub(crate) mod glyph;
mod greek;
mod latin;
pub(crate) mod search;
mod symbols;

use crate::Glyph;

/// The letters of European languages, and common signs.
///
/// | Script | Characters |
/// |---|---|
/// | Latin | the letters of Latin-1 and Latin Extended-A, and `Ș ș Ț ț ẞ` |
/// | Cyrillic | the capitals of Russian, Ukrainian, Belarusian, Bulgarian, Serbian and Macedonian that have no Latin twin |
/// | Greek | the capitals that have no Latin twin |
/// | Signs | `€ £ ¥ ° µ ± × ÷ ² ³ § ¿ ¡ « » … ← → ↑ ↓ ▶ ◀ ⏸ ■ ♪` |
/// | ASCII | ``# $ @ [ \ ] ^ ` { \| } ~``, in whose places some ROMs have signs of their own |
///
/// [`font_subset!`](crate::font_subset!) keeps only the letters of one language.
///
/// ```
/// use vfd_common::font::EUROPEAN;
///
/// let has = |wanted| EUROPEAN.iter().any(|&(character, _)| character == wanted);
/// assert!("Łęń€Ж".chars().all(has));
/// ```
pub const EUROPEAN: &[(char, Glyph)] = crate::join_fonts!(
    latin::LATIN_1,
    latin::EXTENDED,
    cyrillic::CAPITALS,
    greek::CAPITALS,
    symbols::SYMBOLS,
    NATIONAL_PLACES,
);

/// The ASCII that ISO 646 lets a country replace.
const NATIONAL_PLACES: &[(char, Glyph)] = crate::font_subset!(ASCII, "#$@[\\]^`{|}~");

/// All of printable ASCII. It makes text look the same on every display.
pub const ASCII: &[(char, Glyph)] = ascii::PRINTABLE;

/// The digits in strokes two dots wide, and a colon.
pub const BOLD_DIGITS: &[(char, Glyph)] = digits::BOLD;

/// The digits as a seven-segment display has them, and a colon.
pub const SEGMENT_DIGITS: &[(char, Glyph)] = digits::SEGMENTS;

/// Makes an array of `(char, Glyph)` from ASCII art drawn side by side, at compile time.
///
/// A strip is a line of characters and then seven rows of dots, each line ending in `;`. Any
/// number of strips may follow one another.
///
/// ```
/// use vfd_common::{Glyph, font};
///
/// const SUITS: &[(char, Glyph)] = &font! {
///       '♥'     '♦';
///     "....." "..#..";
///     "##.##" ".###.";
///     "#####" "#####";
///     "#####" "#####";
///     "#####" "#####";
///     ".###." ".###.";
///     "..#.." "..#..";
/// };
/// assert_eq!(SUITS[1].0, '♦');
/// assert_eq!(SUITS[1].1.rows(), [0x04, 0x0E, 0x1F, 0x1F, 0x1F, 0x0E, 0x04, 0x00]);
/// ```
#[macro_export]
macro_rules! font {
    ($(
        $($character:literal)+;
        $($a:literal)+; $($b:literal)+; $($c:literal)+; $($d:literal)+;
        $($e:literal)+; $($f:literal)+; $($g:literal)+;
    )+) => {
        [$($(($character, $crate::glyph! { $a $b $c $d $e $f $g })),+),+]
    };
}
