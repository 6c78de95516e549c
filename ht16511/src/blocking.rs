//! The files in `shared/`, with `async` and `.await` taken out.

use embedded_hal::delay::DelayNs;
use maybe_async::must_be_sync as flavour;
use vfd_common::{CharacterDisplay, Dimming, GridPatterns, Grids, Link, ReadLink};

#[path = "shared/discovery.rs"]
mod discovery;
#[path = "shared/display.rs"]
mod display;
#[path = "shared/driver.rs"]
mod driver;
#[path = "shared/features.rs"]
mod features;

pub use discovery::Discovery;
pub use driver::{Ht16511, Ht16512, Ht16515};

/// The traits that hold most of the driver's methods, for a glob import.
///
/// They come without their names, so that a blocking and an async prelude can be used together.
pub mod prelude {
    pub use vfd_common::{CharacterDisplay as _, Dimming as _, GridPatterns as _, Grids as _};
}

vfd_common::internal::impl_write!(Ht16511<L, D, C>);
