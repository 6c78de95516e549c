#![doc = include_str!("asynch.md")]
#![allow(clippy::duplicate_mod, reason = "one source serves both flavours")]

use embedded_hal_async::delay::DelayNs;
pub(crate) use maybe_async::must_be_async as flavour;
pub use vfd_common::asynch::Link;
pub use vfd_common::asynch::{CharacterDisplay, Dimming, Grids};
use vfd_common::internal::needs::asynch as needs;

#[path = "driver/mod.rs"]
mod driver;
#[path = "raw.rs"]
mod raw;

pub use driver::{FutabaCig, Ht16523, Msm9202, Pt6302};
pub use raw::Raw;

/// The async traits that hold most of the driver's methods, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use vfd_common::asynch::{CharacterDisplay as _, Dimming as _, Grids as _};
}

vfd_common::internal::impl_init!(Ht16523<L, D, C>);
