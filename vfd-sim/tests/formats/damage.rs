//! Seeded damage to each format: the replay ends with a result or a message, never a panic.

use crate::waveform::{Waveform, gzip, session};
use crate::{backpack, replay};

const PIECES: [&str; 22] = [
    "",
    " ",
    "\n",
    "\r",
    ",",
    ";",
    "\"",
    "#",
    "$end",
    "-",
    ".",
    "=",
    "[",
    "0",
    "1",
    "X",
    "e99",
    "é",
    "\0",
    "\u{FEFF}",
    "4294967295",
    "99999999999999999999",
];

/// Some of the damaged files must be read and some refused, or the damage tests little.
#[track_caller]
fn damage(original: &[u8], wrap: impl Fn(&[u8]) -> Vec<u8>) {
    const ROUNDS: usize = 300;
    let mut rng = fastrand::Rng::with_seed(14);
    let mut accepted = 0;
    for _ in 0..ROUNDS {
        let mut file = original.to_vec();
        for _ in 0..rng.usize(1..3) {
            // Headers and directories are at the ends.
            let near = rng.usize(..file.len().min(200));
            let at = [near, file.len() - 1 - near, rng.usize(..file.len())][rng.usize(..3)];
            if rng.bool() {
                file[at] ^= 1 << rng.u8(..8);
            } else {
                file.splice(at..=at, rng.choice(PIECES).unwrap().bytes());
            }
        }
        accepted += usize::from(replay(wrap(&file)).is_ok());
    }
    assert!((1..ROUNDS).contains(&accepted), "{accepted}");
}

#[test]
fn damaged_files_never_panic() {
    let numbered = "RS,E,D2,D3,D4,D5,D6,D7";
    let parallel = Waveform::parallel("Hi").rewired(numbered, &[0, 1, 4, 5, 6, 7]);
    for bus in [parallel, backpack::example()] {
        for file in [
            bus.vcd().into(),
            bus.csv().into(),
            gzip(bus.csv()),
            bus.session(),
        ] {
            damage(&file, <[u8]>::to_vec);
        }
        let samples = bus.samples(1);
        damage(bus.metadata(1).as_bytes(), |metadata| {
            session(&String::from_utf8_lossy(metadata), &samples)
        });
    }
}

#[test]
fn noise_on_i2c_is_never_taken_for_a_healthy_bus() {
    let mut rng = fastrand::Rng::with_seed(15);
    let bus = backpack::example();
    for _ in 0..100 {
        let mut samples = bus.samples(1);
        let start = rng.usize(..samples.len() - 2000);
        samples[start..][..2000].fill_with(|| rng.u8(..4));
        crate::assert_violates(replay(session(&bus.metadata(1), &samples)), "I2C");
    }
}
