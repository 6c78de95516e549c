//! Fields, the marquee and the bar graph.

use vfd_common::Align::{Centre, Left, Right};
use vfd_common::{Charset, Field, Invalid, Layout, Overflow, Screen};

use crate::display::{dots, pair};
use crate::{Unprintable, panel};

#[test]
fn a_field_pads_and_clips_and_touches_nothing_else() {
    let (mut display, mut screen) = dots(8, 2, &Charset::JAPANESE, 0);
    display.show(&mut screen, "##########");
    let cases = [
        (Left, "ab", "ab   "),
        (Centre, "ab", " ab  "),
        (Centre, "a", "  a  "),
        (Right, "a\nb\0", "  a b"),
        (Right, "abcdefg", "abcde"),
        (Right, "e\u{301}ガ", "  e<B6><DE>"),
        (Left, "abcda\u{308}a\u{308}", "abcd<E1>"),
    ];
    for (align, text, expected) in cases {
        screen
            .write_field(Field::new(2, 1, 5).align(align), text)
            .unwrap();
        assert_eq!(
            display.flush(&mut screen),
            format!("########|##{expected} |"),
            "{text}"
        );
    }
    screen
        .write_field(
            Field::new(0, 0, 8).align(Right),
            format_args!("{}{}", 4, std::hint::black_box("V")),
        )
        .unwrap();
    screen.write_text("!");
    assert_eq!(display.flush(&mut screen), "      4V|##!bcd<E1> |");
}

#[test]
fn a_field_outside_the_display_or_a_failing_value_changes_nothing() {
    let (mut display, mut screen) = dots(4, 2, &Charset::ASCII, 0);
    screen.write_text("abcdefgh");
    for field in [
        Field::new(1, 0, 4),
        Field::new(0, 2, 1),
        Field::new(255, 0, 255),
    ] {
        assert_eq!(screen.write_field(field, "x"), Err(Invalid::Position));
        assert_eq!(screen.write_marquee(field, "x", 0), Err(Invalid::Position));
        assert_eq!(screen.write_bar(field, 1, 1), Err(Invalid::Position));
    }
    assert_eq!(
        screen.write_field(Field::new(0, 0, 4), format_args!("{Unprintable}")),
        Err(Invalid::Format)
    );
    assert_eq!(display.flush(&mut screen), "abcd|efgh|");
}

#[test]
fn alignment_on_a_panel_counts_only_the_marks_that_take_a_cell() {
    let (mut display, mut screen) = pair(panel());
    let cases = [
        (Field::new(0, 0, 6).align(Right), "1.25", "   1·25|"),
        (Field::new(0, 0, 6).align(Right), "1:25", "  1:25|"),
        (Field::new(1, 0, 3).align(Right), "1:25.", " 1⁚25·  |"),
        (Field::new(0, 0, 6).align(Centre), "1:234", " 1⁚234 |"),
        (Field::new(2, 0, 2), ":12.", "  ⁚12·  |"),
        (Field::new(1, 0, 4), "1::", " 1⁚:   |"),
    ];
    for (field, text, expected) in cases {
        screen.clear();
        screen.write_field(field, text).unwrap();
        assert_eq!(display.flush(&mut screen), expected, "{text}");
    }
}

#[test]
fn a_marquee_goes_round_and_short_text_stands_still() {
    let (mut display, mut screen) = dots(6, 1, &Charset::ASCII, 0);
    let mut frame = |text, tick| {
        screen
            .write_marquee(Field::new(1, 0, 4).align(Right), text, tick)
            .unwrap();
        display.flush(&mut screen)[1..6].to_owned()
    };
    let frames: Vec<_> = (0..9).map(|tick| frame("abcde", tick)).collect();
    assert_eq!(
        frames,
        [
            "abcd ", "bcde ", "cde  ", "de   ", "e    ", "   a ", "  ab ", " abc ", "abcd "
        ]
    );
    assert_eq!(
        [frame("abcd", 3), frame("ab", 3), frame("abcde", u32::MAX)],
        ["abcd ", "  ab ", " abc "]
    );
}

#[test]
fn a_bar_grows_by_one_column_of_dots() {
    let field = Field::new(1, 0, 3);
    let (mut display, mut screen) = dots(4, 1, &Charset::ASCII, 8);
    let mut lit_columns = |value, full| {
        screen.write_bar(field, value, full).unwrap();
        display.flush(&mut screen);
        let glyphs = display.codes[1..]
            .iter()
            .map(|&code| display.glyphs.get(usize::from(code)));
        let columns: Vec<_> = glyphs
            .flat_map(|glyph| glyph.copied().unwrap_or_default().columns())
            .collect();
        let lit = columns.iter().take_while(|&&column| column == 0x7F).count();
        assert!(columns[lit..].iter().all(|&column| column == 0));
        lit
    };
    for value in 0..=15 {
        assert_eq!(lit_columns(value * 2 + 1, 30), value as usize);
    }
    assert_eq!(
        [
            lit_columns(5, 0),
            lit_columns(99, 3),
            lit_columns(u32::MAX - 1, u32::MAX)
        ],
        [0, 15, 14]
    );
}

#[test]
fn a_bar_uses_the_roms_blocks_or_whole_cells_where_there_is_no_slot() {
    for (charset, slots, value, expected) in [
        (&Charset::JAPANESE, 8, 7, "<14><11> |"),
        (&Charset::ASCII, 0, 7, "#  |"),
        (&Charset::ASCII, 0, 8, "## |"),
    ] {
        let (mut display, mut screen) = dots(3, 1, charset, slots);
        screen.write_bar(Field::new(0, 0, 3), value, 15).unwrap();
        assert_eq!(display.flush(&mut screen), expected);
    }
}

#[test]
fn a_marquee_can_pause_at_its_start_each_time_round() {
    let (mut display, mut screen) = dots(2, 1, &Charset::ASCII, 0);
    let frame = |tick| {
        let field = Field::new(0, 0, 2).pause(2).overflow_sign('#');
        screen.write_marquee(field, "abc", tick).unwrap();
        display.flush(&mut screen)
    };
    let frames: String = (0..12).map(frame).collect();
    assert_eq!(frames, "ab|ab|ab|bc|c |  |  | a|ab|ab|ab|bc|");
}

#[test]
fn a_field_takes_an_integer() {
    let (_, mut screen) = crate::display::dots(12, 1, &vfd_common::Charset::ASCII, 0);
    let field = |column| Field::new(column, 0, 4).align(vfd_common::Align::Right);
    screen.write_field(field(0), 42).unwrap();
    screen.write_field(field(4), i8::MIN).unwrap();
    screen
        .write_field(field(8).overflow_sign('-'), u64::MAX)
        .unwrap();
    assert_eq!(screen.to_string(), "  42-128----");
}

#[test]
fn a_leading_colon_lights_the_mark_before_its_field_though_there_is_room_inside() {
    let layout = Layout::new(6, 1, &Charset::ASCII, Overflow::Clip).with_marks(0, 0b110);
    let mut screen = Screen::<6>::new(layout).unwrap();
    screen.write_text("12");
    screen.write_field(Field::new(2, 0, 4), ":34").unwrap();
    assert_eq!(screen.to_string(), "12:34  ");
}
