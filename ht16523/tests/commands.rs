//! Every command, byte for byte, against the datasheet's command table.

use core::fmt::Write;

use embedded_hal_mock::eh1::delay::{CheckedDelay, NoopDelay, Transaction as Wait};
use embedded_hal_mock::eh1::digital::{Mock as PinMock, State, Transaction as Level};
use embedded_hal_mock::eh1::spi::{Mock, Transaction};
use ht16523::prelude::*;
use ht16523::{
    Charset, Config, Error, Ht16523, Invalid, Lights, Overflow, Ports, Screen, Spi, Supply,
    Symbols, WithReset, glyph,
};

type Vfd = Ht16523<Spi<Mock<u8>>, NoopDelay>;
type Frames = Vec<Vec<u8>>;

/// Two pulses on CS: one ends whatever frame was open, and one wakes the chip.
const WAKE: [&[u8]; 2] = [&[], &[]];

fn frames(frames: &[&[u8]]) -> Frames {
    frames.iter().map(|frame| frame.to_vec()).collect()
}

fn filled(command: u8, byte: u8) -> Vec<u8> {
    [vec![command], vec![byte; 16]].concat()
}

/// TSTART, TDEC between the bytes, and TSTOP.
fn transactions(frames: &[Vec<u8>], margin: u32) -> Vec<Transaction<u8>> {
    let mut all = Vec::new();
    for frame in frames {
        all.push(Transaction::transaction_start());
        for (index, &byte) in frame.iter().enumerate() {
            all.push(Transaction::delay(
                margin + if index == 0 { 250 } else { 8_000 },
            ));
            all.push(Transaction::write_vec(vec![byte]));
        }
        all.extend([
            Transaction::delay(margin + 16_000),
            Transaction::transaction_end(),
        ]);
    }
    all
}

fn init(digits: u8, blank: u8) -> Frames {
    let mut init = frames(&[&[], &[], &[0xC0], &[0x63], &[digits], &[0x87]]);
    init.extend([filled(0x40, 0), filled(0x00, blank)]);
    init.extend((0x20..0x28).map(|slot| vec![slot, 0, 0, 0, 0, 0]));
    init.push(vec![0xC8]);
    init
}

fn check_with(config: Config, init: Frames, expected: &[&[u8]], calls: impl FnOnce(&mut Vfd)) {
    let spi = Mock::new(&transactions(&[init, frames(expected)].concat(), 0));
    let mut vfd = Ht16523::new(Spi::new(spi).hardware_lsb_first(), NoopDelay, config);
    vfd.init().unwrap();
    calls(&mut vfd);
    vfd.release().0.release().done();
}

fn check(expected: &[&[u8]], calls: impl FnOnce(&mut Vfd)) {
    check_with(Config::new(16), init(0xA0, 0x20), expected, calls);
}

fn refused<E>(reason: Invalid) -> Result<(), Error<E>> {
    Err(Error::Invalid(reason))
}

#[test]
fn init_pulses_reset_waits_with_the_margin_and_reverses_the_bits() {
    let reversed = |frame: Vec<u8>| frame.into_iter().map(u8::reverse_bits).collect();
    let init: Frames = init(0xA0, 0x20).into_iter().map(reversed).collect();
    let spi = Mock::new(&transactions(&init, 7));
    let reset = PinMock::new(&[State::Low, State::High, State::High].map(Level::set));
    // TRSON, TRW, TRSOFF, TCSH before each frame, and TOS after the waking one.
    let long = |ns| vec![ns, 7];
    let waits = [
        long(1_000_000),
        long(1_000),
        long(3_000),
        vec![257; 2],
        long(1_000_000),
        vec![257; 15],
    ];
    let waits: Vec<_> = waits.concat().into_iter().map(Wait::delay_ns).collect();
    let delay = CheckedDelay::new(&waits);

    let mut vfd = Ht16523::new(
        WithReset::new(Spi::new(spi), reset),
        delay,
        Config::new(16).margin_ns(7),
    );
    vfd.init().unwrap();
    let (link, mut delay) = vfd.release();
    let (spi, mut reset) = link.release();
    spi.release().done();
    reset.done();
    delay.done();
    assert_eq!(ht16523::max_clock_hz(Supply::V3_3), 2_000_000);
}

