//! Reads samples as a bus does: as strobes, frames and transfers.
//!
//! The later stages ask this one how much sense some samples make. A [`Trial`] plays them to a
//! copy of the chip, and the meters each count one thing in them.

mod alignment;
mod bus;
mod meters;
mod played;
mod trial;

pub(super) use alignment::Start;
pub(super) use bus::{Bus, Moment, steps};
pub(super) use meters::{Frames, Selects, Strobes, Ties};
pub(super) use played::Played;
pub(super) use trial::Trial;
