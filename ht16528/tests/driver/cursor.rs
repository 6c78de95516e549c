//! The cursor and the display shift.

use super::*;

#[test]
fn shifts_and_their_restore() {
    let shifts = ir(&[0x14, 0x14, 0x10, 0x18, 0x81, 0x1C, 0x81, 0x1C, 0x81]);
    check(
        &[
            shifts,
            start(0x38, &[0x06, 0x02, 0x1C, 0x81, 0x0C]),
            ir(&[0x02]),
        ],
        |vfd| {
            [Right, Right, Left]
                .into_iter()
                .for_each(|way| vfd.move_cursor(way).unwrap());
            [Left, Right, Right]
                .into_iter()
                .for_each(|way| vfd.shift_display(way).unwrap());
            vfd.restore().unwrap();
            vfd.home().unwrap();
        },
    );
}

#[test]
fn the_cursor_moves_round_both_lines() {
    check(
        &[
            ir(&[0x10]),
            reads(0xFC, &[0x67]),
            ir(&[0x14, 0xC0, 0x10, 0x14]),
            dr(b"a"),
        ],
        |vfd| {
            vfd.move_cursor(Left).unwrap();
            assert_eq!(vfd.read_address(), Ok(0x67));
            vfd.move_cursor(Right).unwrap();
            vfd.set_cursor(0, 1).unwrap();
            vfd.move_cursor(Left).unwrap();
            vfd.move_cursor(Right).unwrap();
            vfd.write_text("a").unwrap();
        },
    );
}

#[test]
fn one_step_left_from_a_full_line_is_its_last_character() {
    check_with(
        Config::new(Size::Chars40x2),
        0x38,
        &[
            ir(&[0xA7]),
            dr(b"a"),
            ir(&[0xA7, 0x10, 0xA7]),
            dr(b"b"),
            ir(&[0xA7, 0x14]),
        ],
        |vfd| {
            vfd.set_cursor(39, 0).unwrap();
            vfd.write_text("a").unwrap();
            vfd.move_cursor(Left).unwrap();
            vfd.write_text("b").unwrap();
            vfd.move_cursor(Right).unwrap();
        },
    );
}
