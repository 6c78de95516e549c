//! The files in `shared/`, with `async` and `.await` taken out.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;
use maybe_async::must_be_sync as flavour;
use vfd_common::{CharacterDisplay, Dimming, Grids, Link, ReadLink};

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

/// The traits that hold most of the driver's methods, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use vfd_common::{CharacterDisplay as _, Dimming as _, Grids as _};
}

vfd_common::internal::impl_write!(Ht16528<B, D>);
