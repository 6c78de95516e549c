//! Points, colons and commas on segment panels.

use vfd_common::Align::{Centre, Left, Right};
use vfd_common::{Charset, Field, Invalid, Layout, Mark, Overflow, Screen};

use crate::display::pair;

fn panel(columns: u8, points: u32, colons: u32) -> Layout {
    Layout::new(columns, 1, &Charset::ASCII, Overflow::Wrap).with_marks(points, colons)
}

/// `8.8.8.8.8.8.`
fn meter() -> Layout {
    panel(6, 0b11_1111, 0)
}

/// `88:88`
fn clock() -> Layout {
    panel(4, 0, 0b10)
}

/// What reaches the display: `·` and `⁚` are lit marks, and `.` and `:` take a cell.
fn shown(layout: Layout, paint: impl FnOnce(&mut Screen<16>) -> Result<(), Invalid>) -> String {
    let (mut display, mut screen) = pair(layout);
    paint(&mut screen).unwrap();
    display.flush(&mut screen).replace('|', "")
}

#[test]
fn each_alignment_places_the_marks() {
    for (layout, align, text, expected) in [
        (meter(), Left, ".5", " ·5    "),
        (meter(), Centre, ".5", "   ·5  "),
        (meter(), Right, ".5", "     ·5"),
        (meter(), Right, "1..", "    1· ·"),
        (meter(), Centre, "...", "  · · ·  "),
        (meter(), Right, "-.5", "    -·5"),
        (meter(), Right, "21,5", "   21·5"),
        (meter(), Right, "123456.", "123456·"),
        (meter(), Right, "123456.7", "123456·"),
        (meter(), Right, "1234567.", "123456"),
        (clock(), Right, ":05", "  ⁚05"),
        (clock(), Right, "1:05", " 1⁚05"),
        (clock(), Centre, "1:0", " 1⁚0 "),
        (clock(), Left, "1:05", "1 ⁚05"),
        (clock(), Left, "1.05", "1.05"),
    ] {
        let field = Field::new(0, 0, layout.columns()).align(align);
        let shown = shown(layout, |screen| screen.write_field(field, text));
        assert_eq!(shown, expected, "{text} {align:?}");
    }
}

#[test]
fn a_field_can_start_with_the_mark_before_it() {
    const HOURS: Field = Field::new(0, 0, 2);
    for align in [Left, Centre, Right] {
        let minutes = Field::new(2, 0, 2).align(align);
        let (mut display, mut screen) = pair(clock());
        for (field, text, expected) in [
            (minutes, ":34", "  ⁚34|"),
            (HOURS, "12", "12⁚34|"),
            (HOURS, "13", "13⁚34|"),
            (minutes, "35", "1335|"),
            (HOURS, "13:", "13⁚35|"),
            (minutes, "36", "13⁚36|"),
            (HOURS, "13", "1336|"),
            (minutes, ":37", "13⁚37|"),
            (Field::new(0, 0, 4), "STOP", "STOP|"),
        ] {
            screen.write_field(field, text).unwrap();
            assert_eq!(display.flush(&mut screen), expected, "{text}");
        }
    }
}

#[test]
fn a_leading_point_stays_in_its_field_if_there_is_room() {
    for (width, text, expected) in [
        (2, ".5", "21 ·5xx"),
        (1, ".5", "21·5xxx"),
        (2, ".25", "21·25xx"),
        (2, ",125", "21·12xx"),
        (0, ".", "21xxxx"),
    ] {
        let shown = shown(meter(), |screen| {
            screen.write_text("21xxxx");
            screen.write_field(Field::new(2, 0, width), text)
        });
        assert_eq!(shown, expected, "{text} in {width}");
    }
}

#[test]
fn a_mark_that_was_set_outlasts_the_text_around_it() {
    let (mut display, mut screen) = pair(clock());
    screen.write_text("12:34");
    for (lit, expected) in [(false, "1234|"), (true, "12⁚34|")] {
        screen.set_mark(1, 0, Mark::Colon, lit).unwrap();
        assert_eq!(display.flush(&mut screen), expected);
    }
    screen.write_field(Field::new(0, 0, 2), "13").unwrap();
    screen.write_field(Field::new(2, 0, 2), "00").unwrap();
    assert_eq!(display.flush(&mut screen), "13⁚00|");
    screen.write_field(Field::new(2, 0, 2), ":01").unwrap();
    screen.set_mark(1, 0, Mark::Colon, false).unwrap();
    assert_eq!(display.flush(&mut screen), "1301|");

    screen.set_mark(1, 0, Mark::Colon, true).unwrap();
    assert_eq!(display.show(&mut screen, "STOP"), "STOP|");
    for (column, row, mark) in [
        (0, 0, Mark::Colon),
        (1, 0, Mark::Point),
        (1, 1, Mark::Colon),
        (255, 0, Mark::Colon),
    ] {
        let refusal = screen.set_mark(column, row, mark, true);
        assert_eq!(refusal, Err(Invalid::Position));
    }
}

#[test]
fn a_number_that_does_not_fit_can_show_as_a_sign() {
    let field = Field::new(1, 0, 4).align(Right);
    for (sign, text, expected) in [
        ('-', "-1234", " ---- "),
        ('-', "-12.3", " -12·3 "),
        ('#', "1234.", " 1234· "),
        ('#', "1234..", " #### "),
        ('#', "7", "    7 "),
        ('\x01', "12345", "      "),
    ] {
        let shown = shown(meter(), |screen| {
            screen.write_field(field, "8.8.8.8.")?;
            screen.write_field(field.overflow_sign(sign), text)
        });
        assert_eq!(shown, expected, "{text}");
    }
}

fn frames(layout: Layout, text: &str, ticks: u32) -> Vec<String> {
    let (mut display, mut screen) = pair(layout);
    let frame = |tick| {
        let field = Field::new(0, 0, layout.columns());
        screen.write_marquee(field, text, tick).unwrap();
        display.flush(&mut screen).replace('|', "")
    };
    (0..ticks).map(frame).collect()
}

#[test]
fn points_scroll_with_their_digits() {
    assert_eq!(
        frames(meter(), "10.0.0.175", 11),
        [
            "10·0·0·17",
            "0·0·0·175",
            "0·0·175 ",
            "0·175  ",
            "175   ",
            "75   1",
            "5   10·",
            "   10·0·",
            "  10·0·0·",
            " 10·0·0·1",
            "10·0·0·17"
        ]
    );
    // Many panels have no point after their last digit.
    assert_eq!(
        frames(panel(3, 0b011, 0), ".1.2..3", 9),
        [
            " ·1·2", "1·2·.", "2· ·3", " ·3 ", "3  ", "   ", "  .", "  ·1", " ·1·2"
        ]
    );
}

#[test]
fn a_scrolling_colon_lights_the_panels_own_as_it_passes() {
    assert_eq!(
        frames(clock(), "12:34:56", 12),
        [
            "12⁚34", "2 ⁚34", ":34:", "34⁚56", "4 ⁚56", ":56 ", "56  ", "6   ", "   1", "  12",
            " 12:", "12⁚34"
        ]
    );
}
