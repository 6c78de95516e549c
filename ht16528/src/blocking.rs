//! `driver/`, `raw.rs` and the bus traits, with `async` and `.await` taken out.

pub(crate) use embedded_hal::delay::DelayNs;
pub(crate) use maybe_async::must_be_sync as flavour;
pub(crate) use needs::I2c;
pub(crate) use vfd_common::internal::needs::blocking as needs;
use vfd_common::{CharacterDisplay, Dimming, Grids};
pub(crate) use vfd_common::{Link, ReadLink};

#[path = "bus/traits.rs"]
mod bus;
#[path = "driver/mod.rs"]
mod driver;
#[path = "raw.rs"]
mod raw;

pub use bus::{BacklightBus, Bus, ReadBus};
pub use driver::Ht16528;
pub use raw::Raw;

/// The traits that hold most of the driver's methods, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use vfd_common::{CharacterDisplay as _, Dimming as _, Grids as _};
}

vfd_common::internal::impl_write!(Ht16528<B, D, C>);
vfd_common::internal::impl_init!(Ht16528<B, D, C>);
