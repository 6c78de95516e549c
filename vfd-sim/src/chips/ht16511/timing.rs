//! The bus timing of the HT16511 and its relatives.

use crate::chips::SerialPins;
use crate::chips::board::{Limit, limit};
use crate::chips::serial::{SelectSetup, SerialSpec};
use crate::pin::Pin;

#[derive(Debug)]
pub(super) struct Timing {
    pub(super) serial: SerialSpec,
    pub(super) read_wait: Limit,
    /// Until DO is low, and until it is high.
    pub(super) output_delay: [Limit; 2],
    pub(super) power_up: Option<Limit>,
}

const PINS: SerialPins = SerialPins {
    select: Pin::Cs,
    clock: Pin::Clk,
    data_in: Pin::Di,
    data_out: Some(Pin::Do),
};
const READING_LOW: &str = "CLK falling to reading a low DO in";
const READING_HIGH: &str = "CLK falling to reading a high DO in";

/// Holtek's datasheets agree in all but tPHL, and state no wait after power-on.
const fn holtek(fall_at_5v: u64, fall_at_3v3: u64) -> Timing {
    Timing {
        serial: SerialSpec {
            pins: PINS,
            msb_first: false,
            clock_period: limit("fmax", "CLK cycle of", 1000, 2000),
            clock_high: limit("tCW", "CLK high for", 400, 800),
            clock_low: limit("tCW", "CLK low for", 400, 800),
            data_setup: limit("tSU", "DI set up for", 100, 200),
            data_hold: limit("tH", "DI held for", 100, 200),
            select_setup: SelectSetup::Unlimited,
            select_hold: limit("tCS", "last clock to CS rising in", 1000, 2000),
            select_high: limit("tSW", "CS high for", 1000, 2000),
        },
        read_wait: limit("tW", "wait before the read data of", 1000, 2000),
        output_delay: [
            limit("tPHL", READING_LOW, fall_at_5v, fall_at_3v3),
            limit("tPLH", READING_HIGH, 300, 600),
        ],
        power_up: None,
    }
}

pub(super) static HT16511: Timing = holtek(100, 200);
pub(super) static HT16515: Timing = holtek(300, 600);

/// From pages 14, 15 and 17 of version 3.4. The clock cycle is two pulse widths.
pub(super) static PT6311: Timing = Timing {
    serial: SerialSpec {
        pins: PINS,
        msb_first: false,
        clock_period: limit("PWCLK", "CLK cycle of", 800, 800),
        clock_high: limit("PWCLK", "CLK high for", 400, 400),
        clock_low: limit("PWCLK", "CLK low for", 400, 400),
        data_setup: limit("tsetup", "DI set up for", 100, 100),
        data_hold: limit("thold", "DI held for", 100, 100),
        select_setup: SelectSetup::Unlimited,
        select_hold: limit("tCLK-STB", "last clock to CS rising in", 1000, 1000),
        select_high: limit("PWSTB", "CS high for", 1000, 1000),
    },
    read_wait: limit("twait", "wait before the read data of", 1000, 1000),
    output_delay: [
        limit("tPZL", READING_LOW, 100, 100),
        limit("tPLZ", READING_HIGH, 400, 600),
    ],
    power_up: Some(limit(
        "VDD",
        "power-on to the first frame in",
        200_000_000,
        200_000_000,
    )),
};
