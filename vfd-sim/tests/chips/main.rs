//! The simulated chips, driven pin by pin. Every expected figure is copied from a datasheet.

mod animation;
mod backpacks;
mod bench;
mod host;
mod ht16511;
mod ht16523;
mod ht16528;
mod meanings;
mod modules;
mod part_timing;
mod peripherals;
mod relatives;
mod replay;
mod timing;
