//! Every character of every character set against the simulated chips' ROMs, which are a separate
//! reading of the same pictures.

use std::ops::RangeInclusive;

use ht16523::chip::Chip;
use ht16523::{Charset, Config, Ht16523, Spi, charsets, modules};
use vfd_sim::{Ht16523Chip, Ht16523Rom, Sim};

/// What the simulator calls a picture that is no character.
const UNNAMED: char = char::REPLACEMENT_CHARACTER;

/// The character that the simulated chip shows for each code.
fn shown<C: Chip>(config: Config<C>, chip: Ht16523Chip) -> Vec<char> {
    let sim = Sim::new(chip);
    let link = Spi::new(sim.spi_device(config.max_clock_hz()));
    let mut vfd = Ht16523::new(link, sim.delay(), config);
    vfd.init().unwrap();
    let show = |code| {
        vfd.write_ram(0, &[code]).unwrap();
        sim.glass().lines()[0].chars().next().unwrap()
    };
    (0..=255).map(show).collect()
}

/// `alike` pairs a character with the name of the picture that it shares.
fn check<C: Chip>(config: Config<C>, charset: Charset, chip: Ht16523Chip, alike: &[(char, char)]) {
    let rom = shown(config, chip);
    let own = charset.rom_only();
    let mut wrong = Vec::new();
    for character in ' '..='\u{FFFC}' {
        if let Some(code) = own.code(character) {
            let picture = rom[usize::from(code)];
            if picture != character && !alike.contains(&(character, picture)) {
                wrong.push(format!("{code:02X}: {character} shows as {picture}"));
            }
        }
    }
    for (code, &picture) in rom.iter().enumerate().skip(8) {
        if picture != UNNAMED && own.code(picture).is_none() {
            wrong.push(format!("{code:02X}: {picture} is missing"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("; "));
    assert_eq!(rom[usize::from(charset.blank())], ' ');
    assert_eq!(rom[usize::from(charset.encode('漢'))], '?');
}

fn pt6302(rom: Ht16523Rom) -> Ht16523Chip {
    Ht16523Chip::pt6302(16).with_rom(rom)
}

#[test]
fn futaba_02() {
    let chip = Ht16523Chip::futaba_8md06inkm();
    check(
        modules::FUTABA_8MD06INKM,
        charsets::FUTABA_02,
        chip,
        &[('ß', 'β'), ('▇', '█')],
    );
}

#[test]
fn futaba_07() {
    let chip = Ht16523Chip::futaba_16sd13gink();
    check(modules::FUTABA_16SD13GINK, charsets::FUTABA_07, chip, &[]);
}

#[test]
fn msm9202_01() {
    let chip = Ht16523Chip::msm9202(16);
    let alike = [('·', '･'), ('ß', 'β'), ('ﾟ', '°')];
    check(modules::MSM9202_01, charsets::MSM9202_01, chip, &alike);
    let chip = pt6302(Ht16523Rom::Pt6302_003);
    check(modules::PT6302_003, charsets::MSM9202_01, chip, &alike);
}

#[test]
fn pt6302_001() {
    check(
        modules::PT6302_001,
        charsets::PT6302_001,
        pt6302(Ht16523Rom::Pt6302_001),
        &[('･', '·'), ('ｦ', 'ｵ'), ('ｧ', 'ｱ'), ('ﾟ', '°')],
    );
}

#[test]
fn pt6302_002() {
    check(
        modules::PT6302_002,
        charsets::PT6302_002,
        pt6302(Ht16523Rom::Pt6302_002),
        &[('·', '･'), ('ｰ', '-'), ('ﾟ', '°')],
    );
}

#[test]
fn pt6302_005() {
    check(
        modules::PT6302_005,
        charsets::PT6302_005,
        pt6302(Ht16523Rom::Pt6302_005),
        &[],
    );
}

#[test]
fn pt6302_006() {
    check(
        modules::PT6302_006,
        charsets::PT6302_006,
        pt6302(Ht16523Rom::Pt6302_006),
        &[('·', '･'), ('ﾟ', '°')],
    );
}

#[test]
fn pt6302_007() {
    check(
        modules::PT6302_007,
        charsets::PT6302_007,
        pt6302(Ht16523Rom::Pt6302_007),
        &[],
    );
}

#[test]
fn no_letter_becomes_a_question_mark() {
    use charsets::*;
    let kana_roms = [PT6302_001, PT6302_002, PT6302_006, MSM9202_01];
    let others = [FUTABA_02, FUTABA_07, PT6302_005, PT6302_007];
    let lost = |charset: &Charset, letters: &[RangeInclusive<char>]| -> String {
        let letters = letters.iter().cloned().flatten();
        letters
            .filter(|&letter| letter.is_alphabetic() && charset.code(letter).is_none())
            .collect()
    };
    for charset in kana_roms.iter().chain(&others) {
        let letters = ['A'..='z', 'À'..='ž', 'Α'..='ω', 'Ё'..='џ'];
        assert_eq!(lost(charset, &letters), "");
    }
    for charset in &kana_roms {
        assert_eq!(lost(charset, &['ｦ'..='ﾟ']), "");
    }
}

#[test]
fn either_mu_is_the_roms_own() {
    assert_eq!(charsets::FUTABA_02.code('\u{3BC}'), Some(0xB8));
    assert_eq!(charsets::MSM9202_01.code('\u{3BC}'), Some(0x78));
}
