//! The driver's state, and keeping the chip in step with it.

use core::ops::Range;

use bitflags::Flags;
use vfd_common::internal::Cursor;
use vfd_common::{Charset, Error, ErrorType, FrameId, Timer};

use super::{DelayNs, Link, flavour};
use crate::chip::{self, Chip};
use crate::ram::{Ram, RamFrame};
use crate::{Config, Position, command, timing};

pub(super) const ALL_BITS: u8 = 0xFF;

/// The driver for an HT16511 on the link `L` with the delay `D`, or for the relative `C`.
///
/// Text, brightness and raw grid patterns come from the traits in the [`prelude`](super::prelude).
///
/// It keeps a copy of the display RAM and sends only the bytes that change, so
/// [`restore`](super::CharacterDisplay::restore) brings back text and icons by itself. Text or an
/// icon whose call failed stays in that copy, and appears with the next call.
#[derive(Debug)]
#[repr(C)] // Bytes first: Cortex-M0 reaches only the first 32 with one instruction.
pub struct Ht16511<L, D, C = chip::Ht16511> {
    pub(super) settings: Settings,

    /// Whether the chip is as this struct says, and set for incrementing display writes.
    pub(super) is_in_step: bool,
    pub(super) last_frame: Option<FrameId>,
    pub(super) cursor: Cursor,
    pub(super) panel_grids: u8,
    pub(super) link: L,
    pub(super) power_up_ns: u32,
    pub(super) timer: Timer<D>,
    pub(super) charset: &'static Charset,
    pub(super) positions: &'static [Position],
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
    /// Takes the link and the delay, and sends nothing.
    ///
    /// Call [`init`](super::CharacterDisplay::init) first: text and icons written before it are lost.
    pub const fn new(link: L, delay: D, config: Config<C>) -> Self {
        Self {
            link,
            timer: config.options.timer(delay),
            charset: config.options.charset,
            positions: config.positions,
            cursor: Cursor::new(config.positions.len() as u8, 1, config.options.overflow),
            settings: Settings::new(config.grids),
            panel_grids: config.grids,
            power_up_ns: config.power_up_ns,
            is_in_step: false,
            last_frame: None,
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
    /// Sends what changed in the copy of the RAM, or everything after a fault.
    pub(super) async fn open(&mut self) -> Result<(), Error<L::Error>> {
        if !core::mem::take(&mut self.is_in_step) {
            self.send_everything(self.settings)
                .await
                .map_err(Error::Bus)?;
        }
        while let Some(addresses) = self.ram.next_unsent() {
            self.send_ram(addresses, ALL_BITS)
                .await
                .map_err(Error::Bus)?;
        }
        Ok(())
    }

    pub(super) fn close(&mut self) {
        self.is_in_step = true;
    }

    pub(super) async fn sync(&mut self) -> Result<(), Error<L::Error>> {
        self.open().await?;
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
            .await
            .map_err(Error::Bus)?;
        self.settings = Settings {
            is_on,
            brightness,
            ..self.settings
        };
        self.close();
        Ok(())
    }

    pub(super) async fn send_everything(&mut self, settings: Settings) -> Result<(), L::Error> {
        let protocol = timing::protocol(self.timer.supply());
        self.link.idle(&mut self.timer, protocol).await?;
        // The chip ignores the mode that it already has, so a healthy display stays lit.
        self.send_command(command::display_mode(&C::FACTS, settings.grids))
            .await?;
        self.send_leds(settings.lit_leds).await?;
        // Only "on" is known to start the key scan. A display that is to stay dark gets it over a
        // blank RAM, and `open` then finds the true bytes unsent.
        self.send_ram(
            Ram::<C>::ADDRESSES,
            if settings.is_on { ALL_BITS } else { 0 },
        )
        .await?;
        self.send_command(command::display_control(true, settings.brightness))
            .await?;
        if !settings.is_on {
            self.send_command(command::display_control(false, settings.brightness))
                .await?;
        }
        Ok(())
    }

    pub(super) async fn send_leds(&mut self, lit: u8) -> Result<(), L::Error> {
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
        mask: u8,
    ) -> Result<(), L::Error> {
        let mut frame = RamFrame::new();
        self.ram.take(addresses, mask, &mut frame);
        self.send(&mut frame).await
    }

    #[inline(never)]
    pub(super) async fn send_command(&mut self, command: u8) -> Result<(), L::Error> {
        self.send(&mut [command]).await
    }

    pub(super) async fn send(&mut self, frame: &mut [u8]) -> Result<(), L::Error> {
        let protocol = timing::protocol(self.timer.supply());
        self.link.write(&mut self.timer, protocol, frame).await
    }
}
