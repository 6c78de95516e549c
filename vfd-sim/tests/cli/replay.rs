use std::fs::{self, File};

use crate::{SERIAL_BUSES, command, expect_status, json, lines, ram, refusal, scratch, symbols};

fn record(name: &str, words: &str, text: &str) -> String {
    let file = scratch(name);
    expect_status(0, &format!("show {words}"), &["--vcd", &file, text]);
    file
}

#[test]
fn every_trace_replays_to_the_state_that_was_shown() {
    let file = scratch("round-trip.vcd");
    let panels = [
        "kenwood-dvf3070",
        "samsung-svr17",
        "pt6311-dvd-player",
        "futaba-fv865nd",
    ];
    let mut setups = vec![
        ("ht16523".to_owned(), &SERIAL_BUSES[..]),
        ("ht16566".into(), &["bitbang"]),
    ];
    setups.extend(panels.map(|panel| (format!("ht16511 --panel {panel}"), &SERIAL_BUSES[..])));
    setups.push((
        "ht16528".into(),
        &["spi", "bitbang", "m68-8", "m68-4", "i80-8", "i80-4"],
    ));
    for (chip, buses) in setups {
        for (bus, supply) in buses.iter().flat_map(|bus| [(bus, "3v3"), (bus, "5v")]) {
            let texts = if chip == "ht16566" {
                ["1:02", "13:05"]
            } else {
                ["Old text", "Łęk 5€\n12"]
            };
            let shown = json(
                0,
                &format!("show {chip} --bus {bus} --supply {supply}"),
                &["--vcd", &file, texts[0], texts[1]],
            );
            for bus in [String::new(), format!("--bus {bus}")] {
                let replayed = json(
                    0,
                    &format!("replay {chip} {bus} --supply {supply}"),
                    &[&file],
                );
                for key in [
                    "lines",
                    "ram",
                    "cgram",
                    "duty",
                    "time",
                    "violations",
                    "notes",
                ] {
                    assert_eq!(replayed[key], shown[key], "{key} of {chip} {bus} {supply}");
                }
            }
        }
    }
}

#[test]
fn a_trace_for_five_volts_is_too_fast_for_less_and_still_prints() {
    let file = record("too-fast.vcd", "ht16528 --bus m68-8 --supply 5v", "Fast");
    let state = json(1, "replay ht16528", &[&file]);
    assert_eq!((lines(&state)[0], ram(&state).len()), ("Fast", 80));
    let violation = &state["violations"][symbols(&state)
        .iter()
        .position(|&symbol| symbol == "PWEH")
        .unwrap()];
    assert_eq!(violation["required_ns"], 450);
    assert!((230..450).contains(&violation["measured_ns"].as_u64().unwrap()));
    let text = String::from_utf8(expect_status(1, "replay ht16528", &[&file]).stdout).unwrap();
    assert!(
        text.contains("[Fast") && text.contains("violation: PWEH at "),
        "{text}"
    );
}

#[test]
fn signals_with_other_names_need_pin() {
    let file = record("renamed.vcd", "ht16523", "Pins");
    fs::write(
        &file,
        fs::read_to_string(&file).unwrap().replace(" SCK ", " D1 "),
    )
    .unwrap();
    let message = refusal("replay ht16523", &[&file]);
    for part in ["pin SCK", "ht16523.D1", "--pin SCK=SIGNAL"] {
        assert!(message.contains(part), "{message}");
    }
    let state = json(0, "replay ht16523 --pin sck=d1", &[&file]);
    assert_eq!(
        (lines(&state)[0], state["signals"]["SCK"].as_str()),
        ("Pins", Some("ht16523.D1"))
    );
    for (option, part) in [
        ("--pin SCK=D9", "no one-bit signal `D9`"),
        ("--pin E=D1", "no pin E, only CS, SCK, SI, RST"),
        ("--pin FOO=D1", "no such pin"),
        ("--pin SCK", "PIN=SIGNAL"),
        ("--sample-rate fast", "such as 500kHz"),
    ] {
        let message = refusal(&format!("replay ht16523 {option}"), &[&file]);
        assert!(message.contains(part), "{message}");
    }
}

