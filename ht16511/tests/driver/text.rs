//! Text, points and colons in the display RAM.

use crate::*;

#[test]
fn text_and_icons_share_a_byte_without_disturbing_each_other() {
    // H on G11 is 31E0H, as in a recording of wschuma/upd16311. GROUP is bit 0 there.
    const GROUP: Icon = KENWOOD_DVF3070.icon("group").unwrap();
    let sent = writes(&[
        &[0xDE, 0xE0, 0x31],
        &[0xDE, 0xE1],
        &[0xDE, 0x01, 0x00],
        &[0xDE, 0x03],
        &[0xDE, 0x02],
    ]);
    check(&[sent], |vfd| {
        vfd.write_text("h").unwrap();
        vfd.set_icon(GROUP, true).unwrap();
        vfd.clear().unwrap();
        vfd.set_segments(0, Segments::A).unwrap();
        vfd.set_icon(GROUP, false).unwrap();
        assert_eq!(
            vfd.set_segments(10, Segments::A),
            refused(Invalid::Position)
        );
        assert_eq!(
            vfd.set_icon(Icon::new("", &const { [Output::new(13, 1)] }), true),
            refused(Invalid::Output)
        );
        assert_eq!(
            vfd.define_glyph(0, &Default::default()),
            refused(Invalid::GlyphSlot)
        );
    });
}

#[test]
fn points_and_colons_take_no_cell_where_the_panel_has_them() {
    // A 1 is 1020H. G7 is at 12H and has the point; G6 is at 0FH and has a colon.
    let sent = writes(&[
        &[0xCF, 0x20, 0x90, 0x00, 0x20, 0x90],
        &[0xD3, 0x10],
        &[0xD3, 0x90],
    ]);
    check(&[sent], |vfd| {
        vfd.set_cursor(4, 0).unwrap();
        vfd.write_text("1.1:").unwrap();
        vfd.set_cursor(4, 0).unwrap();
        vfd.write_codes(b"1").unwrap();
        write!(vfd, ".").unwrap();
        assert_eq!(vfd.set_cursor(10, 0), refused(Invalid::Position));

        let layout = vfd.layout();
        let marks = |mark| {
            (0..40)
                .filter(|&column| layout.has_mark(mark, column))
                .collect::<Vec<_>>()
        };
        assert_eq!(
            (layout.columns(), marks('.'), marks(':')),
            (10, vec![1, 4], vec![5, 7])
        );
    });
}

#[test]
fn a_code_outside_the_font_is_blank() {
    check(&[], |vfd| {
        vfd.write_codes(&[0x00, 0x1F, 0x80, 0xFF]).unwrap()
    });
}

#[test]
fn a_screen_redraws_what_the_driver_overwrote_and_restores_in_one_frame() {
    let one: &[u8] = &[0xDE, 0x20, 0x10];
    let ram = [&[0; 30][..], &one[1..], &[0; 16]].concat();
    check(
        &[
            writes(&[one, &[0xDE, 0, 0], one]),
            everything(0x0B, 0x1F, &ram, 0x8F),
        ],
        |vfd| {
            let mut screen = Screen::<10>::new(vfd.layout()).unwrap();
            screen.write_text("1");
            screen.flush(vfd).unwrap();
            assert!(vfd.last_frame().is_some());
            vfd.clear().unwrap();
            screen.flush(vfd).unwrap();
            screen.restore(vfd).unwrap();
        },
    );
}
