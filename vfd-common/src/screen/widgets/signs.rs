//! The signs of a media player.

use crate::screen::cells::Content;
use crate::screen::shape::Shape;
use crate::{Screen, glyph};

/// A sign of a media player, for [`Screen::write_sign`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Sign {
    /// `▶`, or else `>`.
    Play,
    /// `⏸`, or else `"`.
    Pause,
    /// `■`, or else `#`.
    Stop,
}

static PLAY: Shape = Shape::new(
    '▶',
    glyph!(".#..." ".##.." ".###." ".####" ".###." ".##.." ".#..."),
    '>',
)
.on_baseline();
static PAUSE: Shape = Shape::new(
    '⏸',
    glyph!("....." "##.##" "##.##" "##.##" "##.##" "##.##" "....."),
    '"',
)
.on_baseline();
static STOP: Shape = Shape::new(
    '■',
    glyph!("....." "#####" "#####" "#####" "#####" "#####" "....."),
    '#',
)
.on_baseline();

impl<const CELLS: usize> Screen<CELLS> {
    /// Writes a player sign at the cursor. It needs no font.
    ///
    /// The sign comes from the display's ROM, or else takes a glyph slot. With no slot to be had,
    /// as on a segment panel, an ASCII character stands in for it.
    ///
    /// ```
    /// use vfd_common::{Charset, Layout, Overflow, Screen, Sign};
    ///
    /// let mut screen = Screen::<6>::new(Layout::new(6, 1, &Charset::ASCII, Overflow::Clip))?;
    /// screen.write_sign(Sign::Pause);
    /// screen.write_text(" 3:05");
    /// assert_eq!(screen.to_string(), "⏸ 3:05");
    /// # Ok::<(), vfd_common::Invalid>(())
    /// ```
    pub fn write_sign(&mut self, sign: Sign) {
        let shape = match sign {
            Sign::Play => &PLAY,
            Sign::Pause => &PAUSE,
            Sign::Stop => &STOP,
        };
        self.write_content(Content::Shape(shape));
    }
}
