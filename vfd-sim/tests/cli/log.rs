//! `--log`, and segment chips whose panel nobody has described.

use serde_json::json;

use crate::wave::{Wave, messages, transfers};
use crate::{expect_status, ram, scratch};

/// Frames of hexadecimal bytes between `|`, lowest bit first, with 2 µs between edges. With
/// `has_dout` the bytes after a read command are on a signal of their own, and DIN stays low.
fn appliance(frames: &str, has_dout: bool) -> Wave {
    let mut levels = vec![0b1011];
    for frame in frames.split('|') {
        let bytes = frame
            .split_whitespace()
            .map(|byte| u32::from_str_radix(byte, 16).unwrap());
        levels.push(0b1010);
        for (place, byte) in bytes.enumerate() {
            let is_answer = has_dout && place > 0 && matches!(&frame.trim()[..2], "42" | "43");
            for bit in (0..8).map(|bit| byte >> bit & 1) {
                let data = if is_answer {
                    bit << 3
                } else {
                    bit << 2 | 0b1000
                };
                levels.extend([data, data | 0b10]);
            }
        }
        levels.extend([0b1011; 5]);
    }
    let names = ["STB", "CLK", "DIN", "DOUT"].map(String::from);
    Wave {
        names: names[..3 + usize::from(has_dout)].to_vec(),
        levels: (0..).step_by(2000).zip(levels).collect(),
        rate: Some("4 MHz".into()),
    }
}

/// The log without its times, up to the picture.
fn text_log(wave: &Wave, chip: &str) -> Vec<String> {
    let (output, status) = wave.output(&format!("{chip} --log"));
    assert_eq!(status, Some(0), "{output}");
    let log = output.lines().take_while(|line| !line.starts_with('╭'));
    log.map(|line| line[15..].split(", until").next().unwrap().into())
        .collect()
}

#[test]
fn each_frame_has_its_time_bytes_and_meaning_and_the_outputs_that_changed() {
    let wave = appliance("02 | 40 | C0 05 00 00 80 | 8A | 44 | C0 06 | 41 0E", false);
    assert_eq!(
        text_log(&wave, "pt6312"),
        [
            "02  display mode: 6 grids of 16 segments",
            "40  data setting: write, incrementing address",
            "C0 05 00 00 80  write display RAM from 00H; starts in grid G1",
            "on: G1 S1, G1 S3, G2 S16",
            "8A  display on, brightness 4/16",
            "44  data setting: write, fixed address",
            "C0 06  write display RAM from 00H; starts in grid G1",
            "on: G1 S2",
            "off: G1 S1",
            "41 0E  write LEDs; lit: 0001",
        ]
    );
    let state = wave.replay("ht16512");
    assert_eq!(transfers(&state)[0], (36_000, vec![0x02]));
    assert_eq!(
        json!([state["log"][5]["on"], state["log"][5]["off"]]),
        json!([["G1 S2"], ["G1 S1"]])
    );
}

#[test]
fn reads_show_what_came_back_on_either_wiring() {
    for has_dout in [false, true] {
        let wave = appliance(
            "42 00 04 00 00 00 80 | 42 00 00 | 43 09 | 42 FF FF",
            has_dout,
        );
        assert_eq!(
            text_log(&wave, "pt6311"),
            [
                "42 00 04 00 00 00 80  read keys; got 00 04 00 00 00 80; pressed: S3 K2, S12 K3",
                "42 00 00  read keys; got 00 00; none pressed",
                "43 09  read switches; got 09; high: SW1, SW4",
                "42 FF FF  read keys; no answer: DO is not connected, or was not recorded",
            ]
        );
    }
    let log = text_log(&appliance("42 00 04 00 00", true), "pt6315");
    assert!(log[0].ends_with("pressed: S6 K0"), "{log:?}");
}

#[test]
fn repeats_are_folded_in_text_but_a_key_press_and_a_change_are_not() {
    let cycles = |count, data, keys| {
        vec![format!("40 | C0 {data} | 42 {keys} | 42 {keys} | 8F"); count].join("|")
    };
    let frames = [
        cycles(400, "01", "00"),
        cycles(3, "01", "02"),
        cycles(50, "01", "00"),
        cycles(400, "03", "00"),
    ];
    let wave = appliance(&frames.join("|"), false);
    let log = text_log(&wave, "pt6312");
    let count = |part: &str| log.iter().filter(|line| line.contains(part)).count();
    assert!(log.len() < 30, "{log:#?}");
    assert_eq!(
        ["pressed: S1 K1", "on: G1 S1", "on: G1 S2"].map(|part| count(part).min(1)),
        [1; 3]
    );
    assert!(
        count("none pressed") >= 2 && count("cycle of 5") >= 3,
        "{log:#?}"
    );
    let folded = log.iter().filter_map(|line| {
        line.strip_prefix("... ")?
            .split(' ')
            .next()?
            .parse::<usize>()
            .ok()
    });
    assert_eq!(folded.sum::<usize>() + count("  "), 853 * 5);
    assert_eq!(transfers(&wave.replay("pt6312")).len(), 853 * 5);
}

