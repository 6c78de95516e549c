//! The related chips and tubes that `Ht16523Chip` stands for.

use vfd_common::Glyph;
use vfd_sim::{Ht16523Chip, Ht16523Rom, Sim};

use crate::host::{run, settled, symbols};
use crate::ht16523::send;

fn lit_futaba() -> Sim<Ht16523Chip> {
    let sim = settled(Ht16523Chip::futaba_8md06inkm());
    send(&sim, "E0 07 | E4 64 | 20 48 69 | E8");
    sim
}

#[test]
fn the_pt6302_and_msm9202_follow_their_command_table() {
    for chip in [Ht16523Chip::pt6302(12), Ht16523Chip::msm9202(12)] {
        assert_eq!((chip.ddram(), chip.cgram()), ([None; 16], [None; 8]));
        assert_eq!(
            (chip.ports(), chip.grids(), chip.duty()),
            ([false; 2], 16, 8)
        );
        assert!(chip.is_all_off() && !chip.is_display_on());
        let sim = settled(chip.with_grid_order(&[16, 1]).with_rom(Ht16523Rom::Ascii));
        send(&sim, "42 | 55 | 1F 41 42 | 27 01 02 03 04 85 | 3F 01 FE");
        let chip = sim.chip();
        assert_eq!((chip.ports(), chip.duty()), ([false, true], 13));
        assert_eq!((chip.adram()[15], chip.adram()[0]), (Some(1), Some(2)));
        assert_eq!(chip.cgram()[7], Some(Glyph::from_columns([1, 2, 3, 4, 5])));
        for (command, text) in [
            ("70", "AB"),
            ("71", ""),
            ("72", "██"),
            ("73", "██"),
            ("7C | 64", " B"),
        ] {
            send(&sim, command);
            assert_eq!(sim.glass().text(), text, "{command}");
        }
        sim.assert_no_violations();
    }
}

#[test]
fn only_the_pt6302_has_a_command_that_leaves_the_test_mode() {
    for (chip, expected) in [
        (Ht16523Chip::pt6302(1), &[][..]),
        (Ht16523Chip::msm9202(1), &["SI"]),
    ] {
        let sim = settled(chip);
        send(&sim, "80");
        assert_eq!(symbols(&sim), expected);
    }
}

#[test]
fn a_futaba_tube_resets_to_dark_blanks() {
    let sim = lit_futaba();
    send(&sim, "40 01 | 60 0F | 80 01 | ED");
    run(&sim, "RST=0 _ RST=1 2000000");
    let chip = sim.chip();
    assert_eq!(
        (chip.all_ddram(), chip.all_adram()),
        (&[Some(0x20); 24][..], &[Some(0); 24][..])
    );
    assert_eq!(
        (chip.cgram(), chip.uram()),
        ([Some(Glyph::BLANK); 8], &[Some(0); 16][..])
    );
    assert_eq!((chip.grids(), chip.dimming()), (16, Some(0)));
    assert!(chip.is_all_off() && !chip.is_in_standby());
    send(&sim, "E0 07 | 20 41 | E8");
    sim.glass().assert_text("");
    send(&sim, "E4 01");
    sim.glass().assert_text("A");
    sim.assert_no_violations();
}

#[test]
fn a_futaba_tube_follows_its_command_table() {
    let sim = settled(Ht16523Chip::futaba_cig(8));
    send(&sim, "E0 07 | E4 64 | 20 48 69 | E8");
    assert_eq!((sim.chip().grids(), sim.glass().duty()), (8, 100.0 / 255.0));
    send(&sim, "37 41 42 | 77 FF 01 | 87 01 02 03 | E4 FF | E0 00");
    let chip = sim.chip();
    assert_eq!(
        (chip.all_ddram()[23], chip.all_adram()[23]),
        (Some(0x41), Some(0x0F))
    );
    assert_eq!([14, 15, 0].map(|at| chip.uram()[at]), [1, 2, 3].map(Some));
    assert_eq!((chip.dimming(), chip.duty()), (Some(240), 15));
    sim.glass().assert_text("B");
    sim.assert_no_violations();
}

#[test]
fn lights_and_standby_keep_the_text_with_or_without_a_second_byte() {
    for (dark, lit) in [
        ("EA", "E8"),
        ("EA 00", "E8 00"),
        ("ED", "EC"),
        ("ED 00 | 21 69", "EC 00"),
    ] {
        let sim = lit_futaba();
        send(&sim, dark);
        assert_eq!(sim.glass().text(), "", "{dark}");
        send(&sim, lit);
        assert_eq!(sim.glass().text(), "Hi", "{lit}");
        sim.assert_no_violations();
    }
}

