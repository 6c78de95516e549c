//! Every driver on every bus, each on its own simulated chip, behind one interface.
//!
//! A test loops over [`rigs`] and makes [`Call`]s, so that it is written once for all of them.
#![allow(missing_docs, reason = "test support")]
#![allow(clippy::duplicate_mod, reason = "one source serves both flavours")]

mod asynch;
pub mod backpacks;
mod blocking;
mod call;
pub mod floor;
pub mod glyphs;
pub mod others;
pub mod random;
pub mod recipes;
mod rig;

pub use call::{Call, Failure, Reply};
pub use rig::{AnySim, Bench, ChipKind, Rig};

use vfd_common::Supply;

pub const SUPPLIES: [Supply; 2] = [Supply::V3_3, Supply::V5];

/// Those of [`all_rigs`] that have the text of the environment variable `VFD_RIGS` in their names.
pub fn rigs() -> Vec<Rig> {
    let wanted = std::env::var("VFD_RIGS").unwrap_or_default();
    let mut rigs = all_rigs();
    rigs.retain(|rig| rig.name.contains(&wanted));
    assert!(!rigs.is_empty(), "no rig has `{wanted}` in its name");
    rigs
}

/// Every chip and bus at both supplies, blocking and then async.
pub fn all_rigs() -> Vec<Rig> {
    let flavours = [blocking::rigs::rigs, asynch::rigs::rigs];
    flavours
        .into_iter()
        .flat_map(|rigs| SUPPLIES.into_iter().flat_map(rigs))
        .collect()
}

/// The blocking rig of this name at 5 V.
pub fn rig(name: &str) -> Rig {
    let mut rigs = blocking::rigs::rigs(Supply::V5).into_iter();
    rigs.find(|rig| rig.name == name)
        .unwrap_or_else(|| panic!("no rig is called {name}"))
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/simulator.md")]
mod simulator_guide {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/panels.md")]
mod panel_guide {}

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
mod readme {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/recipes.md")]
mod recipe_guide {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/chips.md")]
mod chip_guide {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/recordings.md")]
mod recording_guide {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/commands.md")]
mod command_guide {}
