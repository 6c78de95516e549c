//! What only this chip has: a visible cursor, entry modes, shifts, and its RAM by address.

use vfd_common::Error;
use vfd_common::internal::{Flow, span};

use super::{Bus, DelayNs, Ht16528, flavour};
use crate::chip::Chip;
use crate::command::CGRAM_SIZE;
use crate::ddram::Shift;
use crate::{Command, Direction, Display, Entry, Register};

#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs, C: Chip> Ht16528<B, D, C> {
    /// Shows or hides the line under the cursor's cell. Noritake's 20x4 modules have no such line.
    pub async fn set_cursor_visible(&mut self, visible: bool) -> Result<(), Error<B::Error>> {
        self.set_display_flag(Display::CURSOR, visible).await
    }

    /// Makes the cursor's cell alternate with a full block about once a second, or stops that.
    pub async fn set_cursor_blink(&mut self, blink: bool) -> Result<(), Error<B::Error>> {
        self.set_display_flag(Display::BLINK, blink).await
    }

    /// Sets which way the cursor moves after each character. Going left, a row starts at its right.
    pub async fn set_text_direction(
        &mut self,
        direction: Direction,
    ) -> Result<(), Error<B::Error>> {
        self.set_entry_flag(Entry::INCREMENT, direction == Direction::Right)
            .await
    }

    /// Makes the display shift with each character, so that the cursor seems to stand still.
    ///
    /// Meanwhile a row is as long as its share of the RAM: 40 cells on a display of two rows, 80 on
    /// one of one row, and 20 on one of four.
    pub async fn set_autoscroll(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.set_entry_flag(Entry::SHIFT, on).await
    }

    /// Moves the cursor to the top left and undoes any display shift. The text stays.
    pub async fn home(&mut self) -> Result<(), Error<B::Error>> {
        self.open().await?;
        self.raw
            .put(Register::Instruction, Command::CursorHome.byte::<C>())
            .await?;
        self.note_home();
        Ok(self.close().await?)
    }

    /// Moves the cursor by one cell. It passes through the hidden part of a row, and from the end
    /// of one row to the start of the next.
    pub async fn move_cursor(&mut self, direction: Direction) -> Result<(), Error<B::Error>> {
        self.open().await?;
        self.seek(self.cursor_position()).await?;
        self.raw
            .put(
                Register::Instruction,
                Command::MoveCursor(direction).byte::<C>(),
            )
            .await?;
        self.note_step(self.ddram.address(self.counter), direction);
        let from = self.cursor_position();
        let (column, row) = self.ddram.neighbour(from, self.rows, direction);
        self.cursor.move_to(column, row);
        Ok(self.close().await?)
    }

    /// Shifts all rows by one cell, each round its own line of RAM. The cursor goes with its cell.
    ///
    /// On most displays of four rows, the first and third are one line, and so are the other two.
    pub async fn shift_display(&mut self, direction: Direction) -> Result<(), Error<B::Error>> {
        self.open().await?;
        self.settle_shift().await?;
        self.send_shift(direction).await?;
        self.settings.shift.add(Shift::one(direction));
        Ok(self.close().await?)
    }

    /// Writes codes to the DDRAM in address order, or gives [`Invalid::Address`] if they do not
    /// fit. The cursor stays where it is, and nothing shifts.
    ///
    /// With two or four rows the addresses are 00H to 27H and then 40H to 67H; with one, 00H to
    /// 4FH. The CU20045-UW4J has twenty from each of 00H, 20H, 40H and 60H.
    ///
    /// [`Invalid::Address`]: crate::Invalid::Address
    pub async fn write_ram(
        &mut self,
        mut address: u8,
        codes: &[u8],
    ) -> Result<(), Error<B::Error>> {
        self.ddram.check(address, codes.len())?;
        self.last_frame = None;
        self.open_plain().await?;
        for &code in codes {
            self.put_plain(self.ddram.position(address), code).await?;
            self.note_step(address, Direction::Right);
            address = self.ddram.step(address, Direction::Right);
        }
        Ok(self.close_plain().await?)
    }

    /// Writes rows of dots to the CGRAM, 00H to 3FH, as [`write_ram`](Self::write_ram) does codes.
    pub async fn write_cgram(&mut self, address: u8, rows: &[u8]) -> Result<(), Error<B::Error>> {
        span(address.into(), rows.len(), CGRAM_SIZE.into())?;
        self.last_frame = None;
        self.open_plain().await?;
        self.put_cgram(address, rows).await?;
        Ok(self.close_plain().await?)
    }

    pub(super) async fn set_display_flag(
        &mut self,
        flag: Display,
        on: bool,
    ) -> Result<(), Error<B::Error>> {
        let mut display = self.settings.display;
        display.set(flag, on);
        self.open().await?;
        self.raw
            .put(
                Register::Instruction,
                Command::DisplayControl(display).byte::<C>(),
            )
            .await?;
        self.settings.display = display;
        Ok(self.close().await?)
    }

    async fn set_entry_flag(&mut self, flag: Entry, on: bool) -> Result<(), Error<B::Error>> {
        let mut entry = self.settings.entry;
        entry.set(flag, on);
        self.open().await?;
        self.raw
            .put(Register::Instruction, Command::EntryMode(entry).byte::<C>())
            .await?;
        let (flow, scroll) = if entry.contains(Entry::INCREMENT) {
            (Flow::Rightward, Shift::one(Direction::Left))
        } else {
            (Flow::Leftward, Shift::one(Direction::Right))
        };
        let (columns, scroll) = if entry.contains(Entry::SHIFT) {
            (self.ddram.row_length(), scroll)
        } else {
            (self.columns, Shift::NONE)
        };
        (self.settings.entry, self.settings.scroll) = (entry, scroll);
        self.cursor.set_flow(columns, flow);
        Ok(self.close().await?)
    }
}
