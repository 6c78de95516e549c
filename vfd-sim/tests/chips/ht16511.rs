use std::time::Duration;

use ::ht16511::{Panel, Position, Segments as S, Wiring, chip::Ht16512, panel, panels};
use embedded_hal::digital::OutputPin;
use vfd_sim::{DataOut, Ht16511Chip, Maker, Pin, Sim, Supply};

use crate::host::{self, ht16511, msb_first, ready, run, symbols};

type Chip = Sim<Ht16511Chip>;

fn ht16512() -> Chip {
    const DIGIT: Wiring = Wiring::new(&[S::A, S::B, S::C, S::D, S::E, S::F, S::G]);
    const OWN: Panel<Ht16512> = panel! {
        chip: Ht16512,
        grids: 5,
        positions: [Position::new(1, 1, &DIGIT), Position::new(5, 9, &DIGIT)],
        icons: ["bell" => [(1, 16)]],
    };
    ready(Ht16511Chip::new(&OWN))
}

fn ht16515() -> Chip {
    ready(Ht16511Chip::new(&panels::FUTABA_FV865ND))
}

fn send(sim: &Chip, frames: &str) {
    host::frames(sim, 'k', frames);
}

/// Takes well under a millisecond, so that it does not blur the tests of the scan.
fn read_on(sim: &Chip, pin: Pin, command: &str, count: usize) -> Vec<u8> {
    let bits = format!("CLK=0 1000 ?{pin} CLK=1 1000 ").repeat(8 * count);
    let levels = run(sim, &format!("CS=0 k:{command} _ DI=1 {bits} _ CS=1 _"));
    levels
        .chunks(8)
        .map(|byte| msb_first(byte).reverse_bits())
        .collect()
}

fn read(sim: &Chip, command: &str, count: usize) -> Vec<u8> {
    read_on(sim, Pin::Do, command, count)
}

fn wait_ms(sim: &Chip, ms: u64) {
    sim.advance(Duration::from_millis(ms));
}

#[test]
fn power_on_state() {
    let chip = ht16511().chip();
    assert_eq!(
        (chip.grids(), chip.segments(), chip.duty(), chip.address()),
        (16, 12, 1, 0)
    );
    assert_eq!((chip.ram(), chip.lit_leds()), (vec![None; 48], None));
    assert!(!chip.is_display_on() && !chip.is_scanning_keys() && !chip.is_address_fixed());
}

#[test]
fn each_variant_has_its_own_modes_and_ram() {
    let check = |sim: Chip, first_code: usize, modes: &[(u8, u8)], ram: usize| {
        for (code, &mode) in (first_code..).zip(modes) {
            send(&sim, &format!("{code:X}"));
            assert_eq!((sim.chip().grids(), sim.chip().segments()), mode);
        }
        assert_eq!(sim.chip().ram().len(), ram);
    };
    let modes = [
        (8, 20),
        (8, 20),
        (9, 19),
        (10, 18),
        (11, 17),
        (12, 16),
        (13, 15),
        (14, 14),
        (15, 13),
        (16, 12),
    ];
    check(ht16511(), 6, &modes, 48);
    check(
        ht16512(),
        0,
        &[
            (4, 16),
            (5, 16),
            (6, 16),
            (7, 15),
            (8, 14),
            (9, 13),
            (10, 12),
            (11, 11),
        ],
        22,
    );
    check(
        ht16515(),
        0,
        &[
            (4, 24),
            (5, 23),
            (6, 22),
            (7, 21),
            (8, 20),
            (9, 19),
            (10, 18),
            (11, 17),
            (12, 16),
        ],
        36,
    );
}

#[test]
fn a_users_panel_shows_what_the_mode_scans() {
    let sim = ht16512();
    send(&sim, "C0 06 80 | C9 4F");
    for (frames, text, icons) in [
        ("01 | 8B", "13", 1),
        ("00 | 8B", "1", 1),
        ("03 | 8B", "13", 0),
        ("83", "", 0),
    ] {
        send(&sim, frames);
        assert_eq!(
            (sim.glass().text(), sim.glass().icons().len()),
            (text.into(), icons),
            "{frames}"
        );
    }
}

#[test]
fn dimming_steps_and_leds() {
    let sim = ht16511();
    for (step, duty) in [1, 2, 4, 10, 11, 12, 13, 14].into_iter().enumerate() {
        send(&sim, &format!("8{step}"));
        assert_eq!(sim.chip().duty(), duty);
    }
    for (sim, lit) in [(sim, 0b1_0001), (ht16515(), 0b0001)] {
        send(&sim, "41 0E");
        assert_eq!(sim.chip().lit_leds(), Some(lit));
    }
}

