//! Typefaces, motion and the canvas, and screens that take over from others, at the chips' pins.

use vfd_common::{Canvas, Charset, Field, Glyph, Layout, Overflow, Roll, Screen, Supply, font};
use vfd_tests::{Bench, Call, ChipKind, Rig, rig, rigs, sim};

use crate::{BELL, cells};

fn dot_matrices() -> impl Iterator<Item = Rig> {
    let all = rigs().into_iter();
    all.filter(|rig| rig.chip != ChipKind::Ht16511 && rig.supply == Supply::V5)
        .filter(|rig| rig.ready().layout().columns() >= 8)
}

/// Flushes, and checks that each cell shows only its old dots, its new ones, or one of `also`.
fn flush_cleanly(rig: &Rig, bench: &mut Bench, also: &[Vec<Option<Glyph>>]) {
    let before = cells(&bench.glass(), bench);
    sim!(bench.record_history());
    bench.run(&[Call::Flush]);
    let after = cells(&bench.glass(), bench);
    for (time, glass) in sim!(bench.history()) {
        for (cell, dots) in cells(&glass, bench).iter().enumerate() {
            let mut stills = [&before, &after].into_iter().chain(also);
            assert!(
                stills.any(|still| still[cell] == *dots),
                "{rig}, cell {cell} at {time:?}:\n{glass}"
            );
        }
    }
    bench.assert_no_violations(rig);
}

#[test]
fn a_screen_that_takes_over_redefines_no_glyph_in_view() {
    let russian = [Call::ScreenText("ЖЩЯЮФЦ".into()), Call::Flush];
    let pasts = [
        russian.to_vec(),
        [
            &russian[..],
            &[Call::SetCursor(7, 0), Call::Text("!".into())],
        ]
        .concat(),
        vec![Call::DefineGlyph(0, BELL), Call::Codes(vec![b' ', 0, 0, 0])],
        vec![Call::DefineGlyph(1, BELL), Call::WriteRam(4, vec![1, 1])],
    ];
    for rig in dot_matrices() {
        let mut plain = rig.ready();
        plain.show("acelns");
        let stand_ins = cells(&plain.glass(), &plain);
        for past in &pasts {
            let mut bench = rig.ready();
            bench.run(past);
            bench.screen = Screen::new(bench.layout())
                .unwrap()
                .with_font(font::EUROPEAN);
            bench.screen.write_text("ąćęłńś");
            flush_cleanly(&rig, &mut bench, std::slice::from_ref(&stand_ins));
            assert_eq!(bench.glass().text(), "ąćęłńś", "{rig}");
        }
    }
}

#[test]
fn after_a_clear_a_new_screens_glyphs_show_at_once() {
    for rig in dot_matrices() {
        let mut bench = rig.ready();
        bench.show("ЖЩЯЮФЦ");
        bench.run(&[Call::Clear]);
        bench.screen = Screen::new(bench.layout())
            .unwrap()
            .with_font(font::EUROPEAN);
        bench.screen.write_text("ąćęłńś");
        flush_cleanly(&rig, &mut bench, &[]);
    }
}

#[test]
fn a_screen_for_one_rom_shows_the_right_text_on_another() {
    for charset in [&Charset::JAPANESE, &Charset::EUROPEAN] {
        for rig in dot_matrices() {
            let mut bench = rig.ready();
            let (columns, rows) = (bench.layout().columns(), bench.layout().rows());
            let other = Layout::new(columns, rows, charset, Overflow::Wrap).with_glyph_slots(8);
            bench.screen = Screen::new(other).unwrap().with_font(font::EUROPEAN);
            bench.show("21°C Kü");
            assert_eq!(bench.glass().text(), "21°C Kü", "{rig}");
        }
    }
}

#[test]
fn the_european_font_fills_the_ascii_that_a_rom_lacks() {
    for rig in dot_matrices() {
        let mut bench = rig.ready();
        for chunk in Vec::from_iter('!'..='~').chunks(6).map(String::from_iter) {
            bench.show(&chunk);
            assert_eq!(bench.glass().text(), chunk, "{rig}");
        }
    }
}

#[test]
fn a_typefaces_digits_go_straight_from_shape_to_shape() {
    for typeface in [font::BOLD_DIGITS, font::SEGMENT_DIGITS] {
        for rig in dot_matrices() {
            let mut bench = rig.ready();
            bench.screen = Screen::new(bench.layout()).unwrap().with_typeface(typeface);
            for time in ["12:34:56", "12:34:57", "19:59:59", "20:00:00", "23:45:16"] {
                bench.run(&[Call::ScreenClear, Call::ScreenText(time.into())]);
                let (before, rom) = (cells(&bench.glass(), &bench), rom_cells(&rig, time));
                // A jump over many digits at once can need more slots than are free.
                flush_cleanly(&rig, &mut bench, &[rom_cells(&rig, "")]);
                assert_eq!(bench.glass().text(), time, "{rig}");
                let after = cells(&bench.glass(), &bench);
                assert!(after[0] != rom[0] && after != before, "{rig}");
            }
        }
    }
}

fn rom_cells(rig: &Rig, text: &str) -> Vec<Option<Glyph>> {
    let mut bench = rig.ready();
    bench.show(text);
    cells(&bench.glass(), &bench)
}

#[test]
fn a_digit_rolls_by_dots_or_else_changes_half_way() {
    let roll = |name| {
        let mut bench = rig(name).ready();
        let glasses = (0..=Roll::TICKS).map(|tick| {
            let field = Field::new(0, 0, 2);
            bench
                .screen
                .write_rolling(field, 41, 42, Roll::Up, tick)
                .unwrap();
            bench.run(&[Call::Flush]);
            bench.glass()
        });
        Vec::from_iter(glasses)
    };
    for name in ["ht16523 spi", "ht16528 spi"] {
        let glasses = roll(name);
        let rows = |tick: usize| glasses[tick].dots(1, 0).unwrap().rows();
        assert_eq!([0, 8].map(|tick| glasses[tick].text()), ["41", "42"]);
        assert_eq!(rows(2)[..5], rows(0)[2..7], "{name}");
        assert_eq!(rows(6)[2..7], rows(8)[..5], "{name}");
    }
    let texts = Vec::from_iter(roll("ht16511 spi").iter().map(|glass| glass.text()));
    assert_eq!(texts, [["41"; 4].as_slice(), &["42"; 5]].concat());
}

#[test]
fn a_canvas_lights_just_its_dots() {
    for rig in dot_matrices() {
        let mut bench = rig.ready();
        let is_lit = |x: usize, y: usize| (x * x + 3 * y) % 11 < 4;
        let mut canvas = Canvas::<8, 1>::new(bench.layout());
        let dots = (0..40).flat_map(|x| (0..7).map(move |y| (x, y)));
        for (x, y) in dots.clone() {
            canvas.set_dot(x as i32, y as i32, is_lit(x, y));
        }
        bench.screen.write_canvas(0, 0, &canvas).unwrap();
        flush_cleanly(&rig, &mut bench, &[]);
        let glass = bench.glass();
        for (x, y) in dots {
            let column = glass.dots(x / 5, 0).unwrap().columns()[x % 5];
            assert_eq!(column >> y & 1 != 0, is_lit(x, y), "{rig}: {x}, {y}");
        }
    }
}
