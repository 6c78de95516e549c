//! The driver's state, and keeping the chip's settings the same as that. This folder is compiled
//! twice, by `blocking.rs` and `asynch.rs`.

mod display;
mod features;
mod reads;

use vfd_common::internal::{Cursor, Recovery, Stand};
use vfd_common::{Charset, ErrorType, FrameId};

use super::{Bus, CharacterDisplay, DelayNs, Dimming, Grids, Raw, ReadBus, flavour, needs};
use crate::chip::{self, Chip};
use crate::ddram::{Ddram, Shift};
use crate::fault::BusFault;
use crate::{Brightness, Command, Config, Direction, Display, Entry, Register};

/// In place of the address counter: it is in the CGRAM, or not known.
const ELSEWHERE: (u8, u8) = (0xFF, 0xFF);

/// The entry mode in which RAM is written and read in order, with nothing else moving.
const PLAIN_ENTRY: Entry = Entry::INCREMENT;

/// The driver for an HT16528 on the bus `B` with the delay `D`, or for the relative `C`.
///
/// Text, glyphs and brightness come from the traits in the [`prelude`](super::prelude).
///
/// Columns are those of the display when it is not shifted. To fill the hidden part of the lines
/// and shift it into view, configure 40 columns whatever the display has.
#[derive(Debug)]
#[repr(C)] // Bytes first: a Cortex-M0 reaches only the first 32 with one instruction.
pub struct Ht16528<B, D, C = chip::Ht16528> {
    recovery: Recovery,
    /// Whether `init` has yet to finish its wait for the power-on reset.
    is_powering_up: bool,
    settings: Settings,
    /// The cell that the chip's address counter is at, so that an address is sent only for another.
    counter: (u8, u8),
    /// Whether a fault may have changed the display shift.
    is_shift_in_doubt: bool,
    last_frame: Option<FrameId>,
    cursor: Cursor,
    columns: u8,
    rows: u8,
    has_seven_dot_rows: bool,
    ddram: &'static Ddram,
    charset: &'static Charset,
    raw: Raw<B, D, C>,
}

#[derive(Clone, Copy, Debug)]
struct Settings {
    brightness: Brightness,
    entry: Entry,
    display: Display,
    shift: Shift,
    /// What each character adds to the shift.
    scroll: Shift,
}

impl Settings {
    const fn new<C: Chip>() -> Self {
        Self {
            brightness: C::FACTS.rated,
            entry: PLAIN_ENTRY,
            display: Display::ON,
            shift: Shift::NONE,
            scroll: Shift::NONE,
        }
    }
}

impl<B, D, C: Chip> Ht16528<B, D, C> {
    /// Takes the bus and the delay. Nothing is sent until [`init`](super::CharacterDisplay::init).
    pub const fn new(bus: B, delay: D, config: Config<C>) -> Self {
        Self {
            raw: Raw::with_config(bus, delay, config),
            recovery: Recovery::Needed,
            is_powering_up: false,
            settings: Settings::new::<C>(),
            counter: ELSEWHERE,
            is_shift_in_doubt: true,
            last_frame: None,
            cursor: Cursor::new(config.columns, config.rows, config.options.overflow),
            columns: config.columns,
            rows: config.rows,
            has_seven_dot_rows: config.has_seven_dot_rows,
            ddram: config.ddram,
            charset: config.options.charset,
        }
    }

