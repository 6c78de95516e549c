//! Recordings of other people's boards and libraries. They are not part of the project, so these
//! tests run only from `tests/recordings/run`. The expected states are from their folder's README.

use serde_json::{Value, json};

use crate::{lines, ram, symbols};

fn replay(status: i32, chip: &str, name: &str) -> Value {
    let folder = std::env::var("VFD_RECORDINGS").expect("run this with tests/recordings/run");
    crate::json(
        status,
        &format!("replay {chip}"),
        &[&format!("{folder}/{name}.vcd")],
    )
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
