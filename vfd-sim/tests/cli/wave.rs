//! Recordings that the tests can cut, damage and sample again, and what a replay must make of them.

use std::collections::BTreeMap;
use std::fmt::Write as _;
use std::io::Write as _;
use std::process::Stdio;

use serde_json::Value;

use crate::{command, lines};

/// One-bit signals over time.
#[derive(Clone)]
pub(crate) struct Wave {
    pub(crate) names: Vec<String>,
    /// The levels from each time in nanoseconds on, with the first signal in bit 0.
    pub(crate) levels: BTreeMap<u64, u32>,
    /// The sample rate as sigrok states it, such as `1 MHz`.
    pub(crate) rate: Option<String>,
}

impl Wave {
    pub(crate) fn read(path: &str) -> Self {
        let text = std::fs::read_to_string(path).unwrap();
        let (header, body) = text.split_once("$enddefinitions").unwrap();
        let entry = |key: &str| Some(header.split_once(key)?.1.split_once("$end")?.0.trim());
        let scale = entry("$timescale").unwrap();
        let steps: u64 = scale
            .trim_end_matches(['n', 'u', 's', ' '])
            .parse()
            .unwrap();
        let unit = steps * if scale.ends_with("us") { 1000 } else { 1 };
        let declared = header.split("$var wire 1 ").skip(1).map(|entry| {
            let mut words = entry.split_whitespace();
            (words.next().unwrap(), words.next().unwrap().to_uppercase())
        });
        let (ids, names): (Vec<_>, Vec<_>) = declared.unzip();
        let (mut levels, mut time, mut now) = (BTreeMap::new(), 0, 0);
        for word in body.split_whitespace() {
            let (kind, rest) = word.split_at(1);
            if kind == "#" {
                time = rest.parse::<u64>().unwrap() * unit;
            } else if let Some(bit) = ids.iter().position(|id| *id == rest) {
                now = now & !(1 << bit) | u32::from(kind == "1") << bit;
                levels.insert(time, now);
            }
        }
        let rate = entry(" channels at ").map(String::from);
        Self {
            names,
            levels,
            rate,
        }
    }

    pub(crate) fn mask(&self, names: &[&str]) -> u32 {
        let mut own = self.names.iter();
        own.position(|name| names.contains(&name.as_str()))
            .map_or(0, |bit| 1 << bit)
    }

    pub(crate) fn strobe(&self) -> u32 {
        self.mask(&["E", "WR", "CLK", "SCK"])
    }

    /// 0 on a parallel bus.
    pub(crate) fn select(&self) -> u32 {
        self.mask(&["CS", "ST", "STB"])
    }

    pub(crate) fn serial_data(&self) -> u32 {
        self.mask(&["DI", "SI"])
    }

    pub(crate) fn at(&self, time: u64) -> u32 {
        *self.levels.range(..=time).next_back().unwrap().1
    }

    /// The times at which any of these signals changes.
    pub(crate) fn edges(&self, mask: u32) -> Vec<u64> {
        let pairs = self.levels.iter().zip(self.levels.iter().skip(1));
        let changes = pairs.filter(|((_, before), (_, now))| (*before ^ *now) & mask != 0);
        changes.map(|(_, (&time, _))| time).collect()
    }

    fn with_levels(&self, levels: impl Iterator<Item = (u64, u32)>) -> Self {
        Self {
            names: self.names.clone(),
            levels: levels.collect(),
            rate: self.rate.clone(),
        }
    }

    /// What an analyser that was started at `start` would have recorded.
    pub(crate) fn cut_at(&self, start: u64) -> Self {
        let rest = self
            .levels
            .range(start..)
            .map(|(&time, &levels)| (time, levels));
        self.with_levels([(start, self.at(start))].into_iter().chain(rest))
    }

    /// Each change comes `step` nanoseconds after the one before, or later if it did so already.
    pub(crate) fn slowed(&self, step: u64) -> Self {
        let (mut before, mut now) = (0, 0);
        self.with_levels(self.levels.iter().map(|(&time, &levels)| {
            now += (time - std::mem::replace(&mut before, time)).max(step);
            (now, levels)
        }))
    }

    /// What an analyser with this sample period in nanoseconds would have recorded.
    pub(crate) fn sampled(&self, period: u64) -> Self {
        let samples = self
            .levels
            .iter()
            .map(|(time, &levels)| (time.next_multiple_of(period), levels));
        Self {
            rate: Some(format!("{} Hz", 1e9 / period as f64)),
            ..self.with_levels(samples)
        }
    }

    /// Inverts these signals for a time.
    pub(crate) fn flipped(&self, mask: u32, start: u64, length: u64) -> Self {
        let mut wave = self.clone();
        wave.levels
            .extend([start, start + length].map(|time| (time, self.at(time))));
        wave.levels
            .range_mut(start..start + length)
            .for_each(|(_, levels)| *levels ^= mask);
        wave
    }

    /// From `start` on, the probe on this signal shows one level.
    pub(crate) fn held(&self, name: &str, is_high: bool, start: u64) -> Self {
        let (mut wave, mask) = (self.clone(), self.mask(&[name]));
        let level = if is_high { mask } else { 0 };
        let rest = wave.levels.range_mut(start..);
        rest.for_each(|(_, levels)| *levels = *levels & !mask | level);
        wave
    }

