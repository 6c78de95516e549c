//! The modules and related chips that `Ht16528Chip` stands for.

use std::time::Duration;

use vfd_sim::Interface::{I80, M68, Serial};
use vfd_sim::{Ht16528Chip, Interface, Rom, Sim, Supply};

use crate::host::{Host16528, run, settled, symbols};

/// Sends instructions, and data after a `'`, such as `"80 '41"`. Each gets 2.5 ms.
fn send(sim: &Sim<Ht16528Chip>, interface: Interface, bytes: &str) {
    for word in bytes.split_whitespace() {
        let byte = u8::from_str_radix(word.trim_start_matches('\''), 16).unwrap();
        Host16528 { sim, interface }.write(word.starts_with('\'').into(), byte);
        sim.advance(Duration::from_micros(2_500));
    }
}

fn showing(chip: Ht16528Chip, interface: Interface, bytes: &str) -> Sim<Ht16528Chip> {
    let sim = settled(chip);
    send(&sim, interface, &format!("38 0C {bytes}"));
    sim.assert_no_violations();
    sim
}

fn status(sim: &Sim<Ht16528Chip>, wait_ns: u64) -> u8 {
    let script = format!(
        "RS=0 RW=1 DB=FF {wait_ns} E=1 500 ?DB7 ?DB6 ?DB5 ?DB4 ?DB3 ?DB2 ?DB1 ?DB0 E=0 100"
    );
    crate::host::msb_first(&run(sim, &script))
}

#[test]
fn traffic_during_the_power_on_reset_is_ignored_and_reported() {
    for (chip, interface, wait_us) in [
        (Ht16528Chip::samsung_20t202da2ja(), Serial, 100),
        (Ht16528Chip::newhaven_m0216md(I80), I80, 100),
        (Ht16528Chip::futaba_m202md15aj(Serial), Serial, 100_000),
        (Ht16528Chip::futaba_m202md15fa(M68), M68, 100_000),
        (Ht16528Chip::noritake_cuu(Serial, 20, 2), Serial, 260_000),
        (Ht16528Chip::noritake_cuu(M68, 20, 2), M68, 260_000),
        (Ht16528Chip::hd44780(16, 2), M68, 40_000),
    ] {
        // The host's first strobe or clock comes within 40 µs.
        for (early_us, expected) in [(41, (vec!["tRES"], 8)), (0, (vec![], 4))] {
            let sim = Sim::new(chip.clone());
            sim.advance(Duration::from_micros(wait_us - early_us));
            send(&sim, interface, "28");
            let seen = (symbols(&sim), sim.chip().bus_width());
            assert_eq!(seen, expected, "{wait_us} µs, {interface:?}");
        }
    }
}

#[test]
fn each_module_has_its_size_rom_baseline_and_eighth_row() {
    let glyphs = "47 '10 4F '0F 80 '00 '01 '45 'E2";
    let blank_rows = format!("40 {}", "'00 ".repeat(16));
    for (chip, size, last_rows, beta) in [
        (
            Ht16528Chip::samsung_20t202da2ja(),
            (20, 2),
            [0x1F, 0, 0],
            'β',
        ),
        (
            Ht16528Chip::newhaven_m0216md(Serial),
            (16, 2),
            [0x1F, 0, 0],
            'β',
        ),
        (
            Ht16528Chip::futaba_m202md15aj(Serial),
            (20, 2),
            [0x10, 0x0F, 0x1F],
            'â',
        ),
        (
            Ht16528Chip::futaba_m202md15fa(Serial),
            (20, 2),
            [0x10, 0x0F, 0],
            'β',
        ),
        (
            Ht16528Chip::noritake_cuu(Serial, 24, 2),
            (24, 2),
            [0x1F, 0, 0],
            'β',
        ),
        (
            Ht16528Chip::noritake_cuu(Serial, 20, 4),
            (20, 4),
            [0, 0, 0],
            'β',
        ),
        (
            Ht16528Chip::new(Serial, 8, 1).with_rom(Rom::EuropeanRaised),
            (8, 1),
            [0x10, 0x0F, 0],
            'â',
        ),
    ] {
        let glass = showing(chip, Serial, &format!("{blank_rows} {glyphs}")).glass();
        let lines = glass.lines();
        assert_eq!((lines[0].chars().count(), lines.len()), size);
        let seen = [0, 1, 2].map(|column| glass.dots(column, 0).unwrap().rows()[7]);
        assert_eq!(
            (seen, glass.text().chars().last()),
            (last_rows, Some(beta)),
            "{size:?}"
        );
    }
}

#[test]
fn a_futaba_modules_display_shift_moves_its_address() {
    let sim = showing(Ht16528Chip::futaba_m202md15fa(M68), M68, "85 1C");
    assert_eq!(sim.chip().address(), 6);
}

