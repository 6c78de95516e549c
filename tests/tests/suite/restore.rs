//! One call brings everything back.

use vfd_tests::{Bench, Call, ChipKind, Rig, rigs, sim};

use crate::{dress, dress_further};

fn dressed(rig: &Rig) -> Bench {
    let mut bench = rig.ready();
    bench.run(&dress());
    dress_further(&mut bench);
    bench
}

#[test]
fn restore_works_from_any_state() {
    for rig in rigs() {
        for also in [vec![], vec![Call::DisplayOn(false)], vec![Call::Standby]] {
            let mut bench = dressed(&rig);
            bench.run(&also);
            let healthy = bench.state();
            for seed in 0..12 {
                match seed {
                    0 => sim!(bench.power_cycle()),
                    1 => sim!(bench.stray_strobe()),
                    _ => sim!(bench.scramble(seed)),
                }
                bench.run(&[Call::ScreenRestore]);
                assert_eq!(bench.state(), healthy, "{rig}, {also:?}, seed {seed}");
            }
            assert!(!sim!(bench.has_shown_undefined_ram()), "{rig}");
        }
    }
}

#[test]
fn the_ht16511_needs_no_screen_to_restore_its_text() {
    for rig in rigs()
        .into_iter()
        .filter(|rig| rig.chip == ChipKind::Ht16511)
    {
        let mut bench = dressed(&rig);
        let healthy = bench.state();
        sim!(bench.scramble(1));
        bench.run(&[Call::Restore]);
        assert_eq!(bench.state(), healthy, "{rig}");
    }
}

#[test]
fn restore_never_blanks_a_healthy_display() {
    for rig in rigs() {
        let mut bench = dressed(&rig);
        sim!(bench.record_history());
        bench.run(&[Call::ScreenRestore]);
        for (time, glass) in sim!(bench.history()) {
            assert!(
                glass.duty() > 0.0 && !glass.text().is_empty(),
                "{rig} at {time:?}"
            );
        }
        bench.assert_no_violations(&rig);
    }
}

#[test]
fn restore_cannot_be_seen_at_all_except_on_four_data_lines() {
    for rig in rigs() {
        for is_on in [true, false] {
            let mut bench = rig.ready();
            bench.show("Ł:5€\n12");
            bench.run(&[
                Call::Icon(0, true),
                Call::Symbols(0, 1),
                Call::DisplayOn(is_on),
            ]);
            sim!(bench.record_history());
            bench.run(&[Call::ScreenRestore]);
            let history = sim!(bench.history());
            let is_4_bit = rig.name.contains("-4") || rig.name.contains("backpack");
            // The lone halves of Function Set change the number of lines, which a CU-U cannot.
            let is_seen = is_4_bit && !rig.name.contains("noritake");
            if is_on {
                assert_eq!(history.len() > 1, is_seen, "{rig}");
            } else {
                assert!(
                    history
                        .iter()
                        .all(|(_, glass)| glass.text().is_empty() && glass.icons().is_empty()),
                    "{rig}"
                );
            }
        }
    }
}

#[test]
fn a_flush_after_init_brings_back_text_and_glyphs() {
    for rig in rigs() {
        let mut bench = rig.ready();
        bench.show("Ł5€");
        let before = bench.glass();
        sim!(bench.power_cycle());
        bench.run(&[Call::Init, Call::Flush]);
        assert_eq!(bench.glass(), before, "{rig}");
    }
}
