//! One source for blocking and async code.

/// Compiles async items twice: with `async` and `.await` taken out, and as they are.
///
/// The items see their file's names, the attribute `#[flavour]`, and as `this_flavour` the calling
/// crate's module `blocking` or `asynch`, which holds the matching HAL traits.
#[doc(hidden)]
#[macro_export]
#[allow(clippy::crate_in_macro_def, reason = "it means the calling crate")]
macro_rules! __both_flavours {
    ($($item:item)*) => {
        mod blocking {
            use super::*;
            use crate::blocking::{self as this_flavour, flavour};
            $($item)*
        }

        #[cfg(feature = "async")]
        mod asynch {
            use super::*;
            use crate::asynch::{self as this_flavour, flavour};
            $($item)*
        }
    };
}
