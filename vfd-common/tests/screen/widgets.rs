//! Big digits, vertical bars, signs, the console, and reading back.

use vfd_common::Align::{Centre, Right};
use vfd_common::{Charset, Field, Glyph, Invalid, Layout, Mark, Overflow, Screen, Sign};

use crate::Unprintable;
use crate::display::{Display, dots, pair};

fn matrix(columns: u8, rows: u8, dot_rows: u8) -> Layout {
    let layout = Layout::new(
        columns,
        rows,
        &Charset::ASCII_WITH_FALLBACKS,
        Overflow::Wrap,
    )
    .with_glyph_slots(8);
    match dot_rows {
        7 => layout.with_seven_dot_rows(),
        _ => layout,
    }
}

/// The dots of each cell that shows a glyph or a blank.
fn glyphs(display: &Display) -> Vec<Glyph> {
    let glyph = |&code: &u8| match code {
        b' ' => Glyph::BLANK,
        slot => display.glyphs[usize::from(slot)],
    };
    display.codes.iter().map(glyph).collect()
}

#[test]
fn big_digits_light_the_usual_seven_segments() {
    let usual = [
        "abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
        "g",
    ];
    for dot_rows in [7, 8] {
        let (mut display, mut screen) = pair(matrix(3, 2, dot_rows));
        let last = usize::from(dot_rows) - 1;
        for (digit, expected) in "0123456789-".chars().zip(usual) {
            let text = digit.to_string();
            screen.write_big_digits(Field::new(0, 0, 3), &text).unwrap();
            display.flush(&mut screen);
            let rows: Vec<_> = glyphs(&display).iter().map(Glyph::rows).collect();
            // Each segment, with a cell and a row of dots that it crosses.
            let probes = [(1, 0), (2, 3), (5, 3), (4, last), (3, 3), (0, 3), (1, last)];
            let lit = ('a'..)
                .zip(probes)
                .filter(|&(_, (cell, y))| rows[cell][y] != 0);
            assert_eq!(lit.map(|(name, _)| name).collect::<String>(), expected);
            assert!(dot_rows == 8 || rows.iter().all(|rows| rows[7] == 0));
        }
    }
}

#[test]
fn big_digits_are_aligned_and_stand_still_while_the_colon_blinks() {
    let mut screen = Screen::<80>::new(matrix(12, 4, 8)).unwrap();
    let field = Field::new(1, 1, 10);
    for (field, text, upper, lower) in [
        (field, "7:41", " ▀▌▪▐▄▌  ▌", "  ▌▪  ▌  ▌"),
        (field, "7 41", " ▀▌ ▐▄▌  ▌", "  ▌   ▌  ▌"),
        (field, " 7", "    ▀▌    ", "     ▌    "),
        (field.align(Right), "7.1°C", "  ▀▌   ▌° ", "   ▌.  ▌ C"),
        (field.align(Centre), "7", "    ▀▌    ", "     ▌    "),
        (field, "7774", " ▀▌ ▀▌ ▀▌▐", "  ▌  ▌  ▌ "),
        (field.overflow_sign('-'), "7774", "----------", "          "),
    ] {
        screen.clear();
        screen.write_text(&"x".repeat(48));
        screen.write_big_digits(field, text).unwrap();
        let edge = "x".repeat(12);
        let expected = format!("{edge}\nx{upper}x\nx{lower}x\n{edge}");
        assert_eq!(screen.to_string(), expected);
    }
    let before = screen.to_string();
    let on_last_row = screen.write_big_digits(Field::new(0, 3, 3), "1");
    let unprintable = screen.write_big_digits(field, format_args!("{Unprintable}"));
    assert_eq!(on_last_row, Err(Invalid::Position));
    assert_eq!(
        (unprintable, screen.to_string()),
        (Err(Invalid::Format), before)
    );
}

#[test]
fn big_digits_are_plain_text_where_they_cannot_be_drawn() {
    for (layout, expected) in [
        (matrix(6, 1, 7), "12:34 |"),
        (crate::panel(), "12⁚34  |"),
        (matrix(6, 2, 8).with_glyph_slots(0), "12:34 |      |"),
    ] {
        let (mut display, mut screen) = pair(layout);
        screen
            .write_big_digits(Field::new(0, 0, 6), "12:34")
            .unwrap();
        assert_eq!(display.flush(&mut screen), expected);
    }
}

#[test]
fn vertical_bars_grow_by_one_row_of_dots() {
    for dot_rows in [7, 8] {
        let (mut display, mut screen) = pair(matrix(8, 2, dot_rows));
        let full = 2 * dot_rows;
        for lowest in 0..=full {
            let levels: Vec<_> = (lowest..lowest + 9).collect();
            let field = Field::new(0, 0, 8);
            screen.write_vertical_bars(field, 2, &levels, full).unwrap();
            display.flush(&mut screen);
            let glyphs = glyphs(&display);
            for (column, level) in levels[..8].iter().enumerate() {
                let cells = [glyphs[column].rows(), glyphs[column + 8].rows()];
                let downwards = cells.map(|rows| rows[..dot_rows.into()].to_vec()).concat();
                let expected = (0..full).rev().map(|y| if y < *level { 0x1F } else { 0 });
                assert_eq!(downwards, expected.collect::<Vec<_>>());
            }
        }
    }
}