#[test]
fn ddram() {
    let expected: &[&[u8]] = &[
        b"\x00Hi",
        b"\x02?",
        b"\x0E\x07\xFF",
        b"\x0F!",
        &filled(0, b' '),
        b"\x004",
        b"\x012",
    ];
    check(expected, |vfd| {
        vfd.write_text("Hï").unwrap();
        vfd.write_text("€").unwrap();
        vfd.set_cursor(14, 0).unwrap();
        vfd.write_codes(&[7, 0xFF, 9]).unwrap();
        vfd.write_ram(15, b"!").unwrap();
        vfd.clear().unwrap();
        write!(vfd, "{}", std::hint::black_box(4)).unwrap();
        vfd.write_str("2").unwrap();
        assert_eq!(vfd.write_ram(15, b"!!"), refused(Invalid::Address));
        assert_eq!(vfd.write_ram(16, b""), refused(Invalid::Address));
        assert_eq!(vfd.set_cursor(16, 0), refused(Invalid::Position));
        assert_eq!(vfd.set_cursor(0, 1), refused(Invalid::Position));
    });
}

#[test]
fn cgram_is_by_columns_with_bit_0_on_top() {
    let letter_f = glyph! { "#####" "#...." "#...." "####." "#...." "#...." "#...." "#####" };
    check(
        &[b"\x00a", &[0x27, 0x7F, 0x09, 0x09, 0x09, 0x01], b"\x01b"],
        |vfd| {
            vfd.write_text("a").unwrap();
            vfd.define_glyph(7, &letter_f).unwrap();
            vfd.write_text("b").unwrap();
            assert_eq!(vfd.define_glyph(8, &letter_f), refused(Invalid::GlyphSlot));
        },
    );
}

#[test]
fn adram_and_restore() {
    let adram = [0x40, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 3];
    let written: [&[u8]; 7] = [
        &[0x43, 1],
        &[0x43, 1],
        &[0x43, 2],
        &[0x4E, 2, 3],
        &[0x61],
        &[0xA3],
        &[0x82],
    ];
    let restored: [&[u8]; 5] = [&[0x61], &[0xA3], &[0x82], &adram, &[0xC8]];
    check(&[&written[..], &WAKE, &restored].concat(), |vfd| {
        vfd.set_symbols(3, Symbols::AD1).unwrap();
        vfd.set_symbols(3, Symbols::AD1).unwrap();
        vfd.set_symbols(3, Symbols::AD2).unwrap();
        vfd.write_adram(14, &[Symbols::AD2, Symbols::all()])
            .unwrap();
        vfd.set_ports(Ports::P1).unwrap();
        vfd.set_grid_count(11).unwrap();
        vfd.set_brightness(2).unwrap();
        assert_eq!(
            vfd.set_symbols(16, Symbols::AD1),
            refused(Invalid::Position)
        );
        assert_eq!(
            vfd.write_adram(15, &[Symbols::AD1; 2]),
            refused(Invalid::Address)
        );
        vfd.restore().unwrap();
    });
}

#[test]
fn ports() {
    check(&[&[0x60], &[0x61], &[0x62], &[0x63]], |vfd| {
        for high in [
            Ports::empty(),
            Ports::P1,
            Ports::P2,
            Ports::from_bits_retain(0xFF),
        ] {
            vfd.set_ports(high).unwrap();
        }
    });
}

#[test]
fn duties() {
    for (level, command) in (0..).zip(0x80..=0x87) {
        check(&[&[command]], |vfd| {
            vfd.set_brightness(level).unwrap();
            assert_eq!(vfd.set_brightness(8), refused(Invalid::Brightness));
            assert_eq!(vfd.brightness(), level);
        });
    }
    // 80% of 15/16 is 12/16.
    check(&[&[0x84]], |vfd| vfd.set_brightness_percent(80).unwrap());
}

#[test]
fn digits() {
    for (count, command) in (9..).zip([0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA6, 0xA7, 0xA0]) {
        check(&[&[command]], |vfd| {
            vfd.set_grid_count(count).unwrap();
            assert_eq!(vfd.set_grid_count(8), refused(Invalid::GridCount));
            assert_eq!(vfd.set_grid_count(17), refused(Invalid::GridCount));
            assert_eq!(vfd.grid_count(), count);
        });
    }
}

#[test]
fn lights_and_display_keep_each_other() {
    check(&[&[0xCA], &[0xC2], &[0xC1], &[0xC9], &[0xC8]], |vfd| {
        vfd.set_lights(Lights::AllOn).unwrap();
        vfd.set_display_on(false).unwrap();
        vfd.set_lights(Lights::AllOff).unwrap();
        vfd.set_display_on(true).unwrap();
        vfd.set_lights(Lights::Normal).unwrap();
    });
}

