//! The files in `shared/`, with `async` and `.await` taken out.

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::SpiDevice;
use maybe_async::must_be_sync as flavour;

macro_rules! blocking_only {
    ($($item:tt)*) => { $($item)* };
}

#[path = "shared/flush.rs"]
pub(crate) mod flush;
#[path = "shared/link.rs"]
pub(crate) mod link;
#[path = "shared/traits.rs"]
pub(crate) mod traits;
