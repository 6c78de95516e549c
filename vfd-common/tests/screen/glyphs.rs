//! Glyphs on demand, and reserved ones.

use std::sync::Mutex;

use vfd_common::{Charset, Field, Glyph, Invalid, Layout, Overflow, Screen, font, screen};

use crate::display::{Display, dots, pair};

const DOT: Glyph = Glyph::from_columns([0, 0, 0x08, 0, 0]);
const TALL: Glyph = Glyph::from_columns([0x01, 0, 0, 0, 0x80]);

fn with_font(columns: u8, charset: &'static Charset, slots: u8) -> (Display, Screen<16>) {
    let (display, screen) = dots(columns, 1, charset, slots);
    (display, screen.with_font(font::EUROPEAN))
}

#[test]
fn the_rom_then_a_look_alike_then_a_glyph_then_the_base_letter() {
    let (mut display, mut screen) = with_font(10, &Charset::ASCII, 4);
    assert_eq!(
        display.show(&mut screen, "О“e\u{328}яёŁę€ż中"),
        "O\"ęЯËLę€z?|"
    );
    let (mut display, mut screen) = with_font(3, &Charset::JAPANESE, 8);
    assert_eq!(display.show(&mut screen, "äμé"), "<E1><E4>é|");
}

#[test]
fn own_glyphs_come_before_the_font_and_move_to_the_roms_baseline_if_they_can() {
    for (charset, dot) in [(&Charset::JAPANESE, 0x08), (&Charset::EUROPEAN, 0x10)] {
        let (mut display, screen) = with_font(3, charset, 8);
        let mut screen = screen.with_glyphs(&[('€', DOT), ('я', TALL), ('A', DOT)]);
        assert_eq!(display.show(&mut screen, "€яA"), "<0><1>A|");
        assert_eq!(
            display.glyphs[..2],
            [Glyph::from_columns([0, 0, dot, 0, 0]), TALL]
        );
    }
}

#[test]
fn a_loaded_glyph_keeps_its_slot_and_is_not_sent_again() {
    let (mut display, mut screen) = with_font(2, &Charset::ASCII, 3);
    let mut log = |text: &str| {
        assert_eq!(display.show(&mut screen, text), format!("{text}|"));
        display.log.join(" ")
    };
    assert_eq!(log("ąę"), "[0, 1][0, 1]");
    assert_eq!(log("ęą"), "[][0, 1]");
    assert_eq!(log("ęa"), "[][1]");
    // The empty slot is taken first, so ą is still there.
    assert_eq!(log("ęł"), "[2][1]");
    assert_eq!(log("ęą"), "[][1]");
    assert_eq!(log("ęż"), "[2][1]");
}

#[test]
fn a_slot_in_view_is_vacated_before_it_is_redefined() {
    let (mut display, mut screen) = with_font(2, &Charset::ASCII, 2);
    display.show(&mut screen, "ąę");
    assert_eq!(display.show(&mut screen, "ął"), "ął|");
    assert_eq!(display.log, ["[][1]", "[1][1]"]);

    screen.reserve_glyph(0, &DOT).unwrap();
    screen.set_cursor(1, 0).unwrap();
    screen.write_glyph(0).unwrap();
    assert_eq!(display.flush(&mut screen), "ą<0>|");
    assert_eq!(display.log, ["[][0, 1]", "[0, 1][0, 1]"]);

    screen.free_glyph(0).unwrap();
    assert_eq!(display.flush(&mut screen), "ą |");
    screen.reserve_glyph(0, &DOT).unwrap();
    assert_eq!(display.flush(&mut screen), "ą |");
    screen.set_cursor(1, 0).unwrap();
    screen.write_glyph(0).unwrap();
    display.flush(&mut screen);
    screen.free_glyph(0).unwrap();
    assert_eq!(display.show(&mut screen, "ąż"), "ąż|");
    assert_eq!(display.log, ["[][1]", "[0][1]"]);
}

#[test]
fn after_a_failure_both_the_old_and_the_new_slots_count_as_in_view() {
    let (mut display, mut screen) = with_font(1, &Charset::ASCII, 2);
    display.show(&mut screen, "ą");
    screen.clear();
    screen.write_text("ę");
    display.fail = true;
    screen.flush(&mut display).unwrap_err();
    assert_eq!(display.show(&mut screen, "ł"), "ł|");
    assert_eq!(display.log, ["[][0]", "[0][0]"]);
}

#[test]
fn a_restore_reloads_what_is_shown_and_forgets_the_rest() {
    let (mut display, mut screen) = with_font(1, &Charset::ASCII, 3);
    screen.reserve_glyph(2, &DOT).unwrap();
    display.show(&mut screen, "ą");
    display.show(&mut screen, "ę");
    display.glyphs = [TALL; 8];
    screen.restore(&mut display).unwrap();
    assert_eq!(display.log[1], "r[1, 2][0]");
    assert_eq!(display.show(&mut screen, "ą"), "ą|");
}

#[test]
fn a_reserved_glyph_can_be_animated_and_needs_its_slot() {
    let (mut display, mut screen) = with_font(4, &Charset::EUROPEAN, 8);
    assert_eq!(screen.write_glyph(7), Err(Invalid::GlyphSlot));
    screen.reserve_glyph(7, &TALL).unwrap();
    screen.write_text("\x07");
    screen.write_glyph(7).unwrap();
    assert_eq!(display.flush(&mut screen), "<7>   |");
    screen.reserve_glyph(7, &DOT).unwrap();
    display.flush(&mut screen);
    assert_eq!(
        (display.log.concat(), display.glyphs[7]),
        ("[7][]".into(), DOT)
    );

    let (_, mut screen) = with_font(4, &Charset::ASCII, 2);
    assert_eq!(
        [screen.reserve_glyph(2, &DOT), screen.free_glyph(8)],
        [Err(Invalid::GlyphSlot); 2]
    );
}

