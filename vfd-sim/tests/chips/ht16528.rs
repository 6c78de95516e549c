use vfd_common::Glyph;
use vfd_sim::{Ht16528Chip, Interface, Rom, Sim};

use crate::host::{Host16528, ht16528, ready, run, symbols};

const INTERFACES: [Interface; 3] = [Interface::M68, Interface::I80, Interface::Serial];

fn on(interface: Interface, test: impl Fn(&Sim<Ht16528Chip>, Host16528<'_>)) {
    let sim = ht16528(interface);
    test(
        &sim,
        Host16528 {
            sim: &sim,
            interface,
        },
    );
    sim.assert_no_violations();
}

fn on_every_bus(test: impl Fn(&Sim<Ht16528Chip>, Host16528<'_>)) {
    INTERFACES
        .into_iter()
        .for_each(|interface| on(interface, &test));
}

#[test]
fn power_on_and_reset_give_the_datasheets_state() {
    on_every_bus(|sim, host| {
        host.commands(&[0x33, 0x05, 0x0F]);
        host.data(b"x");
        run(sim, "RESET=0 _ RESET=1");
        for chip in [sim.chip(), Ht16528Chip::new(host.interface, 20, 2)] {
            assert_eq!((chip.ddram(), chip.cgram()), ([0x20; 80], [None; 8]));
            assert_eq!(
                (
                    chip.address(),
                    chip.shift(),
                    chip.bus_width(),
                    chip.line_count()
                ),
                (0, 0, 8, 2)
            );
            assert_eq!(chip.brightness_percent(), 100);
            assert!(chip.is_incrementing() && !chip.is_shifting_on_write());
            assert!(!chip.is_display_on() && !chip.is_cursor_on() && !chip.is_blinking());
        }
    });
}

#[test]
fn text_runs_from_the_end_of_one_line_to_the_start_of_the_other() {
    on_every_bus(|sim, host| {
        host.commands(&[0x80 | 0x27]);
        host.data(b"ab");
        host.commands(&[0x80 | 0x67]);
        host.data(b"cd");
        sim.glass().assert_text("d\nb");
        host.commands(&[0x04, 0x80 | 0x40]);
        host.data(b"e");
        assert_eq!((host.read(0), sim.chip().ddram()[40]), (0x27, b'e'));
    });
}

#[test]
fn shifts_follow_the_tables() {
    on(Interface::M68, |sim, host| {
        host.data(&Vec::from_iter(0x20..0x70));
        let first_cells = || {
            sim.glass()
                .lines()
                .iter()
                .map(|line| line.chars().next().unwrap() as u8)
                .collect::<Vec<_>>()
        };
        host.commands(&[0x18]);
        assert_eq!(first_cells(), [0x21, 0x20 + 41]);
        host.commands(&[0x1C, 0x1C]);
        assert_eq!(
            (first_cells(), sim.chip().shift()),
            (vec![0x20 + 39, 0x20 + 79], 39)
        );
        host.commands(&[0x30, 0x02, 0x1C]);
        assert_eq!(
            (first_cells(), sim.chip().shift()),
            (vec![0x20 + 79, b' '], 79)
        );
    });
}

#[test]
fn the_entry_mode_shifts_on_ddram_writes_only_and_clear_keeps_its_s_bit() {
    on(Interface::M68, |sim, host| {
        host.commands(&[0x07]);
        host.data(b"ab");
        host.commands(&[0x40]);
        host.data(&[0]);
        host.commands(&[0x80]);
        host.read(1);
        assert_eq!(sim.chip().shift(), 2);
        host.commands(&[0x05]);
        host.data(b"c");
        assert_eq!((sim.chip().shift(), sim.chip().address()), (1, 0));
        host.commands(&[0x01]);
        let chip = sim.chip();
        assert!(chip.is_incrementing() && chip.is_shifting_on_write());
        assert_eq!((chip.shift(), chip.ddram()), (0, [0x20; 80]));
    });
}

#[test]
fn a_display_shift_moves_the_address_only_if_asked() {
    for (moves, address) in [(false, 5), (true, 4)] {
        let sim = ready(Ht16528Chip::new(Interface::M68, 16, 2).with_shift_moving_address(moves));
        Host16528 {
            sim: &sim,
            interface: Interface::M68,
        }
        .commands(&[0x38, 0x85, 0x18]);
        assert_eq!(sim.chip().address(), address);
    }
}

#[test]
fn the_glass_has_the_rom_the_cursor_and_the_brightness() {
    for (rom, text) in [(Rom::Japanese, "¥"), (Rom::European, "\\")] {
        let sim = ready(Ht16528Chip::new(Interface::M68, 16, 1).with_rom(rom));
        let host = Host16528 {
            sim: &sim,
            interface: Interface::M68,
        };
        host.commands(&[0x3B, 0x0E]);
        host.data(&[0x5C]);
        sim.glass().assert_text(text);
        assert_eq!(
            sim.glass().dots(1, 0),
            Some(Glyph::from_rows([0, 0, 0, 0, 0, 0, 0, 0x1F]))
        );
        assert_eq!(sim.glass().duty(), 0.25);
    }
}

#[test]
fn cgram_wraps_and_is_noticed_on_the_glass_while_undefined() {
    on(Interface::M68, |sim, host| {
        host.commands(&[0x7F]);
        host.data(&[0, 0xE1, 2, 3, 4, 5, 6, 7, 8]);
        assert_eq!(
            sim.chip().cgram()[0],
            Some(Glyph::from_rows([1, 2, 3, 4, 5, 6, 7, 8]))
        );
        assert!(sim.chip().is_addressing_cgram());
        host.commands(&[0x8F]);
        host.data(&[8, 7]);
        assert!(!sim.has_shown_undefined_ram());
        host.commands(&[0x18]);
        assert!(sim.has_shown_undefined_ram());
    });
}

#[test]
fn reads_are_stale_after_a_write_until_the_address_is_set() {
    for interface in [Interface::M68, Interface::Serial] {
        on(interface, |_, host| {
            host.data(b"abcd");
            host.commands(&[0x80]);
            assert_eq!([host.read(1), host.read(1), host.read(0)], [b'a', b'b', 2]);
            host.commands(&[0x80]);
            host.data(b"x");
            assert_eq!([host.read(1), host.read(1)], *b"xc");
            host.commands(&[0x10]);
            assert_eq!(host.read(1), b'c');
            host.commands(&[0x40]);
            host.data(&[0x15]);
            host.commands(&[0x40]);
            assert_eq!(host.read(1), 0xF5, "the bits that are not RAM need masking");
        });
    }
}

#[test]
fn i80_needs_a_dummy_read_of_data_but_not_of_the_address() {
    on(Interface::I80, |_, host| {
        host.data(b"abc");
        host.commands(&[0x81]);
        assert_eq!(host.read(0), 1);
        assert_ne!(host.read(1), b'b');
        assert_eq!(host.read(0), 2, "the dummy read steps the address counter");
        assert_eq!([host.read(1), host.read(1)], *b"bc");
        assert_eq!(host.read(0), 4);
    });
}

#[test]
fn four_bit_mode_takes_and_gives_the_high_nibble_first() {
    for interface in [Interface::M68, Interface::I80] {
        on(interface, |sim, host| {
            host.commands(&[0x2F, 0x2F]);
            assert!(sim.chip().is_between_nibbles());
            host.commands(&[0x8F, 0xCF, 0x5F]);
            host.data(&[0x4F, 0x1F]);
            sim.glass().assert_text("\n     A");
            assert_eq!([host.read(0), host.read(0)], [0x4F, 0x6F]);
            let transfers = sim.transfers();
            let log: Vec<_> = transfers
                .iter()
                .map(|each| (each.bytes()[0], each.is_data(), each.is_read()))
                .collect();
            assert_eq!(
                log[1..],
                [
                    (0x28, false, false),
                    (0xC5, false, false),
                    (0x41, true, false),
                    (0x46, false, true)
                ]
            );
        });
    }
}

#[test]
fn a_chip_that_is_not_selected_ignores_the_bus() {
    on_every_bus(|sim, host| {
        run(sim, "CS=1");
        host.data(b"x");
        assert_eq!((host.read(0), sim.transfers()), (0xFF, vec![]));
    });
}

#[test]
fn an_undefined_address_is_reported_and_its_data_dropped() {
    on_every_bus(|sim, host| {
        for (function_set, address) in [(0x38, 0x28), (0x38, 0x68), (0x30, 0x50)] {
            host.commands(&[function_set, 0x80 | address]);
            assert!(
                sim.violations()[0]
                    .to_string()
                    .contains(&format!("{address:X}H is outside"))
            );
            host.data(b"x");
            host.read(1);
            host.read(1);
            assert_eq!(
                (symbols(sim), sim.chip().ddram()),
                (vec!["ADD"; 3], [0x20; 80])
            );
        }
    });
}

#[test]
fn other_undefined_operations_are_reported() {
    on_every_bus(|sim, host| {
        host.commands(&[0x00]);
        assert_eq!(symbols(sim), ["IR"]);
        run(sim, "RESET=0 _");
        host.commands(&[0x0C]);
        assert_eq!(
            (symbols(sim), sim.chip().is_display_on()),
            (vec!["RESET"], false)
        );
        run(sim, "RESET=1 100000");
        host.commands(&[0x0C]);
        assert_eq!(symbols(sim), ["IR"], "Function Set comes first");
    });
    let clock = "SCK=0 _ SCK=1 _";
    for (interface, script, expected, text) in [
        (
            Interface::M68,
            "E=1 _ RS=1 DB=41 _ E=0".into(),
            &["tAS"][..],
            "A",
        ),
        (Interface::M68, "RS=1 RW=1 DB=00 _ E=1".into(), &["I/O"], ""),
        (Interface::I80, "WR=0 _ RS=1".into(), &["tRS8"], ""),
        (Interface::I80, "WR=0 _ RD=0".into(), &["RD"], ""),
        (
            Interface::Serial,
            "ST=0 _ m:7A _ m:41 _ ST=1".into(),
            &["SI"],
            "",
        ),
        (
            Interface::Serial,
            "ST=0 _ m:FB _ m:41 _ ST=1".into(),
            &["SI"],
            "",
        ),
        (Interface::Serial, "ST=0 _ m:FA _ ST=1".into(), &["ST"], ""),
        (Interface::Serial, "ST=0 _ m:FA _ m:41 _".into(), &[], ""),
        (
            Interface::Serial,
            format!("ST=0 _ m:FA _ m:41 _ {clock} ST=1"),
            &[],
            "A",
        ),
        (
            Interface::Serial,
            format!("ST=0 _ m:FA _ m:41 _ {clock} {clock} ST=1"),
            &["ST"],
            "A",
        ),
        (
            Interface::Serial,
            "ST=0 _ m:FA _ m:41 _ m:42 _ m:43 _ ST=1".into(),
            &["ST"],
            "ABC",
        ),
    ] {
        let sim = ht16528(interface);
        run(&sim, &script);
        assert_eq!(
            (symbols(&sim), sim.glass().text()),
            (expected.to_vec(), text.into()),
            "{script}"
        );
    }
}

#[test]
fn the_standard_nibbles_resynchronise_any_scrambled_chip() {
    let mut caught_between_nibbles = 0;
    for seed in 0..200 {
        on(Interface::M68, |sim, host| {
            sim.scramble(seed);
            host.commands(&[0x3F, 0x3F, 0x3F, 0x2F]);
            assert_eq!(
                (sim.chip().bus_width(), sim.chip().is_between_nibbles()),
                (4, false)
            );
        });
        let sim = ht16528(Interface::M68);
        sim.scramble(seed);
        caught_between_nibbles += u32::from(sim.chip().is_between_nibbles());
    }
    assert!(caught_between_nibbles > 20);
}
