//! The cursor, accents and autoscroll, as the user sees them.

use super::*;

const SIZES: [Size; 6] = [
    Size::Chars8x2,
    Size::Chars16x2,
    Size::Chars40x2,
    Size::Chars16x4,
    Size::Chars20x4,
    Size::Chars16x1As8x2,
];

type Call = fn(&mut OnBackpack) -> Result<(), Error<vfd_sim::Error>>;

fn digits(vfd: &OnBackpack) -> Screen<80> {
    let mut screen = Screen::new(vfd.layout()).unwrap();
    screen.write_text(&"1234".repeat(20));
    screen
}

#[test]
fn one_step_back_from_a_full_row_is_its_last_letter_either_way() {
    for size in SIZES {
        let (sim, mut vfd) = lcd(size);
        vfd.set_cursor(vfd.layout().columns() - 3, 0).unwrap();
        vfd.write_text("abc").unwrap();
        vfd.move_cursor(Left).unwrap();
        vfd.write_text("X").unwrap();
        assert_eq!(sim.glass().text().trim(), "abX", "{size:?}");

        vfd.clear().unwrap();
        vfd.set_text_direction(Left).unwrap();
        vfd.set_cursor(2, 0).unwrap();
        vfd.write_text("abc").unwrap();
        vfd.move_cursor(Right).unwrap();
        vfd.write_text("X").unwrap();
        sim.glass().assert_text("Xba");

        // A step further on does not come back into the row.
        vfd.move_cursor(Left).unwrap();
        vfd.write_text("Y").unwrap();
        assert_eq!(sim.glass().lines()[0].trim(), "Xba", "{size:?}");
    }
}

#[test]
fn after_a_full_row_the_cursor_is_where_the_next_letter_goes() {
    for size in &SIZES[..5] {
        for (way, is_shown_first) in [(Right, true), (Right, false), (Left, true), (Left, false)] {
            let (sim, mut vfd) = lcd(*size);
            let columns = vfd.layout().columns();
            let start = if way == Right { 0 } else { columns - 1 };
            vfd.set_text_direction(way).unwrap();
            vfd.set_cursor(start, 0).unwrap();
            vfd.set_cursor_visible(is_shown_first).unwrap();
            vfd.write_text(&"a".repeat(columns.into())).unwrap();
            vfd.set_cursor_visible(true).unwrap();
            assert_eq!(
                underlined(&sim.glass()),
                Some((start.into(), 1)),
                "{size:?}"
            );

            // It is still one line break, and not two.
            vfd.write_text("\nb").unwrap();
            assert_eq!(sim.glass().lines()[1].find('b'), Some(start.into()));
        }
    }
}

#[test]
fn with_no_room_for_a_letter_the_cursor_is_out_of_view_or_on_the_last() {
    for (size, expected) in [(Size::Chars16x2, None), (Size::Chars20x4, Some((19, 3)))] {
        let (sim, mut vfd) = lcd(size);
        vfd.set_cursor_visible(true).unwrap();
        vfd.write_text(&"a".repeat(80)).unwrap();
        assert_eq!(underlined(&sim.glass()), expected);
    }
}

#[test]
fn a_visible_cursor_shows_only_where_it_was_and_where_it_ends() {
    let calls: [(&str, Call); 11] = [
        ("restore", |vfd| vfd.restore()),
        ("flush", |vfd| digits(vfd).flush(vfd)),
        ("screen restore", |vfd| digits(vfd).restore(vfd)),
        ("glyph", |vfd| {
            vfd.define_glyph(0, &ht16528::Glyph::from_rows([1; 8]))
        }),
        ("write_ram", |vfd| vfd.write_ram(0, b"ab")),
        ("read_ram", |vfd| vfd.read_ram(0, &mut [0; 3])),
        ("read_cgram", |vfd| vfd.read_cgram(0, &mut [0; 3])),
        ("text", |vfd| vfd.write_text("ab\nc")),
        ("codes", |vfd| vfd.write_codes(b"abc")),
        ("step", |vfd| vfd.move_cursor(Right)),
        ("clear", |vfd| vfd.clear()),
    ];
    for (size, (name, call)) in SIZES
        .into_iter()
        .flat_map(|size| calls.map(|call| (size, call)))
    {
        for is_at_edge in [false, true] {
            let (sim, mut vfd) = lcd(size);
            let column = if is_at_edge {
                vfd.layout().columns() - 1
            } else {
                6
            };
            vfd.set_cursor(column, 0).unwrap();
            vfd.set_cursor_visible(true).unwrap();
            sim.record_history();
            call(&mut vfd).unwrap();
            let ends = [None, Some((column.into(), 0)), underlined(&sim.glass())];
            for (_, glass) in sim.history() {
                let cell = underlined(&glass);
                assert!(ends.contains(&cell), "{size:?}, {name}: {cell:?}");
            }
            assert!(sim.chip().is_cursor_on());
        }
    }
}

