//! `Screen` and the text rules, on a display in memory.

mod canvas;
mod display;
mod fields;
mod glass;
mod glyphs;
mod motion;
mod numbers;
mod scripts;
mod sharing;
mod typefaces;
mod unicode;
mod widgets;

use std::fmt;

use display::{Display, dots, pair};
use vfd_common::{CharacterDisplay, Charset, Error, Invalid, Layout, Overflow, Screen};

/// Six characters, with a colon after the second, a point after the fourth, and both after the last.
fn panel() -> Layout {
    Layout::new(6, 1, &Charset::ASCII, Overflow::Wrap).with_marks(0b10_1000, 0b10_0010)
}

struct Unprintable;

impl fmt::Display for Unprintable {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Err(fmt::Error)
    }
}

#[test]
fn wrapping_and_clipping() {
    let cases = [
        ("abcdef", "abcd|ef  |", "abcd|    |"),
        ("abcd\nef", "abcd|ef  |", "abcd|ef  |"),
        ("abcde\nf", "abcd|e   |", "abcd|f   |"),
        ("a\r\nb\nc", "a   |b   |", "a   |b   |"),
        ("\nabcdef", "    |abcd|", "    |abcd|"),
        ("a\tb\0\x01\x1B\x7Fc", "a bc|    |", "a bc|    |"),
    ];
    for (text, wrapped, clipped) in cases {
        for (overflow, expected) in [(Overflow::Wrap, wrapped), (Overflow::Clip, clipped)] {
            let (mut display, mut screen) = pair(Layout::new(4, 2, &Charset::ASCII, overflow));
            assert_eq!(display.show(&mut screen, text), expected, "{text:?}");
        }
    }
}

#[test]
fn points_and_colons_join_the_character_before_them() {
    let (mut display, mut screen) = pair(panel());
    let cases = [
        ("12:34.56:", "12⁚34·56⁚|"),
        ("1:2.3", "1 ⁚2 ·3 |"),
        ("12::", "12⁚:   |"),
        (":.", ":.    |"),
        ("1234567.", "123456|"),
        ("123456\n.", "123456|"),
        ("123456", "123456|"),
    ];
    for (text, expected) in cases {
        assert_eq!(display.show(&mut screen, text), expected);
    }
    for _ in 0..2 {
        screen.set_cursor(2, 0).unwrap();
        screen.write_text(":");
        assert_eq!(display.flush(&mut screen), "12⁚3456|");
    }
}

#[test]
fn only_changes_are_marked_until_something_is_in_doubt() {
    const ALL: &str = "[][0, 1, 2, 3]";
    let (mut display, mut screen) = dots(2, 2, &Charset::ASCII, 8);
    let mut log = |text| (display.show(&mut screen, text), display.log.concat()).1;
    assert_eq!(
        [log("abc"), log("abc"), log("aB")],
        [ALL, "[][]", "[][1, 2]"]
    );

    screen.invalidate();
    display.flush(&mut screen);
    display.last_frame = None;
    screen.flush(&mut display).unwrap();
    screen.restore(&mut display).unwrap();
    display.fail = true;
    assert_eq!(screen.flush(&mut display), Err(Error::Bus("broken")));
    screen.flush(&mut display).unwrap();
    assert_eq!(display.log, [ALL, ALL, &format!("r{ALL}"), "[][]", ALL]);
}

#[test]
fn screens_can_share_a_display_and_displays_a_screen() {
    let (mut display, menu) = dots(2, 1, &Charset::ASCII, 8);
    let mut menu = menu.with_font(vfd_common::font::EUROPEAN);
    let (mut clock, mut other) = (menu.clone(), Display::new(menu.layout()));
    // The same codes, with other glyphs behind them.
    for _ in 0..2 {
        assert_eq!(
            [
                display.show(&mut menu, "ąa"),
                display.show(&mut clock, "ęa")
            ],
            ["ąa|", "ęa|"]
        );
    }
    for text in ["12", "13", "31"] {
        assert_eq!(
            [display.show(&mut clock, text), other.flush(&mut clock)],
            [format!("{text}|"), format!("{text}|")]
        );
    }
}

#[test]
fn sizes_and_positions_are_checked() {
    let (display, mut screen) = dots(8, 2, &Charset::ASCII, 200);
    assert_eq!(screen.layout().glyph_slots(), 8);
    assert_eq!(
        Screen::<15>::new(display.layout()).err(),
        Some(Invalid::BufferTooSmall)
    );
    assert_eq!(
        [(7, 1), (8, 1), (7, 2)].map(|(x, y)| screen.set_cursor(x, y).is_ok()),
        [true, false, false]
    );
    for (columns, rows, slots) in [(7, 2, 8), (8, 1, 8), (8, 2, 0)] {
        let (mut other, _) = dots(columns, rows, &Charset::ASCII, slots);
        assert_eq!(
            (screen.flush(&mut other), other.log.len()),
            (Err(Invalid::Size.into()), 0)
        );
    }
}

#[test]
fn write_keeps_the_error() {
    let (mut display, mut screen) = dots(8, 1, &Charset::ASCII, 0);
    assert_eq!(
        write!(screen, "{:>3}{Unprintable}!", 7),
        Err(Invalid::Format)
    );
    assert_eq!(display.flush(&mut screen), "  7     |");

    let mut display = Display::new(panel());
    assert_eq!(
        write!(display, "a{Unprintable}"),
        Err(Invalid::Format.into())
    );
    display.fail = true;
    assert_eq!(
        write!(display, "b{}c", std::hint::black_box(1)),
        Err(Error::Bus("broken"))
    );
    assert_eq!(display.log, ["a", "b"]);
}

#[cfg(feature = "ufmt")]
#[test]
fn ufmt_writes_into_a_screen() {
    let (mut display, mut screen) = dots(6, 1, &Charset::ASCII, 0);
    ufmt::uwrite!(screen, "{} dB", -12).unwrap();
    assert_eq!(display.flush(&mut screen), "-12 dB|");
}
