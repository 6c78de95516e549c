//! Joins the stages of a replay: file, samples, player and trace.

use std::io::{Read, Write};

use super::backpack::{Backpack, SCL, SDA};
use super::choices::Choices;
use super::files::{FS_PER_NS, Header};
use super::mapping::Mapping;
use super::numbered::Numbered;
use super::player::Player;
use super::sample::{Facts, Sample};
use super::sampler::Sampler;
use super::timeline::{self, Timeline};
use super::{Replay, ReplayError, ReplayReport};
use crate::bench::Bench;
use crate::chips::Chip;
use crate::trace::VcdWriter;
use crate::violation::Violations;

/// The samples of the display's pins, with what was learnt in getting them.
struct Feed<'a, R> {
    mapping: &'a Mapping<'a>,
    sampler: Sampler<'a, R>,
    backpack: Option<Backpack>,
    notes: Vec<String>,
}

impl<R: Read> Replay<R> {
    pub(super) fn play<C: Chip>(
        mut self,
        bench: &mut Bench<C>,
        vcd: Option<&mut dyn Write>,
    ) -> Result<ReplayReport, ReplayError> {
        let header = &self.header;
        let mapping = Mapping::for_chip(&header.signals, &bench.wiring, &self.choices)?;
        let unit_fs = header
            .unit_fs
            .or(header.sample_period_fs())
            .ok_or_else(|| {
                let message = "the file counts samples and does not state their rate: \
                give it with --sample-rate";
                ReplayError::Format(message.into())
            })?;
        let mut facts = Facts {
            signals: mapping.names(),
            exact: header.written_by_us && unit_fs == FS_PER_NS && header.sample_rate.is_none(),
            written_by_us: header.written_by_us,
            resolution: timeline::resolution(header, unit_fs),
            rate_is_known: header.sample_rate.is_some(),
            decoded: mapping.is_i2c,
        };
        let timeline = Timeline::new(unit_fs, bench.board.now);
        let sampler = Sampler::new(&mut self.body, &mapping, timeline, facts.exact);
        let mut feed = Feed::new(sampler, &mapping, header, &self.choices, &mut facts)?;

        let sampled_at = (!facts.exact).then_some(facts.resolution);
        let is_traced = |pin: &_| facts.has(*pin) || !bench.wiring.optional.contains(pin);
        let traced = bench.wiring.pins.iter().copied().filter(is_traced);
        let mut vcd = vcd.map(|writer| VcdWriter::new(writer, traced.collect(), sampled_at));
        bench.restart_trace();
        bench.trace.take_if(|_| !self.keeps_trace && vcd.is_none());

        let mut player = Player::new(bench, &facts);
        let mut play_all = || {
            while let Some(sample) = feed.next()? {
                player.sample(sample);
                if let (Some(vcd), Some(trace), false) =
                    (&mut vcd, &mut player.bench().trace, self.keeps_trace)
                {
                    vcd.drain(trace).map_err(ReplayError::unwritten)?;
                }
            }
            Ok(())
        };
        let mut result = play_all();
        let player_notes = player.finish(feed.sampler.ending());
        let mut notes = feed.finish(&mut bench.board.violations);
        notes.extend(player_notes);

        if let (Some(vcd), Some(trace)) = (vcd, &bench.trace) {
            let written = vcd.finish(trace, bench.board.now);
            result = result.and(written.map_err(ReplayError::unwritten));
        }
        match &mut bench.trace {
            Some(trace) if self.keeps_trace => trace.resolution = sampled_at,
            _ => bench.restart_trace(),
        }
        result.map(|()| ReplayReport {
            signals: facts.signals,
            notes,
        })
    }
}

impl<'a, R: Read> Feed<'a, R> {
    /// Looks ahead where the header leaves something open, and adds that to `facts`.
    fn new(
        mut sampler: Sampler<'a, R>,
        mapping: &'a Mapping<'a>,
        header: &Header,
        choices: &Choices,
        facts: &mut Facts,
    ) -> Result<Self, ReplayError> {
        let mut numbered = Numbered::new(mapping);
        let hides_rate = header.is_table && !facts.rate_is_known;
        if hides_rate || numbered.is_some() {
            let first_samples = sampler.look_ahead(numbered.as_mut())?;
            if hides_rate {
                facts.resolution = timeline::estimate_resolution(first_samples);
            }
        }
        let note = numbered.map_or(Ok(None), |numbered| numbered.judge())?;
        let backpack = mapping
            .is_i2c
            .then(|| Backpack::find(&mut sampler, choices));
        let backpack = backpack.transpose()?;
        if let Some(backpack) = &backpack {
            facts.signals = backpack.signals();
        }
        Ok(Self {
            mapping,
            sampler,
            backpack,
            notes: Vec::from_iter(note),
        })
    }

    fn next(&mut self) -> Result<Option<Sample>, ReplayError> {
        match &mut self.backpack {
            Some(backpack) => backpack.next(&mut self.sampler),
            None => self.sampler.next(),
        }
    }

    /// Returns the notes, and adds the faults of the recording to `violations`.
    fn finish(mut self, violations: &mut Violations) -> Vec<String> {
        if let Some(time) = self.sampler.first_gap() {
            let rule = "the analyser recorded nothing for a while, so data may be lost";
            violations.add("gap", rule, time, None, format_args!(""));
        }
        if let Some(backpack) = self.backpack {
            let names = self.mapping.names();
            let name = |line| {
                names
                    .iter()
                    .find(|(pin, _)| *pin == line)
                    .map_or("", |(_, name)| name)
            };
            let (notes, faults) = backpack.finish([SDA, SCL].map(name), self.sampler.ending().time);
            self.notes.extend(notes);
            // They go first, as they may explain the chip's own.
            violations.0.splice(..0, faults.0);
        }
        self.notes
    }
}
