//! The driver's state, and keeping the chip in step with it.

use vfd_common::internal::Cursor;
use vfd_common::{Charset, ErrorType, FrameId, Timer};

use super::{Bus, DelayNs, flavour};
use crate::command::{self, CONTROL, DDRAM_ADDRESS, DISPLAY_ON, EIGHT_BIT, PLAIN_ENTRY};
use crate::ddram::{Ddram, Shift};
use crate::{Config, Direction, Register};

/// In place of the address counter: it is in the CGRAM, or not known.
pub(super) const ELSEWHERE: u8 = 0xFF;

/// The driver for an HT16528 on the bus `B` with the delay `D`.
///
/// Text, glyphs and brightness come from the traits in the [`prelude`](super::prelude).
///
/// Columns are those of the display when it is not shifted. To fill the hidden part of the lines
/// and shift it into view, configure 40 columns whatever the glass has.
#[derive(Debug)]
#[repr(C)] // Bytes first: Cortex-M0 reaches only the first 32 with one instruction.
pub struct Ht16528<B, D> {
    pub(super) settings: Settings,
    pub(super) step: Step,
    /// The chip's address counter, so that an address is sent only where it differs.
    pub(super) address: u8,

    /// Whether a fault may have changed the display shift.
    pub(super) shift_is_in_doubt: bool,
    pub(super) columns: u8,
    pub(super) ddram: Ddram,
    pub(super) last_frame: Option<FrameId>,
    pub(super) cursor: Cursor,
    pub(super) clear_ns: u32,
    pub(super) charset: &'static Charset,
    pub(super) timer: Timer<D>,
    pub(super) bus: B,
}

/// The last instruction of each kind, and the display shift.
#[derive(Clone, Copy, Debug)]
pub(super) struct Settings {
    /// Without DL, which is the bus's affair.
    pub(super) function: u8,
    pub(super) entry: u8,
    pub(super) control: u8,
    pub(super) shift: Shift,
    /// What each character adds to the shift.
    pub(super) scroll: Shift,
}

impl Settings {
    pub(super) const fn new(ddram: Ddram) -> Self {
        Self {
            function: command::function(ddram.rows()),
            entry: PLAIN_ENTRY,
            control: CONTROL + DISPLAY_ON,
            shift: Shift::NONE,
            scroll: Shift::NONE,
        }
    }
}

/// How far the chip is known to be as the driver says.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Step {
    /// Wholly.
    In,
    /// A call is sending. To the next call this means that it failed or was dropped.
    Sending,
    /// A call is sending, and ends by sending the display control.
    Out,
    /// As `Out`, and Clear Display may not have had its time.
    Clearing,
}

impl<B, D> Ht16528<B, D> {
    /// Takes the bus and the delay. Nothing is sent until [`init`](super::CharacterDisplay::init).
    pub const fn new(bus: B, delay: D, config: Config) -> Self {
        Self {
            bus,
            timer: config.options.timer(delay),
            charset: config.options.charset,
            cursor: Cursor::new(config.columns, config.ddram.rows(), config.options.overflow),
            settings: Settings::new(config.ddram),
            clear_ns: config.clear_us as u32 * 1_000,
            columns: config.columns,
            ddram: config.ddram,
            address: ELSEWHERE,
            step: Step::Out,
            shift_is_in_doubt: true,
            last_frame: None,
        }
    }

    /// Hands the bus and the delay back. The display stays as it is.
    pub fn release(self) -> (B, D) {
        (self.bus, self.timer.release())
    }
}

impl<B: Bus<D>, D> ErrorType for Ht16528<B, D> {
    type BusError = B::Error;
}

