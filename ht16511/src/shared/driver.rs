//! The driver's state, and keeping the chip in step with it.

use core::ops::Range;

use bitflags::Flags;
use vfd_common::internal::Cursor;
use vfd_common::{Charset, Error, ErrorType, Timer};

use super::{DelayNs, Link, flavour};
use crate::chip::{self, Chip};
use crate::ram::{MOST_BYTES, Ram};
use crate::{Config, Position, command, timing};

/// The driver for an HT16511 on the link `L` with the delay `D`, or for the relative `C`.
///
/// Text, brightness and raw grid patterns come from the traits in the [`prelude`](super::prelude).
///
/// It keeps a copy of the display RAM and sends only the bytes that change, so
/// [`restore`](super::CharacterDisplay::restore) brings back text and icons by itself. What a
/// failed call was to show stays in that copy, and appears with the next call.
#[derive(Debug)]
pub struct Ht16511<L, D, C = chip::Ht16511> {
    pub(super) link: L,
    pub(super) timer: Timer<D>,
    pub(super) charset: &'static Charset,
    pub(super) positions: &'static [Position],
    pub(super) cursor: Cursor,
    pub(super) settings: Settings,
    pub(super) panel_grids: u8,
    pub(super) power_up_ms: u16,
    /// Whether the chip is as this struct says, and set for incrementing display writes.
    pub(super) is_in_step: bool,
    pub(super) holds_last_frame: bool,
    pub(super) ram: Ram<C>,
}

/// The driver for an HT16512 or PT6312.
pub type Ht16512<L, D> = Ht16511<L, D, chip::Ht16512>;

/// The driver for an HT16515 or PT6315.
pub type Ht16515<L, D> = Ht16511<L, D, chip::Ht16515>;

#[derive(Clone, Copy, Debug)]
pub(super) struct Settings {
    pub(super) grids: u8,
    pub(super) brightness: u8,
    pub(super) is_on: bool,
    pub(super) lit_leds: u8,
}

impl Settings {
    pub(super) const fn new(grids: u8) -> Self {
        Self {
            grids,
            brightness: command::DUTIES.len() as u8 - 1,
            is_on: true,
            lit_leds: 0,
        }
    }
}

impl<L, D, C: Chip> Ht16511<L, D, C> {
    /// Takes the link and the delay. Nothing is sent until [`init`](super::CharacterDisplay::init).
    pub const fn new(link: L, delay: D, config: Config<C>) -> Self {
        Self {
            link,
            timer: config.options.timer(delay),
            charset: config.options.charset,
            positions: config.positions,
            cursor: Cursor::new(config.positions.len() as u8, 1, config.options.overflow),
            settings: Settings::new(config.grids),
            panel_grids: config.grids,
            power_up_ms: config.power_up_ms,
            is_in_step: false,
            holds_last_frame: false,
            ram: Ram::new(),
        }
    }

    /// Hands the link and the delay back. The display stays as it is.
    pub fn release(self) -> (L, D) {
        (self.link, self.timer.release())
    }
}

impl<L: Link<D>, D, C> ErrorType for Ht16511<L, D, C> {
    type BusError = L::Error;
}

/// Every call that sends begins with `open` and ends with `close`. If it fails or is dropped in
/// between, the next `open` sends everything again.
#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> Ht16511<L, D, C> {
    pub(super) async fn open(&mut self) -> Result<(), Error<L::Error>> {
        if !core::mem::take(&mut self.is_in_step) {
            self.send_everything(self.settings).await?;
        }
        Ok(())
    }

    pub(super) fn close(&mut self) {
        self.is_in_step = true;
    }

    /// Sends what changed in the copy of the RAM.
    pub(super) async fn sync(&mut self) -> Result<(), Error<L::Error>> {
        self.open().await?;
        while let Some(addresses) = self.ram.next_unsent() {
            self.send_ram(addresses).await?;
        }
        self.close();
        Ok(())
    }

    /// Sends a display control command, and keeps its settings if that worked.
    pub(super) async fn control(
        &mut self,
        is_on: bool,
        brightness: u8,
    ) -> Result<(), Error<L::Error>> {
        self.open().await?;
        self.send_command(command::display_control(is_on, brightness))
            .await?;
        self.settings = Settings {
            is_on,
            brightness,
            ..self.settings
        };
        self.close();
        Ok(())
    }

    pub(super) async fn send_everything(
        &mut self,
        settings: Settings,
    ) -> Result<(), Error<L::Error>> {
        let protocol = timing::protocol(self.timer.supply());
        self.link
            .idle(&mut self.timer, protocol)
            .await
            .map_err(Error::Bus)?;
        // The chip ignores the mode that it already has, so a healthy display stays lit.
        self.send_command(command::display_mode(&C::FACTS, settings.grids))
            .await?;
        self.send_leds(settings.lit_leds).await?;
        if !settings.is_on {
            // Only "on" is known to start the key scan, so it is sent over a blank RAM.
            let mut blank = [0; 1 + MOST_BYTES];
            blank[0] = command::address(0);
            self.send(blank.get_mut(..=C::FACTS.ram_size()).unwrap_or_default())
                .await?;
            self.send_command(command::display_control(true, settings.brightness))
                .await?;
            self.send_command(command::display_control(false, settings.brightness))
                .await?;
        }
        self.send_ram(Ram::<C>::ADDRESSES).await?;
        self.send_command(command::display_control(
            settings.is_on,
            settings.brightness,
        ))
        .await
    }

    pub(super) async fn send_leds(&mut self, lit: u8) -> Result<(), Error<L::Error>> {
        self.send(&mut [
            command::WRITE_LEDS,
            command::leds(lit, C::Leds::all().bits()),
        ])
        .await?;
        self.send_command(command::WRITE_INCREMENTING).await
    }

    pub(super) async fn send_ram(
        &mut self,
        addresses: Range<usize>,
    ) -> Result<(), Error<L::Error>> {
        let mut frame = [command::address(addresses.start); 1 + MOST_BYTES];
        for (place, byte) in frame
            .iter_mut()
            .skip(1)
            .zip(self.ram.bytes(addresses.clone()))
        {
            *place = *byte;
        }
        self.send(frame.get_mut(..=addresses.len()).unwrap_or_default())
            .await?;
        self.ram.mark_sent(addresses);
        Ok(())
    }

    pub(super) async fn send_command(&mut self, command: u8) -> Result<(), Error<L::Error>> {
        self.send(&mut [command]).await
    }

    pub(super) async fn send(&mut self, frame: &mut [u8]) -> Result<(), Error<L::Error>> {
        let protocol = timing::protocol(self.timer.supply());
        self.link
            .write(&mut self.timer, protocol, frame)
            .await
            .map_err(Error::Bus)
    }
}
