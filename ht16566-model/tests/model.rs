//! The model against the datasheet, point by point.

use core::time::Duration;

use ht16566_model::{Colon, Input, Model, Time};

const SECOND: u64 = 4_194_304;
/// 31.25 ms.
const CHATTER: u64 = 131_072;
const KEYS: [Input; 3] = [Input::HourSet, Input::MinuteSet, Input::ZeroAdjust];

fn time(text: &str) -> Time {
    text.parse().unwrap()
}

fn lit_at(text: &str) -> Model {
    let mut clock = Model::new();
    clock.set_input(Input::Blank, true);
    clock.set_time(time(text));
    clock
}

/// Holds the pins low for `cycles`, then waits for the release to be accepted.
fn pulse(clock: &mut Model, inputs: &[Input], cycles: u64) {
    for (high, cycles) in [(false, cycles), (true, CHATTER)] {
        for &input in inputs {
            clock.set_input(input, high);
        }
        clock.advance_cycles(cycles);
    }
}

fn after_pulse(start: &str, inputs: &[Input], cycles: u64) -> String {
    let mut clock = lit_at(start);
    pulse(&mut clock, inputs, cycles);
    clock.time().to_string()
}

#[test]
fn powers_on_dark_at_midnight() {
    let mut clock = Model::new();
    assert_eq!(clock.segments(), [0; 4]);
    clock.set_input(Input::Blank, true);
    assert_eq!(clock.digits(), [None, Some(0), Some(0), Some(0)]);
    assert_eq!(clock.duty_sixteenths(), 8);
}

#[test]
fn counts_every_minute_of_the_day_and_wraps() {
    let mut clock = lit_at("0:00");
    for hour in 0..24 {
        for minute in 0..60 {
            let tens = (hour > 9).then_some(hour / 10);
            let shown = [tens, Some(hour % 10), Some(minute / 10), Some(minute % 10)];
            assert_eq!(clock.digits(), shown);
            clock.advance_cycles(60 * SECOND - 1);
            assert_eq!(clock.digits(), shown);
            clock.advance_cycles(1);
        }
    }
    assert_eq!(clock.time(), Time::MIDNIGHT);
}

#[test]
fn lights_the_segments_of_each_numeral() {
    let shapes = "abcdef bc abdeg abcdg bcfg acdfg acdefg abc abcdefg abcdfg";
    for (numeral, shape) in shapes.split(' ').enumerate() {
        let bits: u8 = shape.bytes().map(|name| 1 << (name - b'a')).sum();
        let [tens, hour, _, minute] = lit_at(&format!("{numeral}:0{numeral}")).segments();
        assert_eq!([tens, hour, minute], [0, bits, bits], "{numeral}");
    }
    assert_eq!(lit_at("21:47").segments(), [0x5B, 0x06, 0x66, 0x07]);
}

#[test]
fn zero_adjust_table() {
    for (before, after) in [
        ("1:30:00", "2:00:00"),
        ("2:00:00", "2:00:00"),
        ("2:29:59", "2:00:00"),
        ("2:30:00", "3:00:00"),
        ("2:59:59", "3:00:00"),
        ("3:29:59", "3:00:00"),
        // Not in the table: the carry wraps at midnight.
        ("23:30:00", "0:00:00"),
    ] {
        let mut clock = lit_at(before);
        clock.set_input(Input::ZeroAdjust, false);
        clock.advance_cycles(CHATTER);
        assert_eq!(clock.time(), time(after), "from {before}");
        // The second starts afresh, and runs although the key is still held.
        clock.advance_cycles(SECOND - 1);
        assert_eq!(clock.time().second(), 0);
        clock.advance_cycles(1);
        assert_eq!(clock.time().second(), 1);
    }
}

#[test]
fn chatter_is_removed_up_to_the_last_cycle() {
    for (key, pressed) in KEYS.into_iter().zip(["6:10", "5:11", "5:00"]) {
        assert_eq!(after_pulse("5:10", &[key], CHATTER - 1), "5:10");
        assert_eq!(after_pulse("5:10", &[key], CHATTER), pressed);
    }
}

#[test]
fn a_bouncing_press_and_release_count_once() {
    let mut clock = lit_at("5:10");
    for settled in [false, true] {
        for high in [settled, !settled].repeat(3) {
            clock.set_input(Input::MinuteSet, high);
            clock.advance_cycles(CHATTER / 4);
        }
        clock.set_input(Input::MinuteSet, settled);
        clock.advance_cycles(2 * CHATTER);
    }
    assert_eq!(clock.time().to_string(), "5:11");
}

#[test]
fn held_keys_repeat_at_2_hz_alone_and_together() {
    let both = [Input::HourSet, Input::MinuteSet];
    assert_eq!(after_pulse("0:00", &both, SECOND / 2), "1:01");
    assert_eq!(after_pulse("0:00", &both, SECOND / 2 + 1), "2:02");
    assert_eq!(after_pulse("0:00", &both[..1], 5 * SECOND), "10:00");
    assert_eq!(after_pulse("0:00", &both[1..], 5 * SECOND), "0:10");
}

