//! The `replay` command.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::time::Duration;

use serde_json::{Map, Value};
use vfd_sim::{Ht16511Chip, Replay, ReplayError, Sim};

use crate::Failure;
use crate::args::{Bus, ChipName, Options, PinChoice};
use crate::outcome::{Describe, Outcome};
use crate::setup::with_panel;

pub(crate) fn run(
    options: &Options,
    pins: &[PinChoice],
    sample_period: Option<Duration>,
    file: &Path,
) -> Result<Outcome, Failure> {
    let replay = || {
        let reader: Box<dyn Read> = if file == Path::new("-") {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(file)?)
        };
        let mut replay = Replay::new(reader)?;
        for choice in pins {
            for &pin in &choice.pins {
                replay = match &choice.signal {
                    Some(signal) => replay.with_pin(pin, signal),
                    None => replay.without_pin(pin),
                };
            }
        }
        if let Some(width) = options.bus.and_then(Bus::width) {
            replay = replay.with_bus_width(width);
        }
        if let Some(period) = sample_period {
            replay = replay.with_sample_period(period);
        }
        if options.vcd.is_some() {
            replay = replay.with_trace();
        }
        match options.chip {
            ChipName::Ht16523 => play(replay, &options.ht16523()),
            ChipName::Ht16511 => play(
                replay,
                &with_panel!(options, |panel| options.power(Ht16511Chip::new(panel))),
            ),
            ChipName::Ht16528 => {
                let interface = options
                    .bus
                    .map_or_else(|| replay.interface(), |bus| Ok(bus.interface()))?;
                play(replay, &options.ht16528(interface))
            }
            ChipName::Ht16566 => play(replay, &options.ht16566()),
        }
    };
    replay().map_err(|error| format!("{}: {error}", file.display()).into())
}

fn play(replay: Replay<impl Read>, sim: &Sim<impl Describe>) -> Result<Outcome, ReplayError> {
    let report = replay.run(sim)?;
    let mut outcome = Outcome::of(sim, vec![sim.glass()]);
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
    Ok(outcome)
}
