//! The timing limits of the modules and related chips, checked as those of the Holtek chips are.

use vfd_sim::{Ht16523Chip, Ht16528Chip, Interface, Sim};

use crate::host::{run, settled};
use crate::timing::check;

#[test]
#[rustfmt::skip]
fn pt6302_and_msm9202() {
    for (chip, [cycle, pulse], short, power, rc_reset) in [
        (Ht16523Chip::pt6302(16), ["fc", "tWRSTB"], 300, 200_000, 3_540_000),
        (Ht16523Chip::msm9202(16), ["fC", "tWRES"], 250, 250, 200_000),
    ] {
        let period = if short == 300 { 1_000 } else { 500 };
        check(|| settled(chip.clone()), &[
            (cycle, period, period, "CS=0 _ SCK=0 _ SCK=1 H SCK=0 H SCK=1"),
            ("tCW", short, short, "CS=0 _ SCK=0 T SCK=1"),
            ("tCW", short, short, "CS=0 _ SCK=0 _ SCK=1 T SCK=0"),
            ("tDS", short, short, "CS=0 _ SCK=0 _ SI=0 T SCK=1"),
            ("tDH", short, short, "CS=0 _ SCK=0 _ SCK=1 T SI=0"),
            ("tCSS", short, short, "SCK=0 _ CS=0 T SCK=1"),
            ("tCSH", 16_000, 16_000, "CS=0 _ l:70 T CS=1"),
            ("tCSW", short, short, "CS=0 _ CS=1 T CS=0"),
            ("tDOFF", 8_000, 8_000, "CS=0 _ l:10 T l:41"),
            ("tDOFF", 8_000, 8_000, "CS=0 _ l:20 T l:41"),
            ("tDOFF", 300, 300, "CS=0 _ l:20 _ l:01 T l:02"),
            ("tDOFF", 8_000, 8_000, "CS=0 _ l:20 _ l:01 _ l:02 _ l:03 _ l:04 _ l:05 T l:06"),
            (pulse, short, short, "RST=0 T RST=1"),
            ("tRSOFF", short, short, "CS=0 _ RST=0 _ RST=1 T SCK=0 _ SCK=1"),
        ]);
        check(|| Sim::new(chip.clone()), &[
            ("tRSON", power, power, "RST=0 T RST=1"),
            ("tRSON", rc_reset, rc_reset, "CS=0 T l:70"),
        ]);
    }
}

#[test]
#[rustfmt::skip]
fn futaba_tubes() {
    for (chip, reset) in [(Ht16523Chip::futaba_8md06inkm(), 10_000), (Ht16523Chip::futaba_16sd13gink(), 15_000)] {
        check(|| settled(chip.clone()), &[
            ("fclk", 2_000, 2_000, "CS=0 _ SCK=0 _ SCK=1 H SCK=0 H SCK=1"),
            ("tCPW", 700, 700, "CS=0 _ SCK=0 T SCK=1"),
            ("tCPW", 700, 700, "CS=0 _ SCK=0 _ SCK=1 T SCK=0"),
            ("tDS", 300, 300, "CS=0 _ SCK=0 _ SI=0 T SCK=1"),
            ("tDH", 300, 300, "CS=0 _ SCK=0 _ SCK=1 T SI=0"),
            ("tCS-CP", 1_000, 1_000, "CS=0 SCK=0 T SCK=1"),
            ("tCP-CS", 1_000, 1_000, "CS=0 _ l:E8 T CS=1"),
            ("tCSW", 1_000, 1_000, "CS=0 _ CS=1 T CS=0"),
            ("tDOFF", 2_000, 2_000, "CS=0 _ l:40 _ l:01 T l:02"),
            ("tRST", reset, reset, "RST=0 T RST=1"),
            ("tReady", 2_000_000, 2_000_000, "RST=0 _ RST=1 H CS=0 H l:E8"),
        ]);
        check(|| Sim::new(chip.clone()), &[("tReady", 2_000_000, 2_000_000, "CS=0 T l:E8")]);
    }
}

/// After Function Set 38H and one more instruction, on M68.
fn started(chip: Ht16528Chip) -> Sim<Ht16528Chip> {
    let sim = settled(chip);
    run(&sim, "DB=38 _ E=1 _ E=0 100000 DB=0C _ E=1 _ E=0 100000");
    sim
}

