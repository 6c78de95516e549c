//! A cold start on each module of the `ht16528` crate, and the ROMs that only that crate has.

use ht16528::chip::Chip;
use ht16528::modules::*;
use ht16528::prelude::*;
use ht16528::{Bus, Charset, Config, Data4, Ht16528, M68, M68Pins, Screen, Size, Spi, charsets};
use vfd_sim::Interface::{M68 as Parallel, Serial};
use vfd_sim::{Delay, Ht16528Chip, Pin, Rom, Sim};

use crate::ht16528_tables::module;

type Module = Sim<Ht16528Chip>;

fn four_bits(sim: &Module) -> impl Bus<Delay, Error: std::fmt::Debug> + use<> {
    let pins = [Pin::Rs, Pin::E, Pin::Db4, Pin::Db5, Pin::Db6, Pin::Db7];
    let [rs, e, db4, db5, db6, db7] = pins.map(|pin| sim.output(pin));
    let data = Data4 { db4, db5, db6, db7 };
    M68::new(M68Pins { rs, e, data })
}

fn start<B: Bus<Delay>>(sim: &Module, bus: B, config: Config<impl Chip>, text: &str) {
    let mut vfd = Ht16528::new(bus, sim.delay(), config);
    assert!(vfd.init().is_ok() && vfd.write_text(text).is_ok());
}

fn on_four_bits(chip: Ht16528Chip, config: Config<impl Chip>, text: &str) -> Module {
    let sim = Sim::new(chip);
    start(&sim, four_bits(&sim), config, text);
    sim
}

fn on_spi(chip: Ht16528Chip, config: Config<impl Chip>, text: &str) -> Module {
    let sim = Sim::new(chip);
    start(&sim, Spi::new(sim.spi_device(1_000_000)), config, text);
    sim
}

#[track_caller]
fn assert_shows(sim: Module, text: &str) {
    sim.assert_no_violations();
    sim.glass().assert_text(text);
}

const TEXT: &str = "Größe 21°C\nzwei";

#[test]
fn each_module_starts_cold_with_its_constant() {
    let samsung = Ht16528Chip::samsung_20t202da2ja();
    assert_shows(on_spi(samsung, SAMSUNG_20T202DA2JA, TEXT), TEXT);
    let modules: [(fn(_) -> _, _); 3] = [
        (Ht16528Chip::futaba_m202md15aj, FUTABA_M202MD15AJ),
        (Ht16528Chip::futaba_m202md15fa, FUTABA_M202MD15FA),
        (Ht16528Chip::newhaven_m0216md, NEWHAVEN_M0216MD),
    ];
    for (chip, config) in modules {
        assert_shows(on_spi(chip(Serial), config, TEXT), TEXT);
        assert_shows(on_four_bits(chip(Parallel), config, TEXT), TEXT);
    }
}

/// Text with an X in the last cell of the last row.
fn to_the_corner(first_row: &str, columns: u8, rows: u8) -> String {
    let (breaks, width) = ("\n".repeat(usize::from(rows) - 1), usize::from(columns));
    format!("{first_row}{breaks}{:>width$}", "X")
}

#[test]
fn each_noritake_module_and_lcd_starts_cold_with_its_constant() {
    let katakana = (Rom::Japanese, "Größe 21°C");
    let international = (Rom::NoritakeInternational, "Łęczyń 5€");
    let modules = [
        (NORITAKE_CU16025_UW6J, 16, 2, katakana),
        (NORITAKE_CU16025_UW6A, 16, 2, international),
        (NORITAKE_CU16029_UW1J, 16, 2, katakana),
        (NORITAKE_CU20025_UW1J, 20, 2, katakana),
        (NORITAKE_CU20045_UW5J, 20, 4, katakana),
        (NORITAKE_CU20045_UW5A, 20, 4, international),
        (NORITAKE_CU24025_UW1J, 24, 2, katakana),
        (NORITAKE_CU40025_UW6J, 40, 2, katakana),
        (NORITAKE_CU40025_UW6A, 40, 2, international),
    ];
    for (config, columns, rows, (rom, words)) in modules {
        let chip = Ht16528Chip::noritake_cuu(Parallel, columns, rows).with_rom(rom);
        let text = to_the_corner(words, columns, rows);
        assert_shows(on_four_bits(chip, config, &text), &text);
    }
    let with_boost = [
        (NORITAKE_CU16025_UX6J, 16, katakana),
        (NORITAKE_CU16025_UX6A, 16, international),
        (NORITAKE_CU20025_UX1J, 20, katakana),
    ];
    for (config, columns, (rom, words)) in with_boost {
        let chip = Ht16528Chip::noritake_cuu_ux(Serial, columns, 2).with_rom(rom);
        let text = to_the_corner(words, columns, 2);
        let sim = on_spi(chip, config, &text);
        assert_eq!(sim.chip().brightness_percent(), 100);
        assert_shows(sim, &text);
    }
    let (uw4j, text) = (Ht16528Chip::noritake_cu20045_uw4j(Serial), "a\nb\nc\nd");
    assert_shows(on_spi(uw4j, NORITAKE_CU20045_UW4J, text), text);
    for (config, columns, rows) in [(LCD_1602, 16, 2), (LCD_2004, 20, 4)] {
        let text = to_the_corner(katakana.1, columns, rows);
        assert_shows(
            on_four_bits(Ht16528Chip::hd44780(columns, rows), config, &text),
            &text,
        );
    }
}

