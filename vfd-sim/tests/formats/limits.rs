//! Streaming, and the refusal of files that are past a limit.

use std::cell::Cell;
use std::io::{self, Read, Write};

use flate2::{Compression, write::DeflateEncoder};
use vfd_sim::{Ht16528Chip, Interface, Replay, Sim};

use crate::waveform::{TEXT, Waveform, gzip, session, zip};
use crate::{assert_refused, assert_shows, play, replay};

fn display() -> Sim<Ht16528Chip> {
    Sim::new(Ht16528Chip::new(Interface::M68, 16, 2))
}

#[test]
fn the_streamed_trace_is_the_kept_one() {
    let file = Waveform::parallel(TEXT).csv();
    let open = || Replay::new(file.as_bytes()).unwrap();
    let (mut streamed, mut kept, sim) = (Vec::new(), Vec::new(), display());
    open().run_with_vcd(&display(), &mut streamed).unwrap();
    open().with_trace().run(&sim).unwrap();
    sim.trace().write_vcd(&mut kept).unwrap();
    assert_eq!(
        String::from_utf8_lossy(&streamed),
        String::from_utf8_lossy(&kept)
    );
    assert_shows(replay(streamed), TEXT);
}

/// Notes how many bytes of it are left.
struct Input<'a>(&'a [u8], &'a Cell<usize>);

impl Read for Input<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1.set(self.0.len());
        self.0.read(buffer)
    }
}

struct FullDisk;

impl Write for FullDisk {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(io::ErrorKind::StorageFull.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn the_trace_is_written_while_the_file_is_read() {
    let file = Waveform::parallel(&TEXT.repeat(2500)).csv();
    let unread = Cell::new(0);
    let replay = Replay::new(Input(file.as_bytes(), &unread)).unwrap();
    let error = replay.run_with_vcd(&display(), FullDisk).unwrap_err();
    assert!(
        error
            .to_string()
            .starts_with("the trace could not be written"),
        "{error}"
    );
    assert!(unread.get() > file.len() / 2);
}

#[test]
fn endless_files_are_refused() {
    for (start, filler, reason) in [
        ("", b'x', "longer than the limit of 16 MiB"),
        ("", 0, "longer than the limit of 16 MiB"),
        (
            "Time [s],RS,E,",
            b'x',
            "line 1: the row is longer than the limit of 64 KiB",
        ),
        (
            "Time [s],RS,E,",
            b',',
            "line 1: the row has more than the limit of 1024 columns",
        ),
        (
            "Time [s],RS,E,D4,D5,D6,D7\n\"",
            b'\n',
            "a quote that is never closed",
        ),
        ("PK\x03\x04", 0, "under the limit of 64 MiB"),
    ] {
        let file = start.as_bytes().chain(io::repeat(filler));
        assert_refused(Replay::new(file).and_then(play), reason);
    }
}

#[test]
fn too_many_signals_are_refused() {
    let file = "$var wire 1 a signal $end\n".repeat(200_000);
    assert_refused(replay(file), "too many signals");
    let metadata = Waveform::parallel("").metadata(129);
    assert_refused(replay(session(&metadata, &[])), "limit of 1024 channels");
}

#[test]
fn gzip_may_have_several_parts_but_not_be_damaged_or_a_bomb() {
    let vcd = Waveform::parallel(TEXT).vcd();
    let (start, end) = vcd.split_at(1001);
    assert_shows(replay([gzip(start), gzip(end)].concat()), TEXT);
    let packed = gzip(&vcd);
    assert_refused(replay(&packed[..packed.len() - 30]), "cut off or damaged");
    assert_refused(replay(gzip(&packed)), "gzipped twice");
    let filler = gzip(format!("$comment{}$end\n", " ".repeat(1 << 20)));
    assert_refused(
        replay([packed, filler.repeat(1000)].concat()),
        "more than 250 times its size",
    );
}

#[test]
fn archives_that_would_take_long_are_refused_from_their_directory() {
    let metadata = Waveform::parallel("").metadata(1);
    let parts = |count| (1..=count).map(|part| (format!("logic-1-{part}"), &b"0"[..]));
    assert_refused(replay(zip(parts(200_001))), "limit of 200000 members");
    let long = metadata.clone() + &"\n".repeat(1 << 20);
    assert_refused(replay(session(&long, &[])), "limit of 1 MiB");

    // The packed size is at byte 20 of an entry in the directory, and the unpacked size at 24.
    for (field, reason) in [(20, "larger than the file"), (24, "limit of 16 GiB")] {
        let mut file = zip(parts(9).chain([("metadata".into(), metadata.as_bytes())]));
        let entries = (0..file.len()).filter(|&at| file[at..].starts_with(b"PK\x01\x02"));
        for entry in Vec::from_iter(entries.take(9)) {
            file[entry + field + 3] = 0xF0;
        }
        assert_refused(replay(file), reason);
    }
}

#[test]
fn a_session_that_changes_in_every_sample_is_a_bomb() {
    let mut file = Vec::new();
    let mut archive = rawzip::ZipArchiveWriter::new(&mut file);
    let metadata = Waveform::parallel("").metadata(1).into_bytes();
    for (name, bytes) in [
        ("metadata", metadata),
        ("logic-1-1", [0, 1].repeat(200_000)),
    ] {
        let member = archive
            .new_file(name)
            .compression_method(rawzip::CompressionMethod::DEFLATE);
        let (mut entry, config) = member.start().unwrap();
        let mut writer = config.wrap(DeflateEncoder::new(&mut entry, Compression::default()));
        writer.write_all(&bytes).unwrap();
        let (encoder, descriptor) = writer.finish().unwrap();
        encoder.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap();
    assert_refused(replay(file), "limit of 500 changes for each byte");
}

#[test]
fn a_replay_can_go_to_another_thread_whatever_its_format() {
    fn check<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe>(_: &T) {}
    let replay = Replay::new(io::Cursor::new(Waveform::parallel(TEXT).session())).unwrap();
    check(&replay);
    assert_shows(std::thread::spawn(|| play(replay)).join().unwrap(), TEXT);
}
