//! Probes that are off, missing, or on another device's signal.

use serde_json::Value;

use crate::appliances::wave;
use crate::running::{SETUPS, traffic};
use crate::wave::{Wave, has_no_doubts, messages};
use crate::{expect_status, lines, scratch, symbols};

fn notes(state: &Value) -> String {
    state["notes"].to_string()
}

fn names(text: &str, line: &str) -> bool {
    text.split(|c: char| !c.is_alphanumeric())
        .any(|word| word == line)
}

/// The time of the strobe that so many tenths of them come before.
fn time_at(wave: &Wave, tenths: usize) -> u64 {
    let edges = wave.edges(wave.strobe());
    edges[edges.len() * tenths / 10]
}

/// Holds each line high and low, in the whole recording and in its latter half. What is then shown
/// must be right, or come with the line's name.
pub(crate) fn assert_loose_probes_are_named(whole: &Wave, chip: &str) {
    let mut wrong = 0;
    for wave in [whole.clone(), whole.cut_at(time_at(whole, 5))] {
        let sound = wave.replay(chip);
        assert!(!symbols(&sound).contains(&"probe"), "{chip}");
        for (line, is_high) in wave
            .names
            .iter()
            .flat_map(|line| [(line, false), (line, true)])
        {
            let state = wave.held(line, is_high, 0).replay(chip);
            if (lines(&state), &state["duty"]) != (lines(&sound), &sound["duty"]) {
                wrong += 1;
                let said = messages(&state) + &notes(&state);
                assert!(names(&said, line), "{chip} {line} {is_high}: {said}");
            }
        }
    }
    assert!(wrong >= 6, "{chip}: {wrong}");
}

#[test]
fn wrong_text_from_a_held_line_comes_with_its_name() {
    for setup @ (chip, _) in SETUPS.into_iter().chain([("ht16528", "i80-8")]) {
        assert_loose_probes_are_named(&traffic("held", setup), chip);
    }
}

#[test]
fn a_line_that_no_sound_traffic_leaves_still_is_a_violation() {
    for setup @ (chip, bus) in SETUPS {
        let wave = traffic("stuck", setup);
        let framing = ["E", "WR", "CS", "ST", "CLK", "SCK", "SI", "DI", "RS"];
        let mut cases = Vec::from_iter(
            framing
                .into_iter()
                .flat_map(|line| [(line, false), (line, true)]),
        );
        cases.extend([("DB6", true), ("DB7", false), ("DB7", true), ("RW", true)]);
        cases.retain(|(line, _)| wave.mask(&[line]) != 0);
        for (line, is_high) in cases {
            let state = wave.held(line, is_high, 0).replay(chip);
            let said = format!("{line} stayed {}", if is_high { "high" } else { "low" });
            let context = format!("{chip} {bus} {said}: {}", messages(&state));
            assert!(
                symbols(&state).first() == Some(&"probe") && messages(&state).contains(&said),
                "{context}"
            );
        }
    }
}

/// Instructions and text on a running 8-bit bus.
fn running(parts: &[(&[u8], &str)]) -> Wave {
    let mut steps = vec![(0, 0)];
    for (instructions, text) in parts {
        let instructions = instructions.iter().map(|&byte| (0, byte));
        for (rs, byte) in instructions.chain(text.bytes().map(|code| (1, code))) {
            let levels = rs | u32::from(byte) << 2;
            steps.extend([(2000, levels), (4, levels | 2), (4, levels)]);
        }
    }
    wave("RS E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7", steps)
}

#[test]
fn a_line_that_sound_traffic_leaves_still_gets_only_a_note() {
    let cases: [(&[_], &str); 6] = [
        (&[(&[0x38_u8, 0x0C, 0x06, 0x01][..], "Hello, world")], "DB7"),
        (&[(&[0x80], "12:30"), (&[0x80], "12:31")], "DB6"),
        (&[(&[0xC0], "PLAYING")], "DB5"),
        (&[(&[], "1000 rpm and rising")], "RS"),
        (&[(&[0x18; 12], "")], "RS"),
        (&[(&[0x85, 0x38, 0x39, 0x3A, 0x3B], "")], "RS"),
    ];
    for (parts, line) in cases {
        let state = running(parts).cut_at(2_000_000).replay("ht16528");
        assert_eq!(messages(&state), "", "{parts:?}");
        assert!(names(&notes(&state), line), "{parts:?}: {}", notes(&state));
    }
}

