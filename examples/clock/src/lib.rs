//! The display code of a clock: digits that roll, a date that scrolls by, and less light at night.
//!
//! It knows the display only through the traits, so every board's example shares it. The display
//! needs eight characters in a row.
#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

use core::fmt;
use core::ops::Range;

use chrono::{Datelike, NaiveDateTime, Timelike};
use vfd_common::{CharacterDisplay, Dimming, Error, Field, Invalid, Layout, Roll, Screen, font};

/// The time in which things move by one dot. Call [`Clock::show`] at least this often.
pub const TICK_MS: u32 = 30;

/// The hours of full brightness.
const DAY: Range<u32> = 7..22;
const NIGHT_PERCENT: u8 = 15;
/// The seconds of each minute in which the date goes by.
const DATE: Range<u32> = 30..35;

const WEEKDAYS: [&str; 7] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const MONTHS: [&str; 12] = [
    "Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec",
];

/// A clock face.
pub struct Clock {
    screen: Screen<80>,
    field: Field,
    /// The minute of the day in which the display was last set up.
    minute: Option<u32>,
}

impl Clock {
    /// A face for a display, in the middle of its top row.
    pub fn new(layout: Layout) -> Result<Self, Invalid> {
        Ok(Self {
            screen: Screen::new(layout)?.with_typeface(font::BOLD_DIGITS),
            // With this pause the date's round ends just before its five seconds do.
            field: Field::new(layout.columns().saturating_sub(8) / 2, 0, 8).pause(4),
            minute: None,
        })
    }

    /// Shows the local time `now`. It sends only what has changed.
    pub fn show<D>(&mut self, vfd: &mut D, now: NaiveDateTime) -> Result<(), Error<D::BusError>>
    where
        D: CharacterDisplay + Dimming,
    {
        self.paint(now)?;
        let minute = Some(now.num_seconds_from_midnight() / 60);
        if minute == self.minute {
            return self.screen.flush(vfd);
        }
        let is_day = DAY.contains(&now.hour());
        vfd.set_brightness_percent(if is_day { 100 } else { NIGHT_PERCENT })?;
        // Futaba advises sending everything again now and then, in case noise has upset the chip.
        self.screen.restore(vfd)?;
        self.minute = minute;
        Ok(())
    }

    fn paint(&mut self, now: NaiveDateTime) -> Result<(), Invalid> {
        let second = now.num_seconds_from_midnight();
        let (before, time) = (Time(second + 86_399), Time(second));
        let ms = now.nanosecond() / 1_000_000;
        let date_tick = (now.second().saturating_sub(DATE.start) * 1000 + ms) / TICK_MS;
        if DATE.contains(&now.second()) && date_tick >= Roll::TICKS {
            let weekday = WEEKDAYS[now.weekday().num_days_from_monday() as usize];
            let (day, month) = (now.day(), MONTHS[now.month0() as usize % 12]);
            self.screen.write_scrolling(
                self.field,
                format_args!("{time}  {weekday} {day:2} {month}"),
                date_tick,
            )
        } else {
            self.screen.write_rolling(
                self.field,
                format_args!("{before}"),
                format_args!("{time}"),
                Roll::Up,
                ms / TICK_MS,
            )
        }
    }
}

/// Seconds from a midnight, shown as `HH:MM:SS`.
struct Time(u32);

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (hour, minute) = (self.0 / 3600 % 24, self.0 / 60 % 60);
        write!(f, "{hour:02}:{minute:02}:{:02}", self.0 % 60)
    }
}
