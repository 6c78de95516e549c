//! What a run came to, as a picture, as JSON and as files.

use std::fs::File;
use std::io;
use std::path::Path;
use std::time::Duration;

use serde_json::{Map, Value, json};
use vfd_common::Glyph;
use vfd_sim::{
    Chip, Glass, Ht16511Chip, Ht16523Chip, Ht16528Chip, Ht16566Chip, Sim, Trace, Violation,
};

use crate::Failure;
use crate::args::Options;

/// How long an animation shows each text, and the end of a recording.
pub(crate) const PAUSE: Duration = Duration::from_secs(1);

type Save = dyn Fn(&Path) -> io::Result<()>;

pub(crate) struct Outcome {
    /// The glass after each step.
    frames: Vec<Glass>,
    pub(crate) glass: Glass,
    /// For `--vcd`, unless it has been written already.
    pub(crate) trace: Option<Trace>,
    save_animation: Box<Save>,
    pub(crate) violations: Vec<Violation>,
    pub(crate) state: Value,
    /// Lines for the reader of the picture; JSON has the same in `state`.
    pub(crate) captions: Vec<String>,
    pub(crate) notes: Vec<String>,
}

impl Outcome {
    pub(crate) fn of(sim: &Sim<impl Describe>, frames: Vec<Glass>) -> Self {
        let mut state = sim.chip().describe();
        state["elapsed_ns"] = json!(sim.elapsed().as_nanos());
        let undefined = sim
            .has_shown_undefined_ram()
            .then(|| "the display was on with RAM in view that nothing had written".into());
        let animated = sim.clone();
        Self {
            frames,
            glass: sim.glass(),
            trace: Some(sim.trace()),
            save_animation: Box::new(move |path| {
                animated.advance(PAUSE);
                animated.save_animation(path)
            }),
            violations: sim.violations(),
            state,
            captions: Vec::new(),
            notes: undefined.into_iter().collect(),
        }
    }

    pub(crate) fn save(&self, options: &Options) -> Result<(), Failure> {
        let save = |path: Option<&Path>, write: &dyn Fn(&Path) -> io::Result<()>| {
            path.map_or(Ok(()), |path| {
                write(path).map_err(|error| format!("cannot write {}: {error}", path.display()))
            })
        };
        if let Some(trace) = &self.trace {
            save(options.vcd.as_deref(), &|path| {
                trace.write_vcd(File::create(path)?)
            })?;
        }
        save(options.animation.as_deref(), &self.save_animation)?;
        Ok(save(options.png.as_deref(), &|path| {
            self.glass.save_png(path)
        })?)
    }

    pub(crate) fn to_text(&self, colour: bool) -> String {
        let pictures = self.frames.iter().map(|glass| glass.to_terminal(colour));
        let captions = self.captions.iter().map(|caption| format!("  {caption}"));
        let notes = self.notes.iter().map(|note| format!("note: {note}"));
        let violations = self
            .violations
            .iter()
            .map(|violation| format!("violation: {violation}"));
        pictures
            .chain(captions)
            .chain(notes)
            .chain(violations)
            .collect::<Vec<_>>()
            .join("\n")
    }

    pub(crate) fn to_json(&self) -> String {
        let violation = |violation: &Violation| {
            json!({
                "symbol": violation.symbol(),
                "message": violation.to_string(),
                "time_ns": violation.time().as_nanos(),
                "measured_ns": violation.measured().map(|time| time.as_nanos()),
                "required_ns": violation.required().map(|time| time.as_nanos()),
                "count": violation.count(),
            })
        };
        let mut state = self.state.clone();
        state["lines"] = json!(self.glass.lines());
        state["duty"] = json!(self.glass.duty());
        state["violations"] = self.violations.iter().map(violation).collect();
        state["notes"] = json!(self.notes);
        if state.get("leds").is_some() {
            state["icons"] = json!(self.glass.icons());
            let marks = self.glass.marks().into_iter();
            state["marks"] = marks.map(|(column, mark)| json!({ "column": column, "mark": format!("{mark:?}").to_lowercase() })).collect();
            let meters = self.glass.meters().into_iter();
            state["meters"] = meters
                .map(|(name, level)| (name.into(), json!(level)))
                .collect::<Map<_, _>>()
                .into();
        }
        state.to_string()
    }
}

/// A chip's RAM and settings as a JSON object.
pub(crate) trait Describe: Chip {
    fn describe(&self) -> Value;
}

fn rows(cgram: [Option<Glyph>; 8]) -> Value {
    json!(cgram.map(|glyph| glyph.as_ref().map(Glyph::rows)))
}

impl Describe for Ht16523Chip {
    fn describe(&self) -> Value {
        json!({
            "ram": self.all_ddram(),
            "cgram": rows(self.cgram()),
            "adram": self.all_adram(),
            "dimming": self.dimming(),
            "all_on": self.is_all_on(),
            "ports": self.ports(),
            "grids": self.grids(),
            "display_on": self.is_display_on(),
            "standby": self.is_in_standby(),
        })
    }
}

impl Describe for Ht16511Chip {
    fn describe(&self) -> Value {
        json!({
            "ram": self.ram(),
            "leds": self.lit_leds(),
            "grids": self.grids(),
            "segments": self.segments(),
            "display_on": self.is_display_on(),
        })
    }
}

impl Describe for Ht16528Chip {
    fn describe(&self) -> Value {
        json!({
            "ram": self.ddram()[..],
            "cgram": rows(self.cgram()),
            "address": self.address(),
            "shift": self.shift(),
            "line_count": self.line_count(),
            "display_on": self.is_display_on(),
            "bus_width": self.bus_width(),
            "brightness_percent": self.brightness_percent(),
            "cursor": self.is_cursor_on(),
            "blink": self.is_blinking(),
        })
    }
}

impl Describe for Ht16566Chip {
    fn describe(&self) -> Value {
        let time = self.model().time();
        json!({ "ram": [], "time": format!("{}:{:02}:{:02}", time.hour(), time.minute(), time.second()) })
    }
}
