//! Standard output: the log while it streams, and then the outcome.

use std::io::{self, BufWriter, Stdout, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use serde_json::{Value, json};
use vfd_sim::{Chip, LogEntry, Sim};

use crate::args::Options;
use crate::fold::{Folder, Line};

pub(crate) struct Printer<'a> {
    options: &'a Options,
    state: Arc<Mutex<State>>,
}

struct State {
    out: Out,
    folder: Folder,
    has_entries: bool,
}

/// Keeps the first error, since the simulator's listener cannot return one.
struct Out {
    writer: BufWriter<Stdout>,
    result: io::Result<()>,
}

impl Out {
    fn write(&mut self, text: &str) {
        if self.result.is_ok() {
            self.result = self.writer.write_all(text.as_bytes());
        }
    }
}

fn lock(state: &Mutex<State>) -> MutexGuard<'_, State> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<'a> Printer<'a> {
    pub(crate) fn new(options: &'a Options) -> Self {
        let state = State {
            out: Out {
                writer: BufWriter::new(io::stdout()),
                result: Ok(()),
            },
            folder: Folder::default(),
            has_entries: false,
        };
        Self {
            options,
            state: Arc::new(Mutex::new(state)),
        }
    }

    /// Powers `chip` on, and prints its log if that is wanted.
    pub(crate) fn power<C: Chip>(&self, chip: C) -> Sim<C> {
        let sim = Sim::new(chip).with_supply(self.options.supply());
        let (state, is_json) = (Arc::clone(&self.state), self.options.json);
        if self.options.animation.is_some() {
            sim.record_history();
        }
        if self.options.log {
            sim.log_to(move |entry| {
                let State {
                    out,
                    folder,
                    has_entries,
                } = &mut *lock(&state);
                if is_json {
                    out.write(if *has_entries { "," } else { "{\"log\":[" });
                    out.write(&to_json(&entry).to_string());
                } else {
                    folder.push(entry, &mut |line| out.write(&to_text(&line)));
                }
                *has_entries = true;
            });
        }
        sim
    }

    pub(crate) fn has_printed(&self) -> bool {
        lock(&self.state).has_entries
    }

    /// Ends the log with the picture, or with a JSON object that has at least one key.
    pub(crate) fn finish(self, outcome: &str) -> io::Result<()> {
        let State {
            out,
            folder,
            has_entries,
        } = &mut *lock(&self.state);
        folder.finish(&mut |line| out.write(&to_text(&line)));
        match outcome
            .strip_prefix('{')
            .filter(|_| self.options.json && self.options.log)
        {
            Some(keys) if *has_entries => out.write(&format!("],{keys}\n")),
            Some(keys) => out.write(&format!("{{\"log\":[],{keys}\n")),
            None => out.write(&format!("{outcome}\n")),
        }
        let result = std::mem::replace(&mut out.result, Ok(()));
        crate::unless_reader_left(result.and_then(|()| out.writer.flush()))
    }
}

/// The outputs that were set or cleared, named as in a panel's description.
fn outputs(entry: &LogEntry, set: bool) -> Vec<String> {
    let outputs = entry.outputs().iter().filter(|output| output.2 == set);
    outputs
        .map(|(grid, segment, _)| format!("G{grid} S{segment}"))
        .collect()
}

fn to_json(entry: &LogEntry) -> Value {
    let transfer = entry.transfer();
    let mut object = json!({
        "time_ns": transfer.time().as_nanos(),
        "bytes": transfer.bytes(),
        "meaning": entry.meaning(),
        "read": transfer.is_read(),
    });
    if let Some(lines) = entry.lines() {
        object["lines"] = json!(lines);
    }
    if !entry.outputs().is_empty() {
        (object["on"], object["off"]) = (json!(outputs(entry, true)), json!(outputs(entry, false)));
    }
    object
}

fn milliseconds(time: Duration) -> String {
    format!("{}.{:03} ms", time.as_millis(), time.as_micros() % 1000)
}

fn to_text(line: &Line) -> String {
    let indent = " ".repeat(15);
    let entry = match *line {
        Line::Entry(ref entry) => entry,
        Line::Repeats {
            count,
            cycle,
            until,
        } => {
            let what = if cycle == 1 {
                "of the same".into()
            } else {
                format!("that repeat a cycle of {cycle}")
            };
            return format!(
                "{indent}... {count} more {what}, until {}\n",
                milliseconds(until)
            );
        }
    };
    let bytes = entry
        .transfer()
        .bytes()
        .iter()
        .map(|byte| format!("{byte:02X}"));
    let (time, bytes) = (
        milliseconds(entry.transfer().time()),
        Vec::from_iter(bytes).join(" "),
    );
    let mut text = format!("{time:>13}  {bytes}  {}\n", entry.meaning());
    if let Some(lines) = entry.lines() {
        text += &format!("{indent}text: [{}]\n", lines.join("] ["));
    }
    for (label, names) in [("on", outputs(entry, true)), ("off", outputs(entry, false))] {
        if !names.is_empty() {
            text += &format!("{indent}{label}: {}\n", names.join(", "));
        }
    }
    text
}
