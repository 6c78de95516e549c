//! A script that goes wrong at each single operation, or is dropped at each await, in turn.

use std::collections::HashMap;
use std::fmt::Display;
use std::time::Duration;

use vfd_common::Supply;
use vfd_sim::{Fault, Glass, Pin};
use vfd_tests::{Bench, Call, ChipKind, Failure, Rig, all_rigs, rigs, sim};

use crate::dress;

fn script() -> Vec<Call> {
    let reads = [Call::ReadKeys, Call::ReadRam(1, 2), Call::ReadAddress];
    let raw = [
        Call::Text("1".into()),
        Call::WriteFixed(vec![(0, 0)]),
        Call::Standby,
        Call::Wake,
    ];
    [&[Call::Init][..], &raw, &dress(), &reads].concat()
}

/// Supplies differ only in the length of the waits, and the flavours have the same pin traces.
fn rigs_at_5v(is_async: bool) -> impl Iterator<Item = Rig> {
    rigs()
        .into_iter()
        .filter(move |rig| rig.supply == Supply::V5 && rig.is_async == is_async)
}

/// The number of operations in the script, and where it ends.
fn healthy(rig: &Rig) -> (u64, (Glass, String)) {
    let mut bench = rig.power_on();
    let start = sim!(bench.operations());
    bench.run(&script());
    (sim!(bench.operations()) - start, bench.state())
}

fn assert_not_selected(rig: &Rig, bench: &Bench, case: impl Display) {
    let is_serial = rig.name.contains("spi") || rig.name.contains("bitbang");
    let selects = match rig.chip {
        // A failure of that crate's own select pin is beyond the driver.
        _ if rig.name.contains("embedded-hal-bus") => vec![],
        ChipKind::Ht16528 => [(is_serial, Pin::St), (rig.name.contains("cs"), Pin::Cs)].to_vec(),
        _ => vec![(true, Pin::Cs)],
    };
    for (_, pin) in selects.into_iter().filter(|(is_wired, _)| *is_wired) {
        assert!(sim!(bench.is_high(pin)), "{case}: {pin} is left low");
    }
}

/// What one rig has to come back to after a call of the script that did not finish.
struct Goal<'a> {
    rig: &'a Rig,
    end: (Glass, String),
    /// The text and duty of a fresh display, by the unfinished call and the driver's brightness.
    mended: HashMap<(usize, u8), (String, f32)>,
}

impl<'a> Goal<'a> {
    fn of(rig: &'a Rig) -> Self {
        Self {
            rig,
            end: healthy(rig).1,
            mended: HashMap::new(),
        }
    }

    /// A flush alone mends the text, and no cache has a setting that the chip lacks. Then the
    /// `rest` of the script goes on from the unfinished call, with no violation, to its end.
    fn assert_reached(&mut self, mut bench: Bench, rest: &[Call], case: impl Display) {
        bench.run(&[Call::Wake, Call::Flush]);
        sim!(bench.take_violations());
        // A Futaba tube has steps between the levels that `brightness` gives.
        let (level, brightness) = match bench.call(&Call::LastDimming).unwrap()[..] {
            [step] => (step, Call::Dimming(step)),
            _ => (bench.brightness(), Call::Brightness(bench.brightness())),
        };
        let looks = |glass: Glass| (glass.text(), glass.duty());
        let mended = self.mended.entry((rest.len(), level)).or_insert_with(|| {
            let mut fresh = self.rig.ready();
            fresh.screen = bench.screen.clone();
            fresh.run(&[brightness, Call::Flush]);
            looks(fresh.glass())
        });
        assert_eq!(looks(bench.glass()), *mended, "{case}");

        bench.run(rest);
        assert_eq!(bench.state(), self.end, "{case}");
        bench.assert_no_violations(case);
    }
}

fn fail_each_operation(fault: Fault) {
    let script = script();
    for rig in rigs_at_5v(false) {
        let mut goal = Goal::of(&rig);
        for operation in 0..healthy(&rig).0 {
            let case = format!("{rig}, operation {operation}");
            let mut bench = rig.power_on();
            sim!(bench.inject(operation, fault));
            let failed = script.iter().position(|call| {
                let reply = bench.call(call);
                let has_struck = !sim!(bench.has_pending_fault());
                assert_eq!(
                    reply.err(),
                    has_struck.then_some(Failure::Bus),
                    "{case}: {call:?}"
                );
                has_struck
            });
            assert_not_selected(&rig, &bench, &case);
            goal.assert_reached(bench, &script[failed.unwrap()..], case);
        }
    }
}

