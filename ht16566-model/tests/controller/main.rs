//! The controller, driving the model.

mod bench;
mod faults;
mod fewest;

use std::time::Duration;

use bench::Bench;
use ht16566_model::{Ht16566, Pins, Time, Wire};
use vfd_common::{Dimming, Error, Invalid, PinName};

fn time(text: &str) -> Time {
    text.parse().unwrap()
}

fn every_time() -> impl Iterator<Item = Time> {
    (0..24).flat_map(|hour| (0..60).map(move |minute| Time::new(hour, minute).unwrap()))
}

#[test]
fn sets_all_1440_times_with_either_polarity() {
    for inverted in [false, true] {
        for wanted in every_time() {
            let bench = Bench::showing(time("17:43:58"));
            Ht16566::new(bench.pins(inverted), bench.clone())
                .set_time(wanted)
                .unwrap();
            assert_eq!(bench.shown(), wanted.to_string());
            assert_eq!(
                bench.pulses(),
                1 + usize::from(wanted.hour().max(wanted.minute()))
            );
        }
    }
}

#[test]
fn the_longest_setting_takes_7_7_seconds_and_the_minute_counts_from_its_start() {
    let bench = Bench::showing(time("17:43:58"));
    Ht16566::new(bench.pins(false), bench.clone())
        .set_time(time("23:59"))
        .unwrap();
    assert_eq!(bench.0.borrow().elapsed, Duration::from_millis(7671));
    assert_eq!(bench.chip().time(), time("23:59:07"));
}

#[test]
fn resets_zero_adjusts_and_steps() {
    let bench = Bench::showing(time("1:30:20"));
    let mut clock = Ht16566::new(bench.pins(false), bench.clone());
    clock.init().unwrap();
    clock.step(23, 2).unwrap();
    assert_eq!(bench.chip().time(), time("0:32:22"));
    clock.zero_adjust().unwrap();
    assert_eq!(bench.chip().time(), time("1:00:00"));
    clock.reset().unwrap();
    assert_eq!(bench.chip().time(), time("0:00:00"));
}

#[test]
fn sets_the_time_while_blanked_and_stays_dark() {
    let bench = Bench::default();
    let mut clock = Ht16566::new(bench.pins(true), bench.clone());
    clock.set_display_on(false).unwrap();
    clock.set_time(time("13:05")).unwrap();
    assert_eq!(bench.chip().digits(), [None; 4]);
    clock.set_display_on(true).unwrap();
    assert_eq!(bench.chip().digits(), [1, 3, 0, 5].map(Some));
}

#[test]
fn dims_by_level_and_by_percentage() {
    let bench = Bench::default();
    let mut clock = Ht16566::new(bench.pins(true), bench.clone());
    for (level, sixteenths) in [(0, 1), (1, 2), (2, 4), (3, 8)] {
        clock.set_brightness(level).unwrap();
        assert_eq!(
            (clock.brightness(), bench.chip().duty_sixteenths()),
            (level, sixteenths)
        );
    }
    for (percent, sixteenths) in [(100, 8), (50, 4), (25, 2), (0, 1)] {
        clock.set_brightness_percent(percent).unwrap();
        assert_eq!(bench.chip().duty_sixteenths(), sixteenths);
    }
    clock.set_display_on(false).unwrap();
    assert_eq!(bench.chip().duty_sixteenths(), 1);
    clock.init().unwrap();
    assert_eq!(
        (bench.chip().duty_sixteenths(), bench.chip().digits()[3]),
        (8, Some(0))
    );
}

#[test]
fn refused_calls_touch_no_pin() {
    let bench = Bench::default();
    let Pins { ac, .. } = bench.pins(false);
    let mut clock = Ht16566::new(
        Pins {
            ac,
            ..Pins::default()
        },
        bench.clone(),
    );
    let unwired = |pin| Err(Error::Invalid(Invalid::Unwired(pin)));
    assert_eq!(clock.set_time(time("1:00")), unwired(PinName::Hs));
    assert_eq!(clock.set_time(time("0:01")), unwired(PinName::Ms));
    assert_eq!(clock.step(2, 0), unwired(PinName::Hs));
    assert_eq!(clock.step(0, 2), unwired(PinName::Ms));
    assert_eq!(clock.zero_adjust(), unwired(PinName::Za));
    assert_eq!(clock.set_display_on(false), unwired(PinName::Blank));
    assert_eq!(clock.set_brightness(2), unwired(PinName::Dim1));
    assert_eq!(clock.set_brightness(1), unwired(PinName::Dim2));
    assert_eq!(clock.set_brightness(4), Err(Invalid::Brightness.into()));
    assert_eq!(clock.step(24, 0), Err(Invalid::Time.into()));
    assert_eq!(clock.step(0, 60), Err(Invalid::Time.into()));

    let (mut pins, delay) = clock.release();
    assert!(
        std::mem::replace(&mut pins.ac, Wire::Unwired)
            .release()
            .is_some()
    );
    assert_eq!(Ht16566::new(pins, delay).reset(), unwired(PinName::Ac));
    assert_eq!(bench.writes(), []);
}

#[test]
fn a_key_that_is_not_pressed_need_not_be_wired() {
    let bench = Bench::showing(time("7:07"));
    let Pins { ac, hs, .. } = bench.pins(false);
    let mut clock = Ht16566::new(
        Pins {
            ac,
            hs,
            ..Pins::default()
        },
        bench.clone(),
    );
    assert_eq!(clock.set_time(time("3:00")), Ok(()));
    assert_eq!(clock.step(2, 0), Ok(()));
}

#[test]
fn with_one_key_unwired_a_change_is_right_or_refused() {
    for (from, to) in every_time()
        .step_by(89)
        .flat_map(|from| every_time().step_by(30).map(move |to| (from, to)))
    {
        for missing in [PinName::Hs, PinName::Ms] {
            let bench = Bench::showing(from);
            let mut pins = bench.pins(false);
            *(if missing == PinName::Hs {
                &mut pins.hs
            } else {
                &mut pins.ms
            }) = Wire::Unwired;
            match Ht16566::new(pins, bench.clone()).change_time(from, to) {
                Ok(()) => assert_eq!(time(bench.shown().trim()), to, "from {from}"),
                Err(error) => assert_eq!(
                    (error, bench.writes()),
                    (Invalid::Unwired(missing).into(), vec![])
                ),
            }
        }
    }
}

#[cfg(feature = "async")]
#[test]
fn async_makes_the_same_trace() {
    use vfd_common::asynch::Dimming;

    let (blocking, asynch) = (Bench::default(), Bench::default());
    let mut clock = Ht16566::new(blocking.pins(false), blocking.clone());
    clock.set_time(time("3:31")).unwrap();
    clock.zero_adjust().unwrap();
    clock.set_brightness(1).unwrap();
    let mut clock = ht16566_model::asynch::Ht16566::new(asynch.pins(false), asynch.clone());
    pollster::block_on(async {
        clock.set_time(time("3:31")).await.unwrap();
        clock.zero_adjust().await.unwrap();
        clock.set_brightness(1).await.unwrap();
    });
    assert_eq!(asynch.shown(), "4:00");
    assert_eq!(asynch.writes(), blocking.writes());
}
