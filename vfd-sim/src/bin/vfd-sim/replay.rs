//! The `replay` command.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

use serde_json::{Map, Value};
use vfd_sim::{BackpackKind, Replay, ReplayReport, Sim};

use crate::Failure;
use crate::args::{Backpack, Bus, Options, Recording, Size};
use crate::catalogue::{Family, spelling};
use crate::outcome::{Describe, Outcome};
use crate::printer::Printer;

/// A longer copy for `--vcd` waits in a temporary file.
const COPY_IN_MEMORY: usize = 1 << 20;

pub(crate) fn run(
    options: &Options,
    printer: &Printer<'_>,
    recording: &Recording,
) -> Result<Outcome, Failure> {
    let file = &recording.file;
    let outcome = || {
        if file == Path::new("-") {
            play(Replay::new(io::stdin())?, options, printer, recording)
        } else {
            play(Replay::open(file)?, options, printer, recording)
        }
    };
    let mut outcome = outcome().map_err(|error| format!("{}: {error}", file.display()))?;
    outcome.notes.extend(doubt_of_default(options, &outcome));
    Ok(outcome)
}

/// A note for a display that seems not to be the one that the options name or leave to be assumed.
fn doubt_of_default(options: &Options, outcome: &Outcome) -> Option<String> {
    let lines = outcome.glass.lines();
    let is_text = |code: &serde_json::Value| code.as_u64().is_some_and(|code| code > 0x20);
    match options.chip.family() {
        Family::Segments if options.panel.is_none() => {
            let has_strange_shapes = lines.concat().contains(char::REPLACEMENT_CHARACTER);
            has_strange_shapes.then(|| {
                let panel = spelling(&options.panel());
                format!("some shapes are no characters on the {panel} panel, which was assumed: for another panel, try --panel none")
            })
        }
        Family::Rows if options.size == Some(Size::Plain(16, 1)) => {
            let has_second_line = outcome.state["ram"].as_array()?[40..48].iter().any(is_text);
            has_second_line.then(|| "there is text at 40H, where the right half of most 16x1 LCDs starts: for one of those, give --size 16x1as8x2".into())
        }
        Family::Rows if options.size.is_none() && options.chip.fixed_size().is_none() => {
            let ram = outcome.state["ram"].as_array()?;
            let mut hidden = ram.chunks(40).flat_map(|line| &line[20..]);
            let has_hidden_text = hidden.any(is_text);
            has_hidden_text.then(|| "there is text beyond the 20x2 characters that were assumed: for a larger display, give --size".into())
        }
        _ => None,
    }
}

fn play(
    mut replay: Replay<impl Read>,
    options: &Options,
    printer: &Printer<'_>,
    recording: &Recording,
) -> Result<Outcome, Failure> {
    for choice in &recording.pins {
        let chosen = replay.with_named_pin(&choice.pin, choice.signal.as_deref());
        replay = chosen.map_err(|error| format!("--pin {}: {error}", choice.pin))?;
    }
    if let Some(width) = options.bus.and_then(Bus::width) {
        replay = replay.with_bus_width(width);
    }
    if let Some(rate) = &recording.sample_rate {
        let told = replay.with_sample_rate(rate);
        replay = told.map_err(|error| format!("--sample-rate {rate}: {error}"))?;
    }
    if let Some(backpack) = recording.backpack {
        replay = replay.with_backpack(match backpack {
            Backpack::Common => BackpackKind::Common,
            Backpack::Mjkdz => BackpackKind::Mjkdz,
            Backpack::Lcdxio => BackpackKind::Lcdxio,
            Backpack::Adafruit => BackpackKind::Adafruit,
        });
    }
    if let Some(address) = recording.i2c_address {
        replay = replay.with_i2c_address(address);
    }
    let vcd = options.vcd.as_deref();
    match options.chip.family() {
        Family::Segments => play_on(replay, &printer.power(options.segment_chip()), vcd),
        Family::OneRow => play_on(replay, &printer.power(options.one_row_chip()), vcd),
        Family::Rows => {
            let known = options
                .bus
                .map(Bus::interface)
                .or(options.chip.only_interface());
            let interface = known.map_or_else(|| replay.interface(), Ok)?;
            play_on(replay, &printer.power(options.rows_chip(interface)), vcd)
        }
        Family::Clock => play_on(replay, &printer.power(options.clock_chip()), vcd),
    }
}

fn play_on(
    replay: Replay<impl Read>,
    sim: &Sim<impl Describe>,
    vcd: Option<&Path>,
) -> Result<Outcome, Failure> {
    let report = match vcd {
        Some(path) => {
            // The file is left alone until the end: the replay may fail, or be reading that file.
            let mut copy = tempfile::spooled_tempfile(COPY_IN_MEMORY);
            let report = replay.run_with_vcd(sim, &mut copy)?;
            copy.rewind()
                .and_then(|()| io::copy(&mut copy, &mut File::create(path)?))
                .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
            report
        }
        None => replay.run(sim)?,
    };
    Ok(outcome(sim, &report))
}

fn outcome(sim: &Sim<impl Describe>, report: &ReplayReport) -> Outcome {
    let mut outcome = Outcome::of(sim, vec![sim.glass()]);
    outcome.trace = None;
    // The pins of a bus that is one vector are named together: `DB0-DB7=top.data`.
    let groups = report
        .signals()
        .chunk_by(|a, b| a.1 == b.1)
        .map(|group| match group {
            [(first, signal), .., (last, _)] => format!("{first}-{last}={signal}"),
            _ => format!("{}={}", group[0].0, group[0].1),
        });
    outcome
        .captions
        .push(format!("pins: {}", groups.collect::<Vec<_>>().join(" ")));
    let signals = report.signals().iter();
    let signals: Map<_, _> = signals
        .map(|(pin, signal)| (pin.to_string(), Value::from(&**signal)))
        .collect();
    outcome.state["signals"] = signals.into();
    outcome.notes.extend_from_slice(report.notes());
    outcome
}