#[test]
fn writes_increment_or_stay_and_what_the_datasheet_ignores_is_no_violation() {
    let sim = ht16511();
    send(&sim, "00 | 40 | C0 11 22 F3 | 44 | EF 01 02 | F0 55");
    run(&sim, "CS=0 k:C3 _ CLK=0 _ CLK=1 _ CLK=0 _ CLK=1 _ CS=1");
    let ram = sim.chip().ram();
    assert_eq!(
        (&ram[..4], ram[47]),
        (&[Some(0x11), Some(0x22), Some(3), None][..], Some(2))
    );
    sim.assert_no_violations();
}

#[test]
fn only_a_change_of_mode_stops_the_display_and_the_scan() {
    let sim = ht16511();
    let state = || (sim.chip().is_display_on(), sim.chip().is_scanning_keys());
    for (frames, expected) in [
        ("00 | 80", (false, false)),
        ("88 | 07", (true, true)),
        ("80", (false, true)),
        ("88 | 08", (false, false)),
    ] {
        send(&sim, frames);
        assert_eq!(state(), expected, "{frames}");
    }
}

#[test]
fn a_key_shows_only_after_a_whole_scan() {
    let sim = ht16511();
    sim.press_key(12, 3);
    sim.press_key(2, 0);
    wait_ms(&sim, 100);
    assert_eq!(read(&sim, "42", 6), [0; 6], "not scanning yet");
    send(&sim, "0B | 88");
    wait_ms(&sim, 12);
    assert_eq!(read(&sim, "42", 6), [0; 6], "12 grids take 13 ms");
    wait_ms(&sim, 1);
    assert_eq!(read(&sim, "42", 6), [0x10, 0, 0, 0, 0, 0x80]);
    sim.release_key(2, 0);
    assert_eq!(read(&sim, "42", 1), [0x10]);
    wait_ms(&sim, 13);
    assert_eq!(read(&sim, "42", 1), [0]);
    sim.assert_no_violations();
}

#[test]
fn the_relatives_lay_their_keys_out_differently() {
    for (sim, (source, input), expected) in [
        (ht16512(), (6, 1), &[0, 0, 0x20][..]),
        (ht16515(), (14, 1), &[0, 0, 0, 0x08]),
    ] {
        send(&sim, "88");
        sim.press_key(source, input);
        wait_ms(&sim, 20);
        assert_eq!(read(&sim, "42", expected.len()), expected);
        sim.assert_no_violations();
    }
}

#[test]
fn a_bouncing_key_flickers_and_then_settles() {
    let sim = ht16511();
    send(&sim, "00 | 88");
    sim.bounce_key(1, 0, true, Duration::from_millis(40));
    let scans = [(); 6].map(|()| {
        wait_ms(&sim, 9);
        read(&sim, "42", 1)[0]
    });
    assert_eq!(scans, [1, 0, 1, 0, 1, 1]);
}

#[test]
fn the_wiring_of_do_decides_where_a_read_shows() {
    for (wiring, on_do, on_di) in [
        (DataOut::Separate, 5, 0xFF),
        (DataOut::TiedToDataIn, 5, 5),
        (DataOut::Absent, 0xFF, 0xFF),
    ] {
        let sim = ready(ht16511().chip().with_data_out(wiring));
        sim.set_switches(5);
        assert_eq!(
            [Pin::Do, Pin::Di].map(|pin| read_on(&sim, pin, "43", 1)[0]),
            [on_do, on_di]
        );
        sim.assert_no_violations();
    }
}

#[test]
fn a_push_pull_host_fights_a_tied_output() {
    let sim = ready(ht16511().chip().with_data_out(DataOut::TiedToDataIn));
    run(&sim, "CS=0 k:43 _");
    sim.output(Pin::Di).set_high().unwrap();
    run(&sim, "CLK=0");
    assert_eq!(symbols(&sim), ["I/O"]);
}

#[test]
fn undefined_operations_are_reported() {
    for (frames, symbol) in [
        ("48", "TEST"),
        ("40 C0", "CS"),
        ("41 00 00", "CS"),
        ("42 | C0 01", "DATA"),
        ("EF 01 02", "ADDRESS"),
        ("42 FF FF FF FF FF FF FF", "DO"),
        ("43 FF FF", "DO"),
    ] {
        let sim = ht16511();
        send(&sim, frames);
        assert_eq!(
            (symbols(&sim), sim.chip().ram()[0]),
            (vec![symbol], None),
            "{frames}"
        );
    }
    let sim = ht16515();
    send(&sim, "43");
    assert_eq!(symbols(&sim), ["SW"]);
}

