//! Saleae's CSV, as it is exported and as a spreadsheet saves it again.

use std::time::Duration;

use vfd_sim::Replay;

use crate::waveform::{TEXT, Waveform, gzip};
use crate::{assert_refused, assert_shows, assert_violates, play, replay};

fn bus() -> Waveform {
    Waveform::parallel(TEXT)
}

/// The file gives the same edges at the same times as the VCD of the same traffic.
#[track_caller]
fn assert_reads_alike(file: impl AsRef<[u8]>) {
    let edges = |file: &[u8]| {
        let (sim, report) = play(Replay::new(file).unwrap().with_trace()).unwrap();
        let edges = Vec::from_iter(sim.trace().changes());
        assert_shows(Ok((sim, report)), TEXT);
        edges
    };
    assert_eq!(edges(file.as_ref()), edges(bus().vcd().as_bytes()));
}

#[test]
fn both_versions_of_logic_are_read() {
    assert_reads_alike(bus().csv());
    let logic_1 = bus().table("Time[s]", ", ", |time| format!("{time:.15}"));
    assert_reads_alike(logic_1.replace('\n', "\r\n"));
    assert_reads_alike(bus().table("Time [s]", ",", |time| format!("{:.9}", time - 0.001)));
    assert_reads_alike(bus().table("Time (ms)", ",", |time| format!("{}", time * 1e3)));
}

#[test]
fn iso_timestamps_are_read_across_midnight() {
    for zone in ["+00:00", "Z", "-07:00", ""] {
        assert_reads_alike(bus().table("Time [s]", ",", |time| match time {
            ..0.001 => format!("2023-12-31T23:59:{:.9}{zone}", 59.999 + time),
            _ => format!("2024-01-01T00:00:0{:.9}{zone}", time - 0.001),
        }));
    }
}

#[test]
fn logic_1_may_count_samples_and_pack_the_channels() {
    let rows = bus().rows.into_iter();
    let rows = rows.map(|(time, levels)| format!("{time}, {levels:X}\n"));
    let file = format!("Sample, Data[Hex]\n{}", rows.collect::<String>());
    let named = || {
        let replay = Replay::new(file.as_bytes()).unwrap();
        (0..)
            .zip(bus().names)
            .fold(replay, |replay, (number, pin)| {
                replay.with_pin(pin.parse().unwrap(), &format!("Channel {number}"))
            })
    };
    assert_refused(play(named()), "give it with --sample-rate");
    assert_shows(
        play(named().with_sample_period(Duration::from_micros(1))),
        TEXT,
    );
}

#[test]
fn a_spreadsheet_changes_nothing() {
    let csv = bus().csv();
    let tabs = format!("\u{FEFF}{}", csv.replace(',', "\t").replace('\n', "\r\n"));
    let comma = |time: f64| format!("{time:.9}").replace('.', ",");
    let with_notes = csv.replace('\n', ",\"Größe, \"\"a\"\"\nb\"\n");
    let files: [Vec<u8>; 17] = [
        format!("\u{FEFF}{csv}").into(),
        tabs.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        tabs.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        bus().table("Time [s]", ";", comma).into(),
        bus()
            .table("Time [s]", ",", |time| format!("\"{}\"", comma(time)))
            .into(),
        bus()
            .table("Time [s]", ";", |time| {
                format!("{time:.5E}").replace('.', ",")
            })
            .into(),
        format!(
            "\"{}\"",
            csv.trim().replace(',', "\",\"").replace('\n', "\"\n\"")
        )
        .into(),
        csv.replace('\n', "\n\n,,,,,,\n").into(),
        csv.replace('\n', ",,\r").into(),
        csv.trim().into(),
        format!("sep=,\nCapture time,noon\nTime,12:00\n\n{csv}").into(),
        csv.replace(",1", ",1.0").replace(",0", ",FALSE").into(),
        csv.lines()
            .map(|line| format!("7,{line}\n"))
            .collect::<String>()
            .into(),
        with_notes.chars().map(|latin1| latin1 as u8).collect(),
        format!("```csv\n{csv}# The end\n```\n").into(),
        bus()
            .table("Time", ",", |time| format!("{}", time * 1e6))
            .replace("DB7\n", "DB7\n(µs)\n")
            .into(),
        gzip(&csv),
    ];
    files.iter().for_each(assert_reads_alike);
}

#[test]
fn rounded_times_are_named_as_the_cause() {
    for round in [|time| format!("{time:.4}"), |time| format!("{time:.2E}")] {
        let file = bus().table("Time [s]", ",", round as fn(f64) -> String);
        assert_refused(replay(file), "rounded until edges merged");
    }
}

#[test]
fn a_file_that_fills_a_spreadsheet_is_taken_to_be_cut_off() {
    let csv = bus().csv();
    let with_lines = |count: usize| csv.clone() + &"\n".repeat(count - csv.lines().count());
    assert_refused(replay(with_lines(1_048_576)), "where spreadsheets cut");
    assert_shows(replay(with_lines(1_048_577)), TEXT);
}

