//! Recordings of other people's boards and libraries. They are not part of the project, so these
//! tests run only from `tests/recordings/run`. The expected states are from their folder's README.

use serde_json::{Value, json};

use crate::wave::{Wave, has_no_doubts, messages, transfers};
use crate::{lines, ram, symbols};

fn path(name: &str) -> String {
    let folder = std::env::var("VFD_RECORDINGS").expect("run this with tests/recordings/run");
    let extension = if name.contains('.') { "" } else { ".vcd" };
    format!("{folder}/{name}{extension}")
}

#[track_caller]
fn replay(status: i32, chip: &str, name: &str) -> Value {
    crate::json(status, &format!("replay {chip}"), &[&path(name)])
}

fn holds(state: &Value, start: usize, codes: &[u8]) -> bool {
    ram(state)[start..]
        .iter()
        .zip(codes)
        .all(|(stored, code)| *stored == Some(*code))
}

#[test]
#[ignore = "needs the recordings"]
fn blink() {
    assert_eq!(
        lines(&replay(0, "ht16528", "hd44780-blink")),
        ["hello, world!", ""]
    );
}

#[test]
#[ignore = "needs the recordings"]
fn scroll() {
    let state = replay(0, "ht16528 --size 16x2 --bus m68-4", "hd44780-scroll");
    assert!(holds(&state, 0, b"hello, world! "));
    assert_eq!(
        (lines(&state), &state["shift"]),
        (vec!["d!", ""], &json!(11))
    );
}

#[test]
#[ignore = "needs the recordings"]
fn custom_characters() {
    let state = replay(0, "ht16528", "hd44780-customcharacter");
    assert!(holds(&state, 0, b"I \x00 Arduino! \x01 ") && holds(&state, 40, b"    \x03 "));
    assert_eq!(
        state["cgram"][0],
        json!([0x00, 0x0A, 0x1F, 0x1F, 0x1F, 0x0E, 0x04, 0x00])
    );
}

#[test]
#[ignore = "needs the recordings"]
fn undefined_address() {
    let state = replay(1, "ht16528", "hd44780-reset-init-hello");
    assert_eq!(lines(&state)[0], "Hello LCD");
    // Its MCU also moves RS while E still floats high after the reset.
    assert_eq!(symbols(&state), ["tAS", "ADD", "ADD"]);
    assert!(
        state["violations"][1]["message"]
            .as_str()
            .unwrap()
            .contains("28H")
    );
}

#[test]
#[ignore = "needs the recordings"]
fn serial() {
    let state = replay(0, "ht16528", "ht16528-serial-spi-vfd");
    assert_eq!(lines(&state), ["Volume", &format!("{:14}-12 dB", "")]);
}

#[test]
#[ignore = "needs the recordings"]
fn kenwood() {
    let state = replay(0, "ht16511 --panel kenwood-dvf3070", "ht16511-kenwood");
    assert_eq!(lines(&state), ["HELLO 1234"]);
    assert!(holds(&state, 30, &[0xE0, 0x31, 0x00]));
}

const HEALTHY: [(&str, &str); 10] = [
    ("hd44780-blink", "hd44780"),
    ("hd44780-scroll", "hd44780 --size 16x2"),
    ("hd44780-customcharacter", "hd44780"),
    ("hd44780-customcharacter", "ht16528"),
    ("ht16528-serial-spi-vfd", "ht16528"),
    ("ht16511-kenwood", "ht16511"),
    ("related/pt6302-mcarn", "pt6302 --size 12x1"),
    ("related/futaba8-zhcong", "futaba-cig --size 8x1"),
    ("related/cuu-20x4-8bit-noritake", "noritake-cuu --size 20x4"),
    ("related/hd44780-20x4-4bit-perry", "hd44780 --size 20x4"),
];