#[test]
fn undefined_ram_counts_only_where_the_mode_shows_it() {
    let sim = ht16515();
    send(&sim, &format!("00 | C0 {} | 88", "00 ".repeat(12)));
    assert!(!sim.has_shown_undefined_ram());
    send(&sim, "01 | 88");
    assert!(sim.has_shown_undefined_ram());
}

#[test]
#[should_panic(expected = "the HT16515's keys are on S1 to S16 and K0 to K1")]
fn a_key_that_the_chip_lacks_is_refused() {
    ht16515().press_key(1, 2);
}

fn pt6311() -> Ht16511Chip {
    Ht16511Chip::new(&panels::KENWOOD_DVF3070).with_maker(Maker::Princeton)
}

#[test]
fn each_part_has_its_own_output_delays() {
    let ht16515 = Ht16511Chip::new(&panels::FUTABA_FV865ND);
    // No key is down, so DO falls. It rises for a switch that is high.
    for (chip, command, symbol, at_5v, at_3v3) in [
        (ht16515, "42", "tPHL", 300, 600),
        (pt6311(), "42", "tPZL", 100, 100),
        (pt6311(), "43", "tPLZ", 400, 600),
    ] {
        for (supply, limit) in [(Supply::V5, at_5v), (Supply::V3_3, at_3v3)] {
            for (wait, expected) in [(limit, &[][..]), (limit - 1, &[symbol])] {
                let sim = Sim::new(chip.clone()).with_supply(supply);
                wait_ms(&sim, 200);
                if command == "43" {
                    sim.set_switches(1);
                }
                run(&sim, &format!("CS=0 k:{command} _ CLK=0 {wait} ?DO"));
                assert_eq!(symbols(&sim), expected, "{symbol} after {wait} ns");
            }
        }
    }
}

#[test]
fn only_princetons_parts_ask_for_a_wait_after_power_on() {
    for (maker, ms, expected) in [
        (Maker::Princeton, 199, &["VDD"][..]),
        (Maker::Princeton, 200, &[]),
        (Maker::Holtek, 0, &[]),
    ] {
        let sim = Sim::new(pt6311().with_maker(maker));
        wait_ms(&sim, ms);
        send(&sim, "0B");
        assert_eq!((symbols(&sim), sim.chip().grids()), (expected.to_vec(), 12));
    }
}

#[test]
fn a_pt6311_starts_with_its_leds_off_and_repeats_its_key_data() {
    let sim = Sim::new(pt6311());
    assert_eq!(sim.chip().lit_leds(), Some(0));
    wait_ms(&sim, 200);
    send(&sim, "8F");
    sim.press_key(1, 1);
    wait_ms(&sim, 40);
    assert_eq!(read(&sim, "42", 8), [2, 0, 0, 0, 0, 0, 2, 0]);
    sim.assert_no_violations();
}

#[test]
fn a_pt6311_takes_the_5_volt_clock_at_3_3_volts_too() {
    for (half_period, is_clean) in [(400, true), (399, false)] {
        let sim = Sim::new(pt6311());
        wait_ms(&sim, 200);
        run(
            &sim,
            &format!(
                "CS=0 {} _ CS=1",
                format!("CLK=0 {half_period} CLK=1 {half_period} ").repeat(8)
            ),
        );
        assert_eq!(sim.violations().is_empty(), is_clean);
    }
}

#[test]
fn the_history_has_a_table_that_the_last_frame_widened() {
    let bare = || Ht16511Chip::without_panel::<::ht16511::chip::Ht16511>();
    let appliance = ready(bare());
    // More than a replay reads ahead, so that it cannot guess the mode from the last frame.
    send(&appliance, &["8F | 40 | C0 01"; 400].join("|"));
    send(&appliance, "ED 01");
    let mut vcd = Vec::new();
    appliance.trace().write_vcd(&mut vcd).unwrap();

    let sim = Sim::new(bare());
    sim.record_history();
    vfd_sim::Replay::new(&vcd[..]).unwrap().run(&sim).unwrap();
    assert_eq!(sim.chip().grids(), 16);
    assert_eq!(sim.history().pop().unwrap().1, sim.glass());
}
