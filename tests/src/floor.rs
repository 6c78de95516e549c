//! The time of a full redraw on the virtual clock, and the least that each datasheet allows.

use std::time::Duration;

use vfd_common::Supply;

use crate::{Call, Rig, sim};

/// From the first falling clock edge to the last rising one, in ns.
const fn clocks(count: u64, cycle: u64, low: u64) -> u64 {
    (count - 1) * cycle + low
}

/// A frame to a Futaba tube, in ns: what the first low half of the clock leaves of tCS-CP, which
/// runs to the rising edge. Then the bytes with tDOFF between them, tCP-CS and tCSW.
const fn futaba_frame(bytes: u64) -> u64 {
    300 + bytes * clocks(8, 2000, 700) + (bytes - 1) * 2000 + 1000 + 1000
}

/// A command, and five bytes for each of eight glyphs.
pub const FUTABA_GLYPHS_FLOOR: Duration = Duration::from_nanos(futaba_frame(1 + 8 * 5));

/// The least time for a full redraw on SPI and GPIO. It is worked out here
/// from the datasheets' tables, and runs up to where the next transfer could start.
pub fn floor(rig: &Rig) -> Option<Duration> {
    let pick = |at_5v: u64, below: u64| {
        if rig.supply == Supply::V5 {
            at_5v
        } else {
            below
        }
    };
    // Two rows of an address and twenty characters.
    let transfers = 42;
    let nanos = match rig.name {
        "ht16528 m68-8" => transfers * pick(500, 1000),
        "ht16528 m68-4" => transfers * 2 * pick(500, 1000),
        "ht16528 i80-8" => transfers * pick(200, 600),
        "ht16528 i80-4" => transfers * 2 * pick(200, 600),
        // tHSTBK, sixteen clocks, tDKSTB and tWSTB.
        "ht16528 spi" | "ht16528 bitbang" => {
            transfers
                * (pick(100, 150)
                    + clocks(16, pick(500, 1000), pick(200, 300))
                    + 2 * pick(500, 750))
        }
        // 37 µs at 270 kHz, so ten cycles of the slowest oscillator, for each byte of 16x2 or 16x1.
        "hd44780 m68-4 reads" => 34 * (37_000 * 270 / 190),
        "hd44780 m68-8" => 17 * (37_000 * 270 / 190),
        // TSTART, a command and sixteen characters with TDEC between them, TSTOP and TCSH.
        "ht16523 spi" | "ht16523 bitbang" => {
            250 + 17 * clocks(8, 500, 250) + 16 * 8000 + 16_000 + 250
        }
        // The same frame, with tCSS, tDOFF, tCSH and tCSW.
        "msm9202 spi" => 250 + 17 * clocks(8, 500, 250) + 16 * 8000 + 16_000 + 250,
        "pt6302 spi" => 17 * clocks(8, 1000, 300) + 16 * 8000 + 16_000 + 300,
        // A command and sixteen or six characters.
        "futaba-cig spi" => futaba_frame(17),
        "futaba-cig bitbang" => futaba_frame(7),
        // An address and the 29 bytes that span the Kenwood's ten characters, tCS and tSW.
        "ht16511 spi" | "ht16511 bitbang" => {
            clocks(30 * 8, pick(1000, 2000), pick(400, 800)) + 2 * pick(1000, 2000)
        }
        _ => return None,
    };
    Some(Duration::from_nanos(nanos))
}

/// The time of a flush in which every character, and every byte of it, changes.
pub fn redraw_time(rig: &Rig) -> Duration {
    let mut bench = rig.ready();
    bench.show(&"-".repeat(80));
    bench.run(&[Call::ScreenClear, Call::ScreenText("0".repeat(80))]);
    let start = sim!(bench.elapsed());
    bench.run(&[Call::Flush]);
    bench.assert_no_violations(rig);
    assert!(
        bench
            .glass()
            .lines()
            .concat()
            .chars()
            .all(|character| character == '0'),
        "{rig}"
    );
    sim!(bench.elapsed()) - start
}
