//! Noritake's brightness command, and displays of four rows.

use ht16528::modules::*;

use super::*;

/// The brightness is a byte of data after Function Set.
fn check_noritake<C: Chip>(
    config: Config<C>,
    brightness: u8,
    expected: &[Script],
    calls: impl FnOnce(&mut Vfd<C>),
) {
    let init = [start(0x38, &[]), dr(&[brightness]), ir(&[0x06, 0x01, 0x0C])];
    check_on(config, init.concat(), expected, calls);
}

#[test]
fn noritake_brightness_follows_function_set_as_data() {
    let expected = [3, 2, 1, 0].map(|code| [ir(&[0x38]), dr(&[code])].concat());
    check_noritake(NORITAKE_CU20025_UW1J, 0, &expected, |vfd| {
        (0..4).for_each(|level| vfd.set_brightness(level).unwrap());
        assert_eq!(vfd.set_brightness(4), refused(Invalid::Brightness));
    });
}

#[test]
fn a_module_with_boost_starts_at_its_rating_and_not_at_twice_that() {
    check_noritake(NORITAKE_CU16025_UX6J, 2, &[], |vfd| {
        assert_eq!((vfd.brightness(), vfd.duties()), (1, &[8, 16, 24, 32][..]));
    });
}

#[test]
fn four_rows_start_at_the_addresses_of_noritakes_note() {
    let modules = [
        (NORITAKE_CU20045_UW5J, [0x00, 0x40, 0x14, 0x54]),
        (NORITAKE_CU20045_UW4J, [0x00, 0x20, 0x40, 0x60]),
    ];
    for (config, starts) in modules {
        let expected = starts.map(|start| ir(&[0x80 + start + 19]));
        check_noritake(config, 0, &expected, |vfd| {
            (0..4).for_each(|row| vfd.set_cursor(19, row).unwrap());
            assert_eq!(vfd.set_cursor(0, 4), refused(Invalid::Position));
        });
    }
}

#[test]
fn the_cursor_goes_through_four_rows_in_reading_order() {
    let expected = [ir(&[0x93, 0x14, 0xC0, 0x10, 0x93, 0x80, 0x10])];
    check_noritake(NORITAKE_CU20045_UW5J, 0, &expected, |vfd| {
        vfd.set_cursor(19, 0).unwrap();
        vfd.move_cursor(Right).unwrap();
        vfd.move_cursor(Left).unwrap();
        vfd.set_cursor(0, 0).unwrap();
        // From 00H the address counter itself goes to 67H, the end of the fourth row.
        vfd.move_cursor(Left).unwrap();
    });
}

#[test]
fn each_line_of_the_uw4j_gets_its_own_address_and_the_gaps_are_refused() {
    let written = [ir(&[0x93]), dr(b"a"), ir(&[0xA0]), dr(b"b"), ir(&[0x80])];
    let read = [
        ir(&[0xD3]),
        reads(0xFE, b"c"),
        ir(&[0xE0]),
        reads(0xFE, b"d"),
        ir(&[0x80]),
    ];
    check_noritake(
        NORITAKE_CU20045_UW4J,
        0,
        &[written.concat(), read.concat()],
        |vfd| {
            vfd.write_ram(0x13, b"ab").unwrap();
            let mut codes = [0; 2];
            vfd.read_ram(0x53, &mut codes).unwrap();
            assert_eq!(&codes, b"cd");
            for address in [0x14, 0x3F, 0x54, 0x73, 0x74, 0x80] {
                assert_eq!(vfd.write_ram(address, b"ab"), refused(Invalid::Address));
            }
        },
    );
}
