//! Each timing limit: a host exactly at it passes, and one a nanosecond faster is caught.

use std::time::Duration;

use ht16566_model::Colon;
use vfd_sim::{Chip, Ht16523Chip, Ht16528Chip, Ht16566Chip, Interface, Sim, Supply};

use crate::host::{self, run};

/// The symbol, the least nanoseconds at 5 V and at 3.3 V, and a script. In it `T` is the interval
/// under test, and two `H` make one `T`.
type Rule = (&'static str, u64, u64, &'static str);

pub(crate) fn check<C: Chip>(new: impl Fn() -> Sim<C>, rules: &[Rule]) {
    for &(symbol, at_5v, at_3v3, script) in rules {
        for (supply, limit) in [(Supply::V5, at_5v), (Supply::V3_3, at_3v3)] {
            let violations = |ns: u64| {
                let sim = new().with_supply(supply);
                let script = format!(" {script} ").replace(" T ", &format!(" {ns} "));
                let script = script.replacen(" H ", &format!(" {} ", ns / 2), 1);
                run(
                    &sim,
                    &script.replace(" H ", &format!(" {} ", ns.div_ceil(2))),
                );
                sim.violations()
            };
            assert_eq!(violations(limit), [], "{symbol} at {supply:?}: {script}");
            let seen = violations(limit - 1);
            let figures = |ns| Some(Duration::from_nanos(ns));
            assert!(
                seen.iter().any(|violation| {
                    (
                        violation.symbol(),
                        violation.measured(),
                        violation.required(),
                    ) == (symbol, figures(limit - 1), figures(limit))
                }),
                "{symbol} at {supply:?}: {script} gave {seen:#?}"
            );
        }
    }
}

#[test]
#[rustfmt::skip]
fn ht16523() {
    check(host::ht16523, &[
        ("TCYC", 500, 500, "CS=0 _ SCK=0 _ SCK=1 H SCK=0 H SCK=1"),
        ("TL-SCK", 250, 250, "CS=0 _ SCK=0 T SCK=1"),
        ("TH-SCK", 250, 250, "CS=0 _ SCK=0 _ SCK=1 T SCK=0"),
        ("TSETUP", 250, 250, "CS=0 _ SCK=0 _ SI=0 T SCK=1"),
        ("THOLD", 250, 250, "CS=0 _ SCK=0 _ SCK=1 T SI=0"),
        ("TSTART", 250, 250, "CS=0 T SCK=0"),
        ("TSTART", 250, 250, "SCK=0 _ CS=0 T SCK=1"),
        ("TSTOP", 16_000, 16_000, "CS=0 _ l:80 T CS=1"),
        ("TCSH", 250, 250, "CS=0 _ CS=1 T CS=0"),
        ("TDEC", 8_000, 8_000, "CS=0 _ l:00 T l:41"),
        ("TDEC", 8_000, 8_000, "CS=0 _ l:00 _ l:41 T l:42"),
        ("TDEC", 8_000, 8_000, "SCK=0 _ CS=0 _ l:00 H SCK=0 H SCK=1"),
        ("TRW", 400, 400, "RST=0 T RST=1"),
        ("TRSOFF", 3_000, 3_000, "RST=0 _ RST=1 H CS=0 H l:80"),
        ("TWU", 200, 200, "CS=0 _ l:C4 _ CS=1 _ CS=0 T CS=1"),
    ]);
}

#[test]
fn ht16523_oscillator_after_waking() {
    for (wait, expected) in [(979_000, &[][..]), (978_999, &["TOS"])] {
        let sim = host::ht16523();
        run(
            &sim,
            &format!("CS=0 _ l:C4 _ CS=1 _ CS=0 1000 CS=1 {wait} CS=0 _ l:80"),
        );
        assert_eq!(host::symbols(&sim), expected);
    }
}

