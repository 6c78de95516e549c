#![doc = include_str!("asynch.md")]
#![allow(clippy::duplicate_mod, reason = "one source serves both flavours")]

use embedded_hal_async::delay::DelayNs;
use maybe_async::must_be_async as flavour;
pub use vfd_common::asynch::{CharacterDisplay, Dimming, GridPatterns, Grids};
pub use vfd_common::asynch::{Link, ReadLink};
use vfd_common::internal::needs::asynch as needs;

#[path = "driver/mod.rs"]
mod driver;
#[path = "raw.rs"]
mod raw;

pub use driver::{Discovery, Ht16511, Ht16512, Ht16515};
pub use raw::Raw;

/// The async traits that hold most of the driver's methods, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use vfd_common::asynch::{
        CharacterDisplay as _, Dimming as _, GridPatterns as _, Grids as _,
    };
}

vfd_common::internal::impl_init!(Ht16511<L, D, C>);
