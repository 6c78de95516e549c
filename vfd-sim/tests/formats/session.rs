//! The sessions that sigrok and PulseView save.

use std::time::Duration;

use vfd_sim::Replay;

use crate::waveform::{TEXT, Waveform, gzip, session, zip};
use crate::{assert_refused, assert_shows, play, replay};

#[test]
fn a_session_saved_by_sigrok_is_read_from_a_path_or_a_stream() {
    // `Waveform::parallel(TEXT).vcd()`, through `sigrok-cli -I vcd -i volume.vcd -o volume.sr`.
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats/volume.sr");
    assert_shows(play(Replay::open(path).unwrap()), TEXT);
    let file = std::fs::read(path).unwrap();
    assert_shows(replay(&file), TEXT);
    assert_shows(replay(gzip(&file)), TEXT);
}

#[test]
fn chunks_unit_sizes_and_disabled_channels_make_no_difference() {
    let names = "clock,,RS,,,,,,,\\sE,DB7,DB6,,DB5,DB4";
    let bus = Waveform::parallel(TEXT).rewired(names, &[2, 9, 14, 13, 11, 10]);
    for unit_size in [2, 3, 4, 8, 16] {
        let metadata = bus.metadata(unit_size) + "total analog=1\nanalog16=A0\n";
        let mut samples = bus.samples(unit_size);
        for (count, sample) in samples.chunks_mut(unit_size).enumerate() {
            sample[0] |= (count / 7 % 4) as u8;
        }
        // More than nine chunks, out of order, and cut in the middle of samples.
        let chunks = samples.chunks(499).enumerate().rev();
        let mut members =
            Vec::from_iter(chunks.map(|(at, bytes)| (format!("logic-1-{}", at + 1), bytes)));
        members.push(("analog-1-16-1".into(), &[0x55; 400]));
        members.push(("metadata".into(), metadata.as_bytes()));
        assert_shows(replay(zip(members)), TEXT);
        let old_format = [("metadata", metadata.as_bytes()), ("logic-1", &samples)];
        assert_shows(replay(zip(old_format)), TEXT);
    }
}

#[test]
fn time_comes_from_the_sample_rate() {
    let bus = Waveform::parallel(TEXT);
    let samples = bus.samples(1);
    let at_rate = |rate| session(&bus.metadata(1).replace("samplerate=1 MHz", rate), &samples);
    for (rate, hertz) in [
        ("samplerate=1.5 MHz", 1_500_000),
        ("samplerate = 500 kHz", 500_000),
        ("samplerate=24000000", 24_000_000),
    ] {
        let elapsed = replay(at_rate(rate)).unwrap().0.elapsed();
        let expected = Duration::from_secs(samples.len() as u64) / hertz;
        assert!(
            elapsed.abs_diff(expected).as_nanos() <= 1,
            "{rate}: {elapsed:?}"
        );
    }
    let file = at_rate("samplerate=0 Hz");
    assert_refused(replay(&file), "give it with --sample-rate");
    let told = Replay::new(&file[..]).unwrap();
    assert_shows(
        play(told.with_sample_period(Duration::from_micros(1))),
        TEXT,
    );
}

#[test]
fn damaged_sessions_and_other_archives_are_refused() {
    let bus = Waveform::parallel(TEXT);
    let (metadata, samples, whole) = (bus.metadata(1), bus.samples(1), bus.session());
    let mut flipped = whole.clone();
    flipped[1000] ^= 0x80;
    let with_part = |name| zip([("metadata", metadata.as_bytes()), (name, &samples)]);
    for (file, reason) in [
        (flipped, "wrong size or checksum"),
        (whole[..2000].to_vec(), "cut off or damaged"),
        (with_part("logic-1-2"), "part 1 of its samples is missing"),
        (with_part("analog-1-1-1"), "holds no samples"),
        (session("[device 1]\nanalog1=A0", &[]), "no logic channels"),
        (session(&bus.metadata(0), &samples), "unit size is 0"),
        (
            session(&format!("{metadata}[device 2]"), &samples),
            "several devices",
        ),
        (zip([("meta.json", &b"{}"[..])]), "Saleae's own format"),
        (
            zip([("header", &b""[..]), ("L-0/0", b"")]),
            "export a CSV or VCD from DSView",
        ),
        (zip([("[Content_Types].xml", &b""[..])]), "save it as CSV"),
        (b"<SALEAE>\0\0\0\0".to_vec(), "Saleae's binary export"),
    ] {
        assert_refused(replay(file), reason);
    }
}