#[test]
fn vertical_bars_keep_to_their_place_and_need_no_slots() {
    let (mut display, mut screen) = dots(5, 2, &Charset::ASCII, 0);
    screen.write_text("xxxxxxxxxx");
    let field = Field::new(0, 1, 4).align(Right);
    screen.write_vertical_bars(field, 1, &[1, 0, 3], 4).unwrap();
    for rows in [2, 255] {
        let refusal = screen.write_vertical_bars(field, rows, &[], 4);
        assert_eq!(refusal, Err(Invalid::Position));
    }
    assert_eq!(display.flush(&mut screen), "xxxxx| _ #x|");
    screen.write_vertical_bars(field, 1, &[0, 9], 0).unwrap();
    assert_eq!(display.flush(&mut screen), "xxxxx|    x|");
}

#[test]
fn signs_come_from_the_rom_a_slot_or_ascii() {
    let show = |charset, slots| {
        let (mut display, mut screen) = dots(3, 1, charset, slots);
        for sign in [Sign::Play, Sign::Pause, Sign::Stop, Sign::Play] {
            screen.write_sign(sign);
        }
        display.flush(&mut screen);
        display
    };
    assert_eq!(show(&Charset::ASCII, 0).codes, b">\"#");
    let european = show(&Charset::EUROPEAN, 8);
    assert_eq!(european.codes, [0x10, 0xA0, 0]);
    assert_eq!(european.glyphs[0].columns(), [0x7C; 5]);
    let drawn = glyphs(&show(&Charset::ASCII, 8));
    assert_eq!(
        drawn.iter().map(Glyph::columns).collect::<Vec<_>>(),
        [
            [0, 0x7F, 0x3E, 0x1C, 0x08],
            [0x3E, 0x3E, 0, 0x3E, 0x3E],
            [0x3E; 5]
        ]
    );
}

#[test]
fn a_console_scrolls_however_its_text_is_cut_up() {
    let layout = |rows, overflow| Layout::new(4, rows, &Charset::EUROPEAN, overflow);
    let (two_rows, digits) = (layout(2, Overflow::Wrap), layout(1, Overflow::Wrap));
    for (layout, text, expected) in [
        (two_rows, "a\nb\n", "a   \nb   "),
        (two_rows, "a\nb\nc", "b   \nc   "),
        (two_rows, "a\r\nb\r\nc\n\rd", "c   \nd   "),
        (two_rows, "a\nb\n\n", "b   \n    "),
        (two_rows, "a\nb\n\nc", "    \nc   "),
        (two_rows, "abcdefgh", "abcd\nefgh"),
        (two_rows, "abcdefghi", "efgh\ni   "),
        (two_rows, "abcdefgh\ni", "efgh\ni   "),
        (two_rows, "abcdefge\u{301}", "abcd\nefgé"),
        (two_rows, "abcd\rX", "Xbcd\n    "),
        (two_rows, "abcd\x08X\x08\x08Y", "abYX\n    "),
        (two_rows, "a\nb\x08 \x08\x08\x08", "a   \n    "),
        (two_rows, "a\nb\n\x08\0\x1B", "a   \nb   "),
        (layout(2, Overflow::Clip), "a\nbcdefg\nh", "bcde\nh   "),
        (
            layout(4, Overflow::Wrap),
            "1\n2\n3\n4\n5",
            "2   \n3   \n4   \n5   ",
        ),
        (digits, "abc\nd\n", "d   "),
        (digits.with_marks(0xF, 0), "1.2\n1234.", "1234."),
        (digits.with_marks(0xF, 0), "1234.\n.5", " .5  "),
    ] {
        let mut whole = Screen::<20>::new(layout).unwrap();
        let mut in_pieces = whole.clone();
        whole.console().write_text(text);
        for character in text.chars() {
            write!(in_pieces.console(), "{character}").unwrap();
        }
        assert_eq!(
            [whole.to_string(), in_pieces.to_string()],
            [expected; 2],
            "{text:?}"
        );
    }
}

#[test]
fn a_console_takes_signs_up_with_their_row() {
    let (mut display, mut screen) = dots(2, 2, &Charset::ASCII, 0);
    screen.write_text("a\n");
    screen.write_sign(Sign::Stop);
    display.flush(&mut screen);
    screen.console().write_text("\nb\n");
    screen.write_text("lost");
    assert_eq!(display.flush(&mut screen), "# |b |");
}

#[cfg(feature = "ufmt")]
#[test]
fn uwrite_works_with_the_question_mark() -> Result<(), vfd_common::Error<()>> {
    let (_, mut screen) = dots(4, 1, &Charset::ASCII, 0);
    ufmt::uwrite!(screen, "{}", 1234)?;
    ufmt::uwriteln!(screen.console(), "{}", 56)?;
    assert_eq!(screen.to_string(), "56  ");
    Ok(())
}

