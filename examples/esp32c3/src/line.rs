use chrono::{Datelike, NaiveDateTime};

use crate::YEARS;

const LENGTH: usize = "YYYY-MM-DD HH:MM:SS".len();

/// A line from a serial port. Only its end counts, as a terminal may echo old output into its start.
#[derive(Default)]
pub struct Line {
    end: Option<[u8; LENGTH]>,
}

/// A line did not end in a date and time that the clock can be set to.
#[derive(Debug, PartialEq)]
pub struct NotATime;

impl Line {
    /// Takes the next byte. If that ends a line that is not empty, gives the time in it.
    pub fn push(&mut self, byte: u8) -> Option<Result<NaiveDateTime, NotATime>> {
        if matches!(byte, b'\r' | b'\n') {
            return self.end.take().map(|end| parse(&end).ok_or(NotATime));
        }
        let end = self.end.get_or_insert([b'?'; LENGTH]);
        end.rotate_left(1);
        end[LENGTH - 1] = byte;
        None
    }
}

fn parse(text: &[u8]) -> Option<NaiveDateTime> {
    let time = NaiveDateTime::parse_from_str(str::from_utf8(text).ok()?, "%F %T").ok()?;
    YEARS.contains(&time.year()).then_some(time)
}

#[cfg(test)]
mod tests {
    use super::{Line, NotATime};

    fn read(text: &[u8]) -> Vec<Result<String, NotATime>> {
        let mut line = Line::default();
        let times = text.iter().filter_map(|&byte| line.push(byte));
        times.map(|time| Ok(time?.to_string())).collect()
    }

    #[test]
    fn a_line_may_have_any_start_and_any_line_break() {
        for (start, end) in [("", "\n"), ("", "\r"), ("\n", "\r\n"), ("boot: ", "\n")] {
            let text = format!("{start}2028-02-29 23:59:07{end}");
            assert_eq!(read(text.as_bytes()), [Ok("2028-02-29 23:59:07".into())]);
        }
    }

    #[test]
    fn a_bad_line_is_refused_and_does_not_spoil_the_next() {
        for bad in [
            &b"2027-02-29 12:00:00"[..],
            b"2027-01-01 24:00:00",
            b"1999-01-01 12:00:00",
            b"12:00:00",
            b"\xFF",
        ] {
            let times = read(&[bad, b"\n2027-01-01 12:00:00\n"].concat());
            assert_eq!(times, [Err(NotATime), Ok("2027-01-01 12:00:00".into())]);
        }
    }
}