#[test]
fn a_replay_reads_standard_input_and_can_save_what_the_chip_saw() {
    let (file, copy) = (
        record("piped.vcd", "ht16528 --bus i80-4", "Piped"),
        scratch("copy.vcd"),
    );
    let output = command("replay ht16528 - --vcd", &[&copy])
        .stdin(File::open(file).unwrap())
        .output()
        .unwrap();
    assert!(output.status.success());
    assert_eq!(lines(&json(0, "replay ht16528", &[&copy]))[0], "Piped");
}

#[test]
fn a_failed_replay_leaves_an_earlier_copy_alone() {
    let (file, copy) = (
        record("for-another-chip.vcd", "ht16528 --bus m68-4", "Hi"),
        record("earlier-copy.vcd", "ht16523", "Kept"),
    );
    assert!(refusal("replay ht16523 --vcd", &[&copy, &file]).contains("no signal for pins"));
    assert_eq!(lines(&json(0, "replay ht16523", &[&copy])), ["Kept"]);
}

#[test]
fn a_recording_is_read_whole_before_its_copy_replaces_it() {
    let text = "ABCDEFGHIJKLMNOPQRSTabcdefghijklmnopqrst";
    let file = record("same-file.vcd", "ht16528 --bus bitbang", text);
    assert!(
        std::fs::metadata(&file).unwrap().len() > 8192,
        "more than one read"
    );
    let output = command("replay ht16528 - --vcd", &[&file])
        .stdin(File::open(&file).unwrap())
        .output()
        .unwrap();
    assert!(output.status.success());
    assert_eq!(lines(&json(0, "replay ht16528", &[&file])).concat(), text);

    let output = command("replay ht16528 --vcd", &[&file, &file]).output();
    assert_eq!(output.unwrap().status.code(), Some(0));
    assert_eq!(lines(&json(0, "replay ht16528", &[&file])).concat(), text);
}

#[test]
fn unusable_files_are_refused_by_name() {
    let message = refusal("replay ht16528", &[env!("CARGO_BIN_EXE_vfd-sim")]);
    assert!(message.contains("not a VCD file"), "{message}");
    for path in ["no-such-file.vcd", env!("CARGO_TARGET_TMPDIR")] {
        assert!(refusal("replay ht16511", &[path]).contains(path));
    }
    let serial = record("wrong-bus.vcd", "ht16528 --bus spi", "Hi");
    assert!(
        refusal("replay ht16528 --bus m68-4", &[&serial]).contains("no signal for pins RS, E, DB4")
    );
}

#[test]
#[cfg(target_os = "linux")]
fn memory_does_not_grow_with_a_recording_that_has_no_line_ends() {
    use std::io::Write;
    use std::process::Stdio;

    let mut child = command("replay ht16523 -", &[])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut input = child.stdin.take().unwrap();
    let header = "$timescale 1ns $end $var wire 1 s CS $end $var wire 1 k SCK $end \
        $var wire 1 d SI $end $enddefinitions $end #0 1s 1k 0d #1 0s #2 ";
    input.write_all(header.as_bytes()).unwrap();
    // Frames of one byte, every edge of them too fast.
    let mut frames = (1_u64..).map(|frame| {
        let clocks: String = (0..8)
            .map(|bit| format!("#{frame}{bit}1 0k #{frame}{bit}2 1k "))
            .collect();
        format!("{clocks} #{frame}80 1s #{frame}90 0s ")
    });
    let peak_kb = [5_000, 50_000].map(|count| {
        input
            .write_all(frames.by_ref().take(count).collect::<String>().as_bytes())
            .unwrap();
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let mut words = status
            .split_whitespace()
            .skip_while(|&word| word != "VmHWM:");
        words.nth(1).unwrap().parse::<u64>().unwrap()
    });
    drop(input);
    let output = child.wait_with_output().unwrap();
    assert!(peak_kb[1] < peak_kb[0] + 500, "{peak_kb:?}");
    assert_eq!(output.status.code(), Some(1));
    assert!(
        output.stdout.len() < 4000,
        "repeats are counted, not listed"
    );
}
