#![doc = include_str!("asynch.md")]
#![allow(
    async_fn_in_trait,
    reason = "embedded executors need no `Send` futures"
)]
#![allow(clippy::duplicate_mod, reason = "one source serves both flavours")]

pub(crate) use embedded_hal_async::delay::DelayNs;
pub(crate) use maybe_async::must_be_async as flavour;
pub(crate) use needs::I2c;
pub use vfd_common::asynch::{CharacterDisplay, Dimming, Grids};
pub(crate) use vfd_common::asynch::{Link, ReadLink};
pub(crate) use vfd_common::internal::needs::asynch as needs;

#[path = "bus/traits.rs"]
mod bus;
#[path = "driver/mod.rs"]
mod driver;
#[path = "raw.rs"]
mod raw;

pub use bus::{BacklightBus, Bus, ReadBus};
pub use driver::Ht16528;
pub use raw::Raw;

/// The async traits that hold most of the driver's methods, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use vfd_common::asynch::{CharacterDisplay as _, Dimming as _, Grids as _};
}

vfd_common::internal::impl_init!(Ht16528<B, D, C>);
