//! Recordings of our own drivers, begun late or damaged as real ones are.

use serde_json::Value;

use crate::wave::{Wave, has_no_doubts, messages};
use crate::{expect_status, lines, ram, scratch, symbols};

/// Each chip's options for a replay, and its bus.
pub(crate) const SETUPS: [(&str, &str); 10] = [
    ("ht16511", "bitbang"),
    ("pt6315 --panel futaba-fv865nd", "spi"),
    ("ht16523", "bitbang"),
    ("pt6302", "spi"),
    ("futaba-cig --size 8x1", "bitbang"),
    ("ht16528", "spi"),
    ("ht16528", "m68-8"),
    ("ht16528", "i80-4"),
    ("noritake-cuu", "m68-4"),
    ("hd44780", "m68-4"),
];

/// A driver's traffic, slowed to no more than a change in 5 µs.
pub(crate) fn traffic(test: &str, (chip, bus): (&str, &str)) -> Wave {
    let file = scratch(&format!("{test}-{}-{bus}.vcd", chip.replace(' ', "")));
    let texts = ["Tuner 1\nFM", "CD 27\nPlay", "DVD 305\nStop"];
    expect_status(
        0,
        &format!("show {chip} --bus {bus} --vcd"),
        &[&[&*file], &texts[..]].concat(),
    );
    Wave::read(&file).slowed(5000)
}

/// About `count` of the times, spread over all of them with an odd stride.
fn some(times: Vec<u64>, count: usize) -> impl Iterator<Item = u64> {
    let stride = (times.len() / count) | 1;
    times.into_iter().step_by(stride)
}

fn is_right(state: &Value, whole: &Value) -> bool {
    (lines(state), ram(state)) == (lines(whole), ram(whole))
}

/// Whether a fault of the recording is named, and not only what the chip made of it.
fn names_a_cause(state: &Value) -> bool {
    let causes = ["sampling", "pulse", "frame", "nibble", "channels", "DB0"];
    symbols(state)
        .first()
        .is_some_and(|symbol| causes.contains(symbol))
}

#[test]
fn a_healthy_recording_raises_no_alarm_at_any_rate_that_is_fast_enough() {
    for setup @ (chip, _) in SETUPS {
        let wave = traffic("healthy", setup);
        let whole = wave.replay(chip);
        assert!(lines(&whole)[0].starts_with("DVD 305"), "{setup:?}");
        for period in [40, 1000, 1700, 2400] {
            let state = wave.sampled(period).replay(chip);
            assert!(is_right(&state, &whole), "{setup:?} {period}");
            assert_eq!(messages(&state), "", "{setup:?} {period}");
            assert!(
                has_no_doubts(&state),
                "{setup:?} {period} {}",
                state["notes"]
            );
        }
    }
}

#[test]
fn a_recording_may_begin_anywhere() {
    for setup @ (chip, _) in SETUPS {
        let wave = traffic("cut", setup).sampled(1000);
        let cuts = Vec::from_iter(some(wave.edges(wave.strobe() | wave.select()), 30));
        let doubtful = wave.assert_joins_at(chip, cuts.iter().copied());
        assert!(doubtful * 4 < cuts.len(), "{setup:?}: {doubtful}");
    }
}

#[test]
fn what_is_drawn_after_joining_is_shown_with_what_was_assumed() {
    for setup @ (chip, _) in SETUPS {
        let wave = traffic("joined", setup).sampled(1000);
        let whole = wave.replay(chip);
        let log = whole["log"].as_array().unwrap().iter();
        let mut texts = log.filter(|entry| {
            entry["lines"][0]
                .as_str()
                .is_some_and(|line| line.to_uppercase().starts_with('T'))
        });
        let state = wave
            .cut_at(texts.next().unwrap()["time_ns"].as_u64().unwrap() + 1000)
            .replay(chip);
        assert_eq!(lines(&state)[0], lines(&whole)[0], "{setup:?}");
        assert!(
            state["notes"].to_string().contains("display on"),
            "{setup:?} {}",
            state["notes"]
        );
    }
}