#[test]
fn a_probe_that_comes_off_part_of_the_way_through_is_named() {
    let rows: [(&[u8], &str); 2] = [(&[0x80], "Pump 2 is quick"), (&[0xC0], "Flow: 348 l/h")];
    let parallel = running(&rows.repeat(20));
    let serial = traffic("comes-off", ("ht16528", "spi"));
    assert!(!notes(&parallel.replay("ht16528")).contains("probe"));
    for wave in [parallel, serial] {
        for (line, is_high) in wave
            .names
            .iter()
            .flat_map(|line| [(line, false), (line, true)])
        {
            let state = wave
                .held(line, is_high, time_at(&wave, 4))
                .replay("ht16528");
            let said = messages(&state) + &notes(&state);
            assert!(names(&said, line), "{line} {is_high}: {said}");
        }
    }
}

#[test]
fn nothing_decoded_is_a_violation() {
    for setup @ (chip, _) in SETUPS {
        let wave = traffic("nothing", setup);
        let mut flat = wave.clone();
        flat.levels
            .split_off(&(wave.levels.keys().next().unwrap() + 1));
        let mut empty = wave.clone();
        empty.levels.clear();
        for wave in [flat, empty] {
            assert!(
                messages(&wave.replay(chip)).contains("no whole transfer"),
                "{setup:?}"
            );
        }
        for (tenths, turn) in [(0, 1), (0, 2), (5, 1), (5, 2)] {
            let start = time_at(&wave, tenths) - 1;
            let mut rotated = wave.cut_at(start);
            rotated.names[..3].rotate_left(turn);
            assert_ne!(
                messages(&rotated.replay(chip)),
                "",
                "{setup:?} {start} {turn}"
            );
        }
    }
}

#[test]
fn a_running_wide_bus_that_lacks_a_low_line_names_it() {
    let rows: [(&[u8], &str); 2] = [(&[0x80], "Volume -28.75 dB"), (&[0xC0], "PHONO")];
    let all = [("DB0", "A"), ("DB1", "B"), ("DB2", "C"), ("DB3", "F")];
    for (unnamed, advice) in [
        (&all[..1], "record DB0 too"),
        (&all[2..3], "record DB2 too"),
        (&all[..2], "DB0 to DB3"),
        (&all[..], "DB0 to DB3"),
    ] {
        let state = running(&rows.repeat(2)).renamed(unnamed).replay("ht16528");
        assert_eq!(symbols(&state)[0], "DB0", "{}", messages(&state));
        assert!(
            messages(&state).contains(advice) && !messages(&state).contains("check E"),
            "{}",
            messages(&state)
        );
    }
    // A narrow bus has no use for them.
    let narrow = traffic("narrow", ("hd44780", "m68-4"));
    for is_high in [false, true] {
        let tied = ["DB1", "DB2", "DB3"]
            .into_iter()
            .fold(narrow.renamed(&all[..1]), |wave, line| {
                wave.held(line, is_high, 0)
            });
        let state = tied.cut_at(time_at(&tied, 5)).replay("hd44780");
        assert_eq!((lines(&state)[0], &*messages(&state)), ("DVD 305", ""));
    }
}

#[test]
fn an_optional_pin_that_keeps_the_display_dark_is_named() {
    for (setup @ (chip, _), signal, pin, effect) in [
        (("futaba-cig", "spi"), "AMP_EN", "EN", "dark"),
        (("pt6302", "spi"), "DAC_RESET", "RST", "in reset"),
        (("ht16528", "m68-4"), "MCU_RST", "RESET", "in reset"),
    ] {
        let mut wave = traffic("dark", setup).renamed(&[(pin, signal)]);
        if wave.mask(&[signal]) == 0 {
            wave.names.push(signal.into());
        }
        let sound = wave.held(signal, true, 0);
        assert!(has_no_doubts(&sound.replay(chip)), "{chip}");
        for (start, when) in [(0, "throughout"), (time_at(&wave, 9), "at the end")] {
            let wave = sound.held(signal, false, start);
            let said = format!("{pin} ({signal}) is low {when}, which keeps the display {effect}");
            assert!(notes(&wave.replay(chip)).contains(&said), "{said}");
            let cured = wave.replay(&format!("{chip} --pin {pin}=none"));
            assert_eq!(lines(&cured)[0], "DVD 305");
        }
    }
}

#[test]
fn the_clock_says_which_of_its_keys_it_never_saw() {
    let state = traffic("not-a-clock", ("ht16523", "spi")).replay("ht16566");
    assert!(notes(&state).contains("nothing else was recorded of this chip than AC (RST)"));

    let file = scratch("clock-keys.vcd");
    expect_status(0, "show ht16566 2:05 --vcd", &[&file]);
    let wave = Wave::read(&file);
    assert!(has_no_doubts(&wave.replay("ht16566")));
    for (line, is_high) in [
        ("HS", true),
        ("MS", false),
        ("ZA", false),
        ("AC", false),
        ("BLANK", false),
    ] {
        assert!(
            names(&notes(&wave.held(line, is_high, 0).replay("ht16566")), line),
            "{line}"
        );
    }
}
