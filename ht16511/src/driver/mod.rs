//! The driver's state, and keeping the chip's settings the same as that. This folder is compiled
//! twice, by `blocking.rs` and `asynch.rs`.

mod discovery;
mod display;
mod features;

pub use discovery::Discovery;

use core::ops::Range;

use vfd_common::internal::{Cursor, Gap, Recovery};
use vfd_common::{Charset, Error, ErrorType};

use super::{
    CharacterDisplay, DelayNs, Dimming, GridPatterns, Grids, Link, Raw, ReadLink, flavour, needs,
};
use crate::chip::{self, Chip};
use crate::ram::Ram;
use crate::{Addressing, Command, Config, Leds, Position, command};

/// The data setting that every call leaves behind.
const WRITE_DISPLAY: Command = Command::WriteDisplay(Addressing::Increment);

/// The driver for an HT16511 on the link `L` with the delay `D`, or for the relative `C`.
///
/// Text, brightness and raw grid patterns come from the traits in the [`prelude`](super::prelude).
///
/// It keeps a copy of the display RAM and sends only the bytes that change, so
/// [`restore`](super::CharacterDisplay::restore) brings back text and icons by itself. Text or an
/// icon whose call failed stays in that copy, and appears with the next call.
#[derive(Debug)]
pub struct Ht16511<L, D, C = chip::Ht16511> {
    raw: Raw<L, D, C>,
    recovery: Recovery,
    settings: Settings,
    cursor: Cursor,
    panel_grids: u8,
    charset: &'static Charset,
    positions: &'static [Position],
    /// The marks that are lit after each position.
    gaps: [Gap; Gap::MOST_COLUMNS],
    ram: Ram<C>,
}

/// The driver for an HT16512 or PT6312.
pub type Ht16512<L, D> = Ht16511<L, D, chip::Ht16512>;

/// The driver for an HT16515 or PT6315.
pub type Ht16515<L, D> = Ht16511<L, D, chip::Ht16515>;

#[derive(Clone, Copy, Debug)]
struct Settings {
    grids: u8,
    brightness: u8,
    is_on: bool,
    lit_leds: Leds,
}

impl Settings {
    const fn new(grids: u8) -> Self {
        Self {
            grids,
            brightness: command::DUTIES.len() as u8 - 1,
            is_on: true,
            lit_leds: Leds::empty(),
        }
    }
}

impl<L, D, C: Chip> Ht16511<L, D, C> {
    /// Takes the link and the delay, and sends nothing.
    ///
    /// Call [`init`](super::CharacterDisplay::init) first: text and icons written before it are lost.
    pub const fn new(link: L, delay: D, config: Config<C>) -> Self {
        Self {
            raw: Raw::with_config(link, delay, config),
            charset: config.options.charset,
            positions: config.positions,
            cursor: Cursor::new(config.positions.len() as u8, 1, config.options.overflow),
            settings: Settings::new(config.grids),
            panel_grids: config.grids,
            recovery: Recovery::Needed,
            gaps: [Gap::DARK; Gap::MOST_COLUMNS],
            ram: Ram::new(config.draw),
        }
    }

    /// Hands the link and the delay back. The display stays as it is.
    pub fn release(self) -> (L, D) {
        self.raw.release()
    }

    /// Changes a whole byte in the copy of the RAM, whatever was there.
    fn overwrite(&mut self, address: usize, byte: u8) {
        self.cursor.notice_overwriting(|column| {
            let position = self.positions.get(usize::from(column));
            let mut outputs = position.into_iter().flat_map(Position::outputs);
            outputs.any(|(output, _)| Ram::<C>::place_of(output).0 == address)
        });
        self.ram.write(address, u8::MAX, byte);
    }

    /// The same for every segment of a grid, from bit 0 of `pattern` up.
    fn overwrite_grid(&mut self, grid: u8, pattern: u32) {
        let bytes = pattern.to_le_bytes().into_iter().enumerate();
        for (offset, byte) in bytes.take(C::FACTS.bytes_per_grid.into()) {
            self.overwrite(Ram::<C>::grid_address(grid) + offset, byte);
        }
    }
}

impl<L: Link<D>, D, C> ErrorType for Ht16511<L, D, C> {
    type BusError = L::Error;
}

/// Every call that sends begins with `open` and ends with `close`: see [`Recovery`].
#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> Ht16511<L, D, C> {
    /// Sends what changed in the copy of the RAM, or everything after a fault.
    async fn open(&mut self) -> Result<(), Error<L::Error>> {
        if self.recovery.open() {
            self.send_settings().await?;
        }
        while let Some(addresses) = self.ram.next_unsent() {
            self.send_ram(addresses).await?;
        }
        Ok(())
    }

    fn close(&mut self) {
        self.recovery.close();
    }

    /// A whole call that sends only what changed in the copy of the RAM.
    async fn sync(&mut self) -> Result<(), Error<L::Error>> {
        self.open().await?;
        self.close();
        Ok(())
    }

    /// Sends a display control command, and keeps its settings if that worked.
    async fn control(&mut self, on: bool, level: u8) -> Result<(), Error<L::Error>> {
        self.open().await?;
        self.raw.send(Command::DisplayControl { on, level }).await?;
        (self.settings.is_on, self.settings.brightness) = (on, level);
        self.close();
        Ok(())
    }

    async fn send_settings(&mut self) -> Result<(), Error<L::Error>> {
        let Settings {
            grids,
            brightness: level,
            is_on,
            lit_leds,
        } = self.settings;
        self.raw.regain().await?;
        // The chip ignores the mode that it already has, so a healthy display stays lit.
        self.raw.send(Command::DisplayMode(grids)).await?;
        self.send_leds(lit_leds).await?;
        // Only "on" is known to start the key scan. A display that is to stay dark gets it over a
        // blank RAM, and `open` then finds the true bytes unsent.
        let ram = self.ram.take_all(!is_on);
        self.raw.write(Command::SetAddress(0), ram).await?;
        self.raw
            .send(Command::DisplayControl { on: true, level })
            .await?;
        if !is_on {
            self.raw
                .send(Command::DisplayControl { on: false, level })
                .await?;
        }
        Ok(())
    }

    async fn send_leds(&mut self, lit: Leds) -> Result<(), Error<L::Error>> {
        self.raw.send(Command::WriteLeds(lit)).await?;
        self.raw.send(WRITE_DISPLAY).await
    }

    async fn send_ram(&mut self, addresses: Range<usize>) -> Result<(), Error<L::Error>> {
        let address = Command::SetAddress(addresses.start as u8);
        self.raw.write(address, self.ram.take(addresses)).await
    }
}
