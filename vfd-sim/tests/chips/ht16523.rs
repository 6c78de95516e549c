use vfd_common::Glyph;
use vfd_sim::{Chip, Ht16523Chip, Sim};

use crate::host::{self, ht16523, ready, run, symbols};

pub(crate) fn send(sim: &Sim<impl Chip>, frames: &str) {
    host::frames(sim, 'l', frames);
}

#[test]
fn power_on_clears_the_ram_and_a_reset_leaves_it_undefined() {
    let sim = ht16523();
    assert_eq!(sim.chip().ddram(), [Some(0); 16]);
    send(&sim, "60 | 87 | A1 | CB");
    run(&sim, "RST=0 _ RST=1 _");
    let chip = sim.chip();
    assert_eq!(
        (chip.ddram(), chip.adram(), chip.cgram()),
        ([None; 16], [None; 16], [None; 8])
    );
    assert_eq!(
        (chip.ports(), chip.duty(), chip.grids()),
        ([true, true], 8, 16)
    );
    assert!(!chip.is_display_on() && !chip.is_all_on() && !chip.is_all_off());
    sim.assert_no_violations();
}

#[test]
fn each_ram_wraps_round_and_ignores_spare_bits() {
    let sim = ht16523();
    send(
        &sim,
        "1F 41 42 | 5F FD FE | 3F 81 02 03 04 05 06 07 08 09 0A",
    );
    let chip = sim.chip();
    assert_eq!(
        (chip.ddram()[15], chip.ddram()[0]),
        (Some(0x41), Some(0x42))
    );
    assert_eq!((chip.adram()[15], chip.adram()[0]), (Some(1), Some(2)));
    assert_eq!(chip.cgram()[7], Some(Glyph::from_columns([1, 2, 3, 4, 5])));
    assert_eq!(chip.cgram()[0], Some(Glyph::from_columns([6, 7, 8, 9, 10])));
    sim.assert_no_violations();
}

#[test]
fn settings_follow_the_tables() {
    let sim = ht16523();
    for (code, grids) in [16, 9, 10, 11, 12, 13, 14, 15].into_iter().enumerate() {
        send(&sim, &format!("A{code} | 8{code}"));
        assert_eq!(
            (sim.chip().grids(), sim.chip().duty()),
            (grids, 8 + code as u8)
        );
    }
    send(&sim, "61");
    assert_eq!(sim.chip().ports(), [true, false]);
}

#[test]
fn the_lights_command_decides_what_shows() {
    let sim = ready(Ht16523Chip::new(2));
    send(&sim, "00 48 69");
    for (command, text) in [
        ("C8", "Hi"),
        ("C9", ""),
        ("CA", "██"),
        ("CB", "██"),
        ("C2", ""),
        ("CC", ""),
    ] {
        send(&sim, command);
        assert_eq!(sim.glass().text(), text, "{command}");
    }
}

#[test]
fn the_glass_has_its_own_order_and_unscanned_grids_are_dark() {
    let sim = ready(Ht16523Chip::from_grid_order(&[10, 3, 2, 1]).with_lowered_ascii());
    send(&sim, "00 20 21 22 | 09 29 | C8");
    sim.glass().assert_text("9210");
    send(&sim, "A1");
    sim.glass().assert_text(" 210");
}

#[test]
fn standby_raises_the_ports_and_waking_leaves_the_display_off() {
    let sim = ht16523();
    send(&sim, "60 | 85 | CC");
    assert!(sim.chip().is_in_standby());
    assert_eq!(sim.chip().ports(), [true, true]);
    run(&sim, "CS=0 _ CS=1");
    let chip = sim.chip();
    assert!(!chip.is_in_standby() && !chip.is_display_on());
    assert_eq!((chip.ports(), chip.duty()), ([false, false], 13));
    sim.assert_no_violations();
}

#[test]
fn undefined_operations_are_reported_and_change_nothing() {
    for (script, symbol) in [
        ("CS=0 _ l:E0 _ CS=1", "TEST"),
        ("CS=0 _ l:63 _ l:87 _ CS=1", "CS"),
        ("CS=0 _ SCK=0 _ SCK=1 _ SCK=0 _ SCK=1 _ CS=1", "CS"),
        ("CS=0 _ l:C4 _ CS=1 _ CS=0 1000000 l:87 _ CS=1", "S"),
        ("RST=0 _ CS=0 _ l:87 _ CS=1", "RST"),
        ("CS=0 _ RST=0 _ RST=1 _ l:87 _ CS=1", "RST"),
    ] {
        let sim = ht16523();
        run(&sim, script);
        assert_eq!(
            (symbols(&sim), sim.chip().duty()),
            (vec![symbol], 8),
            "{script}"
        );
    }
}

#[test]
fn undefined_ram_on_the_glass_is_noticed_in_all_three_rams() {
    let (ddram, adram, cgram) = ("00 01", "40 00", "21 00 00 00 00 00");
    for (written, undefined) in [
        ([ddram, adram, cgram], false),
        ([ddram, adram, ""], true),
        ([ddram, "", cgram], true),
        (["", adram, cgram], true),
    ] {
        let sim = ready(Ht16523Chip::new(1));
        run(&sim, "RST=0 _ RST=1 _");
        send(&sim, &written.join("|"));
        assert!(!sim.has_shown_undefined_ram());
        send(&sim, "C8 | C0");
        assert_eq!(sim.has_shown_undefined_ram(), undefined, "{written:?}");
    }
}