#[test]
fn a_false_pulse_on_any_pin_does_no_harm_or_is_reported() {
    for setup @ (chip, _) in SETUPS {
        let wave = traffic("pulse", setup).sampled(1000);
        let whole = wave.replay(chip);
        let edges = wave.edges(wave.strobe());
        for (round, edge) in some(edges[edges.len() * 3 / 4..].to_vec(), 12).enumerate() {
            let time = edge + 1000 * (round as u64 % 4);
            for mask in [wave.strobe(), wave.select(), wave.serial_data()]
                .into_iter()
                .filter(|&mask| mask != 0)
            {
                let state = wave.flipped(mask, time, 1000).replay(chip);
                let context = format!(
                    "{setup:?} {mask:b} at {time}: {:?} {}",
                    lines(&state),
                    messages(&state)
                );
                assert!(
                    is_right(&state, &whole) || names_a_cause(&state),
                    "{context}"
                );
                if mask == wave.strobe() && round % 4 == 2 && wave.at(time) & wave.select() == 0 {
                    assert!(is_right(&state, &whole), "{context}");
                    assert_eq!(state["violations"][0]["time_ns"], time, "{context}");
                }
            }
        }
    }
}

#[test]
fn a_strobe_too_many_is_reported_however_long_it_is() {
    // On 8 bits such a strobe is a transfer like any other.
    for setup @ (chip, _) in SETUPS.into_iter().filter(|&(_, bus)| bus != "m68-8") {
        let wave = traffic("spare", setup).slowed(15_000).sampled(5000);
        let edges = wave.edges(wave.strobe());
        let time = edges[edges.len() - 40] + 5000;
        let state = Wave {
            rate: Some("10 MHz".into()),
            ..wave.flipped(wave.strobe(), time, 5000)
        }
        .replay(chip);
        assert!(
            matches!(symbols(&state)[..], ["frame" | "nibble", ..]),
            "{setup:?} {}",
            messages(&state)
        );
    }
}

#[test]
fn a_slow_analyser_gives_the_text_or_says_to_sample_faster() {
    for setup @ (chip, _) in SETUPS {
        let wave = traffic("slow", setup);
        let whole = wave.replay(chip);
        let mut losses = 0;
        for period in [4100, 5300, 6100, 7700, 10_000, 13_300, 23_000] {
            let state = wave.sampled(period).replay(chip);
            if !is_right(&state, &whole) {
                losses += 1;
                assert!(
                    messages(&state).contains("sample faster"),
                    "{setup:?} {period}: {:?} {}",
                    lines(&state),
                    messages(&state)
                );
            }
        }
        assert!(losses > 0, "{setup:?}");
    }
}

#[test]
fn a_select_pulse_that_falls_between_samples_is_missed_and_said_to_be() {
    let setup @ (chip, _) = SETUPS[3];
    let mut wave = traffic("select", setup).slowed(20_000).sampled(1000);
    let (whole, select) = (wave.replay(chip), wave.select());
    let rises = Vec::from_iter(
        wave.edges(select)
            .into_iter()
            .filter(|&time| wave.at(time) & select != 0),
    );
    for (&rise, &fall) in rises
        .iter()
        .zip(wave.clone().edges(select).iter().skip(2).step_by(2))
    {
        wave = wave.flipped(select, rise + 1000, fall - rise - 1000);
    }
    assert!(is_right(&wave.replay(chip), &whole) && messages(&wave.replay(chip)).is_empty());
    let state = wave
        .flipped(select, rises[rises.len() - 2], 1000)
        .replay(chip);
    assert!(
        !is_right(&state, &whole) && messages(&state).contains("sample faster"),
        "{}",
        messages(&state)
    );
}

#[test]
fn data_that_changes_with_the_clock_is_taken_in_the_order_that_makes_sense() {
    for setup @ (chip, _) in SETUPS.into_iter().filter(|&(_, bus)| !bus.contains('-')) {
        let wave = traffic("tie", setup).sampled(1000);
        let (whole, data) = (wave.replay(chip), wave.serial_data());
        let rises = wave
            .edges(wave.strobe())
            .into_iter()
            .filter(|&time| wave.at(time) & wave.strobe() != 0);
        let rises = Vec::from_iter(rises);
        // The bit of each rising edge appears at that edge, or already at the one before.
        for is_early in [false, true] {
            let mut moved = wave.clone();
            for (&time, levels) in &mut moved.levels {
                let place = rises.partition_point(|&rise| rise <= time) + usize::from(is_early);
                *levels = *levels & !data | wave.at(rises[place.clamp(1, rises.len()) - 1]) & data;
            }
            let state = moved.replay(chip);
            assert!(is_right(&state, &whole), "{setup:?} {is_early}");
            assert_eq!(
                messages(&state).contains("bits are in doubt"),
                is_early,
                "{setup:?}"
            );
        }
    }
}

