//! A screen on a display that shows something else, or has another ROM.

use vfd_common::font::{BOLD_DIGITS, EUROPEAN};
use vfd_common::{CharacterDisplay, Charset, Field, Glyph, Invalid, Layout, Overflow, Sign};

use crate::display::dots;
use crate::glass::{Face, faces, glass, tube};

const DOT: Glyph = Glyph::from_columns([0, 0, 0x08, 0, 0]);

#[test]
fn a_screen_takes_the_glyphs_of_another_out_of_view_before_it_loads_its_own() {
    let layout = Layout::new(8, 2, &Charset::ASCII, Overflow::Wrap).with_glyph_slots(8);
    for fails_after in (0..30).map(Some).chain([None]) {
        let (mut glass, mut digits) = glass(layout);
        let mut russian = digits.clone().with_font(EUROPEAN);
        russian.write_text("ЖИЗНЬ УДАЛАСЬ ЩЯ");
        glass.fails_after = fails_after;
        assert!(russian.flush(&mut glass).is_ok() || fails_after.is_some());
        glass.fails_after = None;

        digits.reserve_glyph(0, &DOT).unwrap();
        digits.write_big_digits(Field::new(0, 0, 8), "8:0").unwrap();
        let shown = glass.flush(&mut digits);
        assert!(matches!(shown[0], Face::Dots(_)));
        glass.flush(&mut russian);
        assert_eq!(glass.redefined_in_view, 0, "{fails_after:?}");
    }
}

#[test]
fn so_it_does_with_glyphs_that_were_written_on_the_driver() {
    let (mut glass, screen) = tube(2, 8);
    let mut screen = screen.with_font(EUROPEAN);
    for _ in 0..2 {
        glass.write_codes(b"  ").unwrap();
        glass.define_glyph(0, &DOT).unwrap();
        glass.write_codes(&[b' ', 0]).unwrap();
        assert_eq!(glass.show(&mut screen, "ęa"), faces(EUROPEAN, "ęa"));
        assert_eq!(glass.redefined_in_view, 0);
    }
}

#[test]
fn a_second_display_that_has_the_same_glyphs_keeps_them_in_view() {
    let ((mut first, screen), (mut second, _)) = (tube(2, 8), tube(2, 8));
    let mut screen = screen.with_typeface(BOLD_DIGITS);
    for text in ["12", "21"] {
        assert_eq!(first.show(&mut screen, text), second.flush(&mut screen));
        assert_eq!(second.between(), []);
    }
}

#[test]
fn text_is_looked_up_again_for_a_display_with_another_rom() {
    let (mut japanese, mut screen) = dots(12, 1, &Charset::JAPANESE, 8);
    let (mut european, _) = dots(12, 1, &Charset::EUROPEAN, 8);
    screen.write_text("21°C Küche\\");
    screen.write_sign(Sign::Play);
    for _ in 0..2 {
        european.flush(&mut screen);
        assert_eq!(european.codes, b"21\xB0C K\xFCche\\\x10");
        japanese.flush(&mut screen);
        assert_eq!(japanese.codes, b"21\xDFC K\x8Bche\x8C\x1D");
    }
}

#[test]
fn glyphs_are_fitted_again_to_another_displays_cells() {
    let layout = Layout::new(1, 1, &Charset::EUROPEAN, Overflow::Wrap).with_glyph_slots(8);
    let ((mut eight_rows, screen), (mut seven_rows, _)) = (glass(layout), tube(1, 8));
    let mut screen = screen.with_glyphs(&[('ę', DOT)]);
    let lowered = Glyph::from_columns([0, 0, 0x10, 0, 0]);
    assert_eq!(eight_rows.show(&mut screen, "ę"), [Face::Dots(lowered)]);
    assert_eq!(seven_rows.flush(&mut screen), [Face::Dots(DOT)]);
    // The font's reading rules stay, although this display's set has none.
    assert_eq!(seven_rows.show(&mut screen, "e\u{328}"), [Face::Dots(DOT)]);
}

#[test]
fn a_letter_that_finds_no_slot_makes_no_other_number() {
    let (mut display, screen) = dots(16, 1, &Charset::ASCII, 1);
    let shown = display.show(&mut screen.with_font(EUROPEAN), "€ 4ч Б2 10³ ЧБ ²");
    assert_eq!(shown, "€ 4h b2 10? 46 2|");
}

#[test]
fn codes_go_to_the_display_as_they_are_but_only_reserved_slots_are_shown() {
    let (mut display, mut screen) = dots(4, 1, &Charset::JAPANESE, 8);
    screen.reserve_glyph(1, &DOT).unwrap();
    assert_eq!(screen.write_codes(b"a\x02"), Err(Invalid::GlyphSlot));
    screen.write_codes(&[0xFF, 1, b'\n']).unwrap();
    screen.write_text("\u{308}a");
    display.flush(&mut screen);
    assert_eq!(display.codes, [0xFF, 1, b'\n', b'a']);
    assert_eq!(screen.to_string(), "\u{FFFD}\x01\u{FFFD}a");
}
