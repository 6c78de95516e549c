//! `driver/` and `raw.rs`, with `async` and `.await` taken out.

use embedded_hal::delay::DelayNs;
pub(crate) use maybe_async::must_be_sync as flavour;
pub(crate) use vfd_common::Link;
use vfd_common::internal::needs::blocking as needs;
use vfd_common::{CharacterDisplay, Dimming, Grids};

#[path = "driver/mod.rs"]
mod driver;
#[path = "raw.rs"]
mod raw;

pub use driver::{FutabaCig, Ht16523, Msm9202, Pt6302};
pub use raw::Raw;

/// The traits that hold most of the driver's methods, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use vfd_common::{CharacterDisplay as _, Dimming as _, Grids as _};
}

vfd_common::internal::impl_write!(Ht16523<L, D, C>);
vfd_common::internal::impl_init!(Ht16523<L, D, C>);
