//! The commands that each call sends.

use crate::*;

#[test]
fn init_waits_for_power_and_keeps_tsw() {
    for (config, power_up) in [
        (Config::new(&KENWOOD_DVF3070), 200),
        (Config::new(&KENWOOD_DVF3070).power_up_ms(3), 3),
    ] {
        let waits = [power_up * 1_000_000]
            .into_iter()
            .chain([2_000; 6])
            .map(Wait::delay_ns);
        let spi = Spi::new(Mock::new(&everything(0x0B, 0x1F, &[0; 48], 0x8F))).hardware_lsb_first();
        let mut vfd = Ht16511::new(spi, CheckedDelay::new(&waits.collect::<Vec<_>>()), config);
        vfd.init().unwrap();
        let (spi, mut delay) = vfd.release();
        spi.release().done();
        delay.done();
    }
    assert_eq!(
        [Supply::V3_3, Supply::V5].map(ht16511::max_clock_hz),
        [500_000, 1_000_000]
    );
}

fn modes<C: Chip>(modes: &'static [(u8, u8)]) -> impl FnOnce(&mut Vfd<C>) {
    move |vfd| {
        for &(grids, segments) in modes {
            vfd.set_grid_count(grids).unwrap();
            assert_eq!((vfd.grid_count(), vfd.segment_count()), (grids, segments));
        }
        for grids in [modes[0].0 - 1, modes[modes.len() - 1].0 + 1] {
            assert_eq!(vfd.set_grid_count(grids), refused(Invalid::GridCount));
        }
    }
}

#[test]
fn display_modes() {
    let sent = |leds, size| move |mode| everything(mode, leds, &vec![0; size], 0x8F);
    check(
        &[0, 8, 9, 10, 11, 12, 13, 14, 15].map(sent(0x1F, 48)),
        modes(&[
            (8, 20),
            (9, 19),
            (10, 18),
            (11, 17),
            (12, 16),
            (13, 15),
            (14, 14),
            (15, 13),
            (16, 12),
        ]),
    );
    check_ht16512(
        &[0, 1, 2, 3, 4, 5, 6, 7].map(sent(0x0F, 22)),
        modes(&[
            (4, 16),
            (5, 16),
            (6, 16),
            (7, 15),
            (8, 14),
            (9, 13),
            (10, 12),
            (11, 11),
        ]),
    );
    check_ht16515(
        &[0, 1, 2, 3, 4, 5, 6, 7, 8].map(sent(0x0F, 36)),
        modes(&[
            (4, 24),
            (5, 23),
            (6, 22),
            (7, 21),
            (8, 20),
            (9, 19),
            (10, 18),
            (11, 17),
            (12, 16),
        ]),
    );
}

#[test]
fn dimming_and_display_keep_each_other() {
    for level in 0..8 {
        check(
            &[writes(&[
                &[0x88 + level],
                &[0x80 + level],
                &[0x83],
                &[0x8B],
            ])],
            |vfd| {
                vfd.set_brightness(level).unwrap();
                assert_eq!(vfd.set_brightness(8), refused(Invalid::Brightness));
                assert_eq!(vfd.brightness(), level);
                vfd.set_display_on(false).unwrap();
                vfd.set_brightness_percent(70).unwrap();
                vfd.set_display_on(true).unwrap();
            },
        );
    }
}

#[test]
fn incrementing_and_fixed_addresses() {
    let sent = writes(&[
        &[0xED, 1, 2, 3],
        &[0x44],
        &[0xC5, 9],
        &[0xEF, 8],
        &[0x40],
        &[0xEF, 8],
    ]);
    check(&[sent], |vfd| {
        vfd.write_ram(0x2D, &[1, 2, 3]).unwrap();
        vfd.write_ram_fixed(&[(5, 9), (0x2F, 8)]).unwrap();
        vfd.write_ram(0x2F, &[8]).unwrap();
        assert_eq!(vfd.write_ram(0x2E, &[1, 2, 3]), refused(Invalid::Address));
        assert_eq!(
            vfd.write_ram_fixed(&[(0, 0), (0x30, 0)]),
            refused(Invalid::Address)
        );
    });
}