#[test]
fn each_module_starts_cold_with_the_default_config() {
    let (text, config) = ("one\ntwo", Config::new(Size::Chars16x2));
    assert_shows(
        on_spi(Ht16528Chip::samsung_20t202da2ja(), config, text),
        text,
    );
    let modules = [
        Ht16528Chip::futaba_m202md15aj,
        Ht16528Chip::futaba_m202md15fa,
        Ht16528Chip::newhaven_m0216md,
    ];
    for chip in modules {
        assert_shows(on_spi(chip(Serial), config, text), text);
        assert_shows(on_four_bits(chip(Parallel), config, text), text);
    }
    let noritake = |interface| Ht16528Chip::noritake_cuu(interface, 16, 2);
    let config = Config::noritake_cuu(Size::Chars16x2);
    assert_shows(on_spi(noritake(Serial), config, text), text);
    assert_shows(on_four_bits(noritake(Parallel), config, text), text);
}

#[test]
fn a_futaba_module_stays_dark_if_the_wait_is_cut_short() {
    let chip = Ht16528Chip::futaba_m202md15aj(Serial);
    let sim = on_spi(chip, FUTABA_M202MD15AJ.power_up_ms(1), TEXT);
    assert!(sim.glass().text().is_empty() && !sim.violations().is_empty());
}

#[test]
fn a_config_gives_the_layout_and_the_cell_shape_of_its_driver() {
    let modules = [
        (SAMSUNG_20T202DA2JA, (20, 2, 7)),
        (FUTABA_M202MD15AJ, (20, 2, 8)),
        (FUTABA_M202MD15FA, (20, 2, 8)),
        (NEWHAVEN_M0216MD, (16, 2, 7)),
    ];
    let sim = Sim::new(Ht16528Chip::new(Parallel, 20, 2));
    for (config, shape) in modules {
        let vfd = Ht16528::new(four_bits(&sim), sim.delay(), config);
        for layout in [config.layout(), vfd.layout()] {
            assert_eq!((layout.columns(), layout.rows(), layout.dot_rows()), shape);
        }
    }
    assert_eq!(NORITAKE_CU20045_UW5J.layout().dot_rows(), 7);
    assert_eq!(LCD_2004.layout().dot_rows(), 8);
}

#[test]
fn a_glyph_stands_on_the_baseline_of_the_pt6314_007() {
    let first_and_last_row = |rom, charset: &'static Charset| {
        let sim = Sim::new(Ht16528Chip::new(Parallel, 16, 2).with_rom(rom));
        let config = Config::new(Size::Chars16x2).charset(charset);
        let mut vfd = Ht16528::new(four_bits(&sim), sim.delay(), config);
        let screen = Screen::<32>::new(config.layout()).unwrap();
        let mut screen = screen.with_font(ht16528::font::EUROPEAN);
        screen.write_text("Ł");
        vfd.init().and_then(|()| screen.flush(&mut vfd)).unwrap();
        let rows = sim.glass().dots(0, 0).unwrap().rows();
        (rows[0] != 0, rows[7] != 0)
    };
    assert_eq!(
        first_and_last_row(Rom::European, &Charset::EUROPEAN),
        (false, true)
    );
    assert_eq!(
        first_and_last_row(Rom::EuropeanRaised, &charsets::PT6314_007),
        (true, false)
    );
}

/// The driver and the simulator read the pictures of each ROM separately.
#[test]
fn each_character_that_the_simulator_names_has_its_code_in_the_driver() {
    let tables = [
        // A superscript -1 and an x with a bar are no single character.
        (
            Rom::Hd44780Japanese,
            &charsets::HD44780_A00,
            &[0xE9, 0xF8][..],
        ),
        (
            Rom::NoritakeInternational,
            &charsets::NORITAKE_INTERNATIONAL,
            &[],
        ),
    ];
    for (rom, charset, unclear) in tables {
        let chip = Ht16528Chip::new(Serial, 16, 2).with_rom(rom);
        let (sim, mut vfd) = module(chip, Config::new(Size::Chars16x2));
        let mut shown = |code| {
            vfd.write_ram(0, &[code]).unwrap();
            sim.glass()
                .text()
                .chars()
                .next()
                .filter(|&c| c != '\u{FFFD}')
        };
        let mut differences = Vec::new();
        for code in (0x10..=0xFF).filter(|code| !unclear.contains(code)) {
            let Some(character) = shown(code) else {
                continue;
            };
            if charset.code(character).and_then(&mut shown) != Some(character) {
                differences.push((code, character));
            }
        }
        assert_eq!(differences, [], "{rom:?}");
    }
}

#[test]
fn the_lcds_rom_has_no_code_in_the_rows_that_it_lacks() {
    for character in '\0'..='\u{FFFF}' {
        let code = charsets::HD44780_A00.encode(character);
        assert!(!matches!(code, ..0x20 | 0x80..0xA0), "{character}");
    }
}