    /// The same with some signals called otherwise, as pairs of the old name and the new.
    pub(crate) fn renamed(&self, names: &[(&str, &str)]) -> Self {
        let mut wave = self.clone();
        for name in &mut wave.names {
            if let Some(&(_, new)) = names.iter().find(|(old, _)| old == name) {
                *name = new.into();
            }
        }
        wave
    }

    pub(crate) fn to_vcd(&self) -> String {
        let mut vcd = String::from("$timescale 1 ns $end\n");
        if let Some(rate) = &self.rate {
            writeln!(vcd, "$comment Acquisition with 8/8 channels at {rate} $end").unwrap();
        }
        for (bit, name) in self.names.iter().enumerate() {
            writeln!(vcd, "$var wire 1 s{bit} {name} $end").unwrap();
        }
        vcd += "$enddefinitions $end";
        let mut before = None;
        for (time, &levels) in &self.levels {
            let changed = before.replace(levels).map_or(!0, |before| before ^ levels);
            write!(vcd, "\n#{time}").unwrap();
            for bit in (0..self.names.len()).filter(|bit| changed >> bit & 1 == 1) {
                write!(vcd, " {}s{bit}", levels >> bit & 1).unwrap();
            }
        }
        vcd + "\n"
    }

    /// Standard output and the exit status of a replay with these words.
    pub(crate) fn output(&self, words: &str) -> (String, Option<i32>) {
        let mut command = command(&format!("replay {words} -"), &[]);
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let (mut input, vcd) = (child.stdin.take().unwrap(), self.to_vcd());
        let writer = std::thread::spawn(move || input.write_all(vcd.as_bytes()));
        let output = child.wait_with_output().unwrap();
        writer.join().unwrap().unwrap();
        (
            String::from_utf8(output.stdout).unwrap(),
            output.status.code(),
        )
    }

    /// The JSON of a replay, with its log.
    pub(crate) fn replay(&self, chip: &str) -> Value {
        let (json, status) = self.output(&format!("{chip} --log --json"));
        let state: Value = serde_json::from_str(&json).unwrap();
        assert_eq!(status, Some(i32::from(!messages(&state).is_empty())));
        state
    }

    /// Begins the recording just before each of the `cuts`. The transfers and the characters that
    /// it still holds must be read as in the whole recording, or be said to be in doubt. Returns
    /// how many were in doubt.
    pub(crate) fn assert_joins_at(&self, chip: &str, cuts: impl Iterator<Item = u64>) -> usize {
        let whole = self.replay(chip);
        let all = transfers(&whole);
        let doubtful = cuts.filter(|&cut| {
            let state = self.cut_at(cut - 1).replay(chip);
            let context = format!(
                "{chip} cut at {cut}: {:?} {} {}",
                lines(&state),
                state["notes"],
                messages(&state)
            );
            let notes = state["notes"].to_string();
            assert!(!notes.contains("nothing had written"), "{context}");
            if notes.contains("which half of a byte") {
                return true;
            }
            let is_old = |symbol: &&str| {
                crate::symbols(&whole).contains(symbol)
                    || transfers(&state).iter().all(|(_, bytes)| bytes.is_empty())
            };
            assert!(crate::symbols(&state).iter().all(is_old), "{context}");
            // The transfer that is cut may be lost, as may the lone nibbles of an initialisation.
            let after_cut = all.iter().filter(|(time, _)| *time >= cut).count();
            let is_sure = after_cut < all.len().saturating_sub(20);
            let certain = after_cut.saturating_sub(if is_sure { 1 } else { 5 });
            assert!(
                transfers(&state).ends_with(&all[all.len() - certain..]),
                "{context}"
            );
            assert!(transfers(&state).len() <= after_cut + 1, "{context}");
            if notes.contains("in doubt") {
                return true;
            }
            let is_same = lines(&state) == lines(&whole);
            assert!(
                is_same || state["notes"] != whole["notes"] || state["ram"] != whole["ram"],
                "{context}"
            );
            // A segment digit is read with the help of its neighbours, so compare its RAM.
            if state.get("leds").is_some() {
                let cells = crate::ram(&state).into_iter().zip(crate::ram(&whole));
                assert!(
                    cells
                        .into_iter()
                        .all(|(byte, truth)| byte.is_none() || byte == truth),
                    "{context}"
                );
            } else {
                let [text, truth] = [&state, &whole].map(|state| state["lines"].to_string());
                let is_right = |(shown, truth): (char, char)| {
                    shown == truth || " \u{FFFD}⓪①②③④⑤⑥⑦".contains(shown)
                };
                assert!(text.chars().zip(truth.chars()).all(is_right), "{context}");
            }
            false
        });
        doubtful.count()
    }
}

/// The time and the bytes of each entry in the log.
pub(crate) fn transfers(state: &Value) -> Vec<(u64, Vec<u8>)> {
    let entry = |entry: &Value| {
        (
            entry["time_ns"].as_u64().unwrap(),
            serde_json::from_value(entry["bytes"].clone()).unwrap(),
        )
    };
    state["log"].as_array().unwrap().iter().map(entry).collect()
}

/// The violations, a line each.
pub(crate) fn messages(state: &Value) -> String {
    let violations = state["violations"].as_array().unwrap().iter();
    Vec::from_iter(violations.map(|violation| violation["message"].as_str().unwrap())).join("\n")
}

/// Whether there is no note, or only the one on limits that the sample rate cannot show.
pub(crate) fn has_no_doubts(state: &Value) -> bool {
    let mut notes = state["notes"].as_array().unwrap().iter();
    notes.all(|note| note.to_string().contains("too coarse"))
}
