//! The driver's state, and keeping the chip's settings the same as that. This folder is compiled
//! twice, by `blocking.rs` and `asynch.rs`.

mod display;
mod features;

use vfd_common::internal::{Cursor, Recovery};
use vfd_common::{Charset, Error, ErrorType, FrameId};

use super::{CharacterDisplay, DelayNs, Dimming, Grids, Link, Raw, flavour, needs};
use crate::chip::{self, Chip, CommandSet};
use crate::command::{GLYPH_SLOTS, GRIDS};
use crate::ram::{Glyphs, Row};
use crate::{Command, Config, Control, Lights, Ports};

/// The driver for an HT16523 on the link `L` with the delay `D`, or for the relative `C`.
///
/// Text, glyphs, brightness and the number of digits come from the traits in the
/// [`prelude`](super::prelude).
#[derive(Debug)]
pub struct Ht16523<L, D, C = chip::Ht16523> {
    raw: Raw<L, D, C>,
    recovery: Recovery,
    held: Held,
    /// A copy of the ADRAM.
    symbols: [u8; GRIDS],
    cursor: Cursor,
    tube_grids: u8,
    charset: &'static Charset,
    order: &'static [u8],
}

/// The driver for a PT6302.
pub type Pt6302<L, D> = Ht16523<L, D, chip::Pt6302>;

/// The driver for an MSM9202.
pub type Msm9202<L, D> = Ht16523<L, D, chip::Msm9202>;

/// The driver for one of Futaba's chip-in-glass tubes.
pub type FutabaCig<L, D> = Ht16523<L, D, chip::FutabaCig>;

/// The chip's settings, and what is known of its text.
#[derive(Debug)]
struct Held {
    ports: Ports,
    grids: u8,
    /// In the chip's own steps.
    duty: u8,
    /// In the HT16523's terms, whatever the chip.
    control: Control,
    /// What the DDRAM and the CGRAM hold, if a screen drew it.
    frame: Option<FrameId>,
    /// Whether a glyph's code has been written since the last clear.
    may_show_glyphs: bool,
}

/// How much a call can take for granted about the chip.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Opening {
    /// It is as the last call left it.
    Usual,
    /// It may have lost its settings.
    Restore,
    /// It may just have been powered, and its RAM is not fit to be seen.
    Init,
}

impl Held {
    const fn after_init<C: Chip>(grids: u8) -> Self {
        Self {
            ports: match C::FACTS.ports {
                Some(high) => high,
                None => Ports::empty(),
            },
            grids,
            duty: C::FACTS.brightest(),
            control: Control::ON,
            frame: None,
            may_show_glyphs: false,
        }
    }
}

impl<L, D, C: Chip> Ht16523<L, D, C> {
    /// Takes the link and the delay. Nothing is sent until [`init`](super::CharacterDisplay::init).
    pub const fn new(link: L, delay: D, config: Config<C>) -> Self {
        Self {
            raw: Raw::with_config(link, delay, config),
            recovery: Recovery::Needed,
            held: Held::after_init::<C>(config.grids),
            symbols: [0; GRIDS],
            cursor: Cursor::new(config.order.len() as u8, 1, config.options.overflow),
            tube_grids: config.grids,
            charset: config.options.charset,
            order: config.order,
        }
    }

    /// Hands the link and the delay back. The display stays as it is.
    pub fn release(self) -> (L, D) {
        self.raw.release()
    }

    fn is_in_standby(&self) -> bool {
        self.held.control.contains(Control::STANDBY)
    }

    fn duty_command(duty: u8) -> Command {
        match C::FACTS.commands {
            CommandSet::Futaba => Command::SetDimming(duty),
            _ => Command::SetDuty(duty.saturating_sub(C::FACTS.dimmest)),
        }
    }
}

impl<L: Link<D>, D, C> ErrorType for Ht16523<L, D, C> {
    type BusError = L::Error;
}

