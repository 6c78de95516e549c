#![doc = include_str!("asynch.md")]
#![allow(clippy::duplicate_mod, reason = "one source serves both flavours")]

use embedded_hal_async::delay::DelayNs;
use maybe_async::must_be_async as flavour;
pub use vfd_common::asynch::Link;
pub use vfd_common::asynch::{CharacterDisplay, Dimming, Grids};

#[path = "shared/display.rs"]
mod display;
#[path = "shared/driver.rs"]
mod driver;
#[path = "shared/features.rs"]
mod features;

pub use driver::Ht16523;

/// The async traits that hold most of the driver's methods, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use vfd_common::asynch::{CharacterDisplay as _, Dimming as _, Grids as _};
}
