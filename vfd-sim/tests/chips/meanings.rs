//! What the dot-matrix chips say of their traffic, and how they judge a recording of it.

use std::sync::mpsc;

use vfd_sim::{Chip, Ht16523Chip, Ht16528Chip, Interface, Replay, Sim};

use crate::host::{Host16528, frames, run, settled, symbols};

fn meanings<C: Chip>(chip: C, host: impl Fn(&Sim<C>)) -> Vec<String> {
    let (sim, (sender, log)) = (settled(chip), mpsc::channel());
    sim.log_to(move |entry| sender.send(entry.meaning().to_owned()).unwrap());
    host(&sim);
    log.try_iter().collect()
}

#[test]
fn one_frame_has_three_meanings() {
    for (chip, expected) in [
        (
            Ht16523Chip::new(8),
            [
                "write glyphs from slot 3; the last is cut short",
                "ports: P1 high, P2 low",
            ],
        ),
        (
            Ht16523Chip::pt6302(8),
            [
                "write glyphs from slot 3; the last is cut short",
                "9 digits",
            ],
        ),
        (
            Ht16523Chip::futaba_cig(8),
            [
                "write characters from address 3",
                "write symbols from address 1; no data follows",
            ],
        ),
    ] {
        assert_eq!(
            meanings(chip, |sim| frames(sim, 'l', "23 41 | 61")),
            expected
        );
    }
}

#[test]
fn function_set_is_explained_in_each_parts_own_terms() {
    let interface = Interface::M68;
    let text = "write glyph 2 to DDRAM address 00H";
    for (chip, expected) in [
        (
            Ht16528Chip::new(interface, 16, 2),
            ["function set: 8 bits, 1 line, brightness 75%", text],
        ),
        (
            Ht16528Chip::hd44780(16, 2),
            ["function set: 8 bits, 1 line, 5x10 dots", text],
        ),
        (
            Ht16528Chip::noritake_cuu(interface, 16, 2),
            ["function set: 8 bits", "brightness 50%"],
        ),
    ] {
        let log = meanings(chip, |sim| {
            let host = Host16528 { sim, interface };
            host.commands(&[0x35]);
            host.data(&[0x02]);
        });
        assert_eq!(log, expected);
    }
}

#[test]
fn a_read_is_logged_with_what_came_back() {
    let interface = Interface::Serial;
    let log = meanings(Ht16528Chip::samsung_20t202da2ja(), |sim| {
        let host = Host16528 { sim, interface };
        host.commands(&[0x38]);
        host.data(b"A");
        host.commands(&[0x80]);
        host.read(1);
        host.read(0);
    });
    assert_eq!(
        log[3..],
        [
            "read 'A' from DDRAM address 00H",
            "read status: ready, address 01H"
        ]
    );
}

#[test]
fn a_recorded_hd44780_is_typical_unless_its_busy_flag_shows_it_faster() {
    const POLL: &str = "RW=1 DB=FF 1000 E=1 1000 E=0 1000 RW=0";
    let hd44780 = || Ht16528Chip::hd44780(16, 2);
    for (between, chip, expected) in [
        ("38000", hd44780(), &[][..]),
        ("38000", hd44780().with_oscillator(190_000), &["BF"]),
        ("30000", hd44780(), &["BF"]),
        (&format!("29000 {POLL}"), hd44780(), &[]),
    ] {
        let board = settled(hd44780().with_oscillator(350_000));
        let write = |byte| format!("DB={byte} 1000 E=1 1000 E=0");
        run(
            &board,
            &format!("{} {between} {} _", write("38"), write("0C")),
        );
        board.assert_no_violations();
        let mut vcd = Vec::new();
        board.trace().write_vcd(&mut vcd).unwrap();
        let sim = Sim::new(chip);
        Replay::new(&vcd[..]).unwrap().run(&sim).unwrap();
        assert_eq!(symbols(&sim), expected, "{between}");
    }
}
