use std::process::Stdio;

use crate::{command, expect_status, json, lines, ram, refusal, scratch};

fn stdout(words: &str, rest: &[&str]) -> String {
    String::from_utf8(expect_status(0, words, rest).stdout).unwrap()
}

#[test]
fn the_tour_visits_all_four_chips_and_ends() {
    let tour = stdout("", &[]);
    for part in [
        "HT16523",
        "HT16511",
        "HT16528",
        "HT16566",
        "[13:05]",
        "approximate",
    ] {
        assert!(tour.contains(part), "{part} is missing from\n{tour}");
    }
    assert!(!tour.contains(['\x1b', '\u{FFFD}']));
}

#[test]
fn each_text_replaces_the_whole_display() {
    let state = json(
        0,
        "show ht16528",
        &["A long first line\nand a second", "Hi\n21°C"],
    );
    assert_eq!(
        state["lines"],
        serde_json::json!([format!("{:20}", "Hi"), format!("{:20}", "21°C")])
    );
    assert_eq!(ram(&state)[40..45], b"21\xDFC ".map(Some));
    assert_eq!(
        lines(&json(0, "show ht16523", &["A long first one", "Hi"])),
        ["Hi"]
    );
    assert_eq!(lines(&json(0, "show ht16511", &["LONGER", "HI"])), ["HI"]);
    assert_eq!(
        lines(&json(0, "show ht16566", &["13:05", "0:07"])),
        [" 0:07"]
    );
    let pictures = stdout("show ht16523", &["one", "two"]);
    assert!(pictures.contains("[one") && pictures.contains("[two"));
}

#[test]
fn missing_letters_are_loaded_on_demand_even_when_the_last_text_took_every_slot() {
    for chip in ["ht16523", "ht16528 --rom 001", "ht16528 --rom 002"] {
        let state = json(0, &format!("show {chip}"), &["ąćčďěňřš", "Łęczyń 5€"]);
        assert_eq!(lines(&state)[0], "Łęczyń 5€", "{chip}");
    }
}

#[test]
fn size_rom_and_panel_choose_the_glass() {
    assert_eq!(
        json(0, "show ht16528 --size 16x1", &["x"])["lines"],
        serde_json::json!([format!("{:16}", "x")])
    );
    assert_eq!(
        json(0, "show ht16523 --size 8x1", &["123456789"])["lines"][0],
        "12345678"
    );
    for (rom, degree) in [("001", 0xB0), ("002", 0xDF), ("003", 0xB0)] {
        assert_eq!(
            ram(&json(0, &format!("show ht16528 --rom {rom}"), &["°"]))[0],
            Some(degree)
        );
    }
    let futaba = json(0, "show ht16511 --panel futaba-fv865nd", &["12:34"]);
    assert_eq!((lines(&futaba), ram(&futaba).len()), (vec!["12:34"], 36));
}

#[test]
fn text_may_begin_with_a_dash_or_be_empty() {
    for text in ["-12 dB", "--:--", "-", ""] {
        let output = stdout("show ht16528", &[text, "--json", "--size", "16x1"]);
        assert_eq!(lines(&serde_json::from_str(&output).unwrap()), [text]);
    }
    assert_eq!(
        lines(&json(0, "show ht16523", &["--", "--json"])),
        ["--json"]
    );
}

/// The names that the command offers in its message for a wrong one.
fn offered(words: &str) -> Vec<String> {
    let message = refusal(words, &[]);
    let (_, list) = message.split_once("[possible values: ").unwrap();
    list.split(']')
        .next()
        .unwrap()
        .split(", ")
        .map(String::from)
        .collect()
}

#[test]
fn every_chip_and_module_shows_text_that_its_trace_replays_to() {
    let file = scratch("every-chip.vcd");
    let mut chips = offered("show ht9999 x");
    assert_eq!(chips.len(), 22);
    chips.retain(|chip| {
        ![
            "ht16566", "ht16512", "ht16515", "pt6311", "pt6312", "pt6315",
        ]
        .contains(&chip.as_str())
    });
    let panels = offered("show ht16511 --panel sony x").split_off(1);
    chips.extend(
        panels
            .iter()
            .map(|panel| format!("ht16511 --panel {panel}")),
    );
    chips.extend(
        [
            "pt6311 --panel samsung-svr17",
            "ht16512 --panel philips-dvp630",
            "pt6312 --panel airis-dvd-player",
            "ht16515 --panel futaba-fv865nd",
            "pt6315 --panel futaba-7bt317nk",
            "ht16528 --size 20x4",
            "hd44780 --size 20x4 --bus m68-8 --supply 5v",
            "noritake-cuu --size 20x4 --bus i80-4",
            "futaba-cig --size 6x1 --reversed",
        ]
        .map(String::from),
    );
    for chip in chips {
        let shown = json(0, &format!("show {chip} 2357"), &["--vcd", &file]);
        let replayed = json(0, &format!("replay {chip}"), &[&file]);
        assert_eq!(lines(&shown)[0].trim(), "2357", "{chip}");
        for key in ["lines", "ram", "duty", "notes"] {
            assert_eq!(replayed[key], shown[key], "{key} of {chip}");
        }
    }
}

#[test]
fn the_driver_and_the_chip_agree_on_each_rom() {
    for (chip, roms) in [
        ("ht16528", "001 002 003 007"),
        ("ht16523", "002 003"),
        ("pt6302", "001 002 003 005 006 007"),
        ("msm9202", "01 03 05"),
        ("futaba-cig", "02 07"),
        ("noritake-cuu", "katakana International"),
        ("hd44780", "a00 A02"),
    ] {
        for rom in roms.split(' ') {
            let state = json(0, &format!("show {chip} --rom {rom}"), &["Größe 21°C"]);
            assert_eq!(lines(&state)[0], "Größe 21°C", "{chip} {rom}");
        }
    }
    assert_eq!(ram(&json(0, "show pt6302 --rom 003 A", &[]))[0], Some(0x31));
}

