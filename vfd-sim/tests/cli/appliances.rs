//! Appliances that redraw their display for ever, recorded with the mistakes that people make.
//! The waveforms follow the datasheets, and none comes from our drivers.

use crate::wave::{Wave, has_no_doubts, messages};
use crate::{expect_status, lines, ram, scratch};

const ROWS: [&str; 4] = [
    "Pump 2 running  12.5",
    "Flow 340 l/h      OK",
    "Temp 61.0C set 65.0C",
    "Menu  Back  Up  Down",
];
const LCD: &str = "hd44780 --size 20x4";

/// Three redraws, each byte with its RS and the address that it leaves.
fn redraws(rows: [&[u8]; 4]) -> Vec<(u32, u8, u8)> {
    let mut bytes = Vec::new();
    for (start, row) in [0x00, 0x40, 0x14, 0x54].into_iter().zip(rows) {
        bytes.push((0, 0x80 | start, start));
        let codes = row.iter().copied().zip(start + 1..);
        bytes.extend(codes.map(|(code, address)| (1, code, address)));
    }
    bytes.repeat(3)
}

/// Each step is a pause in microseconds, and the levels after it.
pub(crate) fn wave(names: &str, steps: Vec<(u64, u32)>) -> Wave {
    let levels = steps.into_iter().scan(0, |time, (pause, levels)| {
        *time += 1000 * pause;
        Some((*time, levels))
    });
    Wave {
        names: names.split(' ').map(String::from).collect(),
        levels: levels.collect(),
        rate: Some("1 MHz".into()),
    }
}

/// A 4-bit bus. A host that `polls` reads the status twice after each byte: busy, then ready.
fn parallel_with(rows: [&[u8]; 4], polls: bool) -> Wave {
    const RW: u32 = 2;
    const E: u32 = 4;
    let mut steps = vec![(0, 0)];
    for (rs, byte, address) in redraws(rows) {
        let transfers = [(60, rs, byte), (4, RW, 0x80 | address), (60, RW, address)];
        for &(pause, control, byte) in &transfers[..if polls { 3 } else { 1 }] {
            for (pause, nibble) in [(pause, byte >> 4), (4, byte & 0x0F)] {
                let levels = control | u32::from(nibble) << 3;
                steps.extend([(pause, levels), (2, levels | E), (4, levels)]);
            }
        }
    }
    wave("RS RW E DB4 DB5 DB6 DB7", steps)
}

fn parallel(polls: bool) -> Wave {
    parallel_with(ROWS.map(str::as_bytes), polls)
}

/// The name that `--backpack` takes, and the ports of RS, E and DB4.
const BACKPACKS: [(&str, [u32; 3]); 4] = [
    ("common", [0, 2, 4]),
    ("mjkdz", [6, 4, 0]),
    ("lcdxio", [4, 6, 0]),
    ("adafruit", [1, 2, 3]),
];

/// The first two rows, written to a backpack at 4CH, an address that a replay does not search.
fn i2c((kind, [rs_port, e_port, db4_port]): (&str, [u32; 3])) -> Wave {
    const SDA: u32 = 1;
    const SCL: u32 = 2;
    let header: &[u32] = match kind {
        "adafruit" => &[0x4C << 1, 0x09],
        _ => &[0x4C << 1],
    };
    let mut steps = vec![(0, SDA | SCL)];
    for &(rs, byte, _) in &redraws(ROWS.map(str::as_bytes))[..42] {
        let ports =
            [byte >> 4, byte & 0x0F].map(|half| rs << rs_port | u32::from(half) << db4_port);
        for ports in ports
            .into_iter()
            .flat_map(|low| [low, low | 1 << e_port, low])
        {
            steps.push((20, SCL));
            let bytes = header.iter().chain([&ports]);
            // The ninth bit is the acknowledgement, and one more low bit precedes the STOP.
            let bits = bytes.flat_map(|byte| (0..9).rev().map(move |bit| byte << 1 >> bit & 1));
            steps.extend(bits.chain([0]).flat_map(|bit| [(5, bit), (5, bit | SCL)]));
            steps.push((5, SDA | SCL));
        }
    }
    wave("SDA SCL", steps)
}

#[test]
fn four_rows_are_read_with_or_without_polling() {
    for polls in [false, true] {
        let state = parallel(polls).replay(LCD);
        assert_eq!((lines(&state), &*messages(&state)), (ROWS.into(), ""));
    }
}

#[test]
fn swapped_probes_are_found_without_an_initialisation() {
    for polls in [false, true] {
        for (one, other) in [(0, 1), (3, 4), (4, 5), (5, 6), (3, 6)] {
            let mut wave = parallel(polls);
            wave.names.swap(one, other);
            let message = messages(&wave.replay(LCD));
            let cause = message.lines().next().unwrap_or_default();
            let order = cause.split_once("the order that fits is ");
            let (_, pins) = order.unwrap_or_else(|| panic!("{:?}: {message}", wave.names));
            assert_eq!(lines(&wave.replay(&format!("{LCD} {pins}"))), ROWS);
        }
    }
}