#[test]
fn glyphs_convert_between_art_rows_and_columns() {
    let glyph = Glyph::from_art("##...\n ..... ..... ..... ..... ..... ...#. ....#").unwrap();
    assert_eq!(
        (glyph.columns(), glyph.rows()),
        ([1, 1, 0, 0x40, 0x80], [0x18, 0, 0, 0, 0, 0, 2, 1])
    );
    assert_eq!(Glyph::from_rows([0xF8, 0, 0, 0, 0, 0, 2, 1]), glyph);
    let rows = |count| "..... ".repeat(count);
    for art in [
        rows(6),
        rows(9),
        rows(6) + "..x..",
        rows(7) + "....",
        rows(6) + "..........",
    ] {
        assert_eq!(Glyph::from_art(&art), None, "{art}");
    }
}

#[test]
fn a_slot_that_changes_hands_is_vacated_first_even_after_a_failure() {
    for fails in [false, true] {
        let (mut display, mut screen) = with_font(2, &Charset::ASCII, 2);
        display.show(&mut screen, "ąę");
        screen.reserve_glyph(1, &DOT).unwrap();
        screen.set_cursor(1, 0).unwrap();
        screen.write_glyph(1).unwrap();
        assert_eq!(display.flush(&mut screen), "ą<1>|");
        assert_eq!(display.log, ["[][1]", "[1][1]"]);

        screen.free_glyph(1).unwrap();
        if fails {
            display.fail = true;
            screen.flush(&mut display).unwrap_err();
        }
        assert_eq!(display.show(&mut screen, "ął"), "ął|");
        assert_eq!(display.log[1..], ["[1][1]"], "{fails}");
    }
}

#[test]
fn slots_go_first_to_what_has_no_good_stand_in() {
    let mut shown = Vec::new();
    for slots in 0..=5 {
        let (mut display, mut screen) = with_font(5, &Charset::ASCII, slots);
        shown.push(display.show(&mut screen, "ęЗШ€Я"));
    }
    assert_eq!(
        shown,
        ["e3W?R|", "e3W€R|", "e3Ш€R|", "e3Ш€Я|", "ę3Ш€Я|", "ęЗШ€Я|"]
    );
}

#[test]
fn a_bar_keeps_its_slots_under_a_line_full_of_accents() {
    let (mut display, screen) = dots(8, 2, &Charset::ASCII, 8);
    let mut screen = screen.with_font(font::EUROPEAN);
    screen.write_text("żółćęśąź");
    screen.write_bar(Field::new(0, 1, 8), 12, 40).unwrap();
    assert_eq!(display.flush(&mut screen), "żółćęśaz|<0><0><1>     |");
    assert_eq!(display.glyphs[1].columns(), [0x7F, 0x7F, 0, 0, 0]);
}

#[test]
fn a_raised_set_and_a_cell_of_seven_rows_leave_the_eighth_dark() {
    const RAISED: Charset = Charset::EUROPEAN.raised();
    let layout = |charset| Layout::new(3, 1, charset, Overflow::Wrap).with_glyph_slots(8);
    for (layout, tall) in [
        (layout(&RAISED), TALL),
        (
            layout(&Charset::EUROPEAN).with_seven_dot_rows(),
            Glyph::from_columns([1, 0, 0, 0, 0]),
        ),
    ] {
        let (mut display, screen) = pair(layout);
        let mut screen = screen.with_font(font::EUROPEAN).with_glyphs(&[('♠', TALL)]);
        assert_eq!(display.show(&mut screen, "♠█ę"), "<0><1>ę|");
        assert_eq!(display.glyphs[..2], [tall, Glyph::from_columns([0x7F; 5])]);
    }
}

#[test]
fn a_font_in_any_order_is_searched_and_its_first_entry_counts() {
    const MIXED: &[(char, Glyph)] = &[
        ('♠', DOT),
        ('♦', TALL),
        ('♣', TALL),
        ('♠', TALL),
        ('€', DOT),
    ];
    let (mut display, screen) = dots(4, 1, &Charset::ASCII, 8);
    assert_eq!(
        display.show(&mut screen.with_font(MIXED), "♠♦♣€"),
        "<0><1><1><0>|"
    );
    assert_eq!(display.glyphs[..2], [DOT, TALL]);
}

#[test]
fn a_later_font_replaces_the_earlier_one_for_text_that_is_already_shown() {
    let (mut display, screen) = dots(2, 1, &Charset::ASCII, 8);
    let mut screen = screen.with_glyphs(&[('♠', DOT)]);
    assert_eq!(display.show(&mut screen, "♠♦"), "<0>?|");
    assert_eq!(
        display.flush(&mut screen.with_glyphs(&[('♦', TALL)])),
        "?<1>|"
    );
}

#[test]
fn a_screen_in_a_static_has_its_fonts() {
    const LAYOUT: Layout = Layout::new(3, 1, &Charset::ASCII, Overflow::Wrap).with_glyph_slots(8);
    static SCREEN: Mutex<Screen<16>> = Mutex::new(
        screen!(LAYOUT)
            .with_font(font::EUROPEAN)
            .with_glyphs(&[('♠', DOT)]),
    );
    let mut screen = SCREEN.lock().unwrap();
    assert_eq!(Display::new(LAYOUT).show(&mut screen, "♠ęa"), "<0>ęa|");
}
