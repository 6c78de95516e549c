//! What only this chip has: a visible cursor, entry modes, shifts, and its RAM by address.

use vfd_common::Error;
use vfd_common::internal::span;

use super::driver::{Ht16528, Settings};
use super::{Bus, DelayNs, flavour};
use crate::Direction;
use crate::command::{self, AUTOSCROLL, BLINK_ON, CGRAM_SIZE, CURSOR_ON, INCREMENT};
use crate::ddram::Shift;

#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs> Ht16528<B, D> {
    /// Shows or hides the line under the cursor's cell.
    pub async fn set_cursor_visible(&mut self, visible: bool) -> Result<(), Error<B::Error>> {
        self.set_control_flag(CURSOR_ON, visible).await
    }

    /// Makes the cursor's cell alternate with a full block once a second, or stops that.
    pub async fn set_cursor_blink(&mut self, blink: bool) -> Result<(), Error<B::Error>> {
        self.set_control_flag(BLINK_ON, blink).await
    }

    /// Sets which way the cursor moves after each character. Going left, a row starts at its right.
    pub async fn set_text_direction(
        &mut self,
        direction: Direction,
    ) -> Result<(), Error<B::Error>> {
        self.set_entry_flag(INCREMENT, direction == Direction::Right)
            .await
    }

    /// Makes the display shift with each character, so that the cursor seems to stand still.
    ///
    /// Meanwhile a row is as long as its line of RAM: 40 cells, or 80 on a display of one row.
    pub async fn set_autoscroll(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.set_entry_flag(AUTOSCROLL, on).await
    }

    /// Moves the cursor to the top left and undoes any display shift. The text stays.
    pub async fn home(&mut self) -> Result<(), Error<B::Error>> {
        self.open().await.map_err(Error::Bus)?;
        self.instruct(command::HOME).await.map_err(Error::Bus)?;
        self.note_home();
        self.close().await.map_err(Error::Bus)
    }

    /// Moves the cursor by one cell. Like the chip's address counter, it passes through the hidden
    /// part of a line, and from the end of one line to the start of the other.
    pub async fn move_cursor(&mut self, direction: Direction) -> Result<(), Error<B::Error>> {
        self.open().await.map_err(Error::Bus)?;
        self.seek(self.cursor.position())
            .await
            .map_err(Error::Bus)?;
        self.instruct(command::move_cursor(direction))
            .await
            .map_err(Error::Bus)?;
        let from = self.cursor.position();
        let (column, row) = self.ddram.neighbour(from, direction);
        self.cursor.move_to(column, row);
        self.address = self
            .ddram
            .address(self.ddram.neighbour(self.ddram.clamp(from), direction));
        self.close().await.map_err(Error::Bus)
    }

    /// Shifts all rows by one cell, each round its own line of RAM. The cursor goes with its cell.
    pub async fn shift_display(&mut self, direction: Direction) -> Result<(), Error<B::Error>> {
        self.open().await.map_err(Error::Bus)?;
        self.settle_shift().await.map_err(Error::Bus)?;
        self.send_shift(direction).await.map_err(Error::Bus)?;
        self.close().await.map_err(Error::Bus)
    }

    /// Writes codes to the DDRAM in address order, or gives [`Invalid::Address`] if they do not
    /// fit. The cursor stays where it is, and nothing shifts.
    ///
    /// With two rows the addresses are 00H to 27H and then 40H to 67H; with one, 00H to 4FH.
    ///
    /// [`Invalid::Address`]: crate::Invalid::Address
    pub async fn write_ram(&mut self, address: u8, codes: &[u8]) -> Result<(), Error<B::Error>> {
        let indices = self.ddram.span(address, codes.len())?;
        self.last_frame = None;
        self.open_plain().await.map_err(Error::Bus)?;
        for (index, &code) in indices.zip(codes) {
            self.put_plain(self.ddram.position(index), code)
                .await
                .map_err(Error::Bus)?;
        }
        self.close_plain().await.map_err(Error::Bus)
    }

    /// Writes rows of dots to the CGRAM, 00H to 3FH, as [`write_ram`](Self::write_ram) does codes.
    pub async fn write_cgram(&mut self, address: u8, rows: &[u8]) -> Result<(), Error<B::Error>> {
        span(address.into(), rows.len(), CGRAM_SIZE)?;
        self.last_frame = None;
        self.open_plain().await.map_err(Error::Bus)?;
        self.put_cgram(address, rows).await.map_err(Error::Bus)?;
        self.close_plain().await.map_err(Error::Bus)
    }

    pub(super) async fn set_control_flag(
        &mut self,
        flag: u8,
        on: bool,
    ) -> Result<(), Error<B::Error>> {
        let control = command::with_flag(self.settings.control, flag, on);
        self.change(
            control,
            Settings {
                control,
                ..self.settings
            },
        )
        .await
        .map_err(Error::Bus)
    }

    async fn set_entry_flag(&mut self, flag: u8, on: bool) -> Result<(), Error<B::Error>> {
        let entry = command::with_flag(self.settings.entry, flag, on);
        self.open().await.map_err(Error::Bus)?;
        self.instruct(entry).await.map_err(Error::Bus)?;
        let (step, scroll) = match entry & INCREMENT {
            0 => (-1, Shift::one(Direction::Right)),
            _ => (1, Shift::one(Direction::Left)),
        };
        let (columns, scroll) = match entry & AUTOSCROLL {
            0 => (self.columns, Shift::NONE),
            _ => (self.ddram.line_length(), scroll),
        };
        self.settings = Settings {
            entry,
            scroll,
            ..self.settings
        };
        self.cursor.set_flow(columns, step);
        self.close().await.map_err(Error::Bus)
    }
}