    /// The cursor's column, which may lie beyond either end of the row, and its row.
    fn cursor_position(&self) -> (u8, u8) {
        let (column, row) = self.cursor.cell();
        match self.cursor.stand() {
            Stand::InCell | Stand::ScrollDue => (column, row),
            Stand::PastRight => (column + 1, row),
            Stand::PastLeft => (u8::MAX, row),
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

/// Every call that sends begins with `open` and ends with `close`: see [`Recovery`].
#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs, C: Chip> Ht16528<B, D, C> {
    async fn open(&mut self) -> Result<(), BusFault<B::Error>> {
        if self.recovery.open() {
            self.send_settings(true).await?;
        }
        Ok(())
    }

    /// As `open`, but a restore sends the settings even to a chip that seems to have them.
    async fn open_or_restore(&mut self, is_restore: bool) -> Result<(), BusFault<B::Error>> {
        let was_cut_short = self.recovery.open();
        if was_cut_short || is_restore {
            self.recovery = Recovery::Needed;
            self.send_settings(was_cut_short).await?;
        }
        Ok(())
    }

    /// Puts the address counter at the cursor. After a fault the display goes on last.
    async fn close(&mut self) -> Result<(), BusFault<B::Error>> {
        self.seek(self.cursor_position()).await?;
        if self.recovery == Recovery::Needed {
            let display = self.settings.display;
            self.raw
                .put(
                    Register::Instruction,
                    Command::DisplayControl(display).byte::<C>(),
                )
                .await?;
        }
        self.recovery.close();
        Ok(())
    }

    /// All but the display control, which `close` sends, and the shift.
    async fn send_settings(&mut self, was_cut_short: bool) -> Result<(), BusFault<B::Error>> {
        (self.counter, self.is_shift_in_doubt) = (ELSEWHERE, true);
        if was_cut_short {
            // Half an instruction may have become Clear Display.
            self.last_frame = None;
        }
        if self.is_powering_up {
            self.raw.power_up().await?;
            self.is_powering_up = false;
        }
        let Settings {
            brightness, entry, ..
        } = self.settings;
        self.raw.regain(was_cut_short, brightness, entry).await
    }

    /// Apart from `open`, so that firmware which never shifts or restores does not link it.
    async fn settle_shift(&mut self) -> Result<(), BusFault<B::Error>> {
        if self.is_shift_in_doubt {
            self.raw
                .put(Register::Instruction, Command::CursorHome.byte::<C>())
                .await?;
            let (count, direction) = self.settings.shift.steps();
            for _ in 0..count {
                self.send_shift(direction).await?;
            }
            (self.counter, self.is_shift_in_doubt) = (ELSEWHERE, false);
        }
        Ok(())
    }

    /// The caller keeps count of the shift.
    async fn send_shift(&mut self, direction: Direction) -> Result<(), BusFault<B::Error>> {
        self.raw
            .put(
                Register::Instruction,
                Command::ShiftDisplay(direction).byte::<C>(),
            )
            .await?;
        // Sources disagree on whether this moves the address counter, so that is set afresh.
        self.counter = ELSEWHERE;
        Ok(())
    }

    /// Writes a code in the cell that the cursor has just left, in the user's entry mode.
    async fn put(&mut self, cell: (u8, u8), code: u8) -> Result<(), BusFault<B::Error>> {
        self.last_frame = None;
        self.seek(cell).await?;
        self.raw.put(Register::Data, code).await?;
        // Beyond the end of a row this is no cell, so the next `seek` sends an address.
        self.counter = self.cursor_position();
        Ok(())
    }

    async fn seek(&mut self, position: (u8, u8)) -> Result<(), BusFault<B::Error>> {
        let cell = self.ddram.clamp(position);
        if core::mem::replace(&mut self.counter, cell) != cell {
            let command = Command::SetDdramAddress(self.ddram.address(cell));
            self.raw
                .put(Register::Instruction, command.byte::<C>())
                .await?;
        }
        Ok(())
    }

    /// Records that the address counter has gone one step from an address.
    fn note_step(&mut self, address: u8, direction: Direction) {
        let next = self.ddram.counter_after(address, direction);
        self.counter = next.map_or(ELSEWHERE, |next| self.ddram.position(next));
    }

    /// Records what Clear Display and Cursor Home do to the position.
    fn note_home(&mut self) {
        (self.counter, self.settings.shift, self.is_shift_in_doubt) = ((0, 0), Shift::NONE, false);
        self.cursor.move_to(0, 0);
    }

    /// Opens a call that goes through RAM in address order, whatever the user's entry mode.
    async fn open_plain(&mut self) -> Result<(), BusFault<B::Error>> {
        self.open().await?;
        self.switch_entry(PLAIN_ENTRY).await
    }

    async fn close_plain(&mut self) -> Result<(), BusFault<B::Error>> {
        self.switch_entry(self.settings.entry).await?;
        self.close().await
    }

    async fn switch_entry(&mut self, entry: Entry) -> Result<(), BusFault<B::Error>> {
        if self.settings.entry != PLAIN_ENTRY {
            self.raw
                .put(Register::Instruction, Command::EntryMode(entry).byte::<C>())
                .await?;
        }
        Ok(())
    }

    /// Writes a code in a call that was opened plain.
    async fn put_plain(
        &mut self,
        (column, row): (u8, u8),
        code: u8,
    ) -> Result<(), BusFault<B::Error>> {
        self.seek((column, row)).await?;
        self.raw.put(Register::Data, code).await?;
        self.counter = (column + 1, row);
        Ok(())
    }

    /// Writes to the CGRAM in a call that was opened plain.
    async fn put_cgram(&mut self, address: u8, rows: &[u8]) -> Result<(), BusFault<B::Error>> {
        self.counter = ELSEWHERE;
        self.raw
            .put(
                Register::Instruction,
                Command::SetCgramAddress(address).byte::<C>(),
            )
            .await?;
        for &row in rows {
            self.raw.put(Register::Data, row).await?;
        }
        Ok(())
    }
}