#[test]
fn the_text_is_logged_when_it_changes() {
    let state = crate::json(0, "show ht16528 --size 16x1 --log", &["Hi", "Hi", "Ho"]);
    let log = state["log"].as_array().unwrap().iter();
    let texts =
        Vec::from_iter(log.filter_map(|entry| Some(entry["lines"][0].as_str()?.trim_end())));
    assert_eq!(texts, ["H", "Hi", "Ho"]);
    assert_eq!(
        crate::json(0, "show ht16566 --log 1:00", &[])["log"],
        json!([])
    );
}

#[test]
fn the_log_streams_and_stays_json_when_the_file_turns_out_damaged() {
    let vcd = appliance(&["C0 01 02 03 04"; 600].join("|"), false).to_vcd() + "#5 0s0\n";
    let file = scratch("damaged-late.vcd");
    std::fs::write(&file, vcd).unwrap();
    let state = crate::json(2, "replay pt6312 --log", &[&file]);
    assert!(state["log"].as_array().unwrap().len() >= 599);
    assert!(state["error"].to_string().contains("time runs backwards"));
}

#[test]
fn without_a_mode_command_the_grids_are_worked_out() {
    let zeros = |count| " 00".repeat(count);
    for (chip, frames, grids) in [
        ("pt6312", format!("C0 77 {} 6B 00", zeros(9)), 6),
        // All 11 grids are written, but only up to 6 of them leave room for S16.
        ("pt6312", format!("C0 77 80 {}", zeros(20)), 6),
        ("pt6315", format!("C0 {} 01 00 00", zeros(21)), 8),
        ("pt6311", "8F | C0 01 | 09".into(), 10),
        ("ht16511", "C0 01".into(), 12),
    ] {
        let state = appliance(&frames, false).replay(chip);
        assert_eq!(
            json!([state["grids"], state["display_on"]]),
            json!([grids, true]),
            "{frames}"
        );
        assert!(
            state["notes"]
                .to_string()
                .contains(&format!("{grids} grids")),
            "{frames}"
        );
    }
}

#[test]
fn a_grid_that_is_first_written_late_is_not_hidden() {
    let state = appliance(
        &format!("{} 40 | C0 01 | CC 01", "42 00 00 00 |".repeat(400)),
        false,
    )
    .replay("pt6312");
    assert_eq!(
        (&state["grids"], &state["log"][402]["on"]),
        (&json!(7), &json!(["G7 S1"]))
    );
}

#[test]
fn a_frame_that_is_open_at_the_start_counts_only_if_it_comes_again() {
    for (frames, first) in [
        ("C0 11 22 | 8F | C2 33", None),
        ("C0 11 22 | 8F | C0 11 22", Some(0x11)),
    ] {
        let state = appliance(frames, false).cut_at(2000).replay("pt6312");
        assert_eq!((ram(&state)[0], messages(&state)), (first, String::new()));
        assert_eq!(
            state["notes"].to_string().contains("skipped"),
            first.is_none()
        );
        assert_eq!(transfers(&state).len(), 2 + usize::from(first.is_some()));
    }
}

#[test]
fn keys_that_are_read_from_a_line_that_never_moved_are_doubted() {
    let wave = appliance("42 00 04 00 | 40 | C0 01", true);
    let doubts = |wave: &Wave| {
        wave.replay("pt6312")["notes"]
            .to_string()
            .contains("DO (DOUT) stayed high")
    };
    assert!(!doubts(&wave) && doubts(&wave.held("DOUT", true, 0)));
}

#[test]
fn an_unknown_panel_is_drawn_as_a_table() {
    let (wave, png) = (
        appliance("00 | C0 01 00 00 00 00 00 00 80 | 8F", false),
        scratch("table.png"),
    );
    let (table, _) = wave.output("ht16512");
    assert!(
        table.contains("G4") && !table.contains("G5") && table.contains("16"),
        "{table}"
    );
    let file = scratch("table.vcd");
    std::fs::write(&file, wave.to_vcd()).unwrap();
    expect_status(0, "replay pt6312 --panel none --png", &[&png, &file]);
    assert!(std::fs::read(png).unwrap().starts_with(b"\x89PNG"));
}
