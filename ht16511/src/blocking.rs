//! `driver/` and `raw.rs`, with `async` and `.await` taken out.

use embedded_hal::delay::DelayNs;
use maybe_async::must_be_sync as flavour;
use vfd_common::internal::needs::blocking as needs;
use vfd_common::{CharacterDisplay, Dimming, GridPatterns, Grids, Link, ReadLink};

#[path = "driver/mod.rs"]
mod driver;
#[path = "raw.rs"]
mod raw;

pub use driver::{Discovery, Ht16511, Ht16512, Ht16515};
pub use raw::Raw;

/// The traits that hold most of the driver's methods, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use vfd_common::{CharacterDisplay as _, Dimming as _, GridPatterns as _, Grids as _};
}

vfd_common::internal::impl_write!(Ht16511<L, D, C>);
vfd_common::internal::impl_init!(Ht16511<L, D, C>);
