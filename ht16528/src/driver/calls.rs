//! The way into and out of every call that talks to the chip.
//!
//! A call that fails or is dropped never closes, so no error needs a handler: the next `open`
//! notices, and starts the chip again.

use vfd_common::Error;

use super::{Bus, DelayNs, Held, Ht16528, PLAIN_ENTRY, flavour};
use crate::Display;
use crate::chip::Chip;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum State {
    /// The last call finished.
    Ready,
    /// The same, but the user wants the settings sent again.
    RestoreDue,
    /// A call is sending. If the next one finds this, that call was cut short.
    Open(Work),
    /// The chip may be in any state, and its power is taken to be up.
    Unstarted,
    /// `init` has yet to finish its wait for the power-on reset.
    PoweringUp,
}

/// What a call does between `open` and `close`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Work {
    /// It changes a setting, or moves the cursor straight to where it will stay.
    Setting,
    /// It moves the address counter about, so a visible cursor is hidden meanwhile.
    Moving,
    /// The same, and it goes through RAM in address order whatever the user's entry mode.
    InRam,
    /// The same for a `Screen`, whose next flush has no use for the cursor's address.
    Frame,
}

#[flavour(AFIT)]
impl<B: Bus<D>, D: DelayNs, C: Chip> Ht16528<B, D, C> {
    /// Makes the next `open` start the chip, even if it seems to have its settings.
    pub(super) fn ask_for_restore(&mut self) {
        if self.state == State::Ready {
            self.state = State::RestoreDue;
        }
    }

    pub(super) async fn open(&mut self, work: Work) -> Result<(), Error<B::Error>> {
        if self.state == State::PoweringUp {
            self.raw.power_up().await?;
        }
        let found = core::mem::replace(&mut self.state, State::Open(work));
        if found != State::Ready {
            let was_cut_short = found != State::RestoreDue;
            if was_cut_short {
                // Half an instruction may have become Clear Display.
                self.note_write();
            }
            let (brightness, entry) = (self.settings.brightness, self.settings.entry);
            self.held = Held::after_start(entry);
            self.raw.start(was_cut_short, brightness, entry).await?;
        }
        if work != Work::Setting && self.shows_cursor() {
            self.send_display(Display::ON).await?;
        }
        if matches!(work, Work::InRam | Work::Frame) {
            self.send_entry(PLAIN_ENTRY).await?;
        }
        Ok(())
    }

    /// Sends whichever of the user's settings the chip lacks. The display and its cursor go on last.
    pub(super) async fn close(&mut self) -> Result<(), Error<B::Error>> {
        self.send_entry(self.settings.entry).await?;
        if self.state != State::Open(Work::Frame) || self.shows_cursor() {
            self.seek(self.cursor_address()).await?;
        }
        self.send_display(self.settings.display).await?;
        self.state = State::Ready;
        Ok(())
    }
}
