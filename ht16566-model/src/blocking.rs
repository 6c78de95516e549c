//! `controller.rs` and `paint.rs`, with `async` and `.await` taken out.

use embedded_hal::delay::DelayNs;
use maybe_async::must_be_sync as flavour;
use vfd_common::{CharacterDisplay, Dimming};

#[path = "controller.rs"]
pub(crate) mod controller;
#[path = "paint.rs"]
pub(crate) mod paint;
