use core::fmt;
use core::ops::ControlFlow;

use chrono::{Datelike, Months, NaiveDate, NaiveDateTime, NaiveTime, Timelike};

use crate::YEARS;

#[derive(Clone, Copy)]
enum Part {
    Year,
    Month,
    Day,
    Hour,
    Minute,
}

/// A time that is being set, one part after another. It prints as eight characters.
#[derive(Clone, Copy)]
pub struct Menu {
    part: Part,
    date: NaiveDate,
    hour: u32,
    minute: u32,
}

impl Menu {
    /// Starts from the clock's time, if it has one.
    pub fn new(now: Option<NaiveDateTime>) -> Self {
        const FIRST_DAY: NaiveDate = NaiveDate::from_ymd_opt(*YEARS.start(), 1, 1).unwrap();
        let start = now.unwrap_or(FIRST_DAY.into());
        Self {
            part: Part::Year,
            date: start.date(),
            hour: start.hour(),
            minute: start.minute(),
        }
    }

    /// Adds one to the part that shows, which starts again after its last value.
    pub fn up(&mut self) {
        // Counting in months keeps the day within a shorter month.
        let date = self.date;
        match self.part {
            Part::Year if date.year() >= *YEARS.end() => {
                self.date = date - Months::new(12 * date.year().abs_diff(*YEARS.start()));
            }
            Part::Year => self.date = date + Months::new(12),
            Part::Month if date.month() == 12 => self.date = date - Months::new(11),
            Part::Month => self.date = date + Months::new(1),
            Part::Day => {
                let next = date.with_day(date.day() + 1).or(date.with_day(1));
                self.date = next.expect("every month has a first day");
            }
            Part::Hour => self.hour = (self.hour + 1) % 24,
            Part::Minute => self.minute = (self.minute + 1) % 60,
        }
    }

    /// Goes on to the next part. After the last, gives the time, at the start of its minute.
    pub fn next_part(self) -> ControlFlow<NaiveDateTime, Self> {
        let part = match self.part {
            Part::Year => Part::Month,
            Part::Month => Part::Day,
            Part::Day => Part::Hour,
            Part::Hour => Part::Minute,
            Part::Minute => {
                let time = NaiveTime::from_hms_opt(self.hour, self.minute, 0);
                return ControlFlow::Break(self.date.and_time(time.expect("`up` wraps both")));
            }
        };
        ControlFlow::Continue(Self { part, ..self })
    }
}

impl fmt::Display for Menu {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.part {
            Part::Year => write!(f, "Yr  {}", self.date.year()),
            Part::Month => write!(f, "Month {:02}", self.date.month()),
            Part::Day => write!(f, "Day   {:02}", self.date.day()),
            Part::Hour => write!(f, "Hour  {:02}", self.hour),
            Part::Minute => write!(f, "Min   {:02}", self.minute),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{ControlFlow, Menu};

    /// Presses UP so many times at each part. Gives what each part showed last, and the time.
    fn set(start: Option<&str>, ups: [u32; 5]) -> (Vec<String>, String) {
        let mut menu = Menu::new(start.map(|time| time.parse().unwrap()));
        let mut shown = Vec::new();
        for count in ups {
            (0..count).for_each(|_| menu.up());
            shown.push(menu.to_string());
            match menu.next_part() {
                ControlFlow::Continue(next) => menu = next,
                ControlFlow::Break(time) => return (shown, time.to_string()),
            }
        }
        panic!("the menu has more than five parts");
    }

    #[test]
    fn each_part_is_set_in_turn() {
        let (shown, time) = set(None, [3, 1, 28, 7, 5]);
        assert_eq!(
            shown,
            ["Yr  2028", "Month 02", "Day   29", "Hour  07", "Min   05"]
        );
        assert_eq!(time, "2028-02-29 07:05:00");
    }

    #[test]
    fn a_part_wraps_without_carrying() {
        assert_eq!(
            set(Some("2099-12-31T23:59:30"), [1; 5]).1,
            "2025-01-01 00:00:00"
        );
        assert_eq!(
            set(Some("2027-04-30T10:00:00"), [0, 0, 1, 0, 0]).1,
            "2027-04-01 10:00:00"
        );
    }

    #[test]
    fn the_day_stays_within_its_month() {
        assert_eq!(
            set(Some("2028-02-29T10:00:00"), [1, 0, 0, 0, 0]).1,
            "2029-02-28 10:00:00"
        );
        assert_eq!(
            set(Some("2027-03-31T10:00:00"), [0, 1, 0, 0, 0]).1,
            "2027-04-30 10:00:00"
        );
    }
}