#[test]
fn ht16523_power_on() {
    let new = || Sim::new(Ht16523Chip::new(16));
    check(new, &[("TRSON", 1_000_000, 1_000_000, "CS=0 T l:80")]);
    // RST low from power-on also has its pulse width to keep, which is the longer of the two.
    for (wait, expected) in [(400, &[][..]), (250, &["TRW"]), (249, &["TRW", "TRSON"])] {
        let sim = new();
        run(&sim, &format!("RST=0 {wait} RST=1 _ CS=0 _ l:80"));
        assert_eq!(host::symbols(&sim), expected);
    }
}

#[test]
#[rustfmt::skip]
fn ht16511() {
    check(host::ht16511, &[
        ("fmax", 1000, 2000, "CS=0 CLK=0 _ CLK=1 H CLK=0 H CLK=1"),
        ("tCW", 400, 800, "CS=0 CLK=0 T CLK=1"),
        ("tCW", 400, 800, "CS=0 CLK=0 _ CLK=1 T CLK=0"),
        ("tSW", 1000, 2000, "CS=0 CS=1 T CS=0"),
        ("tSU", 100, 200, "CS=0 CLK=0 _ DI=0 T CLK=1"),
        ("tH", 100, 200, "CS=0 CLK=0 _ CLK=1 T DI=0"),
        ("tCS", 1000, 2000, "CS=0 k:40 T CS=1"),
        ("tW", 1000, 2000, "CS=0 k:42 T k:FF"),
        ("tW", 1000, 2000, "CS=0 k:43 T k:FF"),
        ("tPHL", 100, 200, "CS=0 k:43 _ CLK=0 T ?DO"),
    ]);
    let with_switch = || {
        let sim = host::ht16511();
        sim.set_switches(1);
        sim
    };
    check(with_switch, &[("tPLH", 300, 600, "CS=0 k:43 _ CLK=0 T ?DO")]);
}

#[test]
fn ht16511_waits_only_before_the_first_byte_of_a_read() {
    let sim = host::ht16511();
    run(
        &sim,
        "CS=0 k:C0 800 k:01 800 k:02 _ CS=1 _ CS=0 k:42 _ k:FF 800 k:FF _ CS=1",
    );
    sim.assert_no_violations();
}

#[test]
#[rustfmt::skip]
fn ht16528_m68() {
    check(|| host::ht16528(Interface::M68), &[
        ("tCYCLE", 500, 1000, "E=1 H E=0 H E=1"),
        ("PWEH", 230, 450, "E=1 T E=0"),
        ("PWEH", 230, 450, "DB=FF RW=1 _ E=1 T E=0"),
        ("PWEL", 230, 450, "E=1 _ E=0 T E=1"),
        ("tAS", 20, 60, "RS=1 T E=1"),
        ("tAS", 20, 60, "DB=FF RW=1 T E=1"),
        ("tAS", 20, 60, "CS=1 _ CS=0 T E=1"),
        ("tAH", 10, 20, "E=1 _ E=0 T RS=1"),
        ("tAH", 10, 20, "E=1 _ E=0 T RW=1"),
        ("tAH", 10, 30, "DB=FF RW=1 _ E=1 _ E=0 T RW=0"),
        ("tCH", 20, 40, "E=1 _ E=0 T CS=1"),
        ("tDS", 80, 195, "E=1 _ DB0=1 T E=0"),
        ("tDH", 10, 10, "E=1 _ E=0 T DB7=1"),
        ("tDD", 160, 360, "DB=FF RW=1 _ E=1 T ?DB7"),
        ("tWRE", 500, 500, "RESET=0 T RESET=1"),
        ("tRSTD", 100_000, 100_000, "RESET=0 _ RESET=1 T E=1"),
    ]);
}

