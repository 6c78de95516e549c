//! From key scans to events.

use crate::{Key, Keys};

/// What a key did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum KeyEvent {
    /// It went down.
    Press(Key),
    /// It is still down, and was the last to be pressed.
    Repeat(Key),
    /// It came up.
    Release(Key),
}

/// Turns key scans into presses, repeats and releases, by your clock.
///
/// A change counts once every scan for the settling time has shown it. A key that chatters delays
/// another by one more settling time at most. Scan at least twice in that time.
///
/// ```
/// use ht16511::{Debouncer, Key, KeyEvent, Keys};
///
/// let play = Key::new(1, 0).unwrap();
/// let down = Keys::from_iter([play]);
/// let mut debouncer = Debouncer::new();
///
/// assert_eq!(debouncer.update(down, 1000).next(), None);
/// assert_eq!(debouncer.update(down, 1030).next(), Some(KeyEvent::Press(play)));
/// assert_eq!(debouncer.update(down, 1530).next(), Some(KeyEvent::Repeat(play)));
/// ```
#[derive(Clone, Debug)]
pub struct Debouncer {
    down: u64,
    /// The keys that have differed from `down` in every scan since `changing_since`.
    changing: u64,
    changing_since: u32,
    repeating: Option<Repeating>,
    settle_ms: u16,
    repeat_ms: Option<(u16, u16)>,
}

#[derive(Clone, Copy, Debug)]
struct Repeating {
    key: Key,
    since: u32,
    wait_ms: u16,
}

impl Debouncer {
    /// Settles in 30 ms, and repeats after 500 ms and then every 100 ms.
    ///
    /// The chip's own scan takes up to 17 ms, so a shorter settling time may see just one.
    pub const fn new() -> Self {
        Self {
            down: 0,
            changing: 0,
            changing_since: 0,
            repeating: None,
            settle_ms: 30,
            repeat_ms: Some((500, 100)),
        }
    }

    /// Sets how long a change has to last.
    #[must_use]
    pub const fn settle_ms(mut self, ms: u16) -> Self {
        self.settle_ms = ms;
        self
    }

    /// Sets the time from a press to the first repeat, and between the repeats.
    #[must_use]
    pub const fn repeat_ms(mut self, first: u16, then: u16) -> Self {
        self.repeat_ms = Some((first, then));
        self
    }

    /// Turns repeats off.
    #[must_use]
    pub const fn no_repeat(mut self) -> Self {
        self.repeat_ms = None;
        self
    }

    /// The keys that count as down.
    pub const fn keys(&self) -> Keys {
        Keys(self.down)
    }

    /// Takes a scan made at `now_ms`, which may wrap round, and gives its events: releases first.
    pub fn update(&mut self, scan: Keys, now_ms: u32) -> impl Iterator<Item = KeyEvent> + use<> {
        let changed = self.settle(scan.0, now_ms);
        let (pressed, released) = (Keys(changed & self.down), Keys(changed & !self.down));
        let repeated = self.repeat(pressed, now_ms);
        let releases = released.iter().map(KeyEvent::Release);
        releases
            .chain(pressed.iter().map(KeyEvent::Press))
            .chain(repeated.map(KeyEvent::Repeat))
    }

    /// Returns the keys whose change counts from now.
    fn settle(&mut self, scan: u64, now_ms: u32) -> u64 {
        self.changing &= scan ^ self.down;
        let is_settled = now_ms.wrapping_sub(self.changing_since) >= self.settle_ms.into();
        let changed = if is_settled {
            core::mem::take(&mut self.changing)
        } else {
            0
        };
        self.down ^= changed;
        if self.changing == 0 {
            (self.changing, self.changing_since) = (scan ^ self.down, now_ms);
        }
        changed
    }

    fn repeat(&mut self, pressed: Keys, now_ms: u32) -> Option<Key> {
        let (first, then) = self.repeat_ms?;
        if let Some(key) = pressed.iter().last() {
            self.repeating = Some(Repeating {
                key,
                since: now_ms,
                wait_ms: first,
            });
            return None;
        }
        // A key that is on its way up does not repeat.
        let Repeating {
            key,
            since,
            wait_ms,
        } = self.repeating?;
        let is_held = Keys(self.down & !self.changing).contains(key);
        (is_held && now_ms.wrapping_sub(since) >= wait_ms.into()).then(|| {
            self.repeating = Some(Repeating {
                key,
                since: now_ms,
                wait_ms: then,
            });
            key
        })
    }
}

impl Default for Debouncer {
    fn default() -> Self {
        Self::new()
    }
}
