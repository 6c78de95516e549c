//! Keys and the debouncer.

use ht16511::KeyEvent::{Press, Release, Repeat};
use ht16511::{Debouncer, Key, KeyEvent, Keys};

const A: Key = Key::new(1, 0).unwrap();
const B: Key = Key::new(16, 3).unwrap();

/// Scans every 10 ms from `start`, one scan for each character: `a`, `b`, `+` for both, or `.`.
fn events(mut debouncer: Debouncer, start: u32, scans: &str) -> Vec<(u32, KeyEvent)> {
    let mut events = Vec::new();
    for (index, scan) in (0..).zip(scans.chars()) {
        let down = [(A, "a+"), (B, "b+")]
            .into_iter()
            .filter(|(_, signs)| signs.contains(scan));
        let scan = down.map(|(key, _)| key).collect();
        events.extend(
            debouncer
                .update(scan, start.wrapping_add(index * 10))
                .map(|event| (index * 10, event)),
        );
    }
    events
}

#[test]
fn keys_have_a_range_and_print_as_their_pins() {
    assert_eq!(
        [(0, 0), (17, 0), (1, 4)].map(|(source, input)| Key::new(source, input)),
        [None; 3]
    );
    let keys = Keys::from_iter([B, Key::new(2, 1).unwrap(), B]);
    assert_eq!(format!("{keys:?}"), "[S2/K1, S16/K3]");
    assert!(
        keys.contains(B) && !keys.contains(A) && !keys.is_empty() && Keys::default().is_empty()
    );
    assert_eq!((B.source(), B.input()), (16, 3));
}

#[test]
fn a_bouncing_key_is_one_press_and_one_release_even_as_the_clock_wraps() {
    for start in [0, u32::MAX - 70] {
        let events = events(Debouncer::new(), start, "a.aaa.aaaa.a...a.....");
        assert_eq!(events, [(90, Press(A)), (190, Release(A))]);
    }
}

#[test]
fn a_chattering_key_does_not_hold_up_another() {
    assert_eq!(
        events(Debouncer::default(), 0, "b+a+a+a+a"),
        [(50, Press(A))]
    );
}

#[test]
fn the_last_key_pressed_repeats_until_it_starts_to_come_up() {
    let debouncer = Debouncer::new().settle_ms(10).repeat_ms(40, 20);
    let expected = [
        (10, Press(A)),
        (50, Repeat(A)),
        (70, Repeat(A)),
        (80, Press(B)),
        (120, Repeat(B)),
        (150, Release(B)),
    ];
    assert_eq!(
        events(debouncer.clone(), 0, "aaaaaaa+++++++aaaaaaaa"),
        expected
    );
    assert_eq!(
        events(debouncer.no_repeat(), 0, "aaaaaaaaaabb"),
        [(10, Press(A)), (110, Release(A)), (110, Press(B))]
    );
}

#[test]
fn the_settled_keys_can_be_asked_for() {
    let (mut debouncer, scan) = (Debouncer::new(), Keys::from_iter([A]));
    assert_eq!(
        (debouncer.update(scan, 5).count(), debouncer.keys()),
        (0, Keys::default())
    );
    assert_eq!(
        (debouncer.update(scan, 35).count(), debouncer.keys()),
        (1, scan)
    );
}