#[test]
fn swapped_probes_are_reported_with_the_order_that_fits() {
    for setup @ (chip, bus) in SETUPS {
        let wave = traffic("swapped", setup).sampled(1000);
        let whole = wave.replay(chip);
        let pairs: &[_] = if bus.contains('-') {
            &[
                ("RS", "E"),
                ("RS", "WR"),
                ("DB4", "DB7"),
                ("DB5", "DB6"),
                ("RS", "DB7"),
            ]
        } else {
            &[
                ("CS", "CLK"),
                ("CS", "SCK"),
                ("ST", "SI"),
                ("CLK", "DI"),
                ("SCK", "SI"),
                ("CS", "SI"),
            ]
        };
        for (one, other) in pairs {
            let place = |name| wave.names.iter().position(|own| own == name);
            let (Some(one), Some(other)) = (place(one), place(other)) else {
                continue;
            };
            let mut swapped = wave.clone();
            swapped.names.swap(one, other);
            let message = messages(&swapped.replay(chip));
            let order = message
                .lines()
                .next()
                .and_then(|line| line.split_once("check the channels: the order that fits is "));
            let (_, pins) =
                order.unwrap_or_else(|| panic!("{setup:?} {:?}: {message}", swapped.names));
            assert!(
                is_right(&swapped.replay(&format!("{chip} {pins}")), &whole),
                "{setup:?} {pins}"
            );
        }
    }
}

#[test]
fn text_that_is_not_latin_is_not_taken_for_swapped_probes() {
    let file = scratch("not-latin.vcd");
    for bus in ["m68-8", "m68-4"] {
        for (chip, text) in [
            ("hd44780", "ｱｲｳｴｵｶｷｸ"),
            ("ht16528", "<<=>>"),
            ("ht16528 --rom 001", "ÄÖÜЖЩЮЯ"),
            ("hd44780", " "),
        ] {
            expect_status(0, &format!("show {chip} --bus {bus} --vcd"), &[&file, text]);
            assert_eq!(
                messages(&Wave::read(&file).slowed(5000).replay(chip)),
                "",
                "{text} on {bus}"
            );
        }
    }
}

#[test]
fn another_chips_protocol_is_named() {
    let protocols = [
        (0, "HT16511"),
        (2, "HT16523"),
        (3, "PT6302"),
        (4, "futaba-cig"),
        (5, "HT16528"),
    ];
    for (own, name) in protocols {
        let wave = traffic("protocol", SETUPS[own]).sampled(1000);
        for (other, _) in protocols.into_iter().filter(|&(other, _)| other != own) {
            let state = wave.replay(SETUPS[other].0);
            let cause = state["violations"][0]["message"]
                .as_str()
                .unwrap_or_default();
            assert!(
                cause.contains("another chip's protocol") && cause.contains(name),
                "{name} on {:?}: {cause}",
                SETUPS[other]
            );
        }
    }
}

#[test]
fn noise_is_never_passed_off_as_a_clean_recording() {
    let mut rng = fastrand::Rng::with_seed(14);
    for setup @ (chip, _) in SETUPS {
        let mut wave = traffic("noise", setup);
        // Resets and the enable pin stay out of it, since they would silence the chip.
        wave.names.retain(|name| name != "RST" && name != "EN");
        let (mut time, mut levels) = (0, 0);
        let mut change = |_| {
            time += rng.u64(1..20) * 1000;
            levels ^= 1 << rng.usize(..wave.names.len());
            (time, levels)
        };
        wave.levels = (0..600).map(&mut change).collect();
        assert_ne!(messages(&wave.replay(chip)), "", "{setup:?}");
    }
}
