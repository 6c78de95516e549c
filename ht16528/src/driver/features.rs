//! What only this chip has: a backlight, a visible cursor, entry modes, shifts, and RAM by address.

use vfd_common::internal::{Flow, span};
use vfd_common::{Error, Invalid};

use super::{BacklightBus, Bus, DelayNs, Ht16528, State, Work, flavour};
use crate::chip::Chip;
use crate::command::CGRAM_SIZE;
use crate::{Command, Direction, Display, Entry, Register};

#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs, C: Chip> Ht16528<B, D, C> {
    /// Switches the backlight of an LCD on an I2C backpack. It is on until you switch it off.
    ///
    /// Nothing else changes it, not even `init`. Call it before `init` for a dark start.
    ///
    /// ```
    /// use ht16528::{Ht16528, Pcf8574, modules, prelude::*};
    /// # let sim = vfd_sim::Sim::new(vfd_sim::Ht16528Chip::hd44780(16, 2));
    /// # let (i2c, delay) = (sim.backpack(0x27, 100_000), sim.delay());
    ///
    /// let mut lcd = Ht16528::new(Pcf8574::new(i2c, 0x27), delay, modules::LCD_1602);
    /// lcd.set_backlight(false)?;
    /// lcd.init()?;
    /// lcd.write_text("Night")?;
    /// # sim.glass().assert_text("Night");
    /// # assert!(!sim.is_backlight_on());
    /// # Ok::<(), ht16528::Error<vfd_sim::Error>>(())
    /// ```
    pub async fn set_backlight(&mut self, on: bool) -> Result<(), Error<B::Error>>
    where
        B: BacklightBus<D>,
    {
        // The chip is not spoken to, so this does not `open`. But if it fails, the next call
        // has to send something.
        let found = self.state;
        if found == State::Ready {
            self.state = State::Open(Work::Setting);
        }
        self.raw.set_backlight(on).await?;
        self.state = found;
        Ok(())
    }

    /// Shows or hides a line under the cell that the next character will take. Noritake's 20x4
    /// modules have no such line.
    ///
    /// When there is no room for another character, the cursor is out of view. Four rows and
    /// 40x2 have no hidden cell for it, so there it stays on the last character.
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
    /// one of one row, and its visible cells on one of four.
    ///
    /// On a [`Chars16x1As8x2`](crate::Size::Chars16x1As8x2), `true` gives [`Invalid::Unsupported`].
    pub async fn set_autoscroll(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        if on && !self.ddram.can_shift() {
            return Err(Invalid::Unsupported.into());
        }
        self.set_entry_flag(Entry::SHIFT, on).await
    }

    /// Moves the cursor to the top left and undoes any display shift. The text stays.
    pub async fn home(&mut self) -> Result<(), Error<B::Error>> {
        self.open(Work::Setting).await?;
        self.put(Register::Instruction, Command::CursorHome.byte::<C>())
            .await?;
        self.note_home();
        self.close().await
    }

    /// Moves the cursor by one cell. It passes through the hidden part of a row, and from the end
    /// of one row to the start of the next. After text has filled a row, one step back is the last
    /// character, whichever way the text goes.
    pub async fn move_cursor(&mut self, direction: Direction) -> Result<(), Error<B::Error>> {
        self.open(Work::Setting).await?;
        let from = self.ddram.address(self.resting_cell());
        self.step_cursor(direction);
        // The instruction knows lines and not rows, so a visible cursor gets its address instead.
        if !self.shows_cursor() {
            self.send_step(from, direction).await?;
        }
        self.close().await
    }

    /// Shifts all rows by one cell, each round its own line of RAM. The cursor goes with its cell.
    ///
    /// On most displays of four rows, the first and third are one line, and so are the other two.
    /// A [`Chars16x1As8x2`](crate::Size::Chars16x1As8x2) gives [`Invalid::Unsupported`].
    pub async fn shift_display(&mut self, direction: Direction) -> Result<(), Error<B::Error>> {
        if !self.ddram.can_shift() {
            return Err(Invalid::Unsupported.into());
        }
        self.open(Work::Moving).await?;
        self.settle_shift().await?;
        self.send_shift(direction).await?;
        self.settings.shift.add(direction);
        self.close().await
    }

    /// Writes codes to the DDRAM in address order, or gives [`Invalid::Address`] if they do not
    /// fit. The cursor stays where it is, and nothing shifts.
    ///
    /// The addresses are 00H to 27H and then 40H to 67H. One row has 00H to 4FH instead, unless it
    /// is a `Chars16x1As8x2` or a Noritake. The CU20045-UW4J has twenty from each of 00H, 20H, 40H
    /// and 60H.
    pub async fn write_ram(
        &mut self,
        mut address: u8,
        codes: &[u8],
    ) -> Result<(), Error<B::Error>> {
        self.ddram.check(address, codes.len())?;
        self.open(Work::InRam).await?;
        let last_letter = self
            .cursor
            .cell_behind()
            .map(|cell| self.ddram.address(cell));
        for &code in codes {
            if last_letter == Some(address) {
                self.cursor.forget_previous();
            }
            self.send_code(address, code).await?;
            self.held.address = self.ddram.counter_after(address, Direction::Right);
            address = self.ddram.step(address, Direction::Right);
        }
        self.close().await
    }

    /// Writes rows of dots to the CGRAM, 00H to 3FH, as [`write_ram`](Self::write_ram) does codes.
    pub async fn write_cgram(&mut self, address: u8, rows: &[u8]) -> Result<(), Error<B::Error>> {
        span(address.into(), rows.len(), CGRAM_SIZE.into())?;
        self.open(Work::InRam).await?;
        self.send_cgram(address, rows).await?;
        self.close().await
    }

    pub(super) async fn set_display_flag(
        &mut self,
        flag: Display,
        on: bool,
    ) -> Result<(), Error<B::Error>> {
        let mut display = self.settings.display;
        display.set(flag, on);
        self.open(Work::Setting).await?;
        if display.shows_cursor() {
            self.seek(self.cursor_address_with(display)).await?;
        }
        self.held.display = Some(display);
        self.put(
            Register::Instruction,
            Command::DisplayControl(display).byte::<C>(),
        )
        .await?;
        self.settings.display = display;
        self.close().await
    }

    async fn set_entry_flag(&mut self, flag: Entry, on: bool) -> Result<(), Error<B::Error>> {
        let mut entry = self.settings.entry;
        entry.set(flag, on);
        self.open(Work::Setting).await?;
        self.held.entry = entry;
        self.put(Register::Instruction, Command::EntryMode(entry).byte::<C>())
            .await?;
        self.settings.entry = entry;
        let columns = match entry.scroll() {
            Some(_) => self.ddram.row_length(),
            None => self.columns,
        };
        let flow = match entry.direction() {
            Direction::Left => Flow::Leftward,
            Direction::Right => Flow::Rightward,
        };
        self.cursor.set_flow(columns, flow);
        self.close().await
    }
}
