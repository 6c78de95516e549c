//! The model's chatter filter and repeat timer for one of HS, MS and ZA.

use crate::CRYSTAL_HZ;

/// 31.25 ms.
const CHATTER: u32 = CRYSTAL_HZ / 32;
/// 2 Hz.
const REPEAT: u32 = CRYSTAL_HZ / 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Key {
    /// Cycles until the filter accepts the pin's level, while that differs from the key's state.
    settles_in: Option<u32>,
    /// Cycles until the next repeat, while the key counts as pressed.
    repeats_in: Option<u32>,
}

impl Key {
    pub(crate) const RELEASED: Self = Self {
        settles_in: None,
        repeats_in: None,
    };

    /// Tells the filter the pin's level.
    pub(crate) fn sense(&mut self, down: bool) {
        let differs = down != self.repeats_in.is_some();
        self.settles_in = differs.then_some(self.settles_in.unwrap_or(CHATTER));
    }

    pub(crate) fn settles_in(&self) -> Option<u32> {
        self.settles_in
    }

    /// How many repeats the next `cycles` hold. `cycles` must not pass [`Self::settles_in`].
    pub(crate) fn repeats_within(&self, cycles: u64) -> u64 {
        // A repeat that falls on the very cycle of the release is lost.
        let cycles = cycles.saturating_sub(u64::from(self.settles_after(cycles)));
        self.repeats_in
            .and_then(|first| cycles.checked_sub(first.into()))
            .map_or(0, |rest| 1 + rest / u64::from(REPEAT))
    }

    /// Lets `cycles` pass, at most [`Self::settles_in`]. True if they end with a new press.
    pub(crate) fn advance(&mut self, cycles: u64) -> bool {
        if self.settles_after(cycles) {
            let pressed = self.repeats_in.is_none();
            self.settles_in = None;
            self.repeats_in = pressed.then_some(REPEAT);
            return pressed;
        }
        let part = (cycles % u64::from(REPEAT)) as u32;
        self.settles_in = self.settles_in.map(|left| left - part);
        self.repeats_in = self
            .repeats_in
            .map(|left| (left + REPEAT - 1 - part) % REPEAT + 1);
        false
    }

    fn settles_after(&self, cycles: u64) -> bool {
        self.settles_in.map(u64::from) == Some(cycles)
    }
}
