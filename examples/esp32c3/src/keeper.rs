use chrono::{DateTime, Datelike, NaiveDateTime, TimeDelta};
use esp_hal::rtc_cntl::Rtc;
use esp_hal::time::Instant;
use vfd_esp32c3::YEARS;

/// Keeps the local time on the board's crystal.
///
/// The RTC's own oscillator is too coarse for a clock, but it runs on through the reset that
/// flashing or opening the serial port can cause. So it holds a copy.
pub struct Keeper {
    rtc: Rtc<'static>,
    last_set: Option<(NaiveDateTime, Instant)>,
}

impl Keeper {
    pub fn new(rtc: Rtc<'static>) -> Self {
        // After power-on the RTC counts from 1970.
        let last_set = DateTime::from_timestamp_micros(rtc.current_time_us() as i64)
            .filter(|time| YEARS.contains(&time.year()))
            .map(|time| (time.naive_utc(), Instant::now()));
        Self { rtc, last_set }
    }

    pub fn set(&mut self, time: NaiveDateTime) {
        self.last_set = Some((time, Instant::now()));
    }

    /// The time, once it has been set. Each call renews the RTC's copy.
    pub fn now(&mut self) -> Option<NaiveDateTime> {
        let (time, since) = self.last_set?;
        let now = time + TimeDelta::microseconds(since.elapsed().as_micros() as i64);
        self.rtc
            .set_current_time_us(now.and_utc().timestamp_micros() as u64);
        Some(now)
    }
}
