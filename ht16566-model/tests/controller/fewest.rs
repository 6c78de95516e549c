//! `change_time` against a search of every sequence of pulses.

use std::collections::VecDeque;

use ht16566_model::{Ht16566, Time, Wire};

use crate::bench::Bench;
use crate::{every_time, time};

/// The fewest pulses from `from` to each hour and minute, breadth first.
fn distances(from: Time, reset: bool, zero_adjust: bool) -> [[Option<usize>; 60]; 24] {
    let mut found = [[None; 60]; 24];
    let mut queue = VecDeque::from([(usize::from(from.hour()), usize::from(from.minute()), 0)]);
    while let Some((hour, minute, pulses)) = queue.pop_front() {
        if found[hour][minute].is_some() {
            continue;
        }
        found[hour][minute] = Some(pulses);
        let mut next = vec![
            (hour + 1, minute),
            (hour, minute + 1),
            (hour + 1, minute + 1),
        ];
        next.extend(reset.then_some((0, 0)));
        next.extend(zero_adjust.then_some((hour + minute / 30, 0)));
        queue.extend(
            next.iter()
                .map(|(hour, minute)| (hour % 24, minute % 60, pulses + 1)),
        );
    }
    found
}

#[test]
fn no_sequence_of_pulses_is_shorter() {
    let mut rng = fastrand::Rng::with_seed(16566);
    for (reset, zero_adjust) in [(false, false), (false, true), (true, false), (true, true)] {
        let random = (0..4).map(|_| Time::new(rng.u8(..24), rng.u8(..60)).unwrap());
        let edges = ["0:00", "0:15", "12:29", "23:30", "5:59"].map(time);
        for shown in random.chain(edges) {
            let fewest = distances(shown, reset, zero_adjust);
            for wanted in every_time() {
                let bench = Bench::showing(shown);
                let mut pins = bench.pins(false);
                pins.ac = if reset { pins.ac } else { Wire::Unwired };
                pins.za = if zero_adjust { pins.za } else { Wire::Unwired };
                Ht16566::new(pins, bench.clone())
                    .change_time(shown, wanted)
                    .unwrap();
                let fewest = fewest[usize::from(wanted.hour())][usize::from(wanted.minute())];
                assert_eq!(
                    (bench.shown(), Some(bench.pulses())),
                    (wanted.to_string(), fewest),
                    "from {shown}, reset {reset}, zero adjust {zero_adjust}"
                );
            }
        }
    }
}

#[test]
fn a_tie_keeps_the_seconds() {
    let bench = Bench::showing(time("23:59:20"));
    let mut clock = Ht16566::new(bench.pins(false), bench.clone());
    clock.change_time(time("23:59"), time("0:00")).unwrap();
    assert_eq!(bench.chip().time(), time("0:00:20"));
}
