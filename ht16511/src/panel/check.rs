//! Refusing a panel description that cannot be right.

use core::fmt;

use vfd_common::internal::Gap;

use super::{Icon, Meter, Output, Position, is_same_name};
use crate::Mark;
use crate::chip::Facts;

/// What is wrong with a panel description.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PanelError {
    /// The chip has no display mode with this many grids.
    NoSuchMode(u8),
    /// The display mode does not drive this output.
    OutsideMode(Output),
    /// Two things claim this output.
    UsedTwice(Output),
    /// Two icons, or two meters or discs, have this name.
    NamedTwice(&'static str),
    /// There are more than 32 positions.
    TooManyPositions,
    /// This character cannot be added to a font, because it never takes a cell or there is no room.
    /// A font has room for 80, and all the fonts of a panel together for 128.
    UnusableLetter(char),
    /// A font adds this letter, which works only in a panel that [`panel!`](crate::panel!) makes.
    LetterNeedsMacro(char),
}

impl PanelError {
    /// The text of the error, for a `const` panic, which cannot format.
    #[doc(hidden)]
    pub const fn message(&self) -> Message {
        let message = Message {
            bytes: [0; 96],
            length: 0,
        };
        match *self {
            Self::NoSuchMode(grids) => message
                .text("the chip has no display mode with ")
                .number(grids)
                .text(" grids"),
            Self::OutsideMode(output) => message
                .output(output)
                .text(" is outside the display mode (grids and segments count from 1)"),
            Self::UsedTwice(output) => message.output(output).text(" is used twice"),
            Self::NamedTwice(name) => message.text("this name is used twice: ").text(name),
            Self::TooManyPositions => message.text("a panel has at most 32 positions"),
            Self::UnusableLetter(letter) => message
                .text("a font cannot have '")
                .character(letter)
                .text("': it takes no cell, or there are too many letters"),
            Self::LetterNeedsMacro(letter) => message
                .text("a font adds '")
                .character(letter)
                .text("', so the panel has to be made with panel!"),
        }
    }
}

impl fmt::Display for PanelError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message().as_str())
    }
}

impl core::error::Error for PanelError {}

pub struct Message {
    bytes: [u8; 96],
    length: usize,
}

impl Message {
    pub const fn as_str(&self) -> &str {
        if let Some((written, _)) = self.bytes.split_at_checked(self.length) {
            if let Ok(text) = core::str::from_utf8(written) {
                return text;
            }
        }
        "the panel description is wrong"
    }

    const fn byte(mut self, byte: u8) -> Self {
        if self.length < self.bytes.len() {
            self.bytes[self.length] = byte;
            self.length += 1;
        }
        self
    }

    const fn text(mut self, text: &str) -> Self {
        let mut bytes = text.as_bytes();
        while let [byte, rest @ ..] = bytes {
            (self, bytes) = (self.byte(*byte), rest);
        }
        self
    }

    const fn character(self, character: char) -> Self {
        self.text(character.encode_utf8(&mut [0; 4]))
    }

    const fn number(self, number: u8) -> Self {
        if number < 10 {
            self
        } else {
            self.number(number / 10)
        }
        .byte(b'0' + number % 10)
    }

    const fn output(self, output: Output) -> Self {
        self.text("G")
            .number(output.grid())
            .text(" S")
            .number(output.segment())
    }
}

/// The outputs claimed so far, and the first fault.
struct Claims {
    grids: u8,
    segments: u8,
    used: [u32; 16],
    result: Result<(), PanelError>,
}

impl Claims {
    const fn refuse(&mut self, error: PanelError) {
        if self.result.is_ok() {
            self.result = Err(error);
        }
    }

    const fn claim(&mut self, output: Output) {
        if !output.is_within(self.grids, self.segments) {
            return self.refuse(PanelError::OutsideMode(output));
        }
        let used = &mut self.used[(output.grid() - 1) as usize % 16];
        let bit = 1 << (output.segment() - 1);
        let was_used = *used & bit != 0;
        *used |= bit;
        if was_used {
            self.refuse(PanelError::UsedTwice(output));
        }
    }

    const fn claim_all(&mut self, mut outputs: &[Output]) {
        while let [output, rest @ ..] = outputs {
            self.claim(*output);
            outputs = rest;
        }
    }

    const fn claim_position(&mut self, position: &Position) {
        let (mut output, mut wiring) = (position.first, position.wiring.strokes);
        while let [strokes, rest @ ..] = wiring {
            if !strokes.is_empty() {
                self.claim(output);
            }
            (output, wiring) = (
                Output::new(output.grid(), output.segment().saturating_add(1)),
                rest,
            );
        }
        self.claim_mark(position, Mark::Point, &[]);
        self.claim_mark(position, Mark::Colon, &[Mark::Point]);
        self.claim_mark(position, Mark::Comma, &[Mark::Point, Mark::Colon]);
    }

    /// Claims the outputs of `mark`, except those that it shares with the marks `claimed` before.
    const fn claim_mark(&mut self, position: &Position, mark: Mark, claimed: &[Mark]) {
        let mut index = 0;
        while let Some(output) = position.mark_output(mark, index) {
            if !is_shared(position, mark, output, claimed) {
                self.claim(output);
            }
            index += 1;
        }
    }
}

/// Whether one of the `others` has this output of `mark` too. Two marks of one output each cannot
/// share it, since they would be the same mark.
const fn is_shared(position: &Position, mark: Mark, output: Output, mut others: &[Mark]) -> bool {
    while let [other, rest @ ..] = others {
        let may_share =
            position.mark_output(mark, 1).is_some() || position.mark_output(*other, 1).is_some();
        let mut index = 0;
        while let Some(theirs) = position.mark_output(*other, index) {
            if may_share && theirs.is(output) {
                return true;
            }
            index += 1;
        }
        others = rest;
    }
    false
}

/// Claims the outputs of icons or of meters. A `const fn` cannot be generic over the two.
macro_rules! claim_named {
    ($claims:ident, $parts:ident) => {
        while let [part, rest @ ..] = $parts {
            $claims.claim_all(part.outputs());
            let mut others = rest;
            while let [other, later @ ..] = others {
                if is_same_name(part.name(), other.name()) {
                    $claims.refuse(PanelError::NamedTwice(part.name()));
                }
                others = later;
            }
            $parts = rest;
        }
    };
}

pub(super) const fn check(
    chip: &Facts,
    grids: u8,
    mut positions: &[Position],
    mut icons: &[Icon],
    mut meters: &[Meter],
) -> Result<(), PanelError> {
    let Some(segments) = chip.segments(grids) else {
        return Err(PanelError::NoSuchMode(grids));
    };
    if positions.len() > Gap::MOST_COLUMNS {
        return Err(PanelError::TooManyPositions);
    }
    let mut claims = Claims {
        grids,
        segments,
        used: [0; 16],
        result: Ok(()),
    };
    while let [position, rest @ ..] = positions {
        claims.claim_position(position);
        positions = rest;
    }
    claim_named!(claims, icons);
    claim_named!(claims, meters);
    claims.result
}
