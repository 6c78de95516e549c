//! Every instruction, byte for byte, against the datasheet's table of commands.

use embedded_hal_mock::eh1::delay::{CheckedDelay, NoopDelay, Transaction as Wait};
use embedded_hal_mock::eh1::spi::{Mock, Transaction};
use ht16528::Direction::{Left, Right};
use ht16528::prelude::*;
use ht16528::{Config, Error, Ht16528, Invalid, Overflow, Reads, Screen, Size, Spi, Supply, glyph};

type Vfd = Ht16528<Spi<Mock<u8>, Reads>, NoopDelay>;
type Script = Vec<Transaction<u8>>;

/// tHSTBK and tDKSTB at 3.3 V.
fn strobe(middle: Script) -> Script {
    let start = vec![Transaction::transaction_start(), Transaction::delay(150)];
    [
        start,
        middle,
        vec![Transaction::delay(750), Transaction::transaction_end()],
    ]
    .concat()
}

fn writes(start_byte: u8, bytes: &[u8]) -> Script {
    bytes
        .iter()
        .flat_map(|&byte| strobe(vec![Transaction::write_vec(vec![start_byte, byte])]))
        .collect()
}

fn ir(instructions: &[u8]) -> Script {
    writes(0xF8, instructions)
}

fn dr(data: &[u8]) -> Script {
    writes(0xFA, data)
}

/// With tWAIT.
fn reads(start_byte: u8, replies: &[u8]) -> Script {
    let read = |&reply| {
        let reply = Transaction::transfer_in_place(vec![0xFF], vec![reply]);
        strobe(vec![
            Transaction::write_vec(vec![start_byte]),
            Transaction::delay(1_000),
            reply,
        ])
    };
    replies.iter().flat_map(read).collect()
}

fn start(function: u8, then: &[u8]) -> Script {
    let idle = vec![
        Transaction::transaction_start(),
        Transaction::delay(750),
        Transaction::transaction_end(),
    ];
    [idle, ir(&[function; 4]), ir(then)].concat()
}

fn check_with(config: Config, function: u8, expected: &[Script], calls: impl FnOnce(&mut Vfd)) {
    let spi = Mock::new(&[start(function, &[0x06, 0x01, 0x0C]), expected.concat()].concat());
    let mut vfd = Ht16528::new(Spi::new(spi).with_reads(), NoopDelay, config);
    vfd.init().unwrap();
    calls(&mut vfd);
    vfd.release().0.release().done();
}

fn check(expected: &[Script], calls: impl FnOnce(&mut Vfd)) {
    check_with(Config::new(Size::Chars16x2), 0x38, expected, calls);
}

fn refused<E>(reason: Invalid) -> Result<(), Error<E>> {
    Err(Error::Invalid(reason))
}

#[test]
fn init_waits_for_the_reset_and_for_clear() {
    let module = Config::new(Size::Chars20x2);
    for (config, clear_ns) in [(module, 2_000_000), (module.clear_us(30), 30_000)] {
        let waits = [100_000]
            .into_iter()
            .chain([750; 7])
            .chain([clear_ns, 750])
            .map(Wait::delay_ns);
        let spi = Spi::new(Mock::new(&start(0x38, &[0x06, 0x01, 0x0C])));
        let mut vfd = Ht16528::new(spi, CheckedDelay::new(&waits.collect::<Vec<_>>()), config);
        vfd.init().unwrap();
        let (spi, mut delay) = vfd.release();
        spi.release().done();
        delay.done();
    }
    assert_eq!(
        [Supply::V3_3, Supply::V5].map(ht16528::max_clock_hz),
        [1_000_000, 2_000_000]
    );
}

#[test]
fn the_datasheets_initialisation_example() {
    let (glyphs, text): (Vec<u8>, Vec<u8>) = ((0..64).collect(), (0x20..0x70).collect());
    check(
        &[
            ir(&[0x39, 0x40]),
            dr(&glyphs),
            ir(&[0x80]),
            dr(&text),
            ir(&[0x0C]),
        ],
        |vfd| {
            vfd.set_brightness_percent(75).unwrap();
            vfd.write_cgram(0, &glyphs).unwrap();
            vfd.write_ram(0, &text).unwrap();
            vfd.set_display_on(true).unwrap();
        },
    );
}

