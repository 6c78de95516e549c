//! A module's name runs that module's constant.

use std::fmt::Debug;

use serde_json::{Value, json};
use vfd_common::{CharacterDisplay, Screen, Spi, font};
use vfd_sim::{Chip, Ht16523Chip, Ht16528Chip, Interface::Serial, Sim};

use crate::json;

/// Each ROM has other codes for these, or lacks other ones.
const TEXT: &str = "ä°Ж\\ł→";

fn frames(words: &str) -> Vec<Value> {
    let state = json(0, &format!("show {words} --log"), &[TEXT]);
    let log = state["log"].as_array().unwrap().iter();
    log.map(|entry| json!([entry["time_ns"], entry["bytes"]]))
        .collect()
}

/// The command sends the same bytes as `vfd`, at the same times.
#[track_caller]
fn assert_runs(
    name: &str,
    sim: &Sim<impl Chip>,
    vfd: &mut dyn CharacterDisplay<BusError = impl Debug>,
) {
    let mut screen = Screen::<80>::new(vfd.layout())
        .unwrap()
        .with_font(font::EUROPEAN);
    screen.write_text(TEXT);
    vfd.init().unwrap();
    screen.flush(vfd).unwrap();
    let sent = sim.transfers().into_iter();
    let sent = sent.map(|sent| json!([sent.time().as_nanos() as u64, sent.bytes()]));
    assert_eq!(frames(name), Vec::from_iter(sent), "{name}");
}

#[test]
fn each_tube_gets_its_constant() {
    use ht16523::{Ht16523, modules::*};
    for (name, chip, config) in [
        (
            "futaba-8md06inkm",
            Ht16523Chip::futaba_8md06inkm(),
            FUTABA_8MD06INKM,
        ),
        (
            "futaba-16sd13gink",
            Ht16523Chip::futaba_16sd13gink(),
            FUTABA_16SD13GINK,
        ),
    ] {
        let sim = Sim::new(chip);
        let link = Spi::new(sim.spi_device(500_000));
        assert_runs(name, &sim, &mut Ht16523::new(link, sim.delay(), config));
    }
}

#[test]
fn each_module_of_several_rows_gets_its_constant() {
    use ht16528::{Ht16528, Supply, max_clock_hz, modules::*};
    let link = |sim: &Sim<Ht16528Chip>| Spi::new(sim.spi_device(max_clock_hz(Supply::V3_3)));
    for (name, chip, config) in [
        (
            "samsung-20t202da2ja",
            Ht16528Chip::samsung_20t202da2ja(),
            SAMSUNG_20T202DA2JA,
        ),
        (
            "futaba-m202md15aj",
            Ht16528Chip::futaba_m202md15aj(Serial),
            FUTABA_M202MD15AJ,
        ),
        (
            "futaba-m202md15fa",
            Ht16528Chip::futaba_m202md15fa(Serial),
            FUTABA_M202MD15FA,
        ),
        (
            "newhaven-m0216md",
            Ht16528Chip::newhaven_m0216md(Serial),
            NEWHAVEN_M0216MD,
        ),
    ] {
        let sim = Sim::new(chip);
        assert_runs(
            name,
            &sim,
            &mut Ht16528::new(link(&sim), sim.delay(), config),
        );
    }
    let sim = Sim::new(Ht16528Chip::noritake_cu20045_uw4j(Serial));
    let mut vfd = Ht16528::new(link(&sim), sim.delay(), NORITAKE_CU20045_UW4J);
    assert_runs("noritake-cu20045-uw4j", &sim, &mut vfd);
}

#[test]
fn a_futaba_tube_scans_as_many_digits_as_it_has() {
    let any_length = (1..=16).map(|length| (format!("futaba-cig --size {length}x1"), length));
    let others = [
        ("futaba-8md06inkm", 8),
        ("futaba-8md06inkm --reversed --bus bitbang", 8),
        ("futaba-16sd13gink", 16),
        ("futaba-cig --size 6x1 --rom 07 --reversed", 6),
    ];
    for (words, length) in any_length.chain(others.map(|(words, length)| (words.into(), length))) {
        let mut timings = frames(&words);
        timings.retain(|frame| frame[1][0] == 0xE0);
        assert!(
            timings.len() == 1 && timings[0][1][1] == length - 1,
            "{words}: {timings:?}"
        );
    }
}