#[test]
fn the_other_roms_follow_their_tables() {
    let codes = "'14 '5C '7E '80 '8A 'E1 'FE 'FF";
    let international = Ht16528Chip::noritake_cuu(M68, 16, 2).with_rom(Rom::NoritakeInternational);
    showing(international, M68, codes)
        .glass()
        .assert_text(" \\→ΓБä€█");
    showing(Ht16528Chip::hd44780(16, 2), M68, codes)
        .glass()
        .assert_text(" ¥→  ä █");
}

#[test]
fn noritake_takes_the_byte_after_function_set_as_its_brightness() {
    for interface in [M68, I80, Serial] {
        let sim = showing(Ht16528Chip::noritake_cuu(interface, 16, 2), interface, "33");
        assert_eq!(
            (sim.chip().brightness_percent(), sim.chip().line_count()),
            (100, 2)
        );
        send(&sim, interface, "'02 '41");
        assert_eq!(
            (sim.chip().brightness_percent(), sim.glass().text()),
            (50, "A".into())
        );
        send(&sim, interface, "38 06 '43");
        assert_eq!(
            (sim.chip().brightness_percent(), sim.glass().text()),
            (50, "AC".into())
        );
    }
    let boosted = showing(Ht16528Chip::noritake_cuu_ux(M68, 16, 2), M68, "");
    assert_eq!(boosted.chip().brightness_percent(), 200);
    send(&boosted, M68, "38 '02");
    assert_eq!(
        (boosted.chip().brightness_percent(), boosted.glass().duty()),
        (100, 0.5)
    );
}

#[test]
fn noritake_needs_no_dummy_read() {
    let sim = &showing(Ht16528Chip::noritake_cuu(I80, 16, 2), I80, "'61 '62 80");
    let host = Host16528 {
        sim,
        interface: I80,
    };
    assert_eq!([host.read(1), host.read(1)], *b"ab");
}

#[test]
fn four_rows_have_their_addresses() {
    let usual = "80 '30 C0 '31 94 '32 D4 '33";
    for (chip, bytes) in [
        (Ht16528Chip::hd44780(20, 4), usual),
        (Ht16528Chip::noritake_cuu(M68, 20, 4), usual),
        (Ht16528Chip::hd44780(16, 4), "80 '30 C0 '31 90 '32 D0 '33"),
        (
            Ht16528Chip::noritake_cu20045_uw4j(M68),
            "80 '30 A0 '31 C0 '32 E0 '33",
        ),
    ] {
        showing(chip, M68, bytes).glass().assert_text("0\n1\n2\n3");
    }
    let sim = showing(Ht16528Chip::noritake_cu20045_uw4j(M68), M68, "F3 '7A");
    assert_eq!(sim.chip().ddram()[79], b'z');
    send(&sim, M68, "94");
    assert_eq!(symbols(&sim), ["ADD"]);
}

#[test]
fn the_hd44780_starts_busy_with_one_line_and_has_no_brightness() {
    let sim = Sim::new(Ht16528Chip::hd44780(16, 2)).with_supply(Supply::V5);
    assert_eq!(
        [status(&sim, 9_000_000), status(&sim, 6_000_000)],
        [0x80, 0]
    );
    assert_eq!(sim.chip().line_count(), 1);
    send(&sim, M68, "3B");
    assert_eq!(
        (sim.chip().line_count(), sim.chip().brightness_percent()),
        (2, 100)
    );
    sim.assert_no_violations();
}

#[test]
fn the_hd44780s_address_steps_after_its_busy_flag_falls() {
    for (wait, expected) in [(36_800, 0x85), (37_000, 0x05), (43_000, 0x06)] {
        let sim = showing(
            Ht16528Chip::hd44780(16, 2).with_oscillator(270_000),
            M68,
            "85",
        );
        run(&sim, "RS=1 DB=41 _ E=1 _ E=0 100");
        assert_eq!(status(&sim, wait), expected, "{wait}");
        sim.assert_no_violations();
    }
}

#[test]
fn noritake_is_busy_during_clear() {
    let sim = showing(Ht16528Chip::noritake_cuu_ux(M68, 16, 2), M68, "85");
    run(&sim, "DB=01 _ E=1 _ E=0 100");
    assert_eq!([status(&sim, 99_000), status(&sim, 1_000)], [0x80, 0]);
}

#[test]
fn a_module_is_judged_at_5_v_but_a_chip_beside_it_is_not() {
    let long_enough_at_5_v = "RS=0 DB=38 1000 E=1 300 E=0 1000";
    let module = settled(Ht16528Chip::newhaven_m0216md(M68));
    run(&module, long_enough_at_5_v);
    module.assert_no_violations();

    let neighbour = module.beside(Ht16528Chip::new(M68, 20, 2));
    neighbour.advance(Duration::from_secs(1));
    run(&neighbour, long_enough_at_5_v);
    assert_eq!(symbols(&neighbour), ["PWEH"]);
}