#[test]
fn faults_are_named_with_their_line() {
    let csv = bus().csv();
    for (from, to, reason) in [
        (
            "0.000065000",
            "12:30.5",
            "line 4, at `12:30.5`: expected a time",
        ),
        (
            "0.000065000",
            "0.00001",
            "line 4, at `0.00001`: time runs backwards",
        ),
        (
            "0.000065000",
            "1e30",
            "line 4, at `1e30`: the time is too large",
        ),
        (
            "0.000065000",
            "0,000065",
            "line 4, at `0`: the row has more cells",
        ),
        (
            "65000,0,1",
            "65000,0,3.28",
            "line 4, at `3.28`: expected a level, 0 or 1, in column 3",
        ),
        ("65000,0,1", "65000,,1", "line 4, at ``: expected a level"),
        ("DB7\n", "DB7,Time [s]\n", "several columns of times"),
        ("RS", "Packet ID", "what a protocol analyser decoded"),
        ("Time [s]", "When", "this CSV has no column of times"),
        (
            "Time",
            "; CSV generated by libsigrok 0.5.2\nTime",
            "save the session",
        ),
    ] {
        for line_end in ["\n", "\r\n", "\r"] {
            assert_refused(
                replay(csv.replacen(from, to, 1).replace('\n', line_end)),
                reason,
            );
        }
    }
}

#[test]
fn the_stump_of_a_last_row_is_dropped() {
    let csv = bus().csv();
    for cut in 2..24 {
        assert_shows(replay(&csv[..csv.len() - cut]), TEXT);
    }
}

#[test]
fn a_gap_in_the_capture_is_a_violation() {
    let file = bus()
        .csv()
        .replace("0.001050000", "0.001048000,X,X,X,X,X,X\n0.001050000");
    assert_violates(replay(file), "gap at 1.048 ms");
}

#[test]
fn the_sample_period_is_worked_out_from_the_edges() {
    // E must be high for 450 ns. At 24 MHz, ten samples may have been that and nine cannot.
    let violations = |samples_high: u64| {
        let mut bus = bus();
        for index in 0..bus.rows.len() {
            bus.rows[index].0 = match index % 3 {
                0 if index > 0 => bus.rows[index - 1].0 + samples_high,
                _ => 25 * bus.rows[index].0,
            };
        }
        let file = bus.table("Time [s]", ",", |time| format!("{:.9}", time / 24.0));
        let violations = replay(file).unwrap().0.violations();
        Vec::from_iter(violations.iter().map(vfd_sim::Violation::symbol))
    };
    assert_eq!(violations(10), [""; 0]);
    assert_eq!(violations(9), ["PWEH"]);
}

#[test]
fn a_unit_of_time_may_be_spelt_out() {
    for (heading, per_second) in [
        ("Time (sec)", 1.0),
        ("time [Seconds]", 1.0),
        ("t/s", 1.0),
        ("Time in msec", 1e3),
        ("Timestamp (µs)", 1e6),
        ("microseconds", 1e6),
        ("time_nanoseconds", 1e9),
    ] {
        assert_reads_alike(bus().table(heading, ",", |time| format!("{:.6}", time * per_second)));
    }
}

#[test]
fn dsview_and_kingst_are_read() {
    let remarks = "; CSV, generated by libsigrok4DSL 0.2.0 on Thu May  2 12:00:00 2024\n\
        ; Channels (6/16)\n; Sample rate: 1 MHz\n; Sample count: 4 K Samples\n";
    let dsview = bus().table("Time(s)", ",", |time| format!("{time:e}"));
    assert_reads_alike(remarks.to_owned() + &dsview.replacen(',', ", ", 6));
    assert_reads_alike(bus().table("Time[s]", ", ", |time| format!("{time:.8}")));
}

#[test]
fn times_without_a_unit_are_refused_if_whole_and_else_taken_for_seconds_with_a_note() {
    let microseconds = bus().table("Time", ",", |time| format!("{:.0}", time * 1e6));
    assert_refused(replay(microseconds), "as in `Time [us]`");
    let seconds = |heading| bus().table(heading, ",", |time| format!("{time:.6}"));
    assert!(assert_shows(replay(seconds("Time")), TEXT).contains("seconds were assumed"));
    assert!(!assert_shows(replay(seconds("Time [s]")), TEXT).contains("seconds"));
}

#[test]
fn a_table_with_unknown_names_or_none_is_refused_as_csv() {
    let table = |heading, delimiter| bus().table(heading, delimiter, |time| format!("{time:.6}"));
    for file in [
        table("Zeit", ";"),
        format!("Bench 2, left\r\n\r\n{}", table("Time [ticks]", "\t")),
        bus().csv().split_once('\n').unwrap().1.into(),
    ] {
        assert_refused(replay(file), "this CSV has no column of times");
    }
}

#[test]
fn a_sample_period_is_not_rounded() {
    for (rate, per_microsecond) in [("400MHz", 400), ("3 MHz", 3), ("24e6", 24), ("1.6g", 1600)] {
        let samples = |time: f64| format!("{:.0}", time * 1e6 * f64::from(per_microsecond));
        let file = bus().table("Sample", ",", samples);
        let told = Replay::new(file.as_bytes()).unwrap().with_sample_rate(rate);
        let (sim, _) = play(told.unwrap()).unwrap();
        let end = Duration::from_micros(bus().rows.last().unwrap().0);
        assert_eq!(sim.elapsed(), end, "{rate}");
    }
    let file = bus().csv();
    for rate in ["fast", "0", "-1MHz", "inf", "nan", "500,000", "MHz", ""] {
        let told = Replay::new(file.as_bytes()).unwrap().with_sample_rate(rate);
        assert_refused(told.and_then(play), "expected a rate");
    }
}
