//! The files in `shared/`, with `async` and `.await` taken out.

use embedded_hal::delay::DelayNs;
use maybe_async::must_be_sync as flavour;
use vfd_common::{CharacterDisplay, Dimming};

#[path = "shared/controller.rs"]
pub(crate) mod controller;
#[path = "shared/paint.rs"]
pub(crate) mod paint;
