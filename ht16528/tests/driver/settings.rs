//! Start-up, sizes, brightness and the other settings.

use super::*;

#[test]
fn init_waits_for_the_power_on_reset_and_for_clear() {
    let module = Config::new(Size::Chars20x2);
    let quick = module.power_up_ms(1).clear_us(30);
    for (config, power_up_us, clear_us) in [(module, 260_000, 2_000), (quick, 1_000, 30)] {
        // Before each frame comes tWSTB. The chip may be clearing when `init` begins.
        let (rest, clear) = (Wait::delay_ns(750), Wait::delay_us(clear_us));
        let waits = [Wait::delay_us(power_up_us), rest.clone(), clear.clone()]
            .into_iter()
            .chain(vec![rest.clone(); 6])
            .chain([clear, rest]);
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
