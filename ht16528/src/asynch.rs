#![doc = include_str!("asynch.md")]
#![allow(
    async_fn_in_trait,
    reason = "embedded executors need no `Send` futures"
)]
#![allow(clippy::duplicate_mod, reason = "one source serves both flavours")]

use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;
use maybe_async::must_be_async as flavour;
pub use vfd_common::asynch::{CharacterDisplay, Dimming, Grids};
use vfd_common::asynch::{Link, ReadLink};

#[path = "shared/added_pins.rs"]
mod added_pins;
#[path = "shared/backpack.rs"]
mod backpack;
#[path = "shared/bus.rs"]
mod bus;
#[path = "shared/display.rs"]
mod display;
#[path = "shared/driver.rs"]
mod driver;
#[path = "shared/features.rs"]
mod features;
#[path = "shared/reads.rs"]
mod reads;

pub use bus::{Bus, ReadBus};
pub use driver::Ht16528;

/// The async traits that hold most of the driver's methods, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use vfd_common::asynch::{CharacterDisplay as _, Dimming as _, Grids as _};
}
