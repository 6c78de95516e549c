//! Text, in both directions and with accents.

use super::*;

#[test]
fn going_left_an_accent_takes_back_a_shift_to_the_right() {
    check(
        &[
            ir(&[0x85, 0x04, 0x05]),
            dr(b"a"),
            ir(&[0x18, 0x85]),
            dr(&[0xE1]),
        ],
        |vfd| {
            vfd.set_cursor(5, 0).unwrap();
            vfd.set_text_direction(Left).unwrap();
            vfd.set_autoscroll(true).unwrap();
            vfd.write_text("a\u{308}").unwrap();
        },
    );
}

#[test]
fn text_wraps_or_clips() {
    let write = |vfd: &mut Vfd| {
        vfd.set_cursor(14, 0).unwrap();
        write!(vfd, "21°C\r\n!").unwrap();
    };
    check(
        &[
            ir(&[0x8E]),
            dr(b"21"),
            ir(&[0xC0]),
            dr(b"\xDFC"),
            ir(&[0xD0]),
        ],
        write,
    );
    let clipping = Config::new(Size::Chars16x2).overflow(Overflow::Clip);
    check_with(
        clipping,
        0x38,
        &[ir(&[0x8E]), dr(b"21"), ir(&[0xC0]), dr(b"!")],
        write,
    );
}

#[test]
fn text_going_left_starts_the_next_row_at_its_right() {
    check(
        &[ir(&[0x81, 0x04]), dr(b"ab"), ir(&[0xCF]), dr(b"c\x01")],
        |vfd| {
            vfd.set_cursor(1, 0).unwrap();
            vfd.set_text_direction(Left).unwrap();
            vfd.write_text("abc").unwrap();
            vfd.write_codes(&[1]).unwrap();
        },
    );
}

#[test]
fn an_accent_rewrites_its_letter_and_scrolls_no_further() {
    let rewrite = |address| [dr(b"a"), ir(address), dr(&[0xE1])].concat();
    let restore = start(0x38, &[0x07, 0x02, 0x18, 0x82, 0x0C]);
    check(
        &[
            rewrite(&[0x80]),
            ir(&[0x07]),
            rewrite(&[0x1C, 0x81]),
            restore,
        ],
        |vfd| {
            vfd.write_text("a").unwrap();
            vfd.write_text("\u{308}").unwrap();
            vfd.set_autoscroll(true).unwrap();
            vfd.write_text("a\u{308}").unwrap();
            vfd.restore().unwrap();
        },
    );
}
