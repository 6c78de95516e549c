//! Setting the clock, with two buttons or with a line of text. Nothing here touches the hardware.
#![cfg_attr(not(test), no_std)]

mod button;
mod line;
mod menu;

use core::ops::RangeInclusive;

pub use button::Button;
pub use line::{Line, NotATime};
pub use menu::Menu;

/// The years that the clock can be set to.
pub const YEARS: RangeInclusive<i32> = 2025..=2099;
