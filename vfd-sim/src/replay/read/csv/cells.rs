//! Times and levels, as analysers write them and as spreadsheets write them again.

use chrono::{DateTime, NaiveDateTime};

use crate::replay::read::Level;

/// A number with a decimal point or comma, and perhaps an exponent.
pub(super) fn number(cell: &[u8]) -> Option<f64> {
    let text = std::str::from_utf8(cell).ok()?;
    let respelt = || text.replace(',', ".").replace('−', "-").parse();
    let number: f64 = text.parse().or_else(|_| respelt()).ok()?;
    number.is_finite().then_some(number)
}

/// An ISO 8601 date and time, in nanoseconds since 1970.
pub(super) fn timestamp(cell: &[u8]) -> Option<i128> {
    let text = std::str::from_utf8(cell).ok()?;
    let text = text.replace(',', ".").replacen(' ', "T", 1);
    let time = match DateTime::parse_from_rfc3339(&text) {
        Ok(time) => time.to_utc(),
        Err(_) => text.parse::<NaiveDateTime>().ok()?.and_utc(),
    };
    time.timestamp_nanos_opt().map(i128::from)
}

pub(super) fn level(cell: &[u8]) -> Option<Level> {
    match cell {
        &[character] => Level::parse(character),
        _ if cell.eq_ignore_ascii_case(b"false") => Some(Level::Low),
        _ if cell.eq_ignore_ascii_case(b"true") => Some(Level::High),
        _ => match number(cell)? {
            0.0 => Some(Level::Low),
            1.0 => Some(Level::High),
            _ => None,
        },
    }
}

/// The levels of all channels as one number.
pub(super) fn packed(cell: &[u8], radix: u32) -> Option<u16> {
    let text = std::str::from_utf8(cell).ok()?;
    let prefix = if radix == 2 { "0b" } else { "0x" };
    u16::from_str_radix(text.strip_prefix(prefix).unwrap_or(text), radix).ok()
}