#[test]
fn keys_do_not_carry_or_touch_the_seconds() {
    let mut clock = lit_at("23:59:20");
    pulse(&mut clock, &[Input::MinuteSet], CHATTER);
    assert_eq!(clock.time(), time("23:00:20"));
    pulse(&mut clock, &[Input::HourSet], CHATTER);
    assert_eq!(clock.time(), time("0:00:20"));
}

#[test]
fn blank_darkens_everything_and_disables_the_keys_but_time_runs() {
    let mut clock = lit_at("12:34");
    clock.set_input(Input::Blank, false);
    assert_eq!(clock.segments(), [0; 4]);
    assert_eq!(clock.grids(), [false; 2]);
    assert!(!clock.colon(Colon::Steady) && !clock.colon(Colon::Blinking));
    for key in KEYS {
        pulse(&mut clock, &[key], 20 * SECOND);
    }
    assert_eq!(clock.time(), time("12:35:00"));
}

#[test]
fn reset_needs_2_us_and_holds_the_clock() {
    assert_eq!(after_pulse("12:34", &[Input::Reset], 7), "12:34");

    let mut clock = lit_at("12:34:56");
    clock.set_input(Input::Reset, false);
    clock.advance(Duration::from_nanos(2001));
    assert_eq!(clock.time(), Time::MIDNIGHT);
    clock.set_time(time("1:00"));
    pulse(&mut clock, &[Input::HourSet], 100 * SECOND);
    clock.set_input(Input::Reset, true);
    clock.advance_cycles(SECOND - 1);
    assert_eq!(clock.time(), Time::MIDNIGHT);
    clock.advance_cycles(1);
    assert_eq!(clock.time(), time("0:00:01"));
}

/// The rising edges of an output in one second, and the cycles for which it is high.
fn measure(mut clock: Model, output: impl Fn(&Model) -> bool) -> (u32, u64) {
    let (mut edges, mut high) = (0, 0);
    for _ in 0..SECOND / 256 {
        let before = output(&clock);
        clock.advance_cycles(256);
        edges += u32::from(!before && output(&clock));
        high += 256 * u64::from(before);
    }
    (edges, high)
}

#[test]
fn grids_alternate_at_256_hz_with_the_four_duties() {
    for (dim1, dim2, divisor) in [
        (false, false, 2),
        (true, false, 4),
        (false, true, 8),
        (true, true, 16),
    ] {
        let mut clock = lit_at("0:00");
        clock.set_input(Input::Dim1, dim1);
        clock.set_input(Input::Dim2, dim2);
        assert_eq!(u64::from(clock.duty_sixteenths()), 16 / divisor);
        for grid in 0..2 {
            let measured = measure(clock.clone(), |clock| clock.grids()[grid]);
            assert_eq!(measured, (256, SECOND / divisor));
        }
        assert_eq!(measure(clock, |clock| clock.grids() == [true; 2]), (0, 0));
    }
}

#[test]
fn the_64_hz_output_runs_even_when_blanked() {
    assert_eq!(measure(Model::new(), Model::output_64hz), (64, SECOND / 2));
}

#[test]
fn one_colon_blinks_and_the_other_is_steady() {
    let colon = |colon| measure(lit_at("0:00"), |clock| clock.colon(colon));
    assert_eq!(colon(Colon::Blinking), (1, SECOND / 2));
    assert_eq!(colon(Colon::Steady), (0, SECOND));
}

#[test]
fn steps_shorter_than_a_cycle_do_not_drift() {
    let (mut stepped, mut whole) = (Model::new(), Model::new());
    for _ in 0..156_250 {
        stepped.advance(Duration::from_nanos(200));
    }
    whole.advance_cycles(CHATTER);
    assert_eq!(stepped, whole);
}

/// A model that stepped through these spans would never finish.
#[test]
fn the_longest_spans_are_exact() {
    let mut clock = lit_at("0:00");
    clock.advance(Duration::MAX); // 2^64 - 1 seconds are 25,215 past a midnight
    assert_eq!(clock.time(), time("7:00:15"));

    let mut clock = lit_at("0:00");
    clock.advance_cycles(u64::MAX); // 2^42 - 1 seconds are 8,703 past a midnight
    assert_eq!(clock.time(), time("2:25:03"));
}

#[test]
fn times_are_checked() {
    for text in [
        "", "7", "7:5", "24:00", "1:60", "1:00:60", "+1:00", "1:0x", "123:00", "1:00:", "é:00",
    ] {
        assert!(text.parse::<Time>().is_err(), "{text:?}");
    }
    assert_eq!(
        Time::new(23, 59).unwrap().with_second(59),
        "23:59:59".parse()
    );
}

#[test]
fn more_seconds_than_fit_32_bits_keep_the_time_of_day() {
    let mut clock = Model::new();
    clock.advance(Duration::from_secs(100_000 * 86_400 + 3_723));
    assert_eq!(clock.time(), time("1:02:03"));
}
