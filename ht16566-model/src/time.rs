//! A time of day that is always valid.

use core::fmt;
use core::str::FromStr;

use vfd_common::Invalid;

/// A time of day on a 24-hour clock, to the second.
///
/// It prints as the chip shows it, without seconds or a leading zero, and parses from `H:MM` or
/// `H:MM:SS`.
///
/// ```
/// use ht16566_model::Time;
///
/// let time: Time = "07:05:30".parse()?;
/// assert_eq!(time, Time::new(7, 5)?.with_second(30)?);
/// assert_eq!(time.to_string(), "7:05");
/// # Ok::<(), vfd_common::Invalid>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Time {
    hour: u8,
    minute: u8,
    second: u8,
}

impl Time {
    /// 0:00:00, the time after power-on or a reset.
    pub const MIDNIGHT: Self = Self {
        hour: 0,
        minute: 0,
        second: 0,
    };

    /// The start of the given minute. Gives [`Invalid::Time`] unless `hour` is below 24
    /// and `minute` below 60.
    pub const fn new(hour: u8, minute: u8) -> Result<Self, Invalid> {
        if hour < 24 && minute < 60 {
            Ok(Self {
                hour,
                minute,
                second: 0,
            })
        } else {
            Err(Invalid::Time)
        }
    }

    /// The same minute at another second. Gives [`Invalid::Time`] unless `second` is below 60.
    pub const fn with_second(self, second: u8) -> Result<Self, Invalid> {
        if second < 60 {
            Ok(Self { second, ..self })
        } else {
            Err(Invalid::Time)
        }
    }

    /// The hour, 0 to 23.
    pub const fn hour(self) -> u8 {
        self.hour
    }

    /// The minute, 0 to 59.
    pub const fn minute(self) -> u8 {
        self.minute
    }

    /// The second, 0 to 59. The chip counts seconds but does not show them.
    pub const fn second(self) -> u8 {
        self.second
    }

    /// The time `seconds` later, wrapping at midnight.
    pub(crate) fn plus_seconds(self, seconds: u64) -> Self {
        const DAY: u64 = 24 * 60 * 60;
        let now =
            u32::from(self.hour) * 3600 + u32::from(self.minute) * 60 + u32::from(self.second);
        let then = now + (seconds % DAY) as u32;
        Self {
            hour: (then / 3600 % 24) as u8,
            minute: (then / 60 % 60) as u8,
            second: (then % 60) as u8,
        }
    }

    /// The time after so many steps of HS and of MS, which never carry.
    pub(crate) fn stepped(self, hours: u64, minutes: u64) -> Self {
        Self {
            hour: (self.hour + (hours % 24) as u8) % 24,
            minute: (self.minute + (minutes % 60) as u8) % 60,
            ..self
        }
    }

    /// The nearest whole hour, as ZA sets it.
    pub(crate) fn zero_adjusted(self) -> Self {
        Self {
            hour: (self.hour + u8::from(self.minute >= 30)) % 24,
            ..Self::MIDNIGHT
        }
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{:02}", self.hour, self.minute)
    }
}

impl FromStr for Time {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let (hour, rest) = match text.as_bytes() {
            [units, b':', rest @ ..] => (number(b'0', *units)?, rest),
            [tens, units, b':', rest @ ..] => (number(*tens, *units)?, rest),
            _ => return Err(Invalid::Time),
        };
        let (minute, second) = match *rest {
            [m10, m1] => (number(m10, m1)?, 0),
            [m10, m1, b':', s10, s1] => (number(m10, m1)?, number(s10, s1)?),
            _ => return Err(Invalid::Time),
        };
        Self::new(hour, minute)?.with_second(second)
    }
}

fn number(tens: u8, units: u8) -> Result<u8, Invalid> {
    if tens.is_ascii_digit() && units.is_ascii_digit() {
        Ok((tens - b'0') * 10 + (units - b'0'))
    } else {
        Err(Invalid::Time)
    }
}
