//! The driver's state, and keeping the chip in step with it.

use core::ops::Range;

use vfd_common::internal::Cursor;
use vfd_common::{Charset, Error, ErrorType, FrameId, Glyph, Timer};

use super::{DelayNs, Link, flavour};
use crate::command::{self, Control, GRIDS, WRITE_ADRAM, WRITE_DDRAM};
use crate::row::{Row, RowFrame, SymbolRam};
use crate::timing::{OSCILLATOR_START_NS, PROTOCOL};
use crate::{Config, Ports};

/// The driver for an HT16523 on the link `L` with the delay `D`.
///
/// Text, glyphs, brightness and the number of digits come from the traits in the
/// [`prelude`](super::prelude).
#[derive(Debug)]
#[repr(C)] // Bytes first: Cortex-M0 reaches only the first 32 with one instruction.
pub struct Ht16523<L, D> {
    pub(super) settings: Settings,
    pub(super) control: Control,

    pub(super) last_frame: Option<FrameId>,
    /// Whether the chip is as this struct says.
    pub(super) is_in_step: bool,
    pub(super) link: L,
    pub(super) charset: &'static Charset,
    pub(super) cursor: Cursor,
    pub(super) order: &'static [u8],
    pub(super) symbols: SymbolRam,
    pub(super) timer: Timer<D>,
}

#[derive(Clone, Copy, Debug)]
#[repr(align(4))] // Copying it then takes one store, and links no `memcpy`.
pub(super) struct Settings {
    pub(super) ports: Ports,
    pub(super) grids: u8,
    /// The number of grids that `init` goes back to.
    pub(super) glass_grids: u8,
    pub(super) brightness: u8,
}

impl Settings {
    pub(super) const fn new(grids: u8) -> Self {
        Self {
            ports: Ports::all(),
            grids,
            glass_grids: grids,
            brightness: command::DUTIES.len() as u8 - 1,
        }
    }
}

/// A call that has begun to send. It remembers whether the chip was woken, which turns it off.
#[must_use]
pub(super) struct Open {
    pub(super) was_woken: bool,
}

impl<L, D> Ht16523<L, D> {
    /// Takes the link and the delay. Nothing is sent until [`init`](super::CharacterDisplay::init).
    pub const fn new(link: L, delay: D, config: Config) -> Self {
        Self {
            link,
            timer: config.options.timer(delay),
            charset: config.options.charset,
            order: config.order,
            cursor: Cursor::new(config.order.len() as u8, 1, config.options.overflow),
            symbols: SymbolRam::BLANK,
            settings: Settings::new(config.grids),
            control: Control::ON,

            is_in_step: false,
            last_frame: None,
        }
    }

    /// Hands the link and the delay back. The display stays as it is.
    pub fn release(self) -> (L, D) {
        (self.link, self.timer.release())
    }
}

impl<L: Link<D>, D> ErrorType for Ht16523<L, D> {
    type BusError = L::Error;
}

/// Every call that sends begins with `open` and ends with `close`. If it fails or is dropped in
/// between, the next `open` sends all the settings again.
#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs> Ht16523<L, D> {
    pub(super) async fn open(&mut self) -> Result<Open, Error<L::Error>> {
        let was_in_step = core::mem::take(&mut self.is_in_step);
        let was_woken = !was_in_step || self.control.is_in_standby;
        if was_woken {
            self.start_oscillator().await?;
        }
        if !was_in_step {
            self.send_settings().await?;
        }
        Ok(Open { was_woken })
    }

    /// The display goes on last, or the chip back into standby.
    pub(super) async fn close(&mut self, call: Open) -> Result<(), Error<L::Error>> {
        if call.was_woken {
            self.send_command(self.control.command()).await?;
        }
        self.is_in_step = true;
        Ok(())
    }

    /// Sends one command, and keeps the settings that it stands for if that worked.
    pub(super) async fn change(
        &mut self,
        command: u8,
        settings: Settings,
    ) -> Result<(), Error<L::Error>> {
        let call = self.open().await?;
        self.send_command(command).await?;
        self.settings = settings;
        self.close(call).await
    }

    pub(super) async fn change_control(&mut self, control: Control) -> Result<(), Error<L::Error>> {
        let _ = self.open().await?;
        self.send_command(control.command()).await?;
        self.control = control;
        self.close(Open { was_woken: false }).await
    }

    pub(super) async fn write_row(&mut self, row: &Row) -> Result<(), Error<L::Error>> {
        self.last_frame = None;
        let call = self.open().await?;
        self.send_row(WRITE_DDRAM, row).await?;
        self.close(call).await
    }

    /// Wakes a chip in standby, and does nothing to one that is awake. Whether bytes in the waking
    /// frame count is unknown, so it has none.
    pub(super) async fn start_oscillator(&mut self) -> Result<(), Error<L::Error>> {
        self.link
            .idle(&mut self.timer, PROTOCOL)
            .await
            .map_err(Error::Bus)?;
        self.send(&mut []).await?;
        self.timer.delay_ns(OSCILLATOR_START_NS).await;
        Ok(())
    }

    pub(super) async fn send_settings(&mut self) -> Result<(), Error<L::Error>> {
        self.send_command(command::ports(self.settings.ports))
            .await?;
        self.send_command(command::digits(self.settings.grids))
            .await?;
        self.send_command(command::duty(self.settings.brightness))
            .await?;
        self.send_symbols(0..GRIDS, self.symbols).await
    }

    pub(super) async fn send_row(&mut self, command: u8, row: &Row) -> Result<(), Error<L::Error>> {
        let (mut start, mut frame) = (0, RowFrame::new());
        while let Some(end) = row.next_frame(command, start, &mut frame) {
            self.send(&mut frame).await?;
            start = end;
        }
        Ok(())
    }

    pub(super) async fn send_symbols(
        &mut self,
        addresses: Range<usize>,
        symbols: SymbolRam,
    ) -> Result<(), Error<L::Error>> {
        let mut row = Row::partial();
        for address in addresses {
            row.put(address, symbols.get(address), true);
        }
        self.send_row(WRITE_ADRAM, &row).await
    }

    pub(super) async fn send_glyph(
        &mut self,
        slot: u8,
        glyph: &Glyph,
    ) -> Result<(), Error<L::Error>> {
        let [a, b, c, d, e] = glyph.columns().map(|column| column & 0x7F);
        self.send(&mut [command::write_cgram(slot), a, b, c, d, e])
            .await
    }

    #[inline(never)]
    pub(super) async fn send_command(&mut self, command: u8) -> Result<(), Error<L::Error>> {
        self.send(&mut [command]).await
    }

    pub(super) async fn send(&mut self, frame: &mut [u8]) -> Result<(), Error<L::Error>> {
        self.link
            .write_paced(&mut self.timer, PROTOCOL, frame)
            .await
            .map_err(Error::Bus)
    }
}
