//! Rolling and scrolling by dots.

use vfd_common::font::{ASCII, BOLD_DIGITS};
use vfd_common::{Align, Charset, Field, Glyph, Invalid, Layout, Overflow, Roll, glyph};

use crate::glass::{BLANK, Face, faces, glass, tube};

#[test]
fn only_the_characters_that_differ_roll() {
    let up = glyph!("..##." "..##." "..##." ".####" "....." ".###." "##.##");
    let down = glyph!("##..." "#####" "....." "..##." ".###." "..##." "..##.");
    let (mut glass, screen) = tube(4, 8);
    let mut screen = screen.with_typeface(BOLD_DIGITS);
    let field = Field::new(0, 0, 3).align(Align::Right);
    for (roll, third) in [(Roll::Up, up), (Roll::Down, down)] {
        let mut at = |tick| {
            screen.write_rolling(field, 71, 72, roll, tick).unwrap();
            glass.flush(&mut screen)
        };
        assert_eq!(at(0), faces(BOLD_DIGITS, " 71 "));
        let seven = faces(BOLD_DIGITS, "7")[0];
        assert_eq!(at(3), [BLANK, seven, Face::Dots(third), BLANK]);
        assert_ne!(at(Roll::TICKS - 1), faces(BOLD_DIGITS, " 72 "));
        assert_eq!(at(Roll::TICKS), faces(BOLD_DIGITS, " 72 "));
        assert_eq!(at(u32::MAX), faces(BOLD_DIGITS, " 72 "));
    }
}

#[test]
fn a_clock_rolls_with_no_other_shape_in_between() {
    let (mut glass, screen) = tube(8, 8);
    let mut screen = screen.with_typeface(BOLD_DIGITS);
    let times = [
        "12:37:58", "12:37:59", "12:38:00", "19:59:59", "20:00:00", "13:45:67",
    ];
    for pair in times.windows(2) {
        for tick in 0..=Roll::TICKS {
            let field = Field::new(0, 0, 8);
            screen
                .write_rolling(field, pair[0], pair[1], Roll::Up, tick)
                .unwrap();
            glass.flush(&mut screen);
            assert_eq!((glass.between(), screen.missing_glyphs()), (vec![], 0));
        }
        assert_eq!(glass.faces(), faces(BOLD_DIGITS, pair[1]));
    }
}

#[test]
fn scrolling_text_is_a_window_on_one_long_strip_of_dots() {
    const TEXT: &str = "Hello, look";
    let columns = |face| match face {
        Face::Dots(glyph) => Glyph::columns(&glyph),
        Face::Rom(character) => ASCII[character as usize - 0x20].1.columns(),
    };
    let with_gap = |face| columns(face).into_iter().chain([0]);
    let strip = faces(&[], &format!("{TEXT}   "))
        .into_iter()
        .flat_map(with_gap);
    let strip: Vec<u8> = strip.collect();
    let (mut glass, mut screen) = tube(8, 8);
    for tick in 0..2 * strip.len() + 24 {
        let field = Field::new(0, 0, 8).pause(2);
        screen.write_scrolling(field, TEXT, tick as u32).unwrap();
        let moved = (tick % (strip.len() + 12)).saturating_sub(12);
        for (cell, face) in glass.flush(&mut screen).into_iter().enumerate() {
            let expected = [0, 1, 2, 3, 4].map(|x| strip[(moved + 6 * cell + x) % strip.len()]);
            assert_eq!(columns(face), expected, "tick {tick}, cell {cell}");
            assert!(moved > 0 || matches!(face, Face::Rom(_)));
        }
        assert_eq!(glass.between(), [], "{tick}");
    }
}

#[test]
fn text_that_fits_stands_still() {
    let (mut glass, mut screen) = tube(4, 8);
    screen
        .write_scrolling(Field::new(0, 0, 4), "abc", 9)
        .unwrap();
    assert_eq!(glass.flush(&mut screen), faces(&[], "abc "));
}

#[test]
fn without_enough_slots_whole_characters_move() {
    for slots in [0, 2] {
        let (mut glass, mut screen) = tube(4, slots);
        let field = Field::new(0, 0, 4);
        for (tick, shown) in [(5, "abcd"), (6, "bcde"), (11, "bcde")] {
            screen.write_scrolling(field, "abcdef", tick).unwrap();
            assert_eq!(glass.flush(&mut screen), faces(&[], shown));
        }
        for (tick, shown) in [(3, "1234"), (4, "5678")] {
            screen
                .write_rolling(field, 1234, 5678, Roll::Up, tick)
                .unwrap();
            assert_eq!(glass.flush(&mut screen), faces(&[], shown));
            assert_eq!(screen.missing_glyphs(), usize::from(slots));
        }
    }
}

#[test]
fn on_a_segment_panel_the_marks_come_along() {
    let (_, mut screen) = glass(crate::panel());
    let field = Field::new(0, 0, 4);
    screen
        .write_rolling(field, "12:59", "13:00", Roll::Up, 5)
        .unwrap();
    assert_eq!(screen.to_string(), "13:00  ");
}

#[test]
fn what_only_the_rom_can_draw_moves_whole() {
    let layout = Layout::new(2, 1, &Charset::EUROPEAN, Overflow::Clip).with_glyph_slots(8);
    let (mut glass, mut screen) = glass(layout);
    let field = Field::new(0, 0, 2);
    screen
        .write_rolling(field, "é.", "e,", Roll::Up, 1)
        .unwrap();
    // The ROM's text stands a row lower, so the full stop has come up to its place in the font.
    assert_eq!(
        glass.flush(&mut screen),
        [Face::Rom('é'), faces(ASCII, ".")[0]]
    );
    screen.write_scrolling(field, "abé", 1).unwrap();
    assert_eq!(glass.flush(&mut screen), faces(&[], "ab"));
}

#[test]
fn a_field_outside_the_display_is_refused() {
    let (_, mut screen) = tube(4, 8);
    let field = Field::new(1, 0, 4);
    assert_eq!(
        screen.write_rolling(field, 1, 2, Roll::Up, 1),
        Err(Invalid::Position)
    );
    assert_eq!(
        screen.write_scrolling(field, "abcdef", 1),
        Err(Invalid::Position)
    );
    assert_eq!(screen.to_string(), "    ");
}
