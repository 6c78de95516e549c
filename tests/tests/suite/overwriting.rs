//! What a driver has to forget when a call writes over its RAM.

use fastrand::Rng;
use vfd_common::{Mark, Supply};
use vfd_sim::Fault;
use vfd_tests::random::any_call;
use vfd_tests::{AnySim, Bench, Call, ChipKind, Rig, rig, rigs, sim};

use crate::BELL;

fn text(text: &str) -> Call {
    Call::Text(text.into())
}

/// The RAM that a screen draws in. On a panel, that includes the icons.
fn ram(bench: &Bench) -> String {
    match &bench.sim {
        AnySim::Ht16523(sim) => format!("{:?}", (sim.chip().ddram(), sim.chip().cgram())),
        AnySim::Ht16511(sim) => format!("{:?}", sim.chip().ram()),
        AnySim::Ht16528(sim) => format!("{:?}", (sim.chip().ddram(), sim.chip().cgram())),
    }
}

/// Makes `call` after a flush. Returns whether it changed the RAM, and then the frame must be gone.
fn changes_ram(rig: &Rig, bench: &mut Bench, call: &Call) -> bool {
    let before = ram(bench);
    assert!(bench.last_frame().is_some(), "{rig}");
    let _ = bench.call(call);
    let has_changed = ram(bench) != before;
    assert!(
        !has_changed || bench.last_frame().is_none(),
        "{rig}: {call:?} keeps the frame"
    );
    has_changed
}

fn flushed(rig: &Rig) -> Bench {
    let mut bench = rig.ready();
    bench.show("8Ł888888");
    bench
}

#[test]
fn each_call_that_writes_to_ram_forgets_the_frame_even_if_it_fails() {
    let for_all = [
        Call::Init,
        Call::Clear,
        text("1"),
        Call::Codes(vec![b'1']),
        Call::WriteRam(3, vec![0x55]),
    ];
    let glyph = Call::DefineGlyph(0, BELL);
    for (name, own) in [
        ("ht16523 spi", vec![glyph.clone()]),
        ("futaba-cig spi, reset and enable pins", vec![glyph.clone()]),
        ("ht16528 spi", vec![glyph, Call::WriteCgram(0, vec![0x15])]),
        (
            "ht16511 spi",
            vec![
                Call::Mark(1, Mark::Point, true),
                Call::Segments(0, 1),
                Call::Pattern(11, 1),
                Call::WriteFixed(vec![(30, 0x55)]),
                Call::Discover,
            ],
        ),
    ] {
        let rig = rig(name);
        for call in for_all.iter().chain(&own) {
            let mut bench = flushed(&rig);
            let start = sim!(bench.operations());
            assert!(changes_ram(&rig, &mut bench, call), "{rig}: {call:?}");
            for operation in 0..sim!(bench.operations()) - start {
                let mut bench = flushed(&rig);
                sim!(bench.inject(operation, Fault::ErrorAfterEffect));
                changes_ram(&rig, &mut bench, call);
            }
        }
    }
}

#[test]
fn no_other_call_changes_the_ram_and_keeps_the_frame() {
    for (seed, rig) in (0..).zip(rigs().into_iter().filter(|rig| rig.supply == Supply::V5)) {
        let (mut bench, mut rng) = (flushed(&rig), Rng::with_seed(seed));
        for _ in 0..150 {
            match any_call(&mut rng) {
                Call::Flush | Call::ScreenRestore | Call::Icon(..) | Call::Meter(..) => {}
                call => drop(changes_ram(&rig, &mut bench, &call)),
            }
            bench.run(&[Call::Flush]);
        }
    }
}

#[test]
fn signs_and_settings_keep_the_frame() {
    for rig in rigs() {
        let mut bench = flushed(&rig);
        let frame = bench.last_frame();
        bench.run(&[
            Call::Icon(0, true),
            Call::Meter(0, 1),
            Call::Symbols(0, 1),
            Call::BrightnessPercent(50),
            Call::SetCursor(1, 0),
            Call::Restore,
        ]);
        assert_eq!(bench.last_frame(), frame, "{rig}");
    }
}

/// The glass after `first`, then the calls in `between`, then `last`.
fn shown(rig: &Rig, first: &str, between: &[Call], last: &str) -> vfd_sim::Glass {
    let mut bench = rig.ready();
    bench.run(&[&[text(first)], between, &[text(last)]].concat());
    bench.glass()
}

#[test]
fn an_accent_never_changes_a_cell_that_was_overwritten() {
    for rig in rigs()
        .into_iter()
        .filter(|rig| rig.chip != ChipKind::Ht16528)
    {
        let whole_ram = Call::WriteRam(0, vec![b'7'; 16]);
        for between in [
            vec![Call::Clear],
            vec![Call::SetCursor(0, 0), Call::Codes(vec![b'7'])],
            vec![Call::ScreenText("1234".into()), Call::Flush],
            vec![Call::ScreenText("1234".into()), Call::ScreenRestore],
            vec![whole_ram],
        ] {
            let without = shown(&rig, "e", &between, "");
            assert_eq!(
                shown(&rig, "e", &between, "\u{301}"),
                without,
                "{rig}: {between:?}"
            );
        }
    }
}

#[test]
fn an_accent_still_joins_a_letter_that_a_write_has_missed() {
    // The first column has the address 0 on one, and 7 on the other.
    for (name, hits, misses) in [
        ("pt6302 spi", 0, 1),
        ("pt6302 bitbang, reset pin, reversed", 7, 0),
    ] {
        let first = |address| {
            let glass = shown(
                &rig(name),
                "e",
                &[Call::WriteRam(address, vec![b'7'])],
                "\u{301}",
            );
            glass.text().chars().next()
        };
        assert_eq!([hits, misses].map(first), [Some('7'), Some('é')], "{name}");
    }
}

#[test]
fn a_point_joins_a_digit_only_if_that_was_not_overwritten() {
    // A point follows the second column, which is on G10 at the addresses 27 and 28.
    let rig = rig("ht16511 spi");
    let flush = [Call::ScreenText("34".into()), Call::Flush];
    for (between, joins) in [
        (&[Call::Segments(1, 0b11)][..], false),
        (&[Call::Pattern(10, 0b10)], false),
        (&[Call::WriteRam(27, vec![0b10])], false),
        (&[Call::WriteFixed(vec![(28, 0)])], false),
        (&[Call::Discover], false),
        (&flush, false),
        (&[Call::Segments(0, 0b11)], true),
        (&[Call::Pattern(11, 0b10)], true),
        (&[Call::WriteRam(26, vec![0])], true),
        (&[Call::Icon(5, true)], true),
        // The cursor is put there on purpose, and follows no digit.
        (&[Call::SetCursor(2, 0), Call::Segments(1, 0b11)], true),
    ] {
        let mut bench = rig.ready();
        bench.run(&[&[text("12")], between, &[text(".")]].concat());
        let AnySim::Ht16511(sim) = &bench.sim else {
            unreachable!()
        };
        assert_eq!(
            sim.chip().ram()[28].unwrap() & 0x80 != 0,
            joins,
            "{between:?}"
        );
    }
}
