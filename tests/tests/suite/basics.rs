//! Text, brightness, start-up, reads and bus time.

use std::time::Duration;

use vfd_common::Invalid;
use vfd_tests::floor::{floor, redraw_time};
use vfd_tests::{AnySim, Bench, Call, ChipKind, Failure, all_rigs, rigs, sim};

use crate::{BELL, dress, dress_further};

fn text(text: &str) -> Call {
    Call::Text(text.into())
}

#[test]
fn text_appears_and_can_be_replaced() {
    for rig in rigs() {
        let mut bench = rig.ready();
        // The MSM9202-01 has ASCII 10H lower than usual.
        let four = if rig.name.contains("msm9202") {
            0x24
        } else {
            b'4'
        };
        bench.run(&[text("12"), text("3"), Call::Codes(vec![four])]);
        assert_eq!(bench.glass().text(), "1234", "{rig}");
        bench.run(&[Call::SetCursor(1, 0), text("A")]);
        assert_eq!(bench.glass().text(), "1A34", "{rig}");
        bench.run(&[Call::Clear, text("7")]);
        assert_eq!(bench.glass().text(), "7", "{rig}");
        bench.assert_no_violations(&rig);
        assert!(!sim!(bench.has_shown_undefined_ram()), "{rig}");
    }
}

#[test]
fn text_wraps_at_the_visible_width_and_ends_at_the_last_row() {
    for rig in rigs() {
        let mut bench = rig.ready();
        let (columns, rows) = (usize::from(bench.layout().columns()), bench.layout().rows());
        let full = ["1", "2", "3", "4"].map(|digit| digit.repeat(columns));
        let full = &full[..rows.into()];

        bench.run(&[text(&format!("{}555", full.concat()))]);
        assert_eq!(bench.glass().text(), full.join("\n"), "{rig}");
        bench.run(&[Call::Clear, text(&format!("{}\r\n4\n5\n6\n7", full[0]))]);
        let expected = [&full[0], "4", "5", "6"][..rows.into()].join("\n");
        assert_eq!(bench.glass().text(), expected, "{rig}");
        bench.assert_no_violations(&rig);
    }
}

#[test]
fn defining_a_glyph_keeps_the_cursor() {
    for rig in rigs()
        .into_iter()
        .filter(|rig| rig.chip != ChipKind::Ht16511)
    {
        let mut bench = rig.ready();
        bench.run(&[
            text("a"),
            Call::DefineGlyph(5, BELL),
            Call::Codes(vec![5]),
            text("b"),
        ]);
        assert_eq!(bench.glass().dots(1, 0), Some(BELL), "{rig}");
        assert_eq!(bench.glass().text().chars().nth(2), Some('b'), "{rig}");
        bench.assert_no_violations(&rig);
    }
}

#[test]
fn brightness_levels_have_the_datasheet_duties_and_survive_off_and_on() {
    for rig in rigs() {
        // A Futaba tube counts in 255ths, sixteen of which stand for a sixteenth.
        let is_fine = rig.name.contains("futaba-cig");
        let sixteenth = if is_fine { 16.0 / 255.0 } else { 1.0 / 16.0 };
        let sixteenths: &[u8] = match rig.chip {
            _ if is_fine => &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15],
            _ if rig.name.contains("hd44780") => &[16],
            ChipKind::Ht16523 => &[8, 9, 10, 11, 12, 13, 14, 15],
            ChipKind::Ht16511 => &[1, 2, 4, 10, 11, 12, 13, 14],
            ChipKind::Ht16528 => &[4, 8, 12, 16],
        };
        let is_at =
            |bench: &Bench, duty: f32| (bench.glass().duty() - duty * sixteenth).abs() < 1e-6;
        let mut bench = rig.ready();
        for (level, &duty) in (0..).zip(sixteenths) {
            bench.run(&[Call::DisplayOn(false), Call::Brightness(level)]);
            assert_eq!(bench.glass().duty(), 0.0, "{rig}");
            bench.run(&[Call::DisplayOn(true)]);
            assert_eq!(bench.brightness(), level, "{rig}");
            assert!(is_at(&bench, f32::from(duty)), "{rig}, level {level}");
        }
        bench.run(&[Call::BrightnessPercent(75)]);
        let nearest = if rig.name.contains("hd44780") {
            16.0
        } else if rig.chip == ChipKind::Ht16528 {
            12.0
        } else if is_fine {
            11.25
        } else {
            11.0
        };
        assert!(is_at(&bench, nearest), "{rig}");
    }
}

#[test]
fn bad_input_is_refused_and_moves_no_pin() {
    for rig in rigs() {
        let mut bench = rig.ready();
        let (layout, before) = (bench.layout(), sim!(bench.operations()));
        let levels = if rig.name.contains("futaba-cig") {
            15
        } else {
            8
        };
        let refusals = [
            (Call::SetCursor(layout.columns(), 0), Invalid::Position),
            (Call::SetCursor(0, layout.rows()), Invalid::Position),
            (
                Call::DefineGlyph(layout.glyph_slots(), BELL),
                Invalid::GlyphSlot,
            ),
            (Call::Brightness(levels), Invalid::Brightness),
            (Call::BrightnessPercent(101), Invalid::Brightness),
            (Call::GridCount(3), Invalid::GridCount),
            (Call::GridCount(17), Invalid::GridCount),
            (Call::WriteRam(0x74, vec![]), Invalid::Address),
            (Call::WriteRam(0, vec![0; 81]), Invalid::Address),
        ];
        for (call, reason) in refusals {
            assert_eq!(
                bench.call(&call),
                Err(Failure::Invalid(reason)),
                "{rig}: {call:?}"
            );
        }
        assert_eq!(sim!(bench.operations()), before, "{rig}");
    }
}

