//! The HT16528 datasheet's shift tables, and every code of its ROMs.

use ht16528::Direction::{Left, Right};
use ht16528::prelude::*;
use ht16528::{Charset, Config, Direction, Ht16528, Size, Spi};
use vfd_sim::{Delay, Ht16528Chip, Interface, Rom, Sim, SpiDevice};

type Vfd = Ht16528<Spi<SpiDevice>, Delay>;

pub(crate) fn module(chip: Ht16528Chip, config: Config) -> (Sim<Ht16528Chip>, Vfd) {
    let sim = Sim::new(chip);
    let mut vfd = Ht16528::new(Spi::new(sim.spi_device(1_000_000)), sim.delay(), config);
    vfd.init().unwrap();
    (sim, vfd)
}

/// The DDRAM address that each cell shows after a shift, found by giving each its own letter.
fn addresses_shown(size: Size, columns: u8, rows: u8, direction: Direction) -> Vec<Vec<u8>> {
    let (sim, mut vfd) = module(
        Ht16528Chip::new(Interface::Serial, columns, rows).with_rom(Rom::European),
        Config::new(size),
    );
    vfd.write_ram(0, &(b'!'..b'!' + 80).collect::<Vec<_>>())
        .unwrap();
    vfd.shift_display(direction).unwrap();
    sim.assert_no_violations();
    let address = |letter: u8| match letter - b'!' {
        index @ 40.. if rows == 2 => index - 40 + 0x40,
        index => index,
    };
    sim.glass()
        .lines()
        .iter()
        .map(|line| line.bytes().map(address).collect())
        .collect()
}

#[test]
fn the_shift_tables() {
    fn row(first: u8, rest: std::ops::RangeInclusive<u8>) -> Vec<u8> {
        [first].into_iter().chain(rest).collect()
    }
    let one_line = |direction| addresses_shown(Size::Chars24x1, 24, 1, direction);
    assert_eq!(one_line(Left), [row(0x01, 0x02..=0x18)]);
    assert_eq!(one_line(Right), [row(0x4F, 0x00..=0x16)]);

    let two_lines = |direction| addresses_shown(Size::Chars24x2, 24, 2, direction);
    assert_eq!(
        two_lines(Left),
        [row(0x01, 0x02..=0x18), row(0x41, 0x42..=0x58)]
    );
    assert_eq!(
        two_lines(Right),
        [row(0x27, 0x00..=0x16), row(0x67, 0x40..=0x56)]
    );

    let wide = |direction| addresses_shown(Size::Chars40x2, 40, 2, direction);
    let then = |row: Vec<u8>, last| [row, vec![last]].concat();
    assert_eq!(
        wide(Left),
        [
            then(row(0x01, 0x02..=0x27), 0x00),
            then(row(0x41, 0x42..=0x67), 0x40)
        ]
    );
    assert_eq!(
        wide(Right),
        [row(0x27, 0x00..=0x26), row(0x67, 0x40..=0x66)]
    );
}

#[test]
fn the_entry_mode_table() {
    // Where a "b" lands after an "a" was written in the fifth cell.
    for (direction, autoscroll, expected) in [
        (Left, false, "   ba"),
        (Right, false, "    ab"),
        (Left, true, "     ba"),
        (Right, true, "  ab"),
    ] {
        let (sim, mut vfd) = module(
            Ht16528Chip::new(Interface::Serial, 16, 2),
            Config::new(Size::Chars16x2),
        );
        vfd.set_cursor(4, 0).unwrap();
        vfd.set_text_direction(direction).unwrap();
        vfd.set_autoscroll(autoscroll).unwrap();
        vfd.write_text("ab").unwrap();
        sim.glass().assert_text(expected);
    }
}

#[test]
fn autoscroll_runs_on_into_the_hidden_part_of_the_line() {
    let (sim, mut vfd) = module(
        Ht16528Chip::new(Interface::Serial, 16, 2),
        Config::new(Size::Chars16x2),
    );
    vfd.set_autoscroll(true).unwrap();
    vfd.set_cursor(16, 0).unwrap();
    vfd.write_text("ticke\u{301}r").unwrap();
    sim.glass().assert_text("          ticker");
}

/// The simulator's tables and the character sets are separate readings of the ROMs.
#[test]
fn every_rom_code_in_both_directions() {
    // The Japanese ROM has a second g, j, p, q, y, ö, ü, block and blank, and two signs with no
    // single character: ⁻¹ and x̄.
    let japanese_twins = [
        (0xA0, b' '),
        (0xE7, b'g'),
        (0xEA, b'j'),
        (0xEF, 0x87),
        (0xF0, b'p'),
        (0xF1, b'q'),
        (0xF5, 0x8B),
        (0xF9, b'y'),
        (0xFE, b' '),
        (0xFF, 0x14),
    ];
    let roms = [
        (Rom::European, &Charset::EUROPEAN, &[][..], &[][..]),
        (
            Rom::Japanese,
            &Charset::JAPANESE,
            &japanese_twins,
            &[0xE9, 0xF8],
        ),
    ];
    for (rom, charset, twins, unnamed) in roms {
        let chip = Ht16528Chip::new(Interface::Serial, 16, 2).with_rom(rom);
        let (sim, mut vfd) = module(
            chip,
            Config::new(Size::Chars16x2).charset(charset).clear_us(0),
        );
        for code in (0x10..=0xFF).filter(|code| !unnamed.contains(code)) {
            vfd.clear().unwrap();
            vfd.write_codes(&[code]).unwrap();
            let character = sim.glass().lines()[0].chars().next().unwrap();
            vfd.write_text(&character.to_string()).unwrap();
            let expected = twins
                .iter()
                .find(|twin| twin.0 == code)
                .map_or(code, |twin| twin.1);
            assert_eq!(
                sim.chip().ddram()[1],
                expected,
                "{rom:?} {code:02X} {character}"
            );
        }
    }
}

#[test]
fn a_direct_write_leaves_the_same_codes_as_a_screen() {
    const ROM_ONLY: Charset = Charset::JAPANESE.rom_only();
    let text = "Vie\u{323}\u{302}t \u{202A}Ｗ\u{2060}…℃ 👨\u{200D}👩\u{200D}👧🇵🇱День ψυχή ガ½";
    for (charset, start) in [
        (&Charset::JAPANESE, &b"Viet W...\x1A ??DEHb"[..]),
        (&Charset::EUROPEAN, b"Vi\xEAt W...\xB0C ??\x81EHb"),
        (&Charset::ASCII_WITH_FALLBACKS, b"Viet W...oC ??DEHb"),
        (&ROM_ONLY, b"Vie??t ????\x1A "),
    ] {
        let [direct, buffered] = [false, true].map(|is_buffered| {
            let chip = Ht16528Chip::new(Interface::Serial, 20, 2);
            let (sim, mut vfd) = module(chip, Config::new(Size::Chars20x2).charset(charset));
            if is_buffered {
                let mut screen = ht16528::Screen::<40>::new(vfd.layout()).unwrap();
                screen.write_text(text);
                screen.flush(&mut vfd).unwrap();
            } else {
                vfd.write_text(text).unwrap();
            }
            sim.chip().ddram().to_vec()
        });
        assert_eq!(direct[..start.len()], *start);
        assert_eq!(direct, buffered);
    }
}