#[test]
fn rows_and_columns_lie_at_their_addresses() {
    let state = json(0, "show hd44780 --size 20x4", &["a\nb\nc\nd"]);
    assert_eq!(lines(&state), ["a", "b", "c", "d"]);
    assert_eq!(
        [0, 40, 20, 60].map(|index| ram(&state)[index]),
        b"abcd".map(Some)
    );
    let state = json(0, "show pt6302 --size 12x1 --reversed -12", &[]);
    assert_eq!(
        (lines(&state), &ram(&state)[9..12]),
        (vec!["-12"], &b"21-".map(Some)[..])
    );
}

#[test]
fn the_small_sizes_and_16x4_lie_at_their_addresses() {
    // The second line, at 40H, starts at index 40.
    for (size, shown, starts) in [
        ("8x1", &["one 5678"][..], &[0][..]),
        ("8x2", &["one 5678", "two"], &[0, 40]),
        ("12x2", &["one 5678", "two"], &[0, 40]),
        ("16x4", &["one", "two", "three", "four"], &[0, 40, 16, 56]),
    ] {
        for chip in ["hd44780", "ht16528", "noritake-cuu"] {
            let state = json(
                0,
                &format!("show {chip} --size {size}"),
                &[&shown.join("\n")],
            );
            assert_eq!(lines(&state), shown);
            for (row, &start) in shown.iter().zip(starts) {
                assert_eq!(ram(&state)[start], row.bytes().next(), "{chip} {size}");
            }
        }
    }
}

#[test]
fn a_split_row_is_shown_and_replayed_whole() {
    let (file, text) = (scratch("split.vcd"), "Left halRight!!!");
    let state = json(0, "show hd44780 --size 16x1As8x2", &["--vcd", &file, text]);
    assert_eq!(lines(&state), [text]);
    assert_eq!([7, 8, 40].map(|at| ram(&state)[at]), b"l R".map(Some));

    let state = json(0, "replay hd44780 --size 16x1as8x2", &[&file]);
    assert_eq!(lines(&state), [text]);
    assert!(!state["notes"].to_string().contains("--size"));
    let state = json(0, "replay hd44780 --size 16x1", &[&file]);
    assert_eq!(lines(&state), ["Left hal"]);
    assert!(state["notes"].to_string().contains("--size 16x1as8x2"));
}

#[test]
fn a_lit_colon_is_listed_as_a_mark() {
    let state = json(0, "show ht16515 --panel futaba-fv865nd 12:34", &[]);
    assert_eq!(
        state["marks"],
        serde_json::json!([{ "column": 1, "mark": "colon" }])
    );
}

#[test]
fn a_picture_is_saved_for_each_chip() {
    for chip in ["ht16523", "ht16511", "ht16528", "ht16566"] {
        let file = scratch(&format!("{chip}.png"));
        std::fs::write(&file, "").unwrap();
        stdout(&format!("show {chip} 13:05 --png"), &[&file]);
        assert!(std::fs::read(file).unwrap().starts_with(b"\x89PNG"));
    }
}

#[test]
fn unusable_input_gets_a_message_and_status_2() {
    for (words, part) in [
        ("show ht9999 x", "ht16523, ht16511, ht16528, ht16566"),
        ("show ht16528", "<TEXT>"),
        ("show ht16528 --size big x", "such as 20x2"),
        ("show ht16528 --size 12x4 x", "16, 20, 24 or 40 columns"),
        ("show pt6302 --size 16x1as8x2 x", "no second line"),
        ("show ht16528 --panel samsung-svr17 x", "takes no --panel"),
        ("show ht16528 --pin E=D3 x", "--pin"),
        (
            "show ht16528 --png no/such/folder.png x",
            "cannot write no/such/folder.png",
        ),
        ("show ht16523 --bus m68-4 x", "no parallel bus"),
        ("show ht16523 --size 16x2 x", "1x1 to 16x1"),
        ("show ht16523 --rom 001 x", "002 or 003"),
        (
            "show ht16511 --panel sony x",
            "kenwood-dvf3070, samsung-svr17, pt6311-dvd-player, futaba-fv865nd",
        ),
        ("show ht16511 --size 16x1 x", "takes no --size"),
        ("show ht16511 --rom 002 x", "takes no --rom"),
        ("show pt6312 x", "only on a --panel: pt6312-dvd-player"),
        (
            "show pt6312 --panel samsung-svr17 x",
            "not that panel's chip",
        ),
        ("show hd44780 --bus spi x", "m68-4 or m68-8"),
        ("show hd44780 --rom 002 x", "a00 or a02"),
        ("show hd44780 --size 40x4 x", "20 by 4"),
        ("show hd44780 --reversed x", "takes no --reversed"),
        ("show newhaven-m0216md --size 20x2 x", "is 16x2"),
        ("show futaba-m202md15aj --rom 002 x", "only one"),
        ("show ht16566 --bus spi 1:00", "takes no --bus"),
        ("show ht16566 24:00", "`24:00` is no time"),
        ("show ht16566 noon", "`noon` is no time"),
    ] {
        let message = refusal(words, &[]);
        assert!(message.contains(part), "{words}: {message}");
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    // More than a pipe holds, so the command is still writing when its reader leaves.
    let mut child = command("show ht16528", &["text"; 200])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}
