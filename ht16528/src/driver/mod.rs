//! The driver's state. This folder is compiled twice, by `blocking.rs` and `asynch.rs`.

mod calls;
mod cursor;
mod display;
mod features;
mod reads;
mod sending;

use vfd_common::internal::Cursor;
use vfd_common::{Charset, ErrorType, FrameId};

use super::{
    BacklightBus, Bus, CharacterDisplay, DelayNs, Dimming, Grids, Raw, ReadBus, flavour, needs,
};
use crate::chip::{self, Chip};
use crate::ddram::{Ddram, Shift};
use crate::{Brightness, Config, Display, Entry};
use calls::{State, Work};

/// The entry mode in which RAM is written and read in order, with nothing else moving.
const PLAIN_ENTRY: Entry = Entry::INCREMENT;

/// The driver for an HT16528 on the bus `B` with the delay `D`, or for the relative `C`.
///
/// Text, glyphs and brightness come from the traits in the [`prelude`](super::prelude).
///
/// Columns are those of the display when it is not shifted. To fill the hidden part of the lines
/// and shift it into view, configure 40 columns whatever the display has.
#[derive(Debug)]
pub struct Ht16528<B, D, C = chip::Ht16528> {
    state: State,
    settings: Settings,
    held: Held,
    last_frame: Option<FrameId>,
    /// Whether a glyph's code has been written since the last clear.
    may_show_glyphs: bool,
    cursor: Cursor,
    columns: u8,
    rows: u8,
    has_seven_dot_rows: bool,
    ddram: &'static Ddram,
    charset: &'static Charset,
    raw: Raw<B, D, C>,
}

/// What the user has chosen.
#[derive(Clone, Copy, Debug)]
struct Settings {
    brightness: Brightness,
    entry: Entry,
    display: Display,
    shift: Shift,
}

impl Settings {
    const fn new<C: Chip>() -> Self {
        Self {
            brightness: C::FACTS.rated,
            entry: PLAIN_ENTRY,
            display: Display::ON,
            shift: Shift::NONE,
        }
    }
}

/// What the chip holds, so that only what differs is sent. `None` is not known.
#[derive(Clone, Copy, Debug)]
struct Held {
    /// The address counter, while it is in the DDRAM.
    address: Option<u8>,
    entry: Entry,
    display: Option<Display>,
    /// Whether a fault may have changed the display shift.
    is_shift_in_doubt: bool,
}

impl Held {
    const fn after_start(entry: Entry) -> Self {
        Self {
            address: None,
            entry,
            display: None,
            is_shift_in_doubt: true,
        }
    }
}

impl<B, D, C: Chip> Ht16528<B, D, C> {
    /// Takes the bus and the delay. Nothing is sent until [`init`](super::CharacterDisplay::init).
    pub const fn new(bus: B, delay: D, config: Config<C>) -> Self {
        Self {
            raw: Raw::with_config(bus, delay, config),
            state: State::Unstarted,
            settings: Settings::new::<C>(),
            held: Held::after_start(PLAIN_ENTRY),
            last_frame: None,
            may_show_glyphs: false,
            cursor: Cursor::new(config.columns, config.rows, config.options.overflow),
            columns: config.columns,
            rows: config.rows,
            has_seven_dot_rows: config.has_seven_dot_rows,
            ddram: config.ddram,
            charset: config.options.charset,
        }
    }

    /// Hands the bus and the delay back. The display stays as it is.
    pub fn release(self) -> (B, D) {
        self.raw.release()
    }
}

impl<B: Bus<D>, D, C> ErrorType for Ht16528<B, D, C> {
    type BusError = B::Error;
}