#[test]
fn a_call_in_standby_wakes_the_chip_and_puts_it_back() {
    let expected = [
        &[&[0xCA][..], &[0xCE]][..],
        &WAKE,
        &[b"\x00a", &[0xCE]],
        &WAKE,
        &[&[0xCA], b"\x01b"],
    ]
    .concat();
    check(&expected, |vfd| {
        vfd.set_lights(Lights::AllOn).unwrap();
        vfd.standby().unwrap();
        vfd.write_text("a").unwrap();
        vfd.wake().unwrap();
        vfd.write_text("b").unwrap();
    });
}

#[test]
fn grid_orders() {
    let write = |vfd: &mut Vfd| vfd.write_text("abcd").unwrap();
    check_with(Config::new(3), init(0xA1, b' '), &[b"\x00abc"], write);
    check_with(
        Config::reversed(12),
        init(0xA4, b' '),
        &[b"\x08dcba"],
        write,
    );
    check_with(
        Config::from_grid_order(&[16, 3, 2, 5]),
        init(0xA0, b' '),
        &[b"\x01cb", b"\x04d", b"\x0Fa"],
        write,
    );
    check_with(
        Config::from_grid_order(&[1, 10]),
        init(0xA2, b' '),
        &[b"\x00a", b"\x09b"],
        write,
    );
}

#[test]
fn grids_outside_the_text_are_left_alone() {
    let expected: &[&[u8]] = &[
        b"\x01*", b"\x00 ", b"\x02 ", b"\x00a", b"\x02b", b"\x00c", b"\x00a", b"\x02b",
    ];
    check_with(
        Config::from_grid_order(&[1, 3]),
        init(0xA1, b' '),
        expected,
        |vfd| {
            let mut screen = Screen::<2>::new(vfd.layout()).unwrap();
            vfd.write_ram(1, b"*").unwrap();
            vfd.clear().unwrap();
            screen.write_text("ab");
            screen.flush(vfd).unwrap();
            vfd.write_text("c").unwrap();
            screen.flush(vfd).unwrap();
        },
    );
}

#[test]
fn an_impossible_glass_is_refused() {
    let orders: [&[u8]; 4] = [&[], &[0], &[17], &[2, 3, 2]];
    let sizes = [
        Config::new(0),
        Config::new(17),
        Config::reversed(0),
        Config::reversed(17),
    ];
    for config in sizes.into_iter().chain(orders.map(Config::from_grid_order)) {
        let mut vfd = Ht16523::new(Spi::new(Mock::new(&[])), NoopDelay, config);
        assert_eq!(vfd.init(), refused(Invalid::Size), "{config:?}");
        vfd.release().0.release().done();
    }
}

#[test]
fn a_character_set_of_the_users_own_sets_the_blank_too() {
    const LOWERED: Charset = Charset::new(
        |c| matches!(c, ' '..='~').then(|| c as u8 - 0x10),
        0x10,
        0x2F,
    );
    let config = Config::new(16).charset(&LOWERED).overflow(Overflow::Clip);
    check_with(
        config,
        init(0xA0, 0x10),
        &[&[0x00, 0x20, 0x2F], &filled(0, 0x10)],
        |vfd| {
            vfd.write_text("0€").unwrap();
            vfd.clear().unwrap();
        },
    );
}

#[test]
fn a_flush_bridges_a_gap_of_one_and_not_of_two() {
    let whole = [b"\x00aX".to_vec(), vec![b' '; 6]].concat();
    let glyph = [0x20, 0x7F, 0x7F, 0x7F, 0x7F, 0x7F];
    let restored: [&[u8]; 5] = [&[0x63], &[0xA1], &[0x87], &filled(0x40, 0), &glyph];
    let last = [b"\x00\x00Xc  d".to_vec(), vec![b' '; 10]].concat();
    let flushes: [&[u8]; 5] = [&whole, b"\x00bXc", b"\x05d", &glyph, &[0x00, 0x00]];
    let expected = [&flushes[..], &WAKE, &restored, &[&last, &[0xC8]]].concat();
    check_with(Config::new(8), init(0xA1, b' '), &expected, |vfd| {
        let mut screen = Screen::<8>::new(vfd.layout()).unwrap();
        for text in ["aX", "aX", "bXc  d", "█Xc  d"] {
            screen.clear();
            screen.write_text(text);
            screen.flush(vfd).unwrap();
        }
        screen.restore(vfd).unwrap();
    });
}