#[test]
#[rustfmt::skip]
fn ht16528_i80() {
    check(|| host::ht16528(Interface::I80), &[
        ("tRH8", 10, 20, "WR=0 _ WR=1 T RS=1"),
        ("tRH8", 10, 20, "DB=FF RD=0 _ RD=1 T RS=1"),
        ("tCH8", 20, 40, "WR=0 _ WR=1 T CS=1"),
        ("tRS8", 10, 30, "RS=1 T WR=0"),
        ("tRS8", 10, 30, "DB=FF CS=1 _ CS=0 T RD=0"),
        ("tCYC8", 200, 600, "WR=0 H WR=1 H WR=0"),
        ("tCCLW", 30, 50, "WR=0 T WR=1"),
        ("tCCLR", 70, 200, "DB=FF RD=0 T RD=1"),
        ("tCCHW", 100, 200, "WR=0 _ WR=1 T WR=0"),
        ("tCCHR", 100, 200, "DB=FF RD=0 _ RD=1 T RD=0"),
        ("tDS8", 30, 60, "WR=0 _ DB0=1 T WR=1"),
        ("tDH8", 10, 20, "WR=0 _ WR=1 T DB7=1"),
        ("tACC8", 70, 140, "DB=FF RD=0 T ?DB0"),
        ("tWRE", 500, 500, "RESET=0 T RESET=1"),
        ("tRSTD", 100_000, 100_000, "RESET=0 _ RESET=1 T WR=0"),
    ]);
}

#[test]
#[rustfmt::skip]
fn ht16528_serial() {
    check(|| host::ht16528(Interface::Serial), &[
        ("tCYK", 500, 1000, "ST=0 _ SCK=0 _ SCK=1 H SCK=0 H SCK=1"),
        ("tWHK", 200, 300, "ST=0 _ SCK=0 _ SCK=1 T SCK=0"),
        ("tWLK", 200, 300, "ST=0 _ SCK=0 T SCK=1"),
        ("tHSTBK", 100, 150, "ST=0 T SCK=0"),
        ("tDS", 100, 150, "ST=0 _ SCK=0 _ SI=1 T SCK=1"),
        ("tDK", 100, 150, "ST=0 _ SCK=0 _ SCK=1 T SI=1"),
        ("tDKSTB", 500, 750, "ST=0 _ m:F8 300 m:0C T ST=1"),
        ("tWSTB", 500, 750, "ST=0 ST=1 T ST=0"),
        ("tWAIT", 1000, 1000, "ST=0 _ m:FC T m:FF"),
        ("tODO", 150, 300, "ST=0 _ m:FC _ SI=1 SCK=0 T ?SI"),
        ("tWRE", 500, 500, "RESET=0 T RESET=1"),
    ]);
}

#[test]
fn ht16528_power_on() {
    for (interface, script) in [
        (Interface::M68, "T E=1"),
        (Interface::I80, "T WR=0"),
        (Interface::Serial, "ST=0 H SCK=0 H SCK=1"),
    ] {
        check(
            || Sim::new(Ht16528Chip::new(interface, 20, 2)),
            &[("tRES", 100_000, 100_000, script)],
        );
    }
}

#[test]
fn ht16566_needs_a_reset_of_more_than_two_microseconds() {
    check(
        || Sim::new(Ht16566Chip::new(Colon::Steady)),
        &[("A/C", 2001, 2001, "AC=0 T AC=1")],
    );
}

#[test]
fn repeats_are_counted_and_the_worst_is_kept() {
    let sim = Sim::new(Ht16528Chip::new(Interface::M68, 20, 2));
    run(
        &sim,
        "DB=38 100000 E=1 300 E=0 700 E=1 100 E=0 900 E=1 200 E=0",
    );
    let lines: Vec<_> = sim
        .take_violations()
        .iter()
        .map(ToString::to_string)
        .collect();
    assert_eq!(
        lines,
        ["PWEH at 101.1 µs: E high for 100 ns, at least 450 ns required (3 times)"]
    );
    assert_eq!(sim.violations(), []);
}

#[test]
#[should_panic(expected = "the HT16523 saw violations:\n  TRW at 1.0001 ms: RST low for 100 ns")]
fn the_assertion_lists_the_violations() {
    let sim = host::ht16523();
    run(&sim, "RST=0 100 RST=1");
    sim.assert_no_violations();
}