#[test]
fn a_screen_reads_back_with_its_marks_and_glyphs() {
    let layout = matrix(3, 2, 8).with_marks(0b011, 0b001).with_commas(0b010);
    let mut screen = Screen::<6>::new(layout).unwrap();
    screen.write_text("1,2,ż\n");
    screen.set_mark(0, 0, Mark::Colon, true).unwrap();
    screen.reserve_glyph(2, &Glyph::BLANK).unwrap();
    screen.write_glyph(2).unwrap();
    assert_eq!(screen.to_string(), "1.:2,ż\n\x02  ");
    assert_eq!(screen.read_row(2).chain(screen.read_row(255)).count(), 0);
}

#[test]
fn no_widget_panics_or_leaves_its_field_on_any_layout() {
    const EDGES: [u8; 6] = [0, 1, 2, 5, 254, 255];
    let layouts = [(0, 0), (0, 2), (1, 1), (5, 2), (255, 1), (1, 255)];
    for (columns, rows) in layouts {
        for marks in [0, 0b10, u32::MAX] {
            let layout = matrix(columns, rows, 8).with_marks(marks, marks);
            let mut screen = Screen::<255>::new(layout).unwrap();
            for [column, row, width] in EDGES
                .map(|a| EDGES.map(|b| EDGES.map(|c| [a, b, c])))
                .as_flattened()
                .as_flattened()
                .to_owned()
            {
                let field = Field::new(column, row, width).align(Right).pause(u16::MAX);
                screen.clear();
                let outcomes = [
                    screen.write_big_digits(field, "8:8"),
                    screen.write_vertical_bars(field, 1, &[255, 0, 7], 9),
                    screen.write_marquee(field, "1.2:3,456789", u32::MAX),
                    screen.write_field(field, ":."),
                    screen.write_field(field, ""),
                ];
                let fits = u16::from(column) + u16::from(width) <= columns.into() && row < rows;
                assert!(outcomes[1..].iter().all(|outcome| outcome.is_ok() == fits));
                let others = (0..rows).filter(|&other| other < row || other - row > 1);
                let mut untouched = others.chain([row]).flat_map(|row| screen.read_row(row));
                assert!(untouched.all(|cell| cell == ' '), "{field:?}");
            }
            screen.write_sign(Sign::Play);
            screen.console().write_text("\x08a.\n\n\rb\x08\x08");
        }
    }
}

#[test]
fn what_is_written_after_a_consoles_last_line_break_starts_the_next_line() {
    type Write = fn(&mut vfd_common::Screen<16>);
    let sign: Write = |screen| screen.write_sign(Sign::Play);
    let glyph: Write = |screen| screen.write_glyph(1).unwrap();
    for (write, shown) in [(sign, '▶'), (glyph, '\x01')] {
        let (_, mut screen) = dots(8, 2, &Charset::ASCII, 8);
        screen.reserve_glyph(1, &Glyph::BLANK).unwrap();
        for number in 1..=3 {
            write(&mut screen);
            writeln!(screen.console(), "{number}").unwrap();
        }
        assert_eq!(
            screen.to_string(),
            format!("{shown}2      \n{shown}3      ")
        );
    }
}

#[test]
fn a_scroll_takes_marks_and_accents_along() {
    let layout = Layout::new(2, 2, &Charset::EUROPEAN, Overflow::Wrap).with_marks(0b11, 0b01);
    let (_, mut screen) = pair(layout);
    screen.console().write_text("ab\n1:2.e\u{301}");
    assert_eq!(screen.to_string(), "1:2.\né ");
    screen.console().write_text("\ne\u{300}");
    assert_eq!(screen.to_string(), "é \nè ");
}

#[test]
fn an_accent_leaves_a_cell_alone_that_a_widget_has_overwritten() {
    type Widget = fn(&mut vfd_common::Screen<16>, Field) -> Result<(), Invalid>;
    let widgets: [Widget; 5] = [
        |screen, field| screen.write_field(field, "e234"),
        |screen, field| screen.write_marquee(field, "e23456", 0),
        |screen, field| screen.write_bar(field, 1, 2),
        |screen, field| screen.write_vertical_bars(field, 1, &[1; 4], 2),
        |screen, field| screen.write_big_digits(field, "8"),
    ];
    for widget in widgets {
        let (_, mut screen) = dots(8, 2, &Charset::EUROPEAN, 8);
        screen.write_text("e");
        widget(&mut screen, Field::new(0, 0, 4)).unwrap();
        let before = screen.to_string();
        screen.write_text("\u{301}");
        assert_eq!(screen.to_string(), before);

        screen.set_cursor(0, 0).unwrap();
        screen.write_text("e");
        widget(&mut screen, Field::new(1, 0, 4)).unwrap();
        screen.write_text("\u{301}");
        assert_eq!(screen.read_row(0).next(), Some('é'));
    }
}