#[test]
fn a_module_is_dark_while_en_is_low_but_takes_commands() {
    let sim = lit_futaba();
    run(&sim, "EN=0");
    send(&sim, "21 61");
    sim.glass().assert_text("");
    run(&sim, "EN=1");
    sim.glass().assert_text("Ha");
}

#[test]
fn only_wired_symbols_light() {
    for (chip, last_line) in [
        (Ht16523Chip::futaba_8md06inkm(), "....."),
        (Ht16523Chip::futaba_16sd13gink(), "## .."),
    ] {
        let sim = settled(chip.with_grid_order(&[1]));
        send(&sim, "E4 64 | 60 0F | E8");
        assert_eq!(sim.glass().art().last().unwrap(), last_line);
    }
}

#[test]
fn what_futaba_forbids_is_reported() {
    for (frame, symbol) in [
        ("E9", "HS"),
        ("EB", "HS"),
        ("38 41", "SI"),
        ("E8 00 00", "CS"),
        ("E4 10 E8", "CS"),
    ] {
        let sim = lit_futaba();
        send(&sim, frame);
        assert_eq!(symbols(&sim), [symbol], "{frame}");
    }
}

#[test]
fn a_named_tube_takes_only_its_own_count_of_digits() {
    for (chip, own) in [
        (Ht16523Chip::futaba_8md06inkm(), Some(0x07)),
        (Ht16523Chip::futaba_16sd13gink(), Some(0x0F)),
        (Ht16523Chip::futaba_cig(12), None),
    ] {
        for timing in 0..=0xFF {
            let sim = settled(chip.clone());
            send(&sim, &format!("E0 {timing:02X} | E4 64 | E8"));
            // With UV clear, the datasheets leave bits 4 to 6 free.
            let is_wrong = own.is_some_and(|own| timing & 0x8F != own);
            assert_eq!(
                symbols(&sim),
                Vec::from_iter(is_wrong.then_some("DIGITS")),
                "{timing:02X}"
            );
        }
    }
}

#[test]
fn the_16_digits_of_a_reset_are_wrong_for_a_tube_of_8() {
    for frames in ["E4 64 | E8", "E8 | E4 64"] {
        let sim = settled(Ht16523Chip::futaba_8md06inkm());
        send(&sim, frames);
        assert_eq!(symbols(&sim), ["DIGITS"]);

        let sim = settled(Ht16523Chip::futaba_16sd13gink());
        send(&sim, frames);
        sim.assert_no_violations();

        // The host cannot know of this reset.
        let sim = lit_futaba();
        sim.power_cycle();
        send(&sim, frames);
        sim.assert_no_violations();
    }
}

#[test]
fn another_chips_command_is_reported_with_that_chips_name() {
    for (chip, frame, cause) in [
        (Ht16523Chip::new(8), "E0 07", "a Futaba tube"),
        (Ht16523Chip::pt6302(8), "E4 FF", "a Futaba tube"),
        (Ht16523Chip::pt6302(8), "00 41", "an HT16523"),
        (Ht16523Chip::futaba_cig(8), "10 41", "a PT6302"),
        (Ht16523Chip::futaba_cig(8), "C8", "an HT16523"),
    ] {
        let sim = settled(chip);
        send(&sim, frame);
        let lines = Vec::from_iter(sim.violations().iter().map(ToString::to_string));
        assert!(lines.len() == 1 && lines[0].contains(cause), "{lines:?}");
    }
}

#[test]
fn each_rom_has_its_landmarks() {
    use Ht16523Rom::*;
    for (rom, codes, text) in [
        (Pt6302_001, "41 5C 7F 11 80 B0 D8 FF", "A\\█ｱﾀ°Øÿ"),
        (Pt6302_002, "41 5C 7E 7F B1 DD 13 E0", "A¥‾█ｱﾝ→"),
        (Pt6302_003, "31 10 20 4C 90 6F 70 CF", "A 0¥\\█α°"),
        (Pt6302_005, "41 81 B0 CA DB E1 F8 10", "AüБЯ█ß°α"),
        (Pt6302_006, "41 40 7F 11 A9 C4 FC BF", "A █ｱ←Äü¿"),
        (Pt6302_007, "41 24 AB 80 8D BF 7F C0", "A¤$áß§█�"),
        (Futaba02, "41 0B 11 15 81 DA ED EF", "A▶▎█üБЯ°"),
        (Futaba07, "41 08 1F 97 9F B0 E4 7F", "AБгя█°ä"),
    ] {
        let sim = settled(Ht16523Chip::new(8).with_rom(rom));
        send(&sim, &format!("00 {codes} | C8"));
        assert_eq!(sim.glass().text(), text, "{rom:?}");
    }
}