#[test]
fn a_cursor_that_is_shown_after_a_flush_appears_in_its_own_cell() {
    let (sim, mut vfd) = lcd(Size::Chars16x2);
    let mut screen = Screen::<32>::new(vfd.layout()).unwrap();
    screen.flush(&mut vfd).unwrap();
    screen.write_text("abc");
    screen.flush(&mut vfd).unwrap();
    sim.record_history();
    vfd.set_cursor_visible(true).unwrap();
    let history = sim.history();
    let cells: Vec<_> = history
        .iter()
        .filter_map(|(_, glass)| underlined(glass))
        .collect();
    assert_eq!(cells, [(0, 0)]);
}

#[test]
fn an_accent_leaves_a_cell_that_has_been_overwritten() {
    let overwrites: [(Call, &str); 5] = [
        (|vfd| digits(vfd).flush(vfd), "1"),
        (|vfd| digits(vfd).restore(vfd), "1"),
        (|vfd| vfd.write_ram(0, b"1"), "1"),
        (|vfd| vfd.set_cursor(0, 0).and(vfd.write_codes(b"o")), "o"),
        (|vfd| vfd.clear(), " "),
    ];
    let harmless: [(Call, &str); 3] = [
        (|vfd| vfd.write_ram(1, b"1"), "ä"),
        (|vfd| vfd.write_cgram(0, b"1"), "ä"),
        (|vfd| vfd.restore(), "ä"),
    ];
    for (call, expected) in overwrites.into_iter().chain(harmless) {
        let (sim, mut vfd) = lcd(Size::Chars16x2);
        vfd.write_text("a").unwrap();
        call(&mut vfd).unwrap();
        vfd.write_text("\u{308}").unwrap();
        assert!(sim.glass().lines()[0].starts_with(expected), "{expected}");
    }

    let (sim, mut vfd) = lcd(Size::Chars16x2);
    vfd.write_text("a").unwrap();
    sim.inject(0, Fault::ErrorAfterEffect);
    assert!(vfd.clear().is_err());
    vfd.write_text("\u{308}").unwrap();
    sim.glass().assert_text("");
}

#[test]
fn with_autoscroll_failed_codes_and_failed_text_shift_alike() {
    for fault in [Fault::Error, Fault::ErrorAfterEffect] {
        for sent in 0..3 {
            let writes: [Call; 2] = [|vfd| vfd.write_text("abc"), |vfd| vfd.write_codes(b"abc")];
            let [text, codes] = writes.map(|write| {
                let (sim, mut vfd) = lcd(Size::Chars16x2);
                vfd.set_cursor(8, 0).unwrap();
                vfd.set_autoscroll(true).unwrap();
                sim.inject(sent, fault);
                assert!(write(&mut vfd).is_err());
                vfd.restore().unwrap();
                vfd.write_text("X").unwrap();
                sim.glass().text()
            });
            // The cursor seems to stand still, just behind the last letter.
            assert_eq!((text.find('X'), &text), (Some(7), &codes));
        }
    }
}

#[test]
fn every_write_to_ram_makes_the_driver_forget_its_frame_and_nothing_else_does() {
    let calls: [(Call, bool); 9] = [
        (|vfd| vfd.write_text("a"), true),
        (|vfd| vfd.write_codes(b"a"), true),
        (|vfd| vfd.write_ram(5, b"a"), true),
        (|vfd| vfd.write_cgram(5, &[1]), true),
        (|vfd| vfd.clear(), true),
        (|vfd| vfd.init(), true),
        (|vfd| vfd.restore(), false),
        (|vfd| vfd.set_cursor(3, 1), false),
        (|vfd| vfd.set_backlight(false), false),
    ];
    for (index, (call, forgets)) in calls.into_iter().enumerate() {
        let (_, mut vfd) = lcd(Size::Chars16x2);
        digits(&vfd).flush(&mut vfd).unwrap();
        call(&mut vfd).unwrap();
        assert_eq!(vfd.last_frame().is_none(), forgets, "call {index}");
    }
}

#[test]
fn a_step_past_a_row_goes_into_its_hidden_part_or_else_to_the_next_row() {
    for (size, column, step, address) in [
        (Size::Chars16x2, 15, Right, 0x10),
        (Size::Chars16x4, 15, Right, 0x40),
        (Size::Chars16x1As8x2, 0, Left, 0x67),
    ] {
        let (sim, mut vfd) = lcd(size);
        vfd.set_cursor(column, 0).unwrap();
        vfd.move_cursor(step).unwrap();
        assert_eq!(sim.chip().address(), address, "{size:?}");
    }
    // Leftward text has left the cursor at the far end of the line, 27H.
    let (sim, mut vfd) = lcd(Size::Chars16x2);
    vfd.set_text_direction(Left).unwrap();
    vfd.write_text("a").unwrap();
    vfd.move_cursor(Left).unwrap();
    assert_eq!(sim.chip().address(), 0x26);
}

#[test]
fn glyphs_may_show_from_a_code_below_10h_until_a_clear() {
    for (code, is_glyph) in [(0x00, true), (0x0F, true), (0x10, false)] {
        let (_, mut vfd) = lcd(Size::Chars16x2);
        vfd.write_codes(&[code, b'a']).unwrap();
        assert_eq!(vfd.may_show_glyphs(), is_glyph, "{code}");
        vfd.clear().unwrap();
        assert!(!vfd.may_show_glyphs());
    }
}