#[test]
fn every_size() {
    use Size::*;
    let sizes = [
        (16, Chars16x1, Chars16x2),
        (20, Chars20x1, Chars20x2),
        (24, Chars24x1, Chars24x2),
        (40, Chars40x1, Chars40x2),
    ];
    for (columns, one_row, two_rows) in sizes {
        for (size, row, function, line) in [(one_row, 0, 0x30, 0x80), (two_rows, 1, 0x38, 0xC0)] {
            check_with(
                Config::new(size),
                function,
                &[ir(&[line + columns - 1])],
                |vfd| {
                    vfd.set_cursor(columns - 1, row).unwrap();
                    assert_eq!(vfd.set_cursor(columns, row), refused(Invalid::Position));
                    assert_eq!(vfd.set_cursor(0, row + 1), refused(Invalid::Position));
                    assert_eq!(
                        (vfd.grid_count(), vfd.set_grid_count(columns)),
                        (columns, Ok(()))
                    );
                    assert_eq!(vfd.set_grid_count(columns + 1), refused(Invalid::GridCount));
                },
            );
        }
    }
}

#[test]
fn brightness_keeps_the_rest_of_function_set() {
    for (size, function) in [(Size::Chars20x1, 0x30), (Size::Chars20x2, 0x38)] {
        check_with(
            Config::new(size),
            function,
            &[ir(&[3, 2, 1, 0].map(|br| function + br))],
            |vfd| {
                for level in 0..4 {
                    vfd.set_brightness(level).unwrap();
                    assert_eq!(vfd.brightness(), level);
                }
                assert_eq!(vfd.set_brightness(4), refused(Invalid::Brightness));
            },
        );
    }
}

#[test]
fn display_cursor_and_blink_keep_each_other() {
    check(
        &[ir(&[0x0E, 0x0E, 0x0F, 0x0B, 0x09, 0x08, 0x08, 0x0C])],
        |vfd| {
            vfd.set_cursor_visible(true).unwrap();
            vfd.set_cursor_visible(true).unwrap();
            vfd.set_cursor_blink(true).unwrap();
            vfd.set_display_on(false).unwrap();
            vfd.set_cursor_visible(false).unwrap();
            vfd.set_cursor_blink(false).unwrap();
            vfd.set_cursor_blink(false).unwrap();
            vfd.set_display_on(true).unwrap();
        },
    );
}

#[test]
fn entry_modes_keep_each_other_and_survive_clear() {
    check(
        &[ir(&[0x07, 0x05, 0x04, 0x01, 0x04, 0x06, 0x01, 0x02])],
        |vfd| {
            vfd.set_autoscroll(true).unwrap();
            vfd.set_text_direction(Left).unwrap();
            vfd.set_autoscroll(false).unwrap();
            vfd.clear().unwrap();
            vfd.set_text_direction(Right).unwrap();
            vfd.clear().unwrap();
            vfd.home().unwrap();
        },
    );
}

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
fn a_flush_follows_a_direct_write_loads_each_slot_and_keeps_a_blinking_cursor() {
    let (blank, dot) = (
        [b' '; 16],
        glyph! { "#...." "....." "....." "....." "....." "....." "....." },
    );
    let glyph = [ir(&[0x50]), dr(&[0x10, 0, 0, 0, 0, 0, 0, 0]), ir(&[0x80])].concat();
    let second_row = [&b"z"[..], &blank[1..]].concat();
    let flush = [glyph.clone(), dr(&blank), ir(&[0xC0]), dr(&second_row)].concat();
    let lines = [&[b' '; 40][..], &second_row, &[b' '; 24]].concat();
    let restore = [
        start(0x38, &[0x06, 0x02]),
        glyph,
        dr(&lines),
        ir(&[0x81, 0x0D]),
    ]
    .concat();
    check(
        &[
            ir(&[0x0D]),
            flush.clone(),
            ir(&[0x80]),
            dr(b"a"),
            flush,
            ir(&[0x81]),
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
fn a_flush_leaves_a_hidden_cursor_for_later_and_puts_a_visible_one_back() {
    let blank = dr(&[b' '; 16]);
    let hidden = [
        blank.clone(),
        ir(&[0xC0]),
        blank,
        ir(&[0x82]),
        dr(b"a"),
        ir(&[0x0E, 0x80]),
    ]
    .concat();
    let visible = [
        ir(&[0x40]),
        dr(&[0x1F, 0, 0, 0, 0, 0, 0, 0]),
        ir(&[0x83]),
        dr(&[0]),
        ir(&[0x80]),
    ]
    .concat();
    let lines = [&b"  a\0"[..], &[b' '; 76]].concat();
    let restored = [
        start(0x38, &[0x06, 0x02, 0x40]),
        dr(&[0x1F, 0, 0, 0, 0, 0, 0, 0]),
        ir(&[0x80]),
        dr(&lines),
        ir(&[0x0E]),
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
