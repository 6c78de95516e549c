//! The HT16523 and its relatives, each from its own datasheet.

use super::command::Protocol;
use super::{Ht16523Chip, Ht16523Rom};
use crate::chips::SerialPins;
use crate::chips::board::{Limit, limit};
use crate::chips::serial::{SelectSetup, SerialSpec};
use crate::pin::Pin;

/// What sets one part apart from the others.
#[derive(Debug)]
pub(super) struct Part {
    pub(super) name: &'static str,
    pub(super) protocol: Protocol,
    pub(super) serial: SerialSpec,
    pub(super) byte_gap: Limit,
    /// The shorter gap that will do between the five bytes of one glyph.
    pub(super) column_gap: Option<Limit>,
    pub(super) reset_pulse: Limit,
    pub(super) after_reset: Limit,
    pub(super) power_to_reset: Limit,
    /// The time of an RC reset, which applies until the host resets the chip.
    pub(super) power_to_clock: Limit,
    /// The AD outputs that light something.
    pub(super) symbols: u8,
    /// The count of digits that a tube's datasheet fixes.
    pub(super) digits: Option<u8>,
}

/// A datasheet's symbol and its least time in nanoseconds, which is the same at every supply.
type Figure = (&'static str, u64);

pub(super) const fn at_least(rule: &'static str, (symbol, ns): Figure) -> Limit {
    limit(symbol, rule, ns, ns)
}

/// A datasheet's table of times.
struct Timing {
    clock_cycle: Figure,
    clock_high: Figure,
    clock_low: Figure,
    data_setup: Figure,
    data_hold: Figure,
    select_setup: Figure,
    select_hold: Figure,
    select_high: Figure,
    byte_gap: Figure,
    reset_pulse: Figure,
    after_reset: Figure,
    power_to_reset: Figure,
    power_to_clock: Figure,
}

const fn part(name: &'static str, protocol: Protocol, times: Timing) -> Part {
    let select_setup = at_least("CS falling to the first clock in", times.select_setup);
    Part {
        name,
        protocol,
        serial: SerialSpec {
            pins: SerialPins {
                select: Pin::Cs,
                clock: Pin::Sck,
                data_in: Pin::Si,
                data_out: None,
            },
            msb_first: false,
            clock_period: at_least("SCK cycle of", times.clock_cycle),
            clock_high: at_least("SCK high for", times.clock_high),
            clock_low: at_least("SCK low for", times.clock_low),
            data_setup: at_least("SI set up for", times.data_setup),
            data_hold: at_least("SI held for", times.data_hold),
            select_setup: match protocol {
                Protocol::Holtek => SelectSetup::ToFirstEdge(select_setup),
                _ => SelectSetup::ToFirstRise(select_setup),
            },
            select_hold: at_least("last clock to CS rising in", times.select_hold),
            select_high: at_least("CS high for", times.select_high),
        },
        byte_gap: at_least("gap between bytes of", times.byte_gap),
        column_gap: match protocol {
            Protocol::Oki | Protocol::Princeton => {
                Some(at_least("gap inside a glyph of", ("tDOFF", 300)))
            }
            Protocol::Holtek | Protocol::Futaba => None,
        },
        reset_pulse: at_least("RST low for", times.reset_pulse),
        after_reset: at_least("RST rising to the first clock in", times.after_reset),
        power_to_reset: at_least("power-on to RST rising in", times.power_to_reset),
        power_to_clock: at_least(
            "power-on to the first clock, with no RST pulse, in",
            times.power_to_clock,
        ),
        symbols: 0b11,
        digits: None,
    }
}

pub(super) static HT16523: Part = part("HT16523", Protocol::Holtek, HOLTEK);
const HOLTEK: Timing = Timing {
    clock_cycle: ("TCYC", 500),
    clock_high: ("TH-SCK", 250),
    clock_low: ("TL-SCK", 250),
    data_setup: ("TSETUP", 250),
    data_hold: ("THOLD", 250),
    select_setup: ("TSTART", 250),
    select_hold: ("TSTOP", 16_000),
    select_high: ("TCSH", 250),
    byte_gap: ("TDEC", 8_000),
    reset_pulse: ("TRW", 400),
    after_reset: ("TRSOFF", 3_000),
    power_to_reset: ("TRSON", 250),
    power_to_clock: ("TRSON", 1_000_000),
};

static PT6302: Part = part("PT6302", Protocol::Princeton, PRINCETON);
const PRINCETON: Timing = Timing {
    clock_cycle: ("fc", 1_000),
    clock_high: ("tCW", 300),
    clock_low: ("tCW", 300),
    data_setup: ("tDS", 300),
    data_hold: ("tDH", 300),
    select_setup: ("tCSS", 300),
    select_hold: ("tCSH", 16_000),
    select_high: ("tCSW", 300),
    byte_gap: ("tDOFF", 8_000),
    reset_pulse: ("tWRSTB", 300),
    after_reset: ("tRSOFF", 300),
    power_to_reset: ("tRSON", 200_000),
    // The datasheet's 2.2 kΩ and 1 µF take this long to reach 0.8 of the supply.
    power_to_clock: ("tRSON", 3_540_000),
};

static MSM9202: Part = part("MSM9202", Protocol::Oki, OKI);
const OKI: Timing = Timing {
    clock_cycle: ("fC", 500),
    clock_high: ("tCW", 250),
    clock_low: ("tCW", 250),
    data_setup: ("tDS", 250),
    data_hold: ("tDH", 250),
    select_setup: ("tCSS", 250),
    select_hold: ("tCSH", 16_000),
    select_high: ("tCSW", 250),
    byte_gap: ("tDOFF", 8_000),
    reset_pulse: ("tWRES", 250),
    after_reset: ("tRSOFF", 250),
    power_to_reset: ("tRSON", 250),
    power_to_clock: ("tRSON", 200_000),
};

static FUTABA_CIG: Part = part("Futaba tube", Protocol::Futaba, FUTABA);
const FUTABA: Timing = Timing {
    clock_cycle: ("fclk", 2_000),
    clock_high: ("tCPW", 700),
    clock_low: ("tCPW", 700),
    data_setup: ("tDS", 300),
    data_hold: ("tDH", 300),
    select_setup: ("tCS-CP", 1_000),
    select_hold: ("tCP-CS", 1_000),
    select_high: ("tCSW", 1_000),
    byte_gap: ("tDOFF", 2_000),
    reset_pulse: ("tRST", 10_000),
    after_reset: ("tReady", 2_000_000),
    power_to_reset: ("tRST", 10_000),
    power_to_clock: ("tReady", 2_000_000),
};

static FUTABA_8MD: Part = Part {
    symbols: 0,
    digits: Some(8),
    ..part("8-MD-06INKM", Protocol::Futaba, FUTABA)
};

static FUTABA_16SD: Part = Part {
    symbols: 0b01,
    digits: Some(16),
    ..part("16-SD-13GINK", Protocol::Futaba, SLOWER_RESET)
};
const SLOWER_RESET: Timing = Timing {
    reset_pulse: ("tRST", 15_000),
    power_to_reset: ("tRST", 15_000),
    ..FUTABA
};

/// # Related chips and tubes
///
/// Each has address 0 at the left until [`with_grid_order`](Self::with_grid_order) says
/// otherwise.
///
/// ```
/// use vfd_sim::Ht16523Chip;
///
/// let chip = Ht16523Chip::futaba_8md06inkm();
/// assert_eq!(chip.all_ddram(), [Some(b' '); 24]);
/// assert_eq!(chip.dimming(), Some(0));
/// ```
impl Ht16523Chip {
    /// A Princeton PT6302-001. Its RAM is undefined at power-on and after a reset.
    ///
    /// # Panics
    /// Unless `characters` is from 1 to 16.
    pub fn pt6302(characters: u8) -> Self {
        Self::of(&PT6302, characters, Ht16523Rom::Pt6302_001)
    }

    /// An OKI MSM9202-01, whose ROM has ASCII 10H lower. It takes the PT6302's commands.
    ///
    /// # Panics
    /// Unless `characters` is from 1 to 16.
    pub fn msm9202(characters: u8) -> Self {
        Self::of(&MSM9202, characters, Ht16523Rom::Pt6302_003)
    }

    /// A Futaba tube with its controller inside the glass, and ROM 02.
    ///
    /// It stays dark until its dimming is above 0. [`Pin::En`] stands for the hobby modules'
    /// enable pin, which is high until the host drives it. While it is low the tube is dark, but
    /// still takes commands.
    ///
    /// # Panics
    /// Unless `characters` is from 1 to 16.
    pub fn futaba_cig(characters: u8) -> Self {
        Self::of(&FUTABA_CIG, characters, Ht16523Rom::Futaba02)
    }

    /// The Futaba 8-MD-06INKM: [a tube](Self::futaba_cig) of 8 characters with no symbols.
    ///
    /// Any other count of digits is a violation (`DIGITS`), even the 16 that a reset leaves if the
    /// tube is lit with it.
    pub fn futaba_8md06inkm() -> Self {
        Self::of(&FUTABA_8MD, 8, Ht16523Rom::Futaba02)
    }

    /// The Futaba 16-SD-13GINK: [a tube](Self::futaba_cig) of 16 characters with ROM 07, and a
    /// bar under each character on AD1. Any other count of digits is a violation (`DIGITS`).
    ///
    /// Its datasheet draws address 0 at the right, but drivers for the hobby modules have it at
    /// the left, and so does this.
    pub fn futaba_16sd13gink() -> Self {
        Self::of(&FUTABA_16SD, 16, Ht16523Rom::Futaba07)
    }
}
