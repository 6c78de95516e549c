//! Seeded sequences of any calls with any arguments.

use fastrand::Rng;
use vfd_tests::random::any_call;
use vfd_tests::{AnySim, Bench, Call, Failure, Rig, rigs, sim};

const SEEDS: u64 = 6;
const CALLS: usize = 150;

fn run_random(rig: &Rig, seed: u64) -> Bench {
    let (mut bench, mut rng) = (rig.ready(), Rng::with_seed(seed));
    for _ in 0..CALLS {
        let (call, before) = (any_call(&mut rng), sim!(bench.operations()));
        match bench.call(&call) {
            Ok(_) => {}
            Err(Failure::Invalid(_)) => {
                assert_eq!(sim!(bench.operations()), before, "{rig}: {call:?}")
            }
            Err(Failure::Bus) => panic!("{rig}, seed {seed}: {call:?}"),
        }
        bench.assert_no_violations(format_args!("{rig}, seed {seed}, {call:?}"));
    }
    bench
}

#[test]
fn any_calls_give_no_panic_no_violation_and_the_same_pins_in_both_flavours() {
    let (asynch, blocking): (Vec<_>, Vec<_>) = rigs().into_iter().partition(|rig| rig.is_async);
    assert_eq!(blocking.len(), asynch.len());
    for (index, (blocking, asynch)) in (0..).zip(blocking.iter().zip(&asynch)) {
        for seed in index * SEEDS..(index + 1) * SEEDS {
            let (first, second) = (run_random(blocking, seed), run_random(asynch, seed));
            assert!(
                sim!(first.trace()) == sim!(second.trace()),
                "{blocking}, seed {seed}"
            );
        }
    }
}

/// So the drivers' copies of the settings, the shift and the cursor are what the chip holds.
#[test]
fn after_any_calls_restore_changes_nothing() {
    let address = |bench: &Bench| match &bench.sim {
        AnySim::Ht16528(sim) => Some(sim.chip().address()),
        _ => None,
    };
    for (index, rig) in (0..).zip(rigs().into_iter().filter(|rig| !rig.is_async)) {
        for seed in 1000 + index * SEEDS..1000 + (index + 1) * SEEDS {
            let mut bench = run_random(&rig, seed);
            bench.run(&[Call::Text(String::new())]);
            let before = (bench.state(), address(&bench));
            bench.run(&[Call::Restore]);
            assert_eq!(
                (bench.state(), address(&bench)),
                before,
                "{rig}, seed {seed}"
            );
        }
    }
}