#[test]
fn probes_are_not_blamed_where_their_order_makes_sense() {
    // In capitals DB6 is high whenever RS is, so the two could be swapped. This host also shows
    // other values on the data lines between its strobes, as one that shares them does.
    let start = [0x38, 0x38, 0x38, 0x0C, 0x01].map(|command| (0, command));
    let text = "ABCDEFGHIJKLMNOP".bytes().map(|code| (1, code));
    let mut steps = vec![(0, 0)];
    for (rs, byte) in start.into_iter().chain(text) {
        let levels = rs | u32::from(byte) << 2;
        let others = [(5000, levels ^ 0x14), (4, levels ^ 0x18), (4, levels)];
        steps.extend(others.into_iter().chain([(4, levels | 2), (4, levels)]));
    }
    let state = wave("RS E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7", steps).replay("ht16528");
    assert_eq!(
        (lines(&state)[0], &*messages(&state)),
        ("ABCDEFGHIJKLMNOP", "")
    );
}

#[test]
fn bars_and_other_alphabets_are_not_taken_for_swapped_probes() {
    for first in [0x10, 0x8A, 0xA6, 0xB1] {
        let row = Vec::from_iter((first..first + 16).chain(*b"  "));
        let state = parallel_with([&row; 4], false).replay(LCD);
        assert_eq!(messages(&state), "", "{first:02X}");
    }
}

#[test]
fn a_slow_analyser_is_named_on_a_bus_with_reads_and_on_i2c() {
    let backpack = format!("{LCD} --i2c-address 0x4C");
    for (wave, chip) in [(parallel(true), LCD), (i2c(BACKPACKS[0]), &backpack)] {
        for period in [9_100, 13_000, 20_000, 23_000] {
            let message = messages(&wave.sampled(period).replay(chip));
            assert!(message.contains("sample faster"), "{period}: {message}");
        }
    }
}

#[test]
fn polling_without_a_probe_on_rw_is_explained() {
    for polls in [false, true] {
        let state = parallel(polls).replay(&format!("{LCD} --pin RW=none"));
        assert_eq!(messages(&state).is_empty(), !polls);
        assert_eq!(state["notes"].to_string().contains("record RW too"), polls);
        let state = parallel(polls).held("RW", false, 0).replay(LCD);
        assert_eq!(state["notes"].to_string().contains("RW stayed low"), polls);
    }
}

#[test]
fn a_backpack_is_chosen_by_its_options_and_a_wrong_choice_is_corrected() {
    for backpack @ (kind, _) in BACKPACKS {
        let wave = i2c(backpack);
        assert!(messages(&wave.replay("hd44780")).contains("acknowledged addresses: 4CH"));
        for (named, _) in BACKPACKS {
            let state = wave.replay(&format!("hd44780 --backpack {named} --i2c-address 0x4C"));
            let message = messages(&state);
            if named == kind {
                assert_eq!((&lines(&state)[..], &*message), (&ROWS[..2], ""));
            } else {
                let cause = message.lines().next().unwrap_or_default();
                assert!(
                    cause.ends_with(&format!("it fits --backpack {kind}")),
                    "{named}: {message}"
                );
            }
        }
    }
}

#[test]
fn a_size_or_panel_that_was_only_assumed_is_doubted_where_it_does_not_fit() {
    let notes = |wave: &Wave, chip| wave.replay(chip)["notes"].to_string();
    assert!(notes(&parallel(false), "hd44780").contains("give --size"));
    assert!(!notes(&parallel(false), "hd44780 --size 20x2").contains("give --size"));

    let file = scratch("other-panel.vcd");
    expect_status(
        0,
        "show ht16511 --panel pt6311-dvd-player 12345678 --vcd",
        &[&file],
    );
    let wave = Wave::read(&file);
    assert!(notes(&wave, "ht16511").contains("try --panel none"));
    assert!(has_no_doubts(&wave.replay("ht16511 --panel none")));
}

#[test]
fn two_rounds_of_settings_and_text_are_not_taken_for_a_start_with_unwritten_ram() {
    const CS: u32 = 1;
    const CLK: u32 = 2;
    // A PT6302: 16 digits, lights normal, and two characters at address 0.
    let frames: [&[u8]; 3] = [&[0x60], &[0x70], b"\x10Hi"];
    for (rounds, is_start) in [(1, true), (2, false)] {
        let mut steps = vec![(0, CS | CLK)];
        for frame in frames.repeat(rounds) {
            steps.push((20, CLK));
            let bits = frame
                .iter()
                .flat_map(|byte| (0..8).map(move |bit| u32::from(byte >> bit & 1) << 2));
            steps.extend(bits.flat_map(|data| [(10, data), (10, data | CLK)]));
            steps.push((20, CS | CLK));
        }
        let state = wave("CS CLK DIN", steps).replay("pt6302");
        assert_eq!(ram(&state)[..2], b"Hi".map(Some));
        assert_eq!(
            state["notes"].to_string().contains("nothing had written"),
            is_start
        );
    }
}
