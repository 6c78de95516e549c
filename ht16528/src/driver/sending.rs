//! The transfers of an open call, and what each does to the driver's picture of the chip.

use vfd_common::Error;

use super::{Bus, DelayNs, Ht16528, flavour};
use crate::chip::Chip;
use crate::command::GLYPH_CODES;
use crate::ddram::{Shift, adjacent};
use crate::{Command, Direction, Display, Entry, Register};

#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs, C: Chip> Ht16528<B, D, C> {
    /// The chip's RAM is about to change, so it no longer shows a `Screen`'s frame.
    pub(super) fn note_write(&mut self) {
        self.last_frame = None;
    }

    /// Every byte that can change RAM goes through here, so none passes unnoticed.
    pub(super) async fn put(
        &mut self,
        register: Register,
        byte: u8,
    ) -> Result<(), Error<B::Error>> {
        if register == Register::Data || byte == Command::ClearDisplay.byte::<C>() {
            self.note_write();
        }
        self.raw.put(register, byte).await
    }

    pub(super) async fn send_entry(&mut self, entry: Entry) -> Result<(), Error<B::Error>> {
        if core::mem::replace(&mut self.held.entry, entry) != entry {
            self.put(Register::Instruction, Command::EntryMode(entry).byte::<C>())
                .await?;
        }
        Ok(())
    }

    pub(super) async fn send_display(&mut self, display: Display) -> Result<(), Error<B::Error>> {
        if self.held.display.replace(display) != Some(display) {
            self.put(
                Register::Instruction,
                Command::DisplayControl(display).byte::<C>(),
            )
            .await?;
        }
        Ok(())
    }

    pub(super) async fn seek(&mut self, address: u8) -> Result<(), Error<B::Error>> {
        if self.held.address.replace(address) != Some(address) {
            self.put(
                Register::Instruction,
                Command::SetDdramAddress(address).byte::<C>(),
            )
            .await?;
        }
        Ok(())
    }

    pub(super) async fn send_code(&mut self, address: u8, code: u8) -> Result<(), Error<B::Error>> {
        self.seek(address).await?;
        self.held.address = adjacent(address, self.held.entry.direction());
        if code < GLYPH_CODES {
            self.may_show_glyphs = true;
        }
        self.put(Register::Data, code).await
    }

    pub(super) async fn send_cgram(
        &mut self,
        address: u8,
        rows: &[u8],
    ) -> Result<(), Error<B::Error>> {
        self.held.address = None;
        self.put(
            Register::Instruction,
            Command::SetCgramAddress(address).byte::<C>(),
        )
        .await?;
        for &row in rows {
            self.put(Register::Data, row).await?;
        }
        Ok(())
    }

    pub(super) async fn send_step(
        &mut self,
        address: u8,
        direction: Direction,
    ) -> Result<(), Error<B::Error>> {
        self.seek(address).await?;
        self.held.address = self.ddram.counter_after(address, direction);
        self.put(
            Register::Instruction,
            Command::MoveCursor(direction).byte::<C>(),
        )
        .await
    }

    /// Records what Clear Display and Cursor Home do to the position.
    pub(super) fn note_home(&mut self) {
        (self.held.address, self.held.is_shift_in_doubt) = (Some(0), false);
        self.settings.shift = Shift::NONE;
        self.cursor.move_to(0, 0);
    }

    /// The caller keeps count of the shift.
    pub(super) async fn send_shift(&mut self, direction: Direction) -> Result<(), Error<B::Error>> {
        // Sources disagree on whether this moves the address counter, so that is set afresh.
        self.held.address = None;
        self.put(
            Register::Instruction,
            Command::ShiftDisplay(direction).byte::<C>(),
        )
        .await
    }

    /// Apart from `open`, so that firmware which never shifts or restores does not link it.
    pub(super) async fn settle_shift(&mut self) -> Result<(), Error<B::Error>> {
        if self.held.is_shift_in_doubt {
            self.held.address = None;
            self.put(Register::Instruction, Command::CursorHome.byte::<C>())
                .await?;
            let (count, direction) = self.settings.shift.steps();
            for _ in 0..count {
                self.send_shift(direction).await?;
            }
            self.held.is_shift_in_doubt = false;
        }
        Ok(())
    }
}
