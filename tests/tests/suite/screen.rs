//! `Screen` on the simulated chips.

use std::time::Duration;

use fastrand::Rng;
use vfd_common::{Glyph, Supply};
use vfd_tests::glyphs::glyphs_time;
use vfd_tests::random::screen_call;
use vfd_tests::{AnySim, Call, ChipKind, rig, rigs, sim};

use crate::cells;

#[test]
fn after_any_writes_and_flushes_the_glass_equals_a_fresh_redraw() {
    for (index, rig) in (0..).zip(rigs().into_iter().filter(|rig| rig.supply == Supply::V5)) {
        let (mut bench, mut rng) = (rig.ready(), Rng::with_seed(index));
        let mut writes = Vec::new();
        for round in 0..60 {
            for _ in 0..rng.usize(1..5) {
                writes.push(screen_call(&mut rng));
                let _ = bench.call(writes.last().unwrap());
            }
            bench.run(&[Call::Flush]);

            let mut fresh = rig.ready();
            writes.iter().for_each(|call| drop(fresh.call(call)));
            fresh.run(&[Call::Flush]);
            assert_eq!(bench.glass(), fresh.glass(), "{rig}, round {round}");
        }
        bench.assert_no_violations(&rig);
    }
}

#[test]
fn no_change_sends_nothing_even_after_clearing() {
    for rig in rigs() {
        let mut bench = rig.ready();
        bench.show("Ł1:2€");
        bench.run(&[Call::Standby]);
        let before = sim!(bench.operations());
        bench.show("Ł1:2€");
        assert_eq!(sim!(bench.operations()), before, "{rig}");
    }
}

#[test]
fn one_changed_character_costs_2_transfers_2_bytes_or_4_bytes() {
    for rig in rigs() {
        let mut bench = rig.ready();
        bench.show(&"-".repeat(80));
        for column in (0..bench.layout().columns()).rev() {
            bench.run(&[
                Call::ReadKeys,
                Call::ScreenCursor(column, 0),
                Call::ScreenText("0".into()),
            ]);
            sim!(bench.take_transfers());
            bench.run(&[Call::Flush]);
            let bytes: usize = sim!(bench.transfers())
                .iter()
                .map(|sent| sent.bytes().len())
                .sum();
            let most = if rig.chip == ChipKind::Ht16511 { 4 } else { 2 };
            assert!(
                (1..=most).contains(&bytes),
                "{rig}, column {column}: {bytes}"
            );
        }
    }
}

#[test]
fn letters_that_the_rom_lacks_show_properly() {
    for rig in rigs()
        .into_iter()
        .filter(|rig| rig.chip != ChipKind::Ht16511)
    {
        let mut bench = rig.ready();
        for text in ["Łęczyń", "5€", "21°C", "Größe", "ЖЩЯ"] {
            bench.show(text);
            assert_eq!(bench.glass().text(), text, "{rig}");
        }
    }
}

#[test]
fn a_ninth_missing_letter_shows_as_its_base() {
    let mut bench = rig("ht16528 spi").ready();
    bench.show("ąćęłńśźżčąč");
    bench.glass().assert_text("ąćęłńśźżcąc");
}

#[test]
fn no_cell_ever_shows_a_glyph_that_is_meant_for_another() {
    for name in ["ht16528 spi", "ht16523 spi"] {
        let stills = ["ąćęłńśźż", "čďěňřšťž", "cdenrstz"].map(|text| {
            let mut bench = rig(name).ready();
            bench.show(text);
            cells(&bench.glass(), &bench)
        });
        let mut bench = rig(name).ready();
        bench.show("ąćęłńśźż");
        sim!(bench.record_history());
        bench.show("čďěňřšťž");
        bench.glass().assert_text("čďěňřšťž");
        for (time, glass) in sim!(bench.history()) {
            for (cell, dots) in cells(&glass, &bench).iter().enumerate() {
                assert!(
                    stills.iter().any(|still| still[cell] == *dots),
                    "{name}, cell {cell} at {time:?}"
                );
            }
        }
    }
}

#[test]
fn glyphs_in_neighbouring_slots_share_a_frame() {
    let glyph = |slot: u8, round: u8| Glyph::from_columns([slot + 1, round, 3, 4, 0x7F]);
    for rig in rigs()
        .into_iter()
        .filter(|rig| rig.chip == ChipKind::Ht16523)
    {
        let mut bench = rig.ready();
        let changes: [(&[u8], &[usize]); 4] = [
            (&[0, 1, 2, 3, 4, 5, 6, 7], &[3, 3, 2]),
            (&[0, 2, 7], &[1, 1, 1]),
            (&[1, 2, 4, 5, 6, 7], &[2, 3, 1]),
            (&[3], &[1]),
        ];
        let mut wanted = [Some(Glyph::BLANK); 8];
        for (round, (slots, glyphs_in_frames)) in (0..).zip(changes) {
            for &slot in slots {
                wanted[usize::from(slot)] = Some(glyph(slot, round));
                bench.run(&[Call::ReserveGlyph(slot, glyph(slot, round))]);
            }
            sim!(bench.take_transfers());
            bench.run(&[Call::Flush]);
            let AnySim::Ht16523(sim) = &bench.sim else {
                unreachable!()
            };
            assert_eq!(sim.chip().cgram(), wanted, "{rig}");
            // The first flush sends the text too, after the glyphs.
            let frames = sim
                .transfers()
                .into_iter()
                .map(|sent| sent.bytes().len() / 5);
            let frames = Vec::from_iter(frames.take(if round == 0 { 3 } else { usize::MAX }));
            assert_eq!(frames, glyphs_in_frames, "{rig}");
        }
        bench.assert_no_violations(&rig);
    }
}

#[test]
fn eight_changed_glyphs_take_at_most_800_us_on_a_futaba_tube() {
    for name in [
        "futaba-cig spi",
        "futaba-cig spi, reset and enable pins",
        "futaba-cig bitbang",
    ] {
        let time = glyphs_time(&rig(name));
        assert!(time <= Duration::from_micros(800), "{name}: {time:?}");
    }
}