/// Every call that sends begins with `open` and ends with `close`: see [`Recovery`].
#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> Ht16523<L, D, C> {
    /// Wakes a chip that may be in standby, and sends the settings if it may lack them.
    async fn open(&mut self, opening: Opening) -> Result<(), Error<L::Error>> {
        if opening != Opening::Usual {
            self.recovery = Recovery::Needed;
        }
        let needs_settings = self.recovery.open();
        if opening == Opening::Init {
            self.raw.init().await?;
            self.send_control(Control::empty()).await?;
        } else if needs_settings {
            self.raw.recover().await?;
        } else if self.is_in_standby() {
            self.raw.regain().await?;
        }
        if needs_settings {
            self.send_settings().await?;
        }
        Ok(())
    }

    /// Sends the control bits if the call has a `change` to them, or if `open` woke the chip. So the
    /// display goes on last, or the chip goes back into standby.
    async fn close(&mut self, change: Option<Control>) -> Result<(), Error<L::Error>> {
        if change.is_some() || self.recovery == Recovery::Needed || self.is_in_standby() {
            let control = change.unwrap_or(self.held.control);
            self.send_control(control).await?;
            self.held.control = control;
        }
        self.recovery.close();
        Ok(())
    }

    /// Sends one command, and keeps the setting that it stands for if that worked.
    async fn change(
        &mut self,
        command: Command,
        keep: impl FnOnce(&mut Held),
    ) -> Result<(), Error<L::Error>> {
        // A refusal has to come before `open` sends anything.
        command.encode::<C>()?;
        self.open(Opening::Usual).await?;
        self.raw.send(command).await?;
        keep(&mut self.held);
        self.close(None).await
    }

    async fn change_duty(&mut self, duty: u8) -> Result<(), Error<L::Error>> {
        self.change(Self::duty_command(duty), |held| held.duty = duty)
            .await
    }

    /// Gives the control bits in `mask` the values that they have in `bits`.
    async fn change_control(
        &mut self,
        mask: Control,
        bits: Control,
    ) -> Result<(), Error<L::Error>> {
        let control = self.held.control.difference(mask) | bits;
        self.open(Opening::Usual).await?;
        self.close(Some(control)).await
    }

    async fn write_row(&mut self, row: &Row) -> Result<(), Error<L::Error>> {
        self.open(Opening::Usual).await?;
        self.send_row(row).await?;
        self.close(None).await
    }

    /// Every write to the DDRAM or the CGRAM goes through here.
    #[inline(always)] // As `Raw::write` is.
    async fn send_ram(&mut self, command: Command, data: &[u8]) -> Result<(), Error<L::Error>> {
        self.held.frame = None;
        self.raw.write(command, data).await
    }

    async fn send_settings(&mut self) -> Result<(), Error<L::Error>> {
        if C::FACTS.ports.is_some() {
            self.raw.send(Command::SetPorts(self.held.ports)).await?;
        }
        self.raw.send(Command::SetDigits(self.held.grids)).await?;
        self.raw.send(Self::duty_command(self.held.duty)).await?;
        self.raw.write(Command::WriteAdram(0), &self.symbols).await
    }

    async fn send_control(&mut self, control: Control) -> Result<(), Error<L::Error>> {
        if C::FACTS.commands == CommandSet::Holtek {
            return self.raw.send(Command::DisplayControl(control)).await;
        }
        // The lights are off in standby too, so that waking the chip for a call shows nothing.
        let lights = if control == Control::ON {
            Lights::Normal
        } else if control == Control::ON | Control::ALL_ON {
            Lights::AllOn
        } else {
            Lights::AllOff
        };
        self.raw.send(Command::SetLights(lights)).await?;
        if control.contains(Control::STANDBY) {
            self.raw.send(Command::Standby(true)).await?;
        }
        Ok(())
    }

    async fn send_row(&mut self, row: &Row) -> Result<(), Error<L::Error>> {
        let mut start = 0;
        while let Some((addresses, codes)) = row.next_run(start) {
            self.held.may_show_glyphs |= codes.iter().any(|&code| code < GLYPH_SLOTS);
            let command = Command::WriteDdram(addresses.start as u8);
            self.send_ram(command, codes).await?;
            start = addresses.end;
        }
        Ok(())
    }

    async fn send_glyphs(&mut self, glyphs: &Glyphs) -> Result<(), Error<L::Error>> {
        let mut start = 0;
        while let Some((slots, columns)) = glyphs.next_run(start) {
            let command = Command::WriteCgram(slots.start as u8);
            self.send_ram(command, columns).await?;
            start = slots.end;
        }
        Ok(())
    }
}
