//! sigrok-cli decodes the drivers' serial traces: an outside check on bit order and clock mode.
//! It is not a Rust tool, so these tests run only from `tests/sigrok/run`.

use std::process::Command;

use crate::{SERIAL_BUSES, expect_status, scratch};

/// Shows nothing and then `text`. The frames must include the `setup` commands in that order, and
/// end with exactly the `change`.
fn check(chip: &str, wiring: &str, text: &str, setup: &[&str], change: &[&str]) {
    let file = scratch(&format!("sigrok-{chip}.vcd"));
    for bus in SERIAL_BUSES {
        for supply in ["3v3", "5v"] {
            let show = format!("show {chip} --bus {bus} --supply {supply}");
            expect_status(0, &show, &["--vcd", &file, "", text]);
            // Long waits are shortened, or sigrok would step through every nanosecond of them.
            let output = Command::new("sigrok-cli")
                .args([
                    "-I",
                    "vcd:compress=20000",
                    "-i",
                    &file,
                    "-A",
                    "spi=mosi-transfer",
                ])
                .args(["-P", &format!("spi:cpol=1:cpha=1:{wiring}")])
                .output()
                .expect("sigrok-cli runs");
            assert!(output.status.success(), "{output:?}");
            let output = String::from_utf8(output.stdout).unwrap();
            let frames: Vec<_> = output
                .lines()
                .map(|line| line.trim_start_matches("spi-1:").trim())
                .collect();

            let mut rest = frames.iter();
            assert!(
                setup
                    .iter()
                    .all(|command| rest.any(|frame| frame == command)),
                "{show}: {frames:?}"
            );
            assert!(frames.ends_with(change), "{show}: {frames:?}");
        }
    }
}

#[test]
#[ignore = "needs sigrok-cli"]
fn ht16523() {
    // Ports high, 16 digits, duty 15/16, display on. Then DDRAM from address 0.
    let wiring = "cs=CS:clk=SCK:mosi=SI:bitorder=lsb-first";
    check(
        "ht16523",
        wiring,
        "Hi",
        &["63", "A0", "87", "C8"],
        &["00 48 69"],
    );
}

#[test]
#[ignore = "needs sigrok-cli"]
fn ht16511() {
    // 12 grids, incrementing writes, on at 14/16. The Kenwood's first character is on G11, at
    // address 1EH, and an H is its bits 5 to 8, 12 and 13.
    let wiring = "cs=CS:clk=CLK:mosi=DI:bitorder=lsb-first";
    check("ht16511", wiring, "H", &["0B", "40", "8F"], &["DE E0 31"]);
}

#[test]
#[ignore = "needs sigrok-cli"]
fn ht16528() {
    // Function Set for two lines at 100%, clear, display on. Then address 43H and two codes.
    let wiring = "cs=ST:clk=SCK:mosi=SI:bitorder=msb-first";
    check(
        "ht16528",
        wiring,
        "\n   Hi",
        &["F8 38", "F8 01", "F8 0C"],
        &["F8 C3", "FA 48", "FA 69"],
    );
}