#[test]
fn an_operation_that_fails() {
    fail_each_operation(Fault::Error);
}

#[test]
fn an_operation_that_takes_effect_and_still_fails() {
    fail_each_operation(Fault::ErrorAfterEffect);
}

#[test]
fn a_call_dropped_at_each_await() {
    let script = script();
    for rig in rigs_at_5v(true) {
        let mut goal = Goal::of(&rig);
        let mut drops = 0;
        for (index, call) in script.iter().enumerate() {
            for nth in 0.. {
                let mut bench = rig.power_on();
                bench.run(&script[..index]);
                if bench.call_and_drop(call, nth).is_some() {
                    break;
                }
                drops += 1;
                let case = format!("{rig}, {call:?}, await {nth}");
                assert!(
                    !rig.name.contains("cs") || sim!(bench.is_high(Pin::Cs)),
                    "{case}"
                );
                goal.assert_reached(bench, &script[index..], case);
            }
        }
        assert!(drops > 0, "{rig}");
    }
}

#[test]
fn a_dropped_call_does_not_cut_short_the_wait_after_clear_or_between_frames() {
    let rig = all_rigs()
        .into_iter()
        .find(|rig| rig.name == "ht16528 spi" && rig.supply == Supply::V5 && rig.is_async)
        .unwrap();
    for (nth, next) in (0..5)
        .flat_map(|nth| [Call::Restore, Call::Init, Call::Text("a".into())].map(|next| (nth, next)))
    {
        let mut bench = rig.ready();
        sim!(bench.take_transfers());
        assert_eq!(bench.call_and_drop(&Call::Clear, nth), None);
        bench.run(&[next]);
        for pair in sim!(bench.transfers())
            .windows(2)
            .filter(|pair| pair[0].bytes() == [0x01])
        {
            assert!(
                pair[1].time() - pair[0].time() >= Duration::from_millis(2),
                "await {nth}"
            );
        }
        assert!(
            sim!(bench.violations())
                .iter()
                .all(|violation| violation.symbol() != "tWSTB")
        );
    }
}

#[test]
fn a_flush_puts_back_a_shift_that_half_an_instruction_undid() {
    let rig = vfd_tests::rig("ht16528 m68-4");
    for mends_the_bus in [vec![], vec![Call::Brightness(3)]] {
        let mut bench = rig.ready();
        bench.show("abc");
        bench.run(&[Call::Shift(ht16528::Direction::Left)]);
        // RS, four data lines and two edges of E make the first nibble.
        sim!(bench.inject(7, Fault::Error));
        assert_eq!(bench.call(&Call::DisplayOn(true)), Err(Failure::Bus));
        bench.run(&mends_the_bus);
        bench.run(&[Call::Flush]);
        bench.glass().assert_text("bc");
    }
}

/// The driver cannot notice these, so the firmware has to `recover`.
fn upset_at_each_operation(fault: Fault, is_wanted: fn(&Rig) -> bool, recover: fn(&mut Bench)) {
    for rig in rigs_at_5v(false).filter(is_wanted) {
        let (operations, end) = healthy(&rig);
        for operation in 0..operations {
            let mut bench = rig.power_on();
            sim!(bench.inject(operation, fault));
            bench.run(&script());
            assert!(!sim!(bench.has_pending_fault()));
            sim!(bench.clear_faults());
            recover(&mut bench);
            assert_eq!(bench.state(), end, "{rig}, operation {operation}");
        }
    }
}

#[test]
fn a_stray_strobe_at_each_operation_of_a_parallel_bus() {
    let is_parallel = |rig: &Rig| {
        ["m68", "i80", "backpack"]
            .iter()
            .any(|bus| rig.name.contains(bus))
    };
    upset_at_each_operation(Fault::StrayStrobe, is_parallel, |bench| {
        bench.run(&[Call::ScreenRestore])
    });
}

#[test]
fn a_power_loss_at_each_operation() {
    upset_at_each_operation(
        Fault::PowerLoss,
        |_| true,
        |bench| bench.run(&[Call::ScreenRestore]),
    );
}

#[test]
fn an_mcu_reset_at_each_operation() {
    upset_at_each_operation(
        Fault::HostReset,
        |_| true,
        |bench| {
            bench.reset_host();
            bench.run(&script());
        },
    );
}
