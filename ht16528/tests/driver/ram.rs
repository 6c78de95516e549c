//! Glyphs, the RAM by address, and what a flush sends.

use super::*;

#[test]
fn a_glyph_is_by_rows_and_keeps_the_cursor_and_the_entry_mode() {
    let letter_f = glyph! { "#####" "#...." "#...." "####." "#...." "#...." "#...." ".#.#." };
    let rows = dr(&[0x1F, 0x10, 0x10, 0x1E, 0x10, 0x10, 0x10, 0x0A]);
    check(
        &[
            ir(&[0xC3, 0x78]),
            rows.clone(),
            ir(&[0xC3, 0x04, 0x06, 0x48]),
            rows,
            ir(&[0x04, 0xC3]),
        ],
        |vfd| {
            vfd.set_cursor(3, 1).unwrap();
            vfd.define_glyph(7, &letter_f).unwrap();
            vfd.set_text_direction(Left).unwrap();
            vfd.define_glyph(1, &letter_f).unwrap();
            assert_eq!(vfd.define_glyph(8, &letter_f), refused(Invalid::GlyphSlot));
        },
    );
}

#[test]
fn ram_by_address() {
    let written = [ir(&[0xA7]), dr(b"ab"), ir(&[0x80, 0xE7]), dr(b"c")].concat();
    let read = [
        ir(&[0xC1]),
        reads(0xFE, b"de"),
        ir(&[0x80, 0x7F]),
        reads(0xFE, &[0xF5]),
        ir(&[0x80]),
    ]
    .concat();
    check(&[written, read, reads(0xFC, &[0x80])], |vfd| {
        vfd.write_ram(0x27, b"ab").unwrap();
        vfd.write_ram(0x67, b"c").unwrap();
        let (mut codes, mut rows) = ([0; 2], [0]);
        vfd.read_ram(0x41, &mut codes).unwrap();
        vfd.read_cgram(0x3F, &mut rows).unwrap();
        assert_eq!((&codes, rows, vfd.read_address()), (b"de", [0x15], Ok(0)));

        for address in [0x28, 0x3F, 0x67, 0x68, 0xFF] {
            assert_eq!(vfd.write_ram(address, b"ab"), refused(Invalid::Address));
            assert_eq!(vfd.read_ram(address, &mut codes), refused(Invalid::Address));
        }
        assert_eq!(vfd.write_cgram(0x3F, &[0; 2]), refused(Invalid::Address));
        assert_eq!(vfd.read_cgram(0x40, &mut []), refused(Invalid::Address));
    });
    check_with(
        Config::new(Size::Chars20x1),
        0x30,
        &[ir(&[0xA8]), dr(&[7; 40]), ir(&[0xCF]), dr(b"a")],
        |vfd| {
            vfd.write_ram(0x28, &[7; 40]).unwrap();
            vfd.write_ram(0x4F, b"a").unwrap();
            assert_eq!(vfd.write_ram(0x4F, b"ab"), refused(Invalid::Address));
        },
    );
}

#[test]
fn a_flush_follows_a_direct_write_loads_each_slot_and_keeps_a_blinking_cursor() {
    let (blank, dot) = (
        [b' '; 16],
        glyph! { "#...." "....." "....." "....." "....." "....." "....." },
    );
    let glyph = [ir(&[0x50]), dr(&[0x10, 0, 0, 0, 0, 0, 0, 0]), ir(&[0x80])].concat();
    let second_row = [&b"z"[..], &blank[1..]].concat();
    // The cursor is hidden while the address counter moves about.
    let flush = [
        ir(&[0x0C]),
        glyph.clone(),
        dr(&blank),
        ir(&[0xC0]),
        dr(&second_row),
    ]
    .concat();
    let lines = [&[b' '; 40][..], &second_row, &[b' '; 24]].concat();
    let restore = [
        start(0x38, &[0x06, 0x0C, 0x02]),
        glyph,
        dr(&lines[..40]),
        ir(&[0xC0]),
        dr(&lines[40..]),
        ir(&[0x81, 0x0D]),
    ]
    .concat();
    check(
        &[
            ir(&[0x0D]),
            flush.clone(),
            ir(&[0x80, 0x0D, 0x0C]),
            dr(b"a"),
            ir(&[0x0D]),
            flush,
            ir(&[0x81, 0x0D]),
            restore,
        ],
        |vfd| {
            let mut screen = Screen::<32>::new(vfd.layout()).unwrap();
            screen.reserve_glyph(2, &dot).unwrap();
            screen.write_text("\nz");
            vfd.set_cursor_blink(true).unwrap();
            screen.flush(vfd).unwrap();
            vfd.write_text("a").unwrap();
            screen.flush(vfd).unwrap();
            screen.restore(vfd).unwrap();
        },
    );
}

#[test]
fn a_flush_leaves_a_hidden_cursor_for_later_and_puts_a_visible_one_back() {
    let blank = dr(&[b' '; 16]);
    let hidden = [
        blank.clone(),
        ir(&[0xC0]),
        blank,
        ir(&[0x82]),
        dr(b"a"),
        ir(&[0x80, 0x0E]),
    ]
    .concat();
    let visible = [
        ir(&[0x0C, 0x40]),
        dr(&[0x1F, 0, 0, 0, 0, 0, 0, 0]),
        ir(&[0x83]),
        dr(&[0]),
        ir(&[0x80, 0x0E]),
    ]
    .concat();
    let lines = [&b"  a\0"[..], &[b' '; 76]].concat();
    let restored = [
        start(0x38, &[0x06, 0x0C, 0x02, 0x40]),
        dr(&[0x1F, 0, 0, 0, 0, 0, 0, 0]),
        ir(&[0x80]),
        dr(&lines[..40]),
        ir(&[0xC0]),
        dr(&lines[40..]),
        ir(&[0x80, 0x0E]),
    ];
    check(&[hidden, visible, restored.concat()], |vfd| {
        let overline = &const {
            [(
                '‾',
                glyph! { "#####" "....." "....." "....." "....." "....." "....." },
            )]
        };
        let mut screen = Screen::<32>::new(vfd.layout())
            .unwrap()
            .with_glyphs(overline);
        screen.flush(vfd).unwrap();
        screen.write_text("  a");
        screen.flush(vfd).unwrap();
        vfd.set_cursor_visible(true).unwrap();
        screen.flush(vfd).unwrap();
        screen.write_text("‾");
        screen.flush(vfd).unwrap();
        screen.restore(vfd).unwrap();
    });
}
