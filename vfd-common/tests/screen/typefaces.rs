//! Glyphs that win over the ROM's.

use vfd_common::font::{ASCII, BOLD_DIGITS, EUROPEAN, SEGMENT_DIGITS};
use vfd_common::{Charset, Glyph, Layout, Overflow};

use crate::glass::{BLANK, Face, faces, glass, tube};

const DOT: Glyph = Glyph::from_columns([0, 0, 0x08, 0, 0]);

fn time(second: u32) -> String {
    let (hour, minute) = (second / 3600 % 24, second / 60 % 60);
    format!("{hour:02}:{minute:02}:{:02}", second % 60)
}

#[test]
fn all_day_each_cell_goes_straight_from_its_old_shape_to_its_new_one() {
    let (mut glass, screen) = tube(8, 8);
    let mut screen = screen.with_typeface(BOLD_DIGITS);
    for second in 0..=86_400 {
        let time = time(second);
        assert_eq!(glass.show(&mut screen, &time), faces(BOLD_DIGITS, &time));
        assert_eq!(glass.between(), [], "{time}");
    }
    assert_eq!(glass.redefined_in_view, 0);
}

#[test]
fn so_it_does_when_the_time_jumps_or_comes_with_a_restore() {
    let mut random = fastrand::Rng::with_seed(1);
    let (mut glass, screen) = tube(8, 8);
    let mut screen = screen.with_typeface(SEGMENT_DIGITS);
    for _ in 0..3_000 {
        let time = time(random.u32(..86_400));
        screen.clear();
        screen.write_text(&time);
        glass.watch();
        if random.bool() {
            screen.restore(&mut glass).unwrap();
        } else {
            screen.flush(&mut glass).unwrap();
        }
        assert_eq!(glass.faces(), faces(SEGMENT_DIGITS, &time));
        assert_eq!(glass.between(), [], "{time}");
    }
}

#[test]
fn with_every_slot_in_view_a_cell_goes_blank_only_if_no_slot_can_change_under_its_cells() {
    let (mut glass, screen) = tube(4, 2);
    let mut screen = screen.with_typeface(BOLD_DIGITS);
    glass.show(&mut screen, "1122");
    assert_eq!(glass.show(&mut screen, "3344"), faces(BOLD_DIGITS, "3344"));
    assert_eq!(glass.between(), []);
    assert_eq!(glass.show(&mut screen, "5656"), faces(BOLD_DIGITS, "5656"));
    assert_eq!(glass.between(), [BLANK; 2]);
}

#[test]
fn whatever_changes_or_fails_no_cell_shows_a_shape_that_was_never_its_own() {
    let mut random = fastrand::Rng::with_seed(2);
    for slots in [1, 2, 3, 8] {
        let (mut glass, screen) = tube(12, slots);
        let mut screen = screen.with_typeface(BOLD_DIGITS);
        let mut allowed = vec![vec![BLANK]; 12];
        for _ in 0..500 {
            let choice: Vec<char> = (0..slots).map(|_| random.digit(10)).collect();
            let text: String = (0..12)
                .map(|_| choice[random.usize(..choice.len())])
                .collect();
            let wanted = faces(BOLD_DIGITS, &text);
            screen.clear();
            screen.write_text(&text);
            glass.fails_after = Some(random.usize(..60));
            glass.watch();
            let is_done = screen.flush(&mut glass).is_ok();
            for ((allowed, seen), &wanted) in allowed.iter_mut().zip(&glass.seen).zip(&wanted) {
                allowed.push(wanted);
                assert!(seen.iter().all(|face| allowed.contains(face)), "{text}");
                if is_done {
                    *allowed = vec![BLANK, wanted];
                }
            }
            assert!(!is_done || glass.faces() == wanted, "{text}");
        }
    }
}

#[test]
fn what_finds_no_slot_shows_as_the_rom_has_it_and_is_counted() {
    let (mut glass, screen) = tube(6, 3);
    let mut screen = screen.with_typeface(ASCII).with_font(EUROPEAN);
    let expected = [faces(ASCII, "a b"), faces(&[], "cc"), faces(EUROPEAN, "ł")];
    assert_eq!(glass.show(&mut screen, "a bccł"), expected.concat());
    assert_eq!(screen.missing_glyphs(), 2);
    glass.show(&mut screen, "abc");
    assert_eq!(screen.missing_glyphs(), 0);

    let (mut panel, screen) = tube(2, 0);
    let shown = panel.show(&mut screen.with_typeface(BOLD_DIGITS), "12");
    assert_eq!(shown, faces(&[], "12"));
}

#[test]
fn a_typeface_wins_over_the_rom_and_the_fonts_and_styles_stand_ins_too() {
    const OWN: &[(char, Glyph)] = &[('e', DOT), ('€', DOT), ('x', Glyph::BLANK), (' ', DOT)];
    let dot = Face::Dots(DOT);
    let (mut ascii, screen) = tube(4, 8);
    let mut screen = screen.with_typeface(OWN);
    assert_eq!(ascii.show(&mut screen, "e€x "), [dot, dot, BLANK, BLANK]);
    assert_eq!(ascii.flush(&mut screen.with_font(EUROPEAN))[..2], [dot; 2]);

    let layout = Layout::new(2, 1, &Charset::EUROPEAN, Overflow::Clip).with_glyph_slots(8);
    let (mut european, screen) = glass(layout);
    let lowered = Face::Dots(Glyph::from_columns([0, 0, 0x10, 0, 0]));
    let shown = european.show(&mut screen.with_typeface(OWN), "ęé");
    assert_eq!(shown, [lowered, Face::Rom('é')]);
}