#[test]
fn grid_patterns_follow_each_chips_ram_map() {
    check(&[writes(&[&[0xE1, 0x01, 0x80], &[0xE2, 0x00]])], |vfd| {
        vfd.set_grid_pattern(12, 0x8001).unwrap();
        vfd.set_grid_pattern(12, 0x0001).unwrap();
        for (grid, pattern) in [(0, 0), (13, 0), (1, 0x1_0000)] {
            assert_eq!(
                vfd.set_grid_pattern(grid, pattern),
                refused(Invalid::Output)
            );
        }
    });
    check_ht16512(&[writes(&[&[0xC6, 0x34, 0x12]])], |vfd| {
        vfd.set_grid_pattern(4, 0x1234).unwrap()
    });
    check_ht16515(&[writes(&[&[0xC9, 0x56, 0x34, 0x92]])], |vfd| {
        vfd.set_grid_pattern(4, 0x92_3456).unwrap()
    });
}

#[test]
fn a_zero_lights_an_led() {
    let all = [Leds::LED0, Leds::LED1, Leds::LED2, Leds::LED3, Leds::LED4];
    for (led, byte) in all.into_iter().zip([0x1E, 0x1D, 0x1B, 0x17, 0x0F]) {
        check(&[writes(&[&[0x41, byte], &[0x40]])], |vfd| {
            vfd.set_leds(led).unwrap()
        });
    }
    check_ht16515(&[writes(&[&[0x41, 0x06], &[0x40]])], |vfd| {
        vfd.set_leds(FourLeds::LED0 | FourLeds::LED3).unwrap()
    });
}

#[test]
fn keys_and_switches() {
    check(
        &[read(0x42, &[0x21, 0, 0, 0, 0, 0x80]), read(0x43, &[0xF9])],
        |vfd| {
            assert_eq!(vfd.read_keys(), Ok(keys(&[(1, 0), (2, 1), (12, 3)])));
            assert_eq!(vfd.read_switches(), Ok(Switches::SW1 | Switches::SW4));
        },
    );
    check_ht16512(
        &[read(0x42, &[0x04, 0, 0x80]), read(0x43, &[0x06])],
        |vfd| {
            assert_eq!(vfd.read_keys(), Ok(keys(&[(1, 2), (6, 3)])));
            assert_eq!(vfd.read_switches(), Ok(Switches::SW2 | Switches::SW3));
        },
    );
    check_ht16515(&[read(0x42, &[0x06, 0, 0, 0x80])], |vfd| {
        assert_eq!(vfd.read_keys(), Ok(keys(&[(1, 1), (2, 0), (16, 1)])));
    });
}

#[test]
fn restoring_a_dark_display_starts_the_key_scan_over_a_blank_ram() {
    let before = writes(&[&[0xC0, 0x05], &[0x41, 0x1E], &[0x40], &[0x87]]);
    let after = writes(&[&[0x87], &[0xC0, 0x05]]);
    check(
        &[before, everything(0x0B, 0x1E, &[0; 48], 0x8F), after],
        |vfd| {
            vfd.set_grid_pattern(1, 5).unwrap();
            vfd.set_leds(Leds::LED0).unwrap();
            vfd.set_display_on(false).unwrap();
            vfd.restore().unwrap();
        },
    );
}

#[test]
fn discovery_lights_each_output_alone_and_starts_again() {
    let mut sent = vec![read(0x42, &[0x10, 0, 0])];
    for output in 0..=64 {
        let (address, byte) = (0xC0 + output / 8, 1 << (output % 8));
        sent.push(match output {
            64 => writes(&[&[0xC0, 1], &[0xC7, 0]]),
            8.. if byte == 1 => writes(&[&[address - 1, 0, 1]]),
            _ => writes(&[&[address, byte]]),
        });
    }
    check_ht16512(&sent, |vfd| {
        let mut discovery = Discovery::new();
        assert_eq!(
            discovery.step_with_keys(vfd),
            Ok((Output::new(1, 1), keys(&[(2, 0)])))
        );
        for output in 1..=64 {
            assert_eq!(
                discovery.step(vfd),
                Ok(Output::new(output % 64 / 16 + 1, output % 16 + 1))
            );
        }
    });
}