#[test]
fn init_works_from_any_state_and_brings_no_old_ram_into_view() {
    for rig in rigs() {
        let fresh = rig.ready().state();
        for seed in 0..20 {
            let mut bench = rig.ready();
            sim!(bench.scramble(seed));
            bench.reset_host();
            let was_dark = bench.glass().duty() == 0.0;
            sim!(bench.record_history());
            bench.run(&[Call::Init]);
            assert_eq!(bench.state(), fresh, "{rig}, seed {seed}");
            for (time, glass) in sim!(bench.history()).into_iter().filter(|_| was_dark) {
                assert!(
                    glass.duty() == 0.0 || glass == fresh.0,
                    "{rig}, seed {seed}, {time:?}: {glass:?}"
                );
            }
        }
    }
}

#[test]
fn init_undoes_every_setting() {
    for rig in rigs() {
        let mut bench = rig.ready();
        bench.run(&dress());
        dress_further(&mut bench);
        bench.run(&[
            Call::DisplayOn(false),
            Call::Standby,
            Call::Init,
            text("12"),
        ]);
        let mut fresh = rig.ready();
        fresh.run(&[text("12")]);
        assert_eq!(bench.state(), fresh.state(), "{rig}");
        bench.assert_no_violations(&rig);
    }
}

#[test]
fn ht16528_reads_return_what_was_written() {
    for rig in rigs()
        .into_iter()
        .filter(|rig| rig.chip == ChipKind::Ht16528 && rig.reads())
    {
        let mut bench = rig.ready();
        let (codes, rows): (Vec<u8>, Vec<u8>) = ((0xA0..0xF0).collect(), (0xC0..=0xFF).collect());
        bench.run(&[
            Call::WriteRam(0, codes.clone()),
            Call::WriteCgram(0, rows.clone()),
        ]);
        assert_eq!(bench.call(&Call::ReadRam(0, 80)), Ok(codes), "{rig}");
        let dots = rows.iter().map(|row| row & 0x1F).collect();
        assert_eq!(bench.call(&Call::ReadCgram(0, 64)), Ok(dots), "{rig}");

        bench.run(&[Call::SetCursor(3, 0), text("ab")]);
        assert_eq!(
            bench.call(&Call::ReadRam(4, 2)),
            Ok(vec![b'b', 0xA5]),
            "{rig}"
        );
        assert_eq!(bench.call(&Call::ReadAddress), Ok(vec![5]), "{rig}");
        bench.assert_no_violations(&rig);
    }
}

#[test]
fn keys_are_read_with_the_display_on_or_off_and_never_blank_it() {
    for rig in rigs().into_iter().filter(|rig| rig.reads()) {
        let mut bench = rig.ready();
        let AnySim::Ht16511(sim) = bench.sim.clone() else {
            continue;
        };
        let last = match &rig.name[..7] {
            "ht16512" => [6, 3],
            "ht16515" => [16, 1],
            _ => [12, 3],
        };
        bench.run(&[text("12")]);
        sim.record_history();
        sim.press_key(2, 1);
        sim.advance(Duration::from_millis(40));
        assert_eq!(bench.call(&Call::ReadKeys), Ok(vec![2, 1]), "{rig}");
        assert_eq!(sim.history().len(), 1, "{rig}");

        bench.run(&[text("3"), Call::DisplayOn(false)]);
        sim.power_cycle();
        bench.run(&[Call::Restore]);
        sim.press_key(last[0], last[1]);
        sim.advance(Duration::from_millis(40));
        assert_eq!(
            bench.call(&Call::ReadKeys),
            Ok([[2, 1], last].concat()),
            "{rig}"
        );
        bench.run(&[Call::DisplayOn(true)]);
        assert_eq!(bench.glass().text(), "123", "{rig}");
        bench.assert_no_violations(&rig);
    }
}

#[test]
fn a_full_redraw_takes_at_most_5_percent_over_the_floor() {
    let timed: Vec<_> = all_rigs()
        .into_iter()
        .filter_map(|rig| Some((floor(&rig)?, rig)))
        .collect();
    assert_eq!(timed.len(), 16 * 2 * 2);
    for (floor, rig) in timed {
        let ratio = redraw_time(&rig).as_secs_f64() / floor.as_secs_f64();
        // No `SpiDevice` promises half a period after a byte's last edge, so it cannot count towards
        // the gap. Only a Futaba tube's gap is short enough for that to matter.
        let most = if rig.name == "futaba-cig spi" {
            1.085
        } else {
            1.05
        };
        assert!((1.0..=most).contains(&ratio), "{rig}: {ratio}");
    }
}