/// Every call that sends begins with `open` and ends with `close`. If it fails or is dropped in
/// between, the next pair sends all the settings again.
#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs> Ht16528<B, D> {
    pub(super) const DATA_LENGTH: u8 = if B::IS_4_BIT { 0 } else { EIGHT_BIT };

    /// Makes the next `open` send the settings again.
    pub(super) fn distrust(&mut self) {
        self.step = self.step.max(Step::Out);
    }

    pub(super) async fn open(&mut self) -> Result<(), B::Error> {
        if self.step == Step::In {
            self.step = Step::Sending;
            return Ok(());
        }
        self.bus.idle(&mut self.timer).await?;
        if self.step == Step::Clearing {
            self.timer.delay_ns(self.clear_ns).await;
        }
        (self.step, self.address, self.shift_is_in_doubt) = (Step::Out, ELSEWHERE, true);

        // Three lone transfers lead to 8-bit mode from either mode, and from half a byte.
        let function = self.settings.function;
        for _ in 0..3 {
            self.bus
                .write(&mut self.timer, Register::Instruction, function + EIGHT_BIT)
                .await?;
        }
        if B::IS_4_BIT {
            self.bus
                .write(&mut self.timer, Register::Instruction, function)
                .await?;
        }
        self.instruct(function + Self::DATA_LENGTH).await?;
        self.instruct(self.settings.entry).await
    }

    /// Puts the address counter at the cursor. After a fault the display goes on last.
    pub(super) async fn close(&mut self) -> Result<(), B::Error> {
        self.seek(self.cursor.position()).await?;
        if self.step == Step::Out {
            self.instruct(self.settings.control).await?;
        }
        self.step = Step::In;
        Ok(())
    }

    /// Apart from `open`, so that firmware which never shifts or restores does not link it.
    pub(super) async fn settle_shift(&mut self) -> Result<(), B::Error> {
        if self.shift_is_in_doubt {
            self.instruct(command::HOME).await?;
            let (count, direction) = self.ddram.shortest(self.settings.shift);
            for _ in 0..count {
                self.instruct(command::shift_display(direction)).await?;
            }
            (self.address, self.shift_is_in_doubt) = (ELSEWHERE, false);
        }
        Ok(())
    }

    /// Sends one instruction, and keeps the settings that it stands for if that worked.
    pub(super) async fn change(
        &mut self,
        instruction: u8,
        settings: Settings,
    ) -> Result<(), B::Error> {
        self.open().await?;
        self.instruct(instruction).await?;
        self.settings = settings;
        self.close().await
    }

    /// Writes a code at the cursor's place, in the user's entry mode.
    pub(super) async fn put(&mut self, position: (u8, u8), code: u8) -> Result<(), B::Error> {
        self.last_frame = None;
        self.seek(position).await?;
        self.send(Register::Data, code).await?;
        self.address = self.cursor.step_from(self.address);
        self.settings.shift.add(self.settings.scroll);
        Ok(())
    }

    pub(super) async fn seek(&mut self, position: (u8, u8)) -> Result<(), B::Error> {
        let address = self.ddram.address(position);
        if core::mem::replace(&mut self.address, address) != address {
            self.instruct(DDRAM_ADDRESS | address).await?;
        }
        Ok(())
    }

    pub(super) async fn send_shift(&mut self, direction: Direction) -> Result<(), B::Error> {
        self.instruct(command::shift_display(direction)).await?;
        self.settings.shift.add(Shift::one(direction));
        // Sources disagree on whether this moves the address counter, so that is set afresh.
        self.address = ELSEWHERE;
        Ok(())
    }

    /// Records what Clear Display and Cursor Home do to the position.
    pub(super) fn note_home(&mut self) {
        (self.address, self.settings.shift, self.shift_is_in_doubt) = (0, Shift::NONE, false);
        self.cursor.move_to(0, 0);
    }

    /// Opens a call that goes through RAM in address order, whatever the user's entry mode.
    pub(super) async fn open_plain(&mut self) -> Result<(), B::Error> {
        self.open().await?;
        self.switch_entry(PLAIN_ENTRY).await
    }

    pub(super) async fn close_plain(&mut self) -> Result<(), B::Error> {
        self.switch_entry(self.settings.entry).await?;
        self.close().await
    }

    async fn switch_entry(&mut self, entry: u8) -> Result<(), B::Error> {
        if self.settings.entry != PLAIN_ENTRY {
            self.instruct(entry).await?;
        }
        Ok(())
    }

    /// Writes a code in a call that was opened plain.
    pub(super) async fn put_plain(&mut self, position: (u8, u8), code: u8) -> Result<(), B::Error> {
        self.seek(position).await?;
        self.send(Register::Data, code).await?;
        self.address = self
            .ddram
            .address(self.ddram.neighbour(position, Direction::Right));
        Ok(())
    }

    /// Writes to the CGRAM in a call that was opened plain.
    pub(super) async fn put_cgram(&mut self, address: u8, rows: &[u8]) -> Result<(), B::Error> {
        self.address = ELSEWHERE;
        self.instruct(command::CGRAM_ADDRESS | address).await?;
        for &row in rows {
            self.send(Register::Data, row).await?;
        }
        Ok(())
    }

    pub(super) async fn instruct(&mut self, instruction: u8) -> Result<(), B::Error> {
        self.send(Register::Instruction, instruction).await
    }

    async fn send(&mut self, register: Register, byte: u8) -> Result<(), B::Error> {
        self.bus.write(&mut self.timer, register, byte).await?;
        if B::IS_4_BIT {
            self.bus.write(&mut self.timer, register, byte << 4).await?;
        }
        Ok(())
    }
}