#[test]
#[ignore = "needs the recordings"]
fn healthy_recordings_get_no_note_but_on_their_sample_rate() {
    for (name, chip) in HEALTHY {
        let state = replay(0, chip, name);
        assert!(has_no_doubts(&state), "{name}: {}", state["notes"]);
    }
}

#[test]
#[ignore = "needs the recordings"]
fn the_hd44780_boards_show_the_same_on_their_own_chip() {
    for (status, name) in [
        (0, "blink"),
        (0, "scroll"),
        (0, "customcharacter"),
        (1, "reset-init-hello"),
    ] {
        let [own, holtek] =
            ["hd44780", "ht16528"].map(|chip| replay(status, chip, &format!("hd44780-{name}")));
        assert_eq!(
            (lines(&own), ram(&own), symbols(&own)),
            (lines(&holtek), ram(&holtek), symbols(&holtek))
        );
    }
}

#[test]
#[ignore = "needs the recordings"]
fn each_recording_may_be_cut_at_every_strobe() {
    let others = [
        ("awkward/lcd8-no-init", LCD),
        ("awkward/lcd4-no-init-high-nibble", LCD),
        ("hd44780-reset-init-hello", "hd44780"),
    ];
    for (name, chip) in others.into_iter().chain(HEALTHY.into_iter().rev()) {
        let wave = Wave::read(&path(name));
        let cuts = wave.edges(wave.strobe() | wave.select());
        let doubtful = wave.assert_joins_at(chip, cuts.iter().copied());
        println!("{name} on {chip}: {} cuts, {doubtful} in doubt", cuts.len());
        assert!(doubtful * 3 < cuts.len() * 2, "{name}");
    }
}

#[test]
#[ignore = "needs the recordings"]
fn a_loose_probe_is_named_on_each_recording() {
    for (name, chip) in HEALTHY {
        crate::probes::assert_loose_probes_are_named(&Wave::read(&path(name)), chip);
    }
}

#[test]
#[ignore = "needs the recordings"]
fn related_parts() {
    let glyph = json!([0x1F, 0x10, 0x1C, 0x10, 0x11, 0x03, 0x05]);
    let rows_of = |state: &Value, slot: usize| json!(state["cgram"][slot].as_array().unwrap()[..7]);

    let state = replay(0, "pt6302 --size 12x1 --reversed", "related/pt6302-mcarn");
    assert!(holds(&state, 0, b"\x03 2036TP niK"));
    assert_eq!(
        (lines(&state), rows_of(&state, 3)),
        (vec!["Kin PT6302 ③"], glyph.clone())
    );
    let settings = json!([
        state["grids"],
        state["duty"],
        state["ports"][0],
        state["adram"][1]
    ]);
    assert_eq!(settings, json!([12, 13.0 / 16.0, true, 1]));

    let state = replay(0, "futaba-8md06inkm", "related/futaba8-zhcong");
    assert_eq!(
        (lines(&state), rows_of(&state, 6)),
        (vec!["Vfd-42⑥!"], glyph.clone())
    );
    assert_eq!(json!([state["grids"], state["dimming"]]), json!([8, 100]));

    for (chip, name, first, duty) in [
        (
            "noritake-cuu",
            "cuu-20x4-8bit-noritake",
            "Noritake CU-U row 0",
            0.5,
        ),
        (
            "hd44780",
            "hd44780-20x4-4bit-perry",
            "HD44780 20x4 row 0",
            1.0,
        ),
    ] {
        let state = replay(
            0,
            &format!("{chip} --size 20x4"),
            &format!("related/{name}"),
        );
        assert_eq!(
            lines(&state),
            [
                first,
                "second row at 0x40",
                "third row at 0x14",
                "fourth row 0x54 ②"
            ]
        );
        assert_eq!(
            (rows_of(&state, 2), &state["duty"]),
            (glyph.clone(), &json!(duty))
        );
    }
}

const LCD: &str = "ht16528 --size 16x2";

fn awkward(status: i32, chip: &str, name: &str) -> Value {
    replay(status, chip, &format!("awkward/{name}"))
}

