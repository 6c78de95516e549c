//! Joins the stages of a replay: file, samples, player and outputs.

use std::io::{Read, Write};

use super::files::{FS_PER_NS, Header};
use super::mapping::Mapping;
use super::player::Player;
use super::sample::Facts;
use super::sampler::{Sampler, Timeline};
use super::{Replay, ReplayError, ReplayReport};
use crate::bench::Bench;
use crate::chips::Chip;
use crate::trace::VcdWriter;

impl<R: Read> Replay<R> {
    pub(super) fn play<C: Chip>(
        mut self,
        bench: &mut Bench<C>,
        vcd: Option<&mut dyn Write>,
    ) -> Result<ReplayReport, ReplayError> {
        let header = &self.header;
        let mapping = Mapping::new(&header.signals, &bench.wiring, &self.choices)?;
        mapping.check()?;
        let unit_fs = header.unit_fs.or(header.sample_period_fs()).ok_or_else(|| {
            let message = "the file counts samples and does not state their rate: give it with --sample-rate";
            ReplayError::Format(message.into())
        })?;
        let facts = Facts {
            signals: mapping.names(),
            exact: header.written_by_us && unit_fs == FS_PER_NS && header.sample_rate.is_none(),
            written_by_us: header.written_by_us,
            resolution: resolution(header, unit_fs),
            rate_is_known: header.sample_rate.is_some(),
        };
        let timeline = Timeline::new(unit_fs, bench.board.now);
        let mut sampler = Sampler::new(&mut self.body, &mapping, timeline, facts.exact);

        let sampled_at = (!facts.exact).then_some(facts.resolution);
        let is_traced = |pin: &_| facts.has(*pin) || !bench.wiring.optional.contains(pin);
        let traced = bench.wiring.pins.iter().copied().filter(is_traced);
        let mut vcd = vcd.map(|writer| VcdWriter::new(writer, traced.collect(), sampled_at));
        bench.restart_trace();
        bench.trace.take_if(|_| !self.keeps_trace && vcd.is_none());

        let mut player = Player::new(bench, &facts);
        let mut feed = || {
            while let Some(sample) = sampler.next()? {
                player.sample(sample);
                if let (Some(vcd), Some(trace), false) =
                    (&mut vcd, &mut player.bench().trace, self.keeps_trace)
                {
                    vcd.drain(trace).map_err(ReplayError::unwritten)?;
                }
            }
            Ok(())
        };
        let mut result = feed();
        let notes = player.finish(sampler.ending());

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

/// By how many nanoseconds, exclusive, a recorded interval can fall short of the true one.
fn resolution(header: &Header, unit: u64) -> u64 {
    let period = header.sample_period_fs().unwrap_or(unit);
    // Samples that fall between the file's timestamps were rounded to them.
    let rounding = if period % unit == 0 || period < unit {
        0
    } else {
        unit
    };
    period
        .max(unit)
        .saturating_add(rounding)
        .div_ceil(FS_PER_NS)
}
