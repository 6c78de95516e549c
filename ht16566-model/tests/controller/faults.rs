//! A pin that fails at each write in turn, and a call dropped at each await.

use ht16566_model::{Ht16566, Input, PinError};
use vfd_common::PinName::{Ac, Blank, Dim1, Dim2, Hs, Ms, Za};
use vfd_common::{Dimming, Error};

use crate::bench::{Bench, PULSED, Pin};
use crate::time;

type Clock = Ht16566<Pin, Bench>;
type Outcome = Result<(), Error<PinError<embedded_hal::digital::ErrorKind>>>;

fn script(clock: &mut Clock) -> Outcome {
    clock.init()?;
    clock.set_brightness(0)?;
    clock.set_time(time("2:01"))?;
    clock.set_display_on(false)?;
    clock.zero_adjust()?;
    clock.set_brightness(2)?;
    clock.step(1, 2)
}

fn assert_released(bench: &Bench, case: usize) {
    assert_eq!(
        PULSED.map(|input| bench.chip().input(input)),
        [true; 4],
        "case {case}"
    );
}

/// Runs the script with `length` failing writes, starting at each write in turn.
fn for_each_failure(length: usize, check: impl Fn(&Bench, &mut Clock, usize)) {
    let healthy = Bench::default();
    script(&mut Clock::new(healthy.pins(false), healthy.clone())).unwrap();
    for (case, (_, input, _)) in healthy.writes().into_iter().enumerate() {
        let bench = Bench::default();
        bench.0.borrow_mut().failing = case..case + length;
        let mut clock = Clock::new(bench.pins(false), bench.clone());
        let Err(Error::Bus(error)) = script(&mut clock) else {
            panic!("write {case} failed unreported");
        };
        let name = [Ac, Za, Hs, Ms, Blank, Dim1, Dim2][input as usize];
        assert_eq!(error.pin(), name);
        bench.0.borrow_mut().failing = 0..0;
        check(&bench, &mut clock, case);
    }
}

fn assert_true_brightness(bench: &Bench, clock: &Clock, case: usize) {
    assert_eq!(
        bench.chip().duty_sixteenths(),
        1 << clock.brightness(),
        "case {case}"
    );
}

#[test]
fn one_failed_write_leaves_no_key_down_and_no_false_brightness() {
    for_each_failure(1, |bench, clock, case| {
        assert_released(bench, case);
        assert_true_brightness(bench, clock, case);
    });
}

#[test]
fn the_next_call_is_right_even_if_the_release_failed_too() {
    for length in [1, 1000] {
        for_each_failure(length, |bench, clock, case| {
            let before = bench.chip().time();
            clock.step(1, 1).unwrap();
            let after = bench.chip().time();
            assert_eq!(
                (after.hour(), after.minute()),
                (before.hour() + 1, before.minute() + 1)
            );
            clock.set_time(time("4:03")).unwrap();
            assert_eq!(bench.shown(), "4:03", "case {case}");
            assert_released(bench, case);
            assert_true_brightness(bench, clock, case);
        });
    }
}

#[test]
fn a_failed_blanking_is_not_carried_out_later() {
    let bench = Bench::default();
    let mut clock = Clock::new(bench.pins(false), bench.clone());
    bench.0.borrow_mut().failing = 6..7;
    assert!(clock.set_display_on(false).is_err());
    clock.reset().unwrap();
    assert!(bench.chip().input(Input::Blank));
}

#[cfg(feature = "async")]
#[test]
fn a_call_dropped_at_any_await_leaves_the_pins_at_rest() {
    use std::task::{Context, Waker};

    // The reset, then a pause and a press for each of three steps.
    for case in 1..=7 {
        let bench = Bench::showing(time("9:09"));
        let mut clock = ht16566_model::asynch::Ht16566::new(bench.pins(false), bench.clone());
        pollster::block_on(clock.set_display_on(false)).unwrap();
        {
            let mut call = std::pin::pin!(clock.set_time(time("2:03")));
            for _ in 0..case {
                let poll = call.as_mut().poll(&mut Context::from_waker(Waker::noop()));
                assert!(poll.is_pending());
            }
        }
        assert_released(&bench, case);
        assert!(!bench.chip().input(Input::Blank));

        let minute = bench.chip().time().minute();
        pollster::block_on(clock.step(0, 2)).unwrap();
        assert_eq!(bench.chip().time().minute(), minute + 2, "case {case}");
        pollster::block_on(clock.set_time(time("2:03"))).unwrap();
        assert_eq!(bench.shown(), "2:03");
    }
}
