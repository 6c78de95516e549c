//! A [`Config`] for each part, by its marking.
//!
//! | Marking | Constant |
//! |---|---|
//! | 8-MD-06INKM | [`FUTABA_8MD06INKM`] |
//! | 16-SD-13GINK | [`FUTABA_16SD13GINK`] |
//! | 000FV959IN, CIG14-0604B | [`FUTABA_000FV959IN`] |
//! | another Futaba chip-in-glass tube | [`Config::futaba_cig`] |
//! | PT6302LQ-001 to -003, -005 to -007 | [`PT6302_001`] to [`PT6302_007`] |
//! | MSM9202-01, M9202-01 | [`MSM9202_01`] |
//! | MSM9202 with another number | [`MSM9202`] |
//! | HT16523 | [`Config::new`] |
//!
//! The PT6302 and MSM9202 are bare chips, found in front of many different tubes. Their constants
//! assume 16 characters with the grid G1 at the left, so say if yours differs:
//!
//! ```
//! use ht16523::{Config, chip, modules};
//!
//! const SET_TOP_BOX: Config<chip::Pt6302> = modules::PT6302_001.reversed_columns(12);
//! assert_eq!(SET_TOP_BOX.layout().columns(), 12);
//! ```

use vfd_common::Charset;

use crate::chip::{FutabaCig, Msm9202, Pt6302};
use crate::{Config, charsets};

/// Futaba's 8-MD-06INKM, the tube of the common 8-character hobby module. It has no symbols.
///
/// **Its logic takes 3.0 to 3.6 V**, even on a module that is powered from 5 V. Drive the module's
/// RST pin through [`WithReset`](crate::WithReset), or join it to 3.3 V with a resistor and to
/// ground with a capacitor. For its EN pin, see [`WithEnable`](crate::WithEnable).
pub const FUTABA_8MD06INKM: Config<FutabaCig> = Config::futaba_cig(8).charset(&charsets::FUTABA_02);

/// Futaba's 16-SD-13GINK, with 16 characters. [`Symbols::AD1`](crate::Symbols::AD1) is the bar
/// under each. Its logic takes 4.5 to 5.5 V, and a high level is 80% of that.
///
/// Public drivers for the 16-character hobby modules put the first grid at the left, and so does
/// this. Futaba's drawing has it at the right: if your text is backwards, add
/// [`.reversed_columns(16)`](Config::reversed_columns).
pub const FUTABA_16SD13GINK: Config<FutabaCig> =
    Config::futaba_cig(16).charset(&charsets::FUTABA_07);

/// Futaba's 000FV959IN and BOE's CIG14-0604B, with 6 characters.
///
/// No datasheet is known. A public driver sends them the same commands as the other tubes, with
/// ASCII at its usual codes, so that is all that this assumes of their ROM.
pub const FUTABA_000FV959IN: Config<FutabaCig> = Config::futaba_cig(6);

/// The PT6302-001, with [`charsets::PT6302_001`].
pub const PT6302_001: Config<Pt6302> = Config::with_rom(&charsets::PT6302_001);

/// The PT6302-002, with [`charsets::PT6302_002`].
pub const PT6302_002: Config<Pt6302> = Config::with_rom(&charsets::PT6302_002);

/// The PT6302-003, which has the same ROM as the MSM9202-01: [`charsets::MSM9202_01`].
pub const PT6302_003: Config<Pt6302> = Config::with_rom(&charsets::MSM9202_01);

/// The PT6302-005, with [`charsets::PT6302_005`].
pub const PT6302_005: Config<Pt6302> = Config::with_rom(&charsets::PT6302_005);

/// The PT6302-006, with [`charsets::PT6302_006`].
pub const PT6302_006: Config<Pt6302> = Config::with_rom(&charsets::PT6302_006);

/// The PT6302-007, with [`charsets::PT6302_007`].
pub const PT6302_007: Config<Pt6302> = Config::with_rom(&charsets::PT6302_007);

/// The MSM9202-01, with [`charsets::MSM9202_01`].
pub const MSM9202_01: Config<Msm9202> = Config::with_rom(&charsets::MSM9202_01);

/// An MSM9202 whose ROM has no known table, such as the -03 and -05. Public drivers send those two
/// ASCII at its usual codes, and so does this.
pub const MSM9202: Config<Msm9202> = Config::with_rom(&Charset::ASCII_WITH_FALLBACKS);