#[test]
#[rustfmt::skip]
fn modules_have_their_5_v_limits_at_any_supply() {
    check(|| settled(Ht16528Chip::samsung_20t202da2ja()), &[
        ("tCYK", 500, 500, "ST=0 _ SCK=0 _ SCK=1 H SCK=0 H SCK=1"),
        ("tWSTB", 500, 500, "ST=0 _ ST=1 T ST=0"),
    ]);
    check(|| started(Ht16528Chip::futaba_m202md15aj(Interface::M68)), &[("PWEH", 230, 230, "E=1 T E=0")]);
    check(|| settled(Ht16528Chip::futaba_m202md15aj(Interface::I80)), &[
        ("tCYCRD", 166, 166, "RD=0 H RD=1 H RD=0"),
        ("tRDH", 70, 70, "RD=0 _ RD=1 T RD=0"),
    ]);
    check(|| settled(Ht16528Chip::newhaven_m0216md(Interface::I80)), &[
        ("tCYCWR", 200, 200, "DB=38 _ WR=0 H WR=1 H WR=0"),
    ]);
}

#[test]
#[rustfmt::skip]
fn noritake() {
    const CLEAR: &str = "DB=01 _ E=1 _ E=0 H E=1 H E=0";
    check(|| started(Ht16528Chip::noritake_cuu(Interface::M68, 20, 2)), &[
        ("BF", 666, 666, "E=1 _ E=0 H E=1 H E=0"),
        ("BF", 666, 666, "DB=02 _ E=1 _ E=0 H E=1 H E=0"),
        ("BF", 2_300_000, 2_300_000, CLEAR),
        ("tWRE", 10_000, 10_000, "RESET=0 T RESET=1"),
    ]);
    check(|| started(Ht16528Chip::noritake_cuu_ux(Interface::M68, 20, 2)), &[("BF", 100_000, 100_000, CLEAR)]);
    check(|| settled(Ht16528Chip::noritake_cuu(Interface::I80, 20, 2)), &[
        ("tCCLW", 60, 60, "DB=38 _ WR=0 T WR=1"),
        ("tCCHW", 150, 150, "DB=38 _ WR=0 _ WR=1 T WR=0"),
        ("tCCLR", 190, 190, "RD=0 T RD=1"),
        ("tCCHR", 130, 130, "RD=0 _ RD=1 T RD=0"),
        ("tRS8", 5, 5, "RS=1 T RD=0"),
        ("tACC8", 160, 160, "RD=0 T ?DB7"),
    ]);
}

#[test]
#[rustfmt::skip]
fn hd44780() {
    const NEXT: &str = "E=1 _ E=0 H E=1 H E=0";
    const HOME: &str = "DB=02 _ E=1 _ E=0 H E=1 H E=0";
    let chip = || Ht16528Chip::hd44780(16, 2);
    check(|| started(chip()), &[
        ("tcycE", 500, 1_000, "RW=1 DB=FF _ E=1 H E=0 H E=1"),
        ("PWEH", 230, 450, "E=1 T E=0"),
        ("tAS", 40, 60, "RS=1 T E=1"),
        ("tAH", 10, 20, "E=1 _ E=0 T RS=1"),
        ("tDSW", 80, 195, "E=1 _ DB=0E T E=0"),
        ("tH", 10, 10, "E=1 _ E=0 T DB=0E"),
        ("tDDR", 160, 360, "RW=1 DB=FF _ E=1 T ?DB7"),
        ("BF", 52_578, 52_578, NEXT),
        ("BF", 52_578, 52_578, "E=1 _ E=0 H RS=1 RW=1 DB=FF H E=1 _ E=0"),
        ("BF", 2_160_000, 2_160_000, HOME),
        ("BF", 2_160_000, 2_160_000, "DB=01 _ E=1 _ E=0 H E=1 H E=0"),
    ]);
    check(|| started(chip().with_oscillator(270_000)), &[
        ("BF", 37_000, 37_000, NEXT),
        ("BF", 1_520_000, 1_520_000, HOME),
    ]);
    check(|| Sim::new(chip()), &[("tRES", 15_000_000, 40_000_000, "T E=1")]);
    check(|| settled(chip()), &[
        ("INIT", 4_100_000, 4_100_000, "DB=30 _ E=1 _ E=0 H E=1 H E=0"),
        ("INIT", 100_000, 100_000, "DB=30 _ E=1 _ E=0 5000000 E=1 _ E=0 H E=1 H E=0"),
    ]);
}