fn has_the_usual_text(state: &Value) -> bool {
    lines(state) == ["HELLO 1234"] || lines(state) == ["Volume -28.75 dB", "PHONO"]
}

#[test]
#[ignore = "needs the recordings"]
fn awkward_starts() {
    for (chip, name, assumed) in [
        (LCD, "lcd4-no-init-high-nibble", "high nibble"),
        (LCD, "lcd4-no-init-low-nibble", "low nibble"),
        (LCD, "lcd8-no-init", "display on"),
        ("ht16511", "serial-no-init", "display on"),
        ("ht16511", "serial-no-mode-command", "12 grids"),
        (
            "pt6311 --panel kenwood-dvf3070",
            "serial-no-mode-command",
            "12 grids",
        ),
    ] {
        let state = awkward(0, chip, name);
        assert!(
            has_the_usual_text(&state) && state["notes"].to_string().contains(assumed),
            "{name}"
        );
    }
    let state = awkward(0, "ht16511", "serial-starts-between-bytes");
    assert!(state["notes"][0].to_string().contains("skipped"));
    assert_eq!(ram(&state), [None; 48]);
}

#[test]
#[ignore = "needs the recordings"]
fn awkward_damage() {
    for (chip, name, has_text, cause) in [
        (
            "ht16511",
            "serial-clk-glitch-1MHz",
            true,
            "at 597 µs: a false pulse",
        ),
        (
            LCD,
            "lcd4-e-glitch-1MHz",
            true,
            "at 1.802 ms: a false pulse",
        ),
        ("ht16511", "serial-undersampled", false, "data was lost"),
        (LCD, "lcd4-undersampled", false, "data was lost"),
        (
            "ht16511",
            "serial-hold-300ns-1MHz",
            true,
            "bits are in doubt",
        ),
        (
            "ht16511",
            "serial-probes-swapped",
            false,
            "--pin CS=la.CLK --pin CLK=la.STB",
        ),
    ] {
        let state = awkward(1, chip, name);
        assert!(
            has_the_usual_text(&state) == has_text && messages(&state).contains(cause),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs the recordings"]
fn awkward_segment_chips() {
    let state = awkward(0, "pt6312", "pt6312-six-grids");
    assert!(holds(
        &state,
        0,
        &[0x77, 0, 0x24, 0, 0x5D, 0, 0x6D, 0, 0x2E, 0, 0x6B, 0]
    ));
    assert_eq!(state["grids"], 6);

    let reads = transfers(&awkward(0, "ht16511 --log", "keys-pressed")).split_off(4);
    let answers = Vec::from_iter(reads.iter().map(|(_, bytes)| &bytes[..]));
    assert_eq!(
        answers,
        [[0x42, 0, 4, 0, 0, 0, 0], [0x42, 0, 0, 0, 0, 0, 0]]
    );
}

#[test]
#[ignore = "needs the recordings"]
fn awkward_files_and_names() {
    assert_eq!(lines(&awkward(0, LCD, "i2c-backpack")), ["Hi", ""]);
    let pins = "ht16511 --pin STB=D0 --pin CLK=D1 --pin DIN=D2";
    assert!(has_the_usual_text(&awkward(0, pins, "default-names")));
    assert!(has_the_usual_text(&awkward(
        0,
        "ht16511",
        "saleae-style.csv"
    )));

    let (file, pins) = (
        "lcd4-data-on-D2-D5",
        format!("{LCD} --pin RS=D0 --pin E=D1"),
    );
    let request = crate::refusal(
        &format!("replay {pins}"),
        &[&path(&format!("awkward/{file}"))],
    );
    assert!(request.contains("--pin DB4="), "{request}");
    let pins = format!("{pins} --pin DB4=D2 --pin DB5=D3 --pin DB6=D4 --pin DB7=D5");
    assert!(has_the_usual_text(&awkward(0, &pins, file)));
}
