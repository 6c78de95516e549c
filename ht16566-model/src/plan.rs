//! The shortest sequence of pulses from one time to another.

use crate::Time;

/// Steps of HS and MS. They overlap, so together they take as many pulses as the larger.
#[derive(Clone, Copy, Default)]
pub(crate) struct Steps {
    pub(crate) hours: u8,
    pub(crate) minutes: u8,
}

impl Steps {
    pub(crate) fn between(from: Time, to: Time) -> Self {
        Self {
            hours: (to.hour() + 24 - from.hour()) % 24,
            minutes: (to.minute() + 60 - from.minute()) % 60,
        }
    }

    pub(crate) fn pulses(self) -> u8 {
        self.hours.max(self.minutes)
    }
}

/// A pulse that moves the time by more than a step.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Jump {
    Reset,
    ZeroAdjust,
}

/// Steps, a jump, and steps again. A second jump is never shorter.
#[derive(Clone, Copy, Default)]
pub(crate) struct Plan {
    pub(crate) before: Steps,
    pub(crate) jump: Option<Jump>,
    pub(crate) after: Steps,
}

impl Plan {
    /// The only way from a time that is not known.
    pub(crate) fn by_reset(to: Time) -> Self {
        Self {
            before: Steps::default(),
            jump: Some(Jump::Reset),
            after: Steps::between(Time::MIDNIGHT, to),
        }
    }

    /// The plan with the fewest pulses. Of equals, it is the one that keeps the seconds.
    pub(crate) fn shortest(from: Time, to: Time, reset: bool, zero_adjust: bool) -> Self {
        // ZA carries from minute 30, so stepping there first can save a step of the hour.
        let to_half_past = 30u8.saturating_sub(from.minute());
        let hours_left = Steps::between(from.stepped(1, 0), to).hours;
        let run_up = Steps {
            hours: hours_left.min(to_half_past),
            minutes: to_half_past,
        };
        let mut best = Self {
            after: Steps::between(from, to),
            ..Self::default()
        };
        for (wired, plan) in [
            (reset, Self::by_reset(to)),
            (
                zero_adjust,
                Self::by_zero_adjust(from, Steps::default(), to),
            ),
            (zero_adjust, Self::by_zero_adjust(from, run_up, to)),
        ] {
            if wired && plan.pulses() < best.pulses() {
                best = plan;
            }
        }
        best
    }

    fn by_zero_adjust(from: Time, before: Steps, to: Time) -> Self {
        let stepped = from.stepped(before.hours.into(), before.minutes.into());
        Self {
            before,
            jump: Some(Jump::ZeroAdjust),
            after: Steps::between(stepped.zero_adjusted(), to),
        }
    }

    fn pulses(self) -> u8 {
        self.before.pulses() + u8::from(self.jump.is_some()) + self.after.pulses()
    }
}
