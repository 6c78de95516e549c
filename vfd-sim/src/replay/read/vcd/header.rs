//! The declarations at the top of a VCD file.

use std::io::Read;

use super::words::{LONGEST_WORD, Words};
use crate::replay::error::ReplayError;
use crate::replay::read::period::Period;
use crate::replay::read::signal::{Header, Id, Signal, quantity, time_unit};
use crate::trace::VCD_WRITER;

/// The memory that the list of signals may take: enough for about 150,000.
const SIGNAL_BUDGET: usize = 20 << 20;
/// Words that are no declaration and may come before the first, such as sigrok's `META` lines.
const STRAY_WORDS: usize = 64;
const LONGEST_SECTION: usize = 64;

impl Signal {
    /// From the words of a `$var`: type, width, identifier, name, and perhaps a range.
    fn parse(words: &[String], scope: &str) -> Option<Self> {
        let [_, width, id, name @ ..] = words else {
            return None;
        };
        let width: usize = width.parse().ok()?;
        let name = name.join(" ").replace(" [", "[");
        let declared = name.strip_suffix(']').and_then(|name| {
            let (name, range) = name.rsplit_once('[')?;
            let (left, right) = range.split_once(':')?;
            Some((
                name,
                (left.trim().parse().ok()?, right.trim().parse().ok()?),
            ))
        });
        let (name, range) = declared.unwrap_or((&name, (i32::try_from(width).ok()? - 1, 0)));
        Some(Self {
            id: Id::Code(id.as_bytes().into()),
            path: format!("{scope}{name}").into(),
            name_start: scope.len(),
            width,
            range,
        })
    }
}

impl Header {
    pub(super) fn read_vcd(words: &mut Words<impl Read>) -> Result<Self, ReplayError> {
        let mut header = Self::default();
        header.find_first_keyword(words)?;
        let (mut scope, mut scope_ends) = (String::new(), Vec::new());
        let mut memory = 0;
        loop {
            if !words.word().starts_with(b"$") {
                return Err(words.fault("expected a declaration such as $var, or $enddefinitions"));
            }
            let keyword = words.text().to_lowercase();
            let section = if keyword == "$end" {
                Vec::new()
            } else {
                read_section(words)?
            };
            match keyword.as_str() {
                "$enddefinitions" => break,
                "$timescale" => {
                    let problem = "expected a $timescale such as `1 ns` before this";
                    header.unit_fs =
                        Some(parse_timescale(&section).ok_or_else(|| words.fault(problem))?);
                }
                "$version" => {
                    header.written_by_us = section.first().is_some_and(|word| word == VCD_WRITER)
                }
                "$comment" => {
                    header.sample_period = parse_acquisition(&section).or(header.sample_period)
                }
                "$scope" => {
                    scope_ends.push(scope.len());
                    scope += &format!("{}.", section.get(1..).unwrap_or_default().join(" "));
                }
                "$upscope" => scope.truncate(scope_ends.pop().unwrap_or(0)),
                "$var" if section.first().is_some_and(|kind| is_not_logic(kind)) => {}
                "$var" => {
                    let problem = "expected `$var TYPE WIDTH CODE NAME` before this";
                    let signal =
                        Signal::parse(&section, &scope).ok_or_else(|| words.fault(problem))?;
                    memory += 2 * size_of::<Signal>() + signal.path.len() + section[2].len();
                    header.signals.push(signal);
                }
                _ => {}
            }
            if memory > SIGNAL_BUDGET || scope.len() > LONGEST_WORD {
                return Err(words.fault("too many signals or scopes, as the limit is about 150,000: dump only the display's"));
            }
            if !words.advance()? {
                return Err(cut_short());
            }
        }
        if header.unit_fs.is_none() {
            let message = "the file has no $timescale, so its times mean nothing: add `$timescale 1 ns $end`, \
                with the right unit, at its top";
            return Err(ReplayError::Format(message.into()));
        }
        Ok(header)
    }

    fn find_first_keyword(&mut self, words: &mut Words<impl Read>) -> Result<(), ReplayError> {
        const KEYWORDS: [&str; 7] = [
            "$date",
            "$version",
            "$comment",
            "$timescale",
            "$scope",
            "$var",
            "$enddefinitions",
        ];
        let mut strays = Vec::new();
        while strays.len() < STRAY_WORDS && words.advance()? {
            let word = words.text();
            if KEYWORDS.contains(&word.to_lowercase().as_str()) {
                return Ok(());
            }
            if strays.last().is_some_and(|last| last == "samplerate:") {
                self.sample_period = Period::from_rate(&word);
            }
            strays.push(word);
        }
        let what = match strays.first() {
            None => "it is empty",
            Some(word) if word.starts_with("PK") => {
                "it looks like a saved session, so export it as VCD"
            }
            Some(_) => "it does not begin with declarations such as $timescale and $var",
        };
        let others = if cfg!(feature = "cli") {
            "Nor is it a sigrok session, or CSV with a column such as `Time [s]`"
        } else {
            "Other formats need the `cli` feature of vfd-sim"
        };
        Err(ReplayError::Format(format!(
            "not a VCD file: {what}. {others}"
        )))
    }
}

fn is_not_logic(kind: &str) -> bool {
    ["real", "realtime", "string", "event", "parameter"].contains(&kind.to_lowercase().as_str())
}

fn cut_short() -> ReplayError {
    ReplayError::Format("not a whole VCD file: it ends before $enddefinitions".into())
}

/// Reads up to `$end`, and returns the first words before it.
fn read_section(words: &mut Words<impl Read>) -> Result<Vec<String>, ReplayError> {
    let mut section = Vec::new();
    while words.advance()? {
        if words.word().eq_ignore_ascii_case(b"$end") {
            return Ok(section);
        }
        if section.len() < LONGEST_SECTION {
            section.push(words.text());
        }
    }
    Err(cut_short())
}

fn parse_timescale(section: &[String]) -> Option<u64> {
    let (number, unit) = quantity(&section.concat())?;
    let fs = (number * time_unit(&unit)?).round();
    (1.0..1e19).contains(&fs).then_some(fs as u64)
}

/// sigrok and PulseView write `Acquisition with 6/8 channels at 500 kHz`.
fn parse_acquisition(section: &[String]) -> Option<Period> {
    match section {
        [first, .., at, number, unit]
            if first.eq_ignore_ascii_case("Acquisition") && at.eq_ignore_ascii_case("at") =>
        {
            Period::from_rate(&format!("{number}{unit}"))
        }
        _ => None,
    }
}
